package org.lambdajs;

import java.util.Set;
import javax.script.CompiledScript;

/**
 * What {@code Compilable.compile} returns. Many threads may evaluate it at once. With {@code
 * Bindings} that another engine created, it runs under that engine's options.
 */
public abstract class LambdaJsScript extends CompiledScript {
  protected LambdaJsScript() {}

  /** The global names that the script reads, less its own declarations and the built-ins. */
  public abstract Set<String> getFreeVariables();
}
