package org.lambdajs.engine.interpreter;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.interpreter.feedback.Profile;
import org.lambdajs.engine.runtime.heap.Unscoped;

/**
 * What all realms learn together about a function that is hot only in sum: one profile, and
 * portable code. It holds nothing of any realm. Threads use it without locks, since all of it is a
 * hint.
 */
@Unscoped
final class SharedFunction {
  final Profile profile;

  final EntryPoints entries;

  /** Whether its code is for agents with a limit on live memory. */
  final boolean namesLocals;

  private final EntryPoint start;

  private SharedFunction(Bytecode bytecode, Thresholds thresholds, boolean namesLocals) {
    this.namesLocals = namesLocals;
    profile = new Profile(bytecode.code().length, true);
    start = new EntryPoint(EntryPoint.Kind.CALL, 0, thresholds.call(), true);
    entries = new EntryPoints(bytecode, true);
  }

  /** Counts a new instance of the code. Null while there have been only a few. */
  static @Nullable SharedFunction join(FunctionCode code, Launcher launcher, boolean namesLocals) {
    int mode = launcher.mode.ordinal() * 2 + (namesLocals ? 1 : 0);
    Object known = code.sharedByMode[mode];
    if (known instanceof SharedFunction shared) {
      return shared;
    }
    int instances = known instanceof Integer count ? count : 0;
    SharedFunction shared =
        instances < launcher.thresholds.instances()
            ? null
            : new SharedFunction(code.bytecode(), launcher.thresholds, namesLocals);
    code.sharedByMode[mode] = shared != null ? shared : (Object) (instances + 1);
    return shared;
  }

  @Nullable FrameCode enterCall(Frame frame) {
    return start.isTooLarge ? entries.enterSection(frame, 0) : start.enter(frame);
  }

  @Nullable FrameCode enterAt(Frame frame, int pc, boolean isLoop) {
    if (isLoop && start.compilations == 0 && start.countdown > 0) {
      // The next call compiles the whole function, so only a long run needs the loop on its own.
      start.countdown--;
      return null;
    }
    return entries.enter(frame, pc, isLoop);
  }
}
