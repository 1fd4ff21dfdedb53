package org.lambdajs.engine.runtime.function;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.heap.Census;
import org.lambdajs.engine.runtime.heap.Measured;

/** A function of one script instance: what all its closures share, in one realm. */
public final class FunctionInstance implements Copyable, Measured {
  public final FunctionInfo info;
  public final ScriptInstance script;

  /** The best code so far. */
  public Executable executable;

  /** The first tier's code, which also keeps the profile; null before the first call. */
  public @Nullable Executable baseline;

  private int closureCount;
  private @Nullable Assumption singleClosure;

  public FunctionInstance(FunctionInfo info, ScriptInstance script) {
    this.info = info;
    this.script = script;
    this.executable = script.realm().agent.services.launcher();
  }

  void noteClosure() {
    if (closureCount < 2 && ++closureCount == 2 && singleClosure != null) {
      singleClosure.invalidate();
    }
  }

  /** Holds while there is only one closure of this function; null when there are more. */
  public @Nullable Assumption singleClosure() {
    if (closureCount > 1) {
      return null;
    }
    if (singleClosure == null) {
      singleClosure = new Assumption("a second closure was made");
    }
    return singleClosure;
  }

  /** The profile and the compiled code speak of this realm's objects, so a copy has neither. */
  @Override
  public Recipe recipe(Capture capture) {
    FunctionInfo code = info;
    Ref<ScriptInstance> owner = capture.need(script);
    int closures = closureCount;
    return Recipe.of(
        copy -> {
          FunctionInstance fresh = new FunctionInstance(code, owner.in(copy));
          fresh.closureCount = closures;
          return fresh;
        });
  }

  @Override
  public boolean measure(Census census) {
    census.addIfClaimed(info.source());
    return true;
  }
}
