package org.lambdajs.engine.builtins.bigint;

import java.math.BigInteger;
import org.lambdajs.engine.builtins.intl.LocaleStrings;
import org.lambdajs.engine.builtins.number.Notations;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.object.PrimitiveObject;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Descriptions;

/** #sec-properties-of-the-bigint-prototype-object */
@Builtins(value = "BigInt.prototype", tag = "BigInt")
@Link(name = "constructor", to = Intrinsic.BIGINT)
final class BigIntPrototype {
  private BigIntPrototype() {}

  @Builtin(name = "toLocaleString", length = 0)
  static Object toLocaleString(Realm realm, Object self, Object locales, Object options) {
    return LocaleStrings.ofNumber(realm, valueOf(realm, self), locales, options);
  }

  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self, Object base) {
    Object big = valueOf(realm, self);
    int radix = Notations.radix(realm, base);
    if (big instanceof BigInteger large) {
      return BigInts.print(realm, large, radix);
    }
    return Long.toString((Long) big, radix);
  }

  @Builtin(name = "valueOf", length = 0)
  static Object valueOf(Realm realm, Object self) {
    Object value = PrimitiveObject.unwrap(self);
    if (!BigInts.isBigInt(value)) {
      throw realm.typeError(Descriptions.of(self) + " is not a BigInt");
    }
    return value;
  }
}
