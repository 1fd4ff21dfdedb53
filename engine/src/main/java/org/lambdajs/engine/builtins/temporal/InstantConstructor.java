package org.lambdajs.engine.builtins.temporal;

import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.value.InstantValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Conversions;

/** #sec-temporal-instant-constructor */
@Builtins("Temporal.Instant")
final class InstantConstructor {
  private InstantConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.TEMPORAL_INSTANT_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object nanoseconds) {
    JsObject target = TemporalFamily.requireNew(realm, newTarget, TemporalType.INSTANT);
    return TemporalObject.construct(
        realm, target, InstantValue.ofEpochNanos(realm, BigInts.toBigInt(realm, nanoseconds)));
  }

  @Builtin(name = "from", length = 1)
  static Object from(Realm realm, Object self, Object item) {
    return TemporalObject.create(realm, new InstantValue(Values.instant(realm, item)));
  }

  @Builtin(name = "fromEpochMilliseconds", length = 1)
  static Object fromEpochMilliseconds(Realm realm, Object self, Object milliseconds) {
    return TemporalFamily.instantOf(realm, Conversions.toNumber(realm, milliseconds));
  }

  @Builtin(name = "fromEpochNanoseconds", length = 1)
  static Object fromEpochNanoseconds(Realm realm, Object self, Object nanoseconds) {
    realm.agent.requireHeadroom();
    return TemporalObject.create(
        realm, InstantValue.ofEpochNanos(realm, BigInts.toBigInt(realm, nanoseconds)));
  }

  @Builtin(name = "compare", length = 2)
  static int compare(Realm realm, Object self, Object one, Object two) {
    return Integer.signum(Values.instant(realm, one).compareTo(Values.instant(realm, two)));
  }
}
