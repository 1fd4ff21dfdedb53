package org.lambdajs.engine.interpreter;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.bytecode.Liveness;
import org.lambdajs.engine.interpreter.feedback.Profile;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.DebugHook;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Executable;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.global.GlobalName;
import org.lambdajs.engine.runtime.heap.HeapLimit;
import org.lambdajs.engine.runtime.object.JsObject;

/** A function's first tier in one realm: its links, its profile and its counters. */
public final class InterpretedFunction extends Executable {
  private static final GlobalName[] NO_GLOBALS = {};
  private static final FunctionInstance[] NO_FUNCTIONS = {};

  public final FunctionInstance instance;
  public final Bytecode bytecode;
  public final Realm realm;
  public final Launcher launcher;

  /** As {@link ScriptInstance#isBuiltin}. */
  public final boolean isBuiltin;

  /** The entry for calls. */
  public final EntryPoint start;

  /** Null until the function is warm. */
  public @Nullable Profile profile;

  /** How often it was interpreted since it has a profile of its own. */
  public int profiledCalls;

  private final @Nullable GlobalName[] globals;
  private final @Nullable FunctionInstance[] nested;
  private @Nullable EntryPoints entries;

  /** Set while the function uses the profile and the code that all realms share. */
  private @Nullable SharedFunction shared;

  /** Whether it has left those, and so takes its callees along for the compiler to inline. */
  private boolean bindsCallees;

  InterpretedFunction(FunctionInstance instance, Launcher launcher) {
    FunctionCode code = (FunctionCode) instance.info;
    this.instance = instance;
    this.launcher = launcher;
    this.bytecode = code.bytecode(instance.script.realm().agent);
    this.realm = instance.script.realm();
    int names = bytecode.globalNames().length;
    int functions = bytecode.nestedFunctions().length;
    this.globals = names == 0 ? NO_GLOBALS : new GlobalName[names];
    this.nested = functions == 0 ? NO_FUNCTIONS : new FunctionInstance[functions];
    this.start = new EntryPoint(EntryPoint.Kind.CALL, 0, Tuning.PROFILE_THRESHOLD, false);
    boolean eager = launcher.compilesAtOnce(instance);
    this.isBuiltin = instance.script.isBuiltin();
    boolean mayShare = !isBuiltin && (eager || launcher.mode == CompileMode.TIERED);
    this.shared =
        mayShare ? SharedFunction.join(code, launcher, realm.agent.budget.heap != null) : null;
    if (shared != null) {
      profile = shared.profile;
      start.countdown = launcher.thresholds.binding();
    } else if (eager) {
      profile = new Profile(bytecode.code().length, false);
      start.countdown = 0;
    } else if (isBuiltin) {
      startProfiling();
    }
  }

  public FunctionCode code() {
    return (FunctionCode) instance.info;
  }

  /** The debugger that this code was compiled for, while that watches this engine; else null. */
  @Nullable DebugHook watcher() {
    DebugHook debugger = launcher.debugHook;
    return launcher.isWatched() && instance.info.source().debugHook == debugger ? debugger : null;
  }

  public Liveness liveness() {
    return code().liveness();
  }

  /** The first tier of a function, which may never have been called. */
  public static InterpretedFunction of(FunctionInstance instance) {
    return instance.baseline instanceof InterpretedFunction known
        ? known
        : ((Launcher) instance.executable).install(instance);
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
    frame.receive(count, a, b, c, d);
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
      if (function.shared != null && isNearlyBound()) {
        function.startProfiling();
      }
      function.start.countdown--;
      return function;
    }
    return null;
  }

  private boolean isNearlyBound() {
    return bindsCallees
        || (shared == null && profile != null && start.countdown < Tuning.COMPILE_THRESHOLD / 2);
  }

  /** Readies a new frame, which has its arguments, to run. */
  Frame begin(Frame frame) {
    if (realm.agent.budget.steps.left == 0 && !isBuiltin) {
      // This step stops the script, and compiled code would name the callee as the place.
      Interpreter.activateAsCallee(realm.agent, frame);
    }
    step();
    realm.agent.budget.chargeFrame(frame.registers.length);
    if (profile != null && shared == null && profiledCalls < Integer.MAX_VALUE) {
      profiledCalls++;
    }
    if (bytecode.resumable()) {
      realm.agent.chargeAllocation(Footprint.BUILT_IN + Footprint.ofObject(frame.registers.length));
      frame.compiled = enterAt(frame, 0, false);
    } else if (shared != null && suitsPortableCode(shared)) {
      frame.compiled = shared.enterCall(frame);
    } else if (start.isTooLarge) {
      frame.compiled = entries().enterSection(frame, 0);
    }
    return frame;
  }

  /** Counts a call or a turn of a loop. */
  void step() {
    if (isBuiltin) {
      realm.agent.charge(1);
    } else {
      realm.agent.budget.step();
    }
  }

  /** Portable code takes more of the Java stack for a call than the other tiers do. */
  private boolean suitsPortableCode(SharedFunction portable) {
    return realm.agent.stack.depth < Tuning.MAX_PORTABLE_DEPTH
        && portable.namesLocals == (realm.agent.budget.heap != null);
  }

  private @Nullable Executable warmUp(Closure callee) {
    if (profile == null || shared != null) {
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
    bindsCallees = shared != null;
    shared = null;
    profile = new Profile(bytecode.code().length, false);
    start.countdown = launcher.thresholds.call();
  }

  /** Counts a turn of a loop in portable code; false when the realm has earned code of its own. */
  public boolean countTurn() {
    return shared != null && --start.countdown >= 0;
  }

  /** Counts a turn of a loop or a resumption, and gives the compiled code that starts there. */
  @Nullable FrameCode enterAt(Frame frame, int pc, boolean isLoop) {
    HeapLimit heap = realm.agent.budget.heap;
    if (heap != null && isLoop) {
      frame.held = null;
      heap.takeCensusIfDue();
    }
    if (start.countdown > 0) {
      start.countdown--;
    } else if (profile == null || shared != null) {
      startProfiling();
    }
    if (shared != null) {
      return suitsPortableCode(shared) ? shared.enterAt(frame, pc, isLoop) : null;
    }
    if (profile == null || launcher.mode == CompileMode.NEVER) {
      return null;
    }
    return entries().enter(frame, pc, isLoop);
  }

  /** The code that goes on with a frame which other compiled code has handed over, or null. */
  @Nullable FrameCode continuation(Frame frame) {
    EntryPoints known = shared != null ? shared.entries : entries;
    return known != null && known.hasSections() ? known.enterSection(frame, frame.pc) : null;
  }

  private EntryPoints entries() {
    if (entries == null) {
      entries = new EntryPoints(bytecode, false);
    }
    return entries;
  }
}
