package org.lambdajs.engine.runtime.error;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.function.FunctionInstance;

/** An interpreted frame, as far as stack traces need it. */
public abstract class Activation {
  public @Nullable Activation caller;
  public int depth;
  public int pc;

  public abstract FunctionInstance function();

  /** Where it is, which may be within functions that were inlined into it. */
  public abstract CallSite place();
}
