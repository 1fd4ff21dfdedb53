package org.lambdajs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A live view of a script's array.
 *
 * <p>Any thread may use a view. A script's error comes as an {@link UncheckedScriptException}. Only
 * the engine implements this interface.
 */
public interface ScriptArray extends List<@Nullable Object>, ScriptReference {
  /** Converts the array as it would be for a Java parameter of the type, such as {@code int[]}. */
  <T> T as(Class<T> type);
}
