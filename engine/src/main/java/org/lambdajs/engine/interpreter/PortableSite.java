package org.lambdajs.engine.interpreter;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.error.CallSite;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.function.ScriptInstance;

/** As a {@link CallSite}, for any instance of the one script that all its functions lie in. */
public record PortableSite(FunctionInfo function, int pc, @Nullable PortableSite inlinedAt) {
  public static PortableSite of(CallSite site) {
    CallSite outer = site.inlinedAt();
    return new PortableSite(site.function().info, site.pc(), outer == null ? null : of(outer));
  }

  CallSite in(ScriptInstance script) {
    return new CallSite(
        new FunctionInstance(function, script),
        pc,
        inlinedAt == null ? null : inlinedAt.in(script));
  }
}
