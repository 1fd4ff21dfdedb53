package org.lambdajs;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/**
 * A type with its arguments, for {@link ScriptReference#as(GenericType)}. Make an empty subclass to
 * name it: {@code new GenericType<List<Line>>() {}}.
 *
 * @param <T> the type
 */
@SuppressWarnings("UnusedTypeParameter") // Reflection reads it.
public abstract class GenericType<T> {
  private final Type type;

  /** Takes the type from the declaration of the subclass. */
  protected GenericType() {
    if (!(getClass().getGenericSuperclass() instanceof ParameterizedType parent)
        || parent.getRawType() != GenericType.class) {
      throw new IllegalStateException("Name the type, as in new GenericType<List<String>>() {}");
    }
    type = parent.getActualTypeArguments()[0];
  }

  /** The type as reflection has it. */
  public final Type type() {
    return type;
  }
}
