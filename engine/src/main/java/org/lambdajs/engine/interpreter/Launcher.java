package org.lambdajs.engine.interpreter;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.DebugHook;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Executable;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.function.FunctionKind;
import org.lambdajs.engine.runtime.heap.Unscoped;

/** Stands in for every function until its first call, which generates its bytecode. */
@Unscoped
public final class Launcher extends Executable {
  public final CompileMode mode;
  public final Tiering tiering;
  final Thresholds thresholds;

  /** Set before the engine compiles anything. */
  public @Nullable DebugHook debugHook;

  public Launcher(CompileMode mode, Tiering tiering) {
    this.mode = mode;
    this.tiering = tiering;
    this.thresholds = Thresholds.of(mode);
  }

  @Override
  public Object run(
      Closure callee, Object self, int count, Object a, Object b, Object c, Object d) {
    return install(callee.instance).run(callee, self, count, a, b, c, d);
  }

  @Override
  public Object run(Closure callee, Object self, Object[] arguments) {
    return install(callee.instance).run(callee, self, arguments);
  }

  /** Under {@code compile=always}, only a realm's flood of scripts and evals must get hot first. */
  boolean compilesAtOnce(FunctionInstance instance) {
    if (mode != CompileMode.ALWAYS || instance.info.kind() != FunctionKind.TOP_LEVEL) {
      return mode == CompileMode.ALWAYS;
    }
    Realm realm = instance.script.realm();
    int earlier = realm.state(this) instanceof Integer count ? count : 0;
    realm.setState(this, Math.min(earlier + 1, Tuning.MAX_EAGER_SCRIPTS));
    return earlier < Tuning.MAX_EAGER_SCRIPTS;
  }

  /** While a debugger watches, nothing is compiled, and no compiled code takes over a frame. */
  public boolean isWatched() {
    return debugHook != null && debugHook.isWatching();
  }

  /** The function's first tier. */
  public InterpretedFunction install(FunctionInstance instance) {
    if (instance.baseline instanceof InterpretedFunction known) {
      return known;
    }
    InterpretedFunction function = new InterpretedFunction(instance, this);
    instance.baseline = function;
    instance.executable = function;
    return function;
  }
}
