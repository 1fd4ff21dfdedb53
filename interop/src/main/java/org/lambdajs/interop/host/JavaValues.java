package org.lambdajs.interop.host;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.json.RawJson;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.object.JsonSubstitute;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.interop.convert.Optionals;
import org.lambdajs.interop.cost.Charges;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.type.ValueClasses;

/** What a Java object is as text, as an operand and in JSON. */
final class JavaValues {
  /** Beyond this, the plain form of a decimal is mostly zeros. */
  private static final int MAX_PLAIN_SCALE = 100;

  private JavaValues() {}

  static boolean isOpen(HostObject host, String method) {
    Overloads overloads = host.members().method(method);
    return overloads != null && host.bridge.policy().allows(overloads.level);
  }

  static String text(HostObject host) {
    Object target = host.target;
    if (host instanceof HostType type) {
      return type.valueText();
    }
    Charges.forText(host.bridge.realm, target);
    if (target instanceof BigDecimal decimal
        && Math.abs((long) decimal.scale()) <= MAX_PLAIN_SCALE) {
      return decimal.toPlainString();
    }
    if (ValueClasses.isValue(target)
        || (isOpen(host, "toString") && !host.bridge.hidesTextOf(target))) {
      return String.valueOf(target.toString());
    }
    return "[object " + host.hostClass().name() + "]";
  }

  static Object primitive(HostObject host, String hint) {
    if (hint.equals("string")) {
      return text(host);
    }
    if (host.target instanceof Enum<?> constant) {
      return constant.name();
    }
    if (host.target instanceof BigDecimal) {
      Charges.forText(host.bridge.realm, host.target);
    }
    if (host.target instanceof Number number) {
      return Numbers.box(Numbers.canonical(number.doubleValue()));
    }
    double order = hint.equals("number") ? ValueOrder.numberOf(host.target) : Double.NaN;
    return Double.isNaN(order) ? text(host) : Numbers.box(order);
  }

  static Object json(HostObject host) {
    Realm realm = host.bridge.realm;
    Object target = host.target;
    if (target instanceof BigDecimal) {
      return new RawJson(realm, text(host));
    }
    if (ValueClasses.isLocalSqlValue(target)) {
      return target.toString();
    }
    if (target instanceof Date || target instanceof Calendar) {
      return Instant.ofEpochMilli((long) ValueOrder.numberOf(target)).toString();
    }
    Overloads custom = host.hostClass().jsonMethod(host.bridge.policy());
    if (custom != null) {
      return jsonOf(realm, custom.call(host.bridge, target, null, CallArguments.NONE), host);
    }
    if (ValueClasses.isValue(target)) {
      return primitive(host, "default");
    }
    if (Optionals.isOptional(target.getClass())) {
      return jsonOf(realm, host.bridge.toScript(Optionals.valueIn(target)), host);
    }
    if (target instanceof Collection && !(target instanceof List)) {
      return host.bridge.toScript(((Collection<?>) target).toArray());
    }
    return host;
  }

  /** What stands in the JSON for a value that {@code holder} gave in its own place. */
  static Object jsonOf(Realm realm, Object value, HostObject holder) {
    if (BigInts.isBigInt(value)) {
      return new RawJson(realm, value.toString());
    }
    return value != holder && value instanceof JsonSubstitute inner
        ? inner.jsonValue(realm)
        : value;
  }

  static byte @Nullable [] copyOfBytes(Realm realm, Object target) {
    ByteBuffer buffer = target instanceof byte[] bytes ? ByteBuffer.wrap(bytes) : null;
    if (target instanceof ByteBuffer given) {
      buffer = given.duplicate();
    }
    if (buffer == null) {
      return null;
    }
    realm.agent.chargeAllocation(buffer.remaining());
    byte[] copy = new byte[buffer.remaining()];
    buffer.get(copy);
    return copy;
  }
}
