package org.lambdajs.engine.runtime.error;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.function.FunctionInstance;

/** A place in compiled code: an instruction, and the call that its function was inlined at. */
public record CallSite(FunctionInstance function, int pc, @Nullable CallSite inlinedAt) {}
