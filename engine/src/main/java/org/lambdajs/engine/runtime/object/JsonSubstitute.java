package org.lambdajs.engine.runtime.object;

import org.lambdajs.engine.runtime.Realm;

/** An object of the host that {@code JSON.stringify} writes as some other value. */
public interface JsonSubstitute {
  /** Any value, raw JSON included. It stands in for the result of {@code toJSON}. */
  Object jsonValue(Realm realm);
}
