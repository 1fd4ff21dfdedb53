package org.lambdajs.interop.view;

import java.lang.invoke.MethodType;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Misfit;
import org.lambdajs.interop.type.JavaType;

/** What a promise gives to Java code that wants a value, and no future of one. */
public final class Promises {
  private Promises() {}

  /** Whether a promise can be of the type while it is pending. */
  public static boolean isFuture(Class<?> type) {
    return type == CompletableFuture.class || type == CompletionStage.class || type == Future.class;
  }

  /** Throws the reason of a rejected one, and a {@link Misfit} for a pending one. */
  public static Object settledValue(Bridge bridge, PromiseObject promise, JavaType wanted) {
    if (promise.state() == PromiseObject.State.PENDING) {
      throw pending(wanted);
    }
    promise.markHandled(bridge.realm);
    if (promise.state() == PromiseObject.State.REJECTED) {
      throw ThrownValue.of(bridge.realm, promise.result());
    }
    return promise.result();
  }

  static Misfit pending(JavaType wanted) {
    Class<?> box = MethodType.methodType(wanted.raw).wrap().returnType();
    return new Misfit(
        "a pending promise does not convert to "
            + wanted
            + "; await it, or declare CompletionStage<"
            + (wanted.raw.isPrimitive() ? box.getSimpleName() : wanted)
            + ">");
  }
}
