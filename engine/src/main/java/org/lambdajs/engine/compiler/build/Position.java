package org.lambdajs.engine.compiler.build;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.ir.ExitPoint;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.runtime.error.CallSite;

/** The place in the script that new nodes belong to. */
public interface Position {
  /** The exit that runs the current instruction again. Valid until that has had an effect. */
  ExitPoint guardExit();

  /** The exit for an exception, or null when no handler in the compiled code would catch it. */
  @Nullable ExitPoint throwExit();

  CallSite site();

  boolean isCall();

  /** The values that its frame, and those that it is inlined into, hold before or after it. */
  Set<Node> heldValues(boolean withOperands);
}
