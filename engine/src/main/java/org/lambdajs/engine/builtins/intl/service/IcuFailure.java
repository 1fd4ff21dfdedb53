package org.lambdajs.engine.builtins.intl.service;

import java.util.function.Supplier;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.error.ThrownValue;

/** ICU4J throws all kinds of exceptions for what it can't do. Scripts get a RangeError. */
public final class IcuFailure {
  private IcuFailure() {}

  /** What to throw in place of an exception from code that calls ICU4J. */
  public static RuntimeException translate(Realm realm, Throwable failure) {
    if (failure instanceof ThrownValue || failure instanceof Termination) {
      return (RuntimeException) failure;
    }
    return realm.rangeError("ICU4J can't handle this locale, value or set of options: " + failure);
  }

  public static <T> T guard(Realm realm, Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException | AssertionError failure) {
      throw translate(realm, failure);
    }
  }
}
