package org.lambdajs.spring;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.UncheckedScriptException;

/**
 * Runs the application's scripts by name: {@code scripts/tax/vat.js} is {@code tax/vat}.
 *
 * <p>Each call has a global scope of its own, so threads run in parallel and no call sees what
 * another left. A script's failure comes as an {@link UncheckedScriptException}, and an unknown
 * name as an {@code IllegalArgumentException}. Only the starter implements this interface.
 */
public interface ScriptService {
  /**
   * Runs a script, and converts its last value as it would be for a Java parameter of the type.
   *
   * @param variables the script's globals, for this call only
   */
  <T> @Nullable T run(
      String name, Map<String, ? extends @Nullable Object> variables, Class<T> type);

  /**
   * Implements an interface with a script's global functions, or else with the object or function
   * that is its last value. The script runs now, to check that it fits, and again before each
   * method.
   */
  <T> T implement(String name, Class<T> type);
}
