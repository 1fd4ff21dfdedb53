package org.lambdajs;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A live view of a script's object, as a map of its own enumerable properties. {@link #get} also
 * finds hidden properties and those of the object's class. A {@link SymbolKey} works wherever a key
 * is asked for, but is never listed.
 *
 * <p>Any thread may use a view. A script's error comes as an {@link UncheckedScriptException}. Only
 * the engine implements this interface.
 */
public interface ScriptObject extends Map<String, @Nullable Object>, ScriptReference {
  /** Sets the property that a symbol names, and returns its old value. */
  @Nullable Object put(SymbolKey key, @Nullable Object value);

  /** Calls a method of the object. */
  @Nullable Object invoke(String method, @Nullable Object... arguments);

  /** Converts the object as it would be for a Java parameter of the type, such as a record. */
  <T> T as(Class<T> type);
}
