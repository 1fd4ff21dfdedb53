package org.lambdajs.interop.convert;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.type.JavaType;

/** {@code Optional} and its three kin for primitives. */
public final class Optionals {
  private Optionals() {}

  static boolean isOptional(JavaType type) {
    return isOptional(type.raw);
  }

  public static boolean isOptional(Class<?> type) {
    return type == Optional.class
        || type == OptionalInt.class
        || type == OptionalLong.class
        || type == OptionalDouble.class;
  }

  static JavaType content(JavaType type) {
    if (type.raw == Optional.class) {
      return type.argument(Optional.class, 0);
    }
    if (type.raw == OptionalInt.class) {
      return JavaType.of(int.class);
    }
    return JavaType.of(type.raw == OptionalLong.class ? long.class : double.class);
  }

  static Object of(@Nullable Object value, JavaType type) {
    if (type.raw == OptionalInt.class) {
      return value == null ? OptionalInt.empty() : OptionalInt.of((Integer) value);
    } else if (type.raw == OptionalLong.class) {
      return value == null ? OptionalLong.empty() : OptionalLong.of((Long) value);
    } else if (type.raw == OptionalDouble.class) {
      return value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) value);
    }
    return Optional.ofNullable(value);
  }

  /** What one of the four holds, or null. */
  public static @Nullable Object valueIn(Object optional) {
    if (optional instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    } else if (optional instanceof OptionalLong number) {
      return number.isPresent() ? number.getAsLong() : null;
    } else if (optional instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    }
    return ((Optional<?>) optional).orElse(null);
  }
}
