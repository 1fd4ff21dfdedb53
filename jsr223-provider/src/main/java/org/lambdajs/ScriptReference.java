package org.lambdajs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.interop.view.JsonCopy;

/** What a script's objects, arrays and functions have in common in Java. */
public interface ScriptReference {
  /** Converts the value as it would be for a Java parameter of a generic type. */
  @SuppressWarnings("unchecked") // It is converted to exactly that type.
  default <T> T as(GenericType<T> type) {
    return (T) as(type.type());
  }

  /** As {@link #as(GenericType)}, for a type from reflection or from another library's token. */
  default Object as(Type type) {
    return requireNonNull(((ScriptValue) this).handle().as(type), "the result is null");
  }

  /**
   * A copy in maps, lists and primitives of what {@code JSON.stringify} would write, for a JSON
   * library. Jackson calls this by itself. Java objects within the value stay as they are, a {@code
   * Map} keeps its entries, a {@code Set} its elements, and a BigInt its digits.
   */
  @JsonValue
  default @Nullable Object toJsonValue() {
    return JsonCopy.of(((ScriptValue) this).handle());
  }
}
