package org.lambdajs.engine.interpreter;

import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Tuning;

/**
 * How often things must happen before code changes tier, in one {@link CompileMode}.
 *
 * @param call calls and turns of loops before a function is compiled
 * @param loop turns before a loop is compiled on its own
 * @param resumption resumptions at one place before a coroutine is compiled from there
 * @param section runs before a section of a function that is too large is compiled
 * @param instances how many instances of a function, mostly in as many realms, each learn alone
 * @param binding calls and turns in one realm before a function leaves what all realms share
 */
record Thresholds(int call, int loop, int resumption, int section, int instances, int binding) {
  static Thresholds of(CompileMode mode) {
    if (mode == CompileMode.ALWAYS) {
      int few = Tuning.EAGER_THRESHOLD;
      return new Thresholds(0, few, 0, few, 1, Tuning.EAGER_BINDING_THRESHOLD);
    }
    return new Thresholds(
        Tuning.COMPILE_THRESHOLD,
        Tuning.LOOP_THRESHOLD,
        Tuning.LOOP_THRESHOLD,
        Tuning.SECTION_THRESHOLD,
        Tuning.UNSHARED_INSTANCES,
        Tuning.BINDING_THRESHOLD);
  }
}
