package org.lambdajs.engine.runtime.module;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.function.Coroutine;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.Scope;

/**
 * What all realms share of a module. Calling its function creates its variables and gives a {@link
 * Frame}; resuming that runs the body, and gives a promise if the module awaits.
 *
 * @param requests the modules that it names, in source order
 * @param imports for each slot of its scope that is an import, where that comes from
 * @param localExports for each exported name, the slot
 * @param starExports the indexes of the requests that are {@code export * from}
 */
public record ModuleCode(
    FunctionInfo function,
    boolean awaits,
    List<Request> requests,
    Map<Integer, Origin> imports,
    Map<String, Integer> localExports,
    Map<String, Origin> indirectExports,
    List<Integer> starExports) {

  /** A specifier, with the attributes after {@code with} and its offset in the source. */
  public record Request(String specifier, Map<String, String> attributes, int offset) {
    /** For a call of {@code import}, whose place is in the stack trace. */
    public Request(String specifier, Map<String, String> attributes) {
      this(specifier, attributes, 0);
    }
  }

  /** An export of a requested module, or its namespace when the name is null. */
  public record Origin(int request, @Nullable String name, int offset) {}

  /** A module whose body has yet to run. It has no scope if nothing in it is captured. */
  public record Frame(Coroutine coroutine, @Nullable Scope scope) {}
}
