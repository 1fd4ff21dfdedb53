package org.lambdajs.engine.runtime.error;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.function.FunctionInstance;

/** An interpreted frame, as far as stack traces need it. */
public abstract class Activation {
  public @Nullable Activation caller;
  public int depth;
  public int pc;

  /** Under a limit on live memory: what portable code or a built-in holds beside the registers. */
  public @Nullable Object held;

  public abstract FunctionInstance function();

  /** Where it is, which may be within functions that were inlined into it. */
  public abstract CallSite place();
}
