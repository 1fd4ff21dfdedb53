package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.LocalTime;
import org.lambdajs.engine.builtins.temporal.argument.TimeFields;
import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.builtins.temporal.value.TimeValue;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.object.JsObject;

/** #sec-temporal-plaintime-constructor */
@Builtins("Temporal.PlainTime")
final class PlainTimeConstructor {
  private PlainTimeConstructor() {}

  @Constructor(length = 0, prototype = Intrinsic.TEMPORAL_TIME_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object... arguments) {
    JsObject target = TemporalFamily.requireNew(realm, newTarget, TemporalType.TIME);
    LocalTime time =
        TimeFields.of(realm, arguments, 0).over(realm, LocalTime.MIDNIGHT, Overflow.REJECT);
    return TemporalObject.construct(realm, target, new TimeValue(time));
  }

  @Builtin(name = "from", length = 1)
  static Object from(Realm realm, Object self, Object item, Object options) {
    return TemporalObject.create(realm, new TimeValue(Values.time(realm, item, options)));
  }

  @Builtin(name = "compare", length = 2)
  static int compare(Realm realm, Object self, Object one, Object two) {
    return Integer.signum(
        Values.time(realm, one, UNDEFINED).compareTo(Values.time(realm, two, UNDEFINED)));
  }
}
