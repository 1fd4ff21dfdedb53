package org.lambdajs;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lambdajs.jsr223.option.FunctionConverter;

/**
 * The host's own conversion of one of its classes, with its subclasses, to and from a form that
 * scripts know, such as a string, a number, a map or a record. It applies wherever a value crosses,
 * live or plain, and must be safe for any thread. Only the methods here make one.
 *
 * @param <T> the host's class
 */
public interface ValueConverter<T> {
  /** The class that it converts. */
  Class<T> javaType();

  /**
   * Converts in both directions.
   *
   * @param form the type that a script's value is converted to before {@code toJava} gets it. A
   *     value that doesn't fit it is converted as if there were no converter.
   */
  static <T, F> ValueConverter<T> of(
      Class<T> type,
      Class<F> form,
      Function<? super T, ? extends @Nullable F> toScript,
      Function<? super F, ? extends T> toJava) {
    requireNonNull(toJava, "toJava");
    return new FunctionConverter<T, F>(
        type,
        requireNonNull(form, "form"),
        requireNonNull(toScript, "toScript"),
        (value, wanted) -> toJava.apply(value));
  }

  /** Converts only on the way to scripts. */
  static <T> ValueConverter<T> toScript(
      Class<T> type, Function<? super T, ? extends @Nullable Object> toScript) {
    return new FunctionConverter<T, Object>(type, null, requireNonNull(toScript, "toScript"), null);
  }

  /**
   * Converts only on the way to Java. The function also gets the class that Java has declared, so
   * that one converter can serve a family such as protobuf's messages.
   */
  static <T, F> ValueConverter<T> toJava(
      Class<T> type, Class<F> form, BiFunction<? super F, Class<? extends T>, ? extends T> toJava) {
    return new FunctionConverter<T, F>(
        type, requireNonNull(form, "form"), null, requireNonNull(toJava, "toJava"));
  }
}
