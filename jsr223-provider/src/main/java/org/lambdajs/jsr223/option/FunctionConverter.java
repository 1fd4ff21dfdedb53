package org.lambdajs.jsr223.option;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lambdajs.ValueConverter;
import org.lambdajs.interop.HostConverter;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.type.JavaType;

/** A converter that is made of the host's functions. */
public record FunctionConverter<T, F>(
    Class<T> javaType,
    @Nullable Class<F> form,
    @Nullable Function<? super T, ? extends @Nullable Object> outward,
    @Nullable BiFunction<? super F, Class<? extends T>, ? extends T> inward)
    implements ValueConverter<T>, HostConverter {
  public FunctionConverter {
    if (Primitives.crossesByValue(javaType)
        || javaType.isAssignableFrom(String.class)
        || javaType == Number.class) {
      throw new IllegalArgumentException(
          "There can be no converter for "
              + javaType.getName()
              + ", since it takes in values that are a script's primitives");
    }
  }

  @Override
  public @Nullable JavaType scriptType() {
    return form == null ? null : JavaType.of(form);
  }

  @Override
  public boolean convertsToScript() {
    return outward != null;
  }

  @Override
  public @Nullable Object toScript(Object value) {
    return requireNonNull(outward).apply(javaType.cast(value));
  }

  @Override
  @SuppressWarnings("unchecked") // It was converted to the form, which may be a primitive type.
  public @Nullable Object toJava(Object value, Class<?> wanted) {
    return requireNonNull(inward).apply((F) value, wanted.asSubclass(javaType));
  }
}
