package org.lambdajs;

import org.jspecify.annotations.Nullable;

/**
 * A script's function. Two views of the same function are equal.
 *
 * <p>Any thread may call it, at any later time. A script's error comes as an {@link
 * UncheckedScriptException}. Only the engine implements this interface.
 */
public interface ScriptFunction extends ScriptReference {
  /** Calls the function with no {@code this}. A result of {@code undefined} is null. */
  @Nullable Object call(@Nullable Object... arguments);

  /** Calls the function with {@code self} as its {@code this}. */
  @Nullable Object callOn(@Nullable Object self, @Nullable Object... arguments);

  /** Does what {@code new} does in a script. */
  Object construct(@Nullable Object... arguments);

  /** The function as an implementation of a functional interface. */
  <T> T as(Class<T> type);
}
