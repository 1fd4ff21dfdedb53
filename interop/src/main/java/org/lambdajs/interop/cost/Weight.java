package org.lambdajs.interop.cost;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.interop.type.PublicMethods;

/**
 * Measures Java values, in about the characters of their text. That also bounds the work of hashing
 * and comparing them. Collections can hold each other many times over, so the walk is charged.
 */
final class Weight implements Consumer<@Nullable Object> {
  /** A number, a date, or any object of the host's. */
  static final int SMALL = 8;

  private final Realm realm;
  private @Nullable Object container;
  private long total;

  private Weight(Realm realm) {
    this.realm = realm;
  }

  static long of(Realm realm, @Nullable Object value) {
    if (value instanceof String text) {
      return text.length();
    }
    if (value instanceof Integer || value instanceof Double) {
      return SMALL;
    }
    Weight weight = new Weight(realm);
    weight.accept(value);
    return weight.total;
  }

  /** Of the arguments of a call, with what arrays among them hold. */
  static long ofAll(Realm realm, @Nullable Object[] values) {
    long total = 0;
    for (Object value : values) {
      total += of(realm, value);
    }
    return total;
  }

  /** How many elements, entries or characters a value has itself. */
  static long size(@Nullable Object value) {
    if (value == null) {
      return 0;
    }
    if (value.getClass().isArray()) {
      return Array.getLength(value);
    }
    if (value instanceof ScriptValue || isMeasurable(value)) {
      if (value instanceof Collection<?> collection) {
        return collection.size();
      }
      if (value instanceof Map<?, ?> map) {
        return map.size();
      }
      return value instanceof CharSequence text ? text.length() : 0;
    }
    return 0;
  }

  /** The host's own collections may load their elements when they are asked. */
  private static boolean isMeasurable(Object value) {
    Class<?> type = value.getClass();
    return type.getClassLoader() == null
        || (type.getName().contains(PublicMethods.SUBCLASS_MARK)
            && requireNonNull(type.getSuperclass()).getClassLoader() == null);
  }

  @Override
  public void accept(@Nullable Object value) {
    realm.agent.charge(1);
    if (value instanceof String text) {
      total += text.length() + 2;
    } else if (value instanceof BigDecimal decimal) {
      total += decimal.precision() + 2;
    } else if (value instanceof BigInteger big) {
      DecimalCharge.forDigits(realm, big.bitLength() / 3);
      total += big.bitLength() / 3 + 2;
    } else {
      total += SMALL;
      if (value != null && value != container && !(value instanceof Number)) {
        Object outer = container;
        container = value;
        addParts(value);
        container = outer;
      }
    }
  }

  private void addParts(Object value) {
    if (value instanceof Object[] items) {
      Arrays.asList(items).forEach(this);
    } else if (value.getClass().isArray()) {
      total += SMALL * size(value);
    } else if (value instanceof ScriptValue || !isMeasurable(value)) {
      // A view of a script's object charges each read of it.
      return;
    } else if (value instanceof Collection<?> collection) {
      collection.forEach(this);
    } else if (value instanceof Map<?, ?> map) {
      map.forEach(this::addPair);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      addPair(entry.getKey(), entry.getValue());
    } else if (value instanceof Optional<?> optional) {
      accept(optional.orElse(null));
    } else {
      total += size(value);
    }
  }

  private void addPair(@Nullable Object key, @Nullable Object value) {
    accept(key);
    accept(value);
  }
}
