package org.lambdajs.engine.interpreter;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.bytecode.Liveness;
import org.lambdajs.engine.interpreter.feedback.Profile;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Executable;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.global.GlobalName;
import org.lambdajs.engine.runtime.object.JsObject;

/** A function's first tier in one realm: its links, its profile and its counters. */
public final class InterpretedFunction extends Executable {
  public final FunctionInstance instance;
  public final Bytecode bytecode;
  public final Realm realm;

  /** The entry for calls. */
  public final EntryPoint start;

  /** Null until the function is warm. */
  public @Nullable Profile profile;

  /** How often it was interpreted since it has a profile. */
  public int profiledCalls;

  private @Nullable Liveness liveness;
  private final Launcher launcher;
  private final @Nullable GlobalName[] globals;
  private final @Nullable FunctionInstance[] nested;
  private @Nullable EntryPoint @Nullable [] entries;

  InterpretedFunction(FunctionInstance instance, Launcher launcher) {
    this.instance = instance;
    this.launcher = launcher;
    this.bytecode = ((FunctionCode) instance.info).bytecode(instance.script.realm().agent);
    this.realm = instance.script.realm();
    this.globals = new GlobalName[bytecode.globalNames().length];
    this.nested = new FunctionInstance[bytecode.nestedFunctions().length];
    this.start = new EntryPoint(0, Tuning.PROFILE_THRESHOLD);
    if (launcher.compilesAtOnce(instance)) {
      profile = new Profile(bytecode.code().length);
      start.countdown = 0;
    }
  }

  public Liveness liveness() {
    if (liveness == null) {
      liveness = new Liveness(bytecode);
    }
    return liveness;
  }

  public GlobalName global(int index) {
    GlobalName name = globals[index];
    if (name == null) {
      name = realm.globals.name(bytecode.globalNames()[index]);
      globals[index] = name;
    }
    return name;
  }

  public FunctionInstance nested(int index) {
    FunctionInstance function = nested[index];
    if (function == null) {
      function = new FunctionInstance(bytecode.nestedFunctions()[index], instance.script);
      nested[index] = function;
    }
    return function;
  }

  @Override
  public Object run(
      Closure callee, Object self, int count, Object a, Object b, Object c, Object d) {
    Executable compiled = --start.countdown < 0 ? warmUp(callee) : null;
    if (compiled != null) {
      return compiled.run(callee, self, count, a, b, c, d);
    }
    Frame frame = new Frame(this, callee, self);
    Object[] registers = frame.registers;
    int parameters = bytecode.parameterCount();
    for (int i = 0; i < parameters; i++) {
      registers[Bytecode.FIRST_PARAMETER_REGISTER + i] =
          switch (i) {
            case 0 -> a;
            case 1 -> b;
            case 2 -> c;
            case 3 -> d;
            default -> UNDEFINED;
          };
    }
    if (bytecode.takesArguments()) {
      registers[bytecode.argumentsRegister()] =
          new CallArguments(CallArguments.pack(count, a, b, c, d));
    }
    return Interpreter.run(begin(frame));
  }

  @Override
  public Object run(Closure callee, Object self, Object[] arguments) {
    Executable compiled = --start.countdown < 0 ? warmUp(callee) : null;
    if (compiled != null) {
      return compiled.run(callee, self, arguments);
    }
    Frame frame = new Frame(this, callee, self);
    frame.receive(arguments);
    return Interpreter.run(begin(frame));
  }

  /** The target's first tier, with this call counted, if that is all that the call would run. */
  @Nullable InterpretedFunction interpreted(JsObject target, boolean constructs) {
    if (!(target instanceof Closure closure)
        || (!constructs && target instanceof Closure.ClassConstructor)) {
      return null;
    }
    Executable code = closure.instance.executable;
    if ((code == launcher ? launcher.install(closure.instance) : code)
            instanceof InterpretedFunction function
        && function.start.countdown > 0) {
      function.start.countdown--;
      return function;
    }
    return null;
  }

  /** Readies a new frame, which has its arguments, to run. */
  Frame begin(Frame frame) {
    realm.agent.step();
    if (profile != null && profiledCalls < Integer.MAX_VALUE) {
      profiledCalls++;
    }
    if (bytecode.resumable()) {
      realm.agent.chargeAllocation(Footprint.BUILT_IN + Footprint.ofObject(frame.registers.length));
      frame.compiled = enterAt(frame, 0, false);
    }
    return frame;
  }

  private @Nullable Executable warmUp(Closure callee) {
    if (profile == null) {
      startProfiling();
      return null;
    }
    if (profiledCalls == 0 && launcher.mode == CompileMode.TIERED) {
      // Its loops made it hot, and what comes before them has left no feedback yet.
      start.countdown = 0;
      return null;
    }
    start.countdown = Integer.MAX_VALUE;
    return launcher.mode == CompileMode.NEVER || bytecode.resumable()
        ? null
        : launcher.tiering.compileFunction(this, callee);
  }

  private void startProfiling() {
    profile = new Profile(bytecode.code().length);
    start.countdown = Tuning.COMPILE_THRESHOLD;
  }

  /** Counts a turn of a loop or a resumption, and gives the compiled code that starts there. */
  @Nullable FrameCode enterAt(Frame frame, int pc, boolean isLoop) {
    if (start.countdown > 0) {
      start.countdown--;
    } else if (profile == null) {
      startProfiling();
    }
    if (profile == null || launcher.mode == CompileMode.NEVER) {
      return null;
    }
    EntryPoint entry = entryAt(pc, isLoop);
    if (entry.code == null && --entry.countdown < 0) {
      entry.countdown = Integer.MAX_VALUE;
      launcher.tiering.compileEntry(frame, entry);
    }
    FrameCode code = entry.code;
    if (entry.runsOnce) {
      entry.runsOnce = false;
      entry.code = null;
      entry.countdown = 1;
    }
    return code;
  }

  private EntryPoint entryAt(int pc, boolean isLoop) {
    if (entries == null) {
      entries = new EntryPoint[bytecode.code().length];
    }
    EntryPoint entry = entries[pc];
    if (entry == null) {
      int eager = isLoop ? Tuning.EAGER_THRESHOLD : 0;
      entry =
          new EntryPoint(pc, launcher.mode == CompileMode.ALWAYS ? eager : Tuning.LOOP_THRESHOLD);
      entries[pc] = entry;
    }
    return entry;
  }
}
