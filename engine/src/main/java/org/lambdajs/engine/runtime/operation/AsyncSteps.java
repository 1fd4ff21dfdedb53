package org.lambdajs.engine.runtime.operation;

import org.lambdajs.engine.runtime.async.AsyncFunction;
import org.lambdajs.engine.runtime.async.AsyncGeneratorObject;

/** Tells the driver of an async function what happened. Each returns what the frame hands out. */
public final class AsyncSteps {
  private AsyncSteps() {}

  public static Object await(Object driver, Object value) {
    if (driver instanceof AsyncFunction function) {
      function.await(value);
      return function.promise();
    }
    return ((AsyncGeneratorObject) driver).await(value);
  }

  public static Object resolve(AsyncFunction function, Object value) {
    function.resolve(value);
    return function.promise();
  }

  public static Object reject(AsyncFunction function, Object reason) {
    function.reject(reason);
    return function.promise();
  }
}
