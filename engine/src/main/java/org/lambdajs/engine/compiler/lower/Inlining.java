package org.lambdajs.engine.compiler.lower;

import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.interpreter.feedback.Targets;
import org.lambdajs.engine.runtime.Tuning;

/** Decides which callees are built into their callers. */
final class Inlining {
  /** A site that runs in fewer than one of so many calls of its function is cold. */
  private static final int COLD_RATIO = 16;

  private Inlining() {}

  static boolean isWorthwhile(Instruction call, InterpretedFunction callee) {
    int size = callee.bytecode.code().length;
    if (!call.compilation.speculates
        || callee.profile == null
        || (callee.profiledCalls == 0 && !call.g.isPortable())
        || callee.bytecode.resumable()
        || callee.realm != call.function.realm
        || size > Tuning.MAX_INLINED_SIZE) {
      return false;
    }
    int depth = 0;
    for (Instruction outer = call; outer != null; outer = outer.walker.caller) {
      // A function that only forwards its arguments is shared by callees that have nothing in
      // common.
      boolean recursive = outer.function == callee && !callee.bytecode.takesArguments();
      if (recursive || ++depth > Tuning.MAX_INLINING_DEPTH) {
        return false;
      }
    }
    int budget = call.compilation.inliningBudget;
    if (size <= Tuning.TINY_FUNCTION_SIZE) {
      return call.g.size() < 2 * budget;
    }
    return call.g.size() + size < budget && !isCold(call);
  }

  private static boolean isCold(Instruction call) {
    return call.function.profile != null
        && call.profile().site(call.pc) instanceof Targets targets
        && (long) targets.count() * COLD_RATIO < call.function.profiledCalls;
  }
}
