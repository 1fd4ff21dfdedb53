package org.lambdajs.engine.compiler.link;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.compiler.CompileListener;
import org.lambdajs.engine.interpreter.EntryPoint;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.interpreter.Interpreter;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.error.CallSite;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionKind;
import org.lambdajs.engine.runtime.global.GlobalName;

/** The state behind one generated class: what it relies on, and how it is left and dropped. */
public final class CompiledUnit implements Assumption.Dependent {
  /** Dropped code waits longer each time, up to this power of two. */
  private static final int MAX_BACK_OFF = 6;

  /** Generated code reads this before it relies on an assumption, if script has run meanwhile. */
  public boolean stale;

  private final InterpretedFunction function;
  private final EntryPoint entry;
  private final Agent agent;
  private final boolean eager;
  private final @Nullable CompileListener listener;

  private List<ExitPlan> exits = List.of();
  private List<GlobalName> globals = List.of();
  private long epoch = -1;
  private int wrongGuesses;

  /** The registry holds the table weakly. */
  @SuppressWarnings("UnusedVariable")
  private CallSite @Nullable [] sites;

  public CompiledUnit(
      InterpretedFunction function,
      EntryPoint entry,
      boolean eager,
      @Nullable CompileListener listener) {
    this.function = function;
    this.entry = entry;
    this.agent = function.realm.agent;
    this.eager = eager;
    this.listener = listener;
  }

  public static String nameOf(InterpretedFunction function) {
    FunctionInfo info = function.instance.info;
    if (info.kind() == FunctionKind.TOP_LEVEL) {
      return function.instance.script.fileName();
    }
    return info.name().isEmpty() ? "<anonymous>" : info.name();
  }

  public static String placeOf(InterpretedFunction function, int pc) {
    Location location = Location.of(function.instance, pc);
    return location.fileName() + ":" + location.line() + ":" + location.column();
  }

  public void setExits(List<ExitPlan> plans) {
    exits = plans;
  }

  public void setGlobals(Collection<GlobalName> names) {
    globals = List.copyOf(names);
  }

  /** Returns the number of the first site. */
  public int registerSites(List<CallSite> table) {
    CallSite[] registered = table.toArray(new CallSite[0]);
    sites = registered;
    return agent.siteRegistry().register(registered);
  }

  /** Checks the code's globals against the host, once in each of its outermost calls. */
  public boolean isCurrent() {
    return epoch == agent.epoch || synchronize();
  }

  private boolean synchronize() {
    for (int i = 0; i < globals.size(); i++) {
      globals.get(i).cell();
    }
    epoch = agent.epoch;
    return !stale;
  }

  /** Returns how many more turns the code's loops may make before they poll again. */
  public int poll(int depth, int site) {
    agent.reach(depth, site);
    agent.charge(Tuning.POLL_INTERVAL);
    return Tuning.POLL_INTERVAL;
  }

  /** Reports the turns that loops made since they last polled, as the code returns. */
  public void settle(int turnsLeft) {
    agent.chargeLater(Tuning.POLL_INTERVAL - turnsLeft);
  }

  /** Counts an allocation, in an agent that limits them. */
  public void allocate(int depth, int site, int bytes) {
    if (bytes > agent.budget.bytes.left) {
      agent.reach(depth, site);
    }
    agent.chargeAllocation(bytes);
  }

  /** Counts a step exactly, in an agent that limits them. */
  public void step(int depth, int site) {
    if (--agent.budget.steps.left < 0) {
      poll(depth, site);
    }
  }

  @Nullable Object leave(Exit exit) {
    ExitPlan plan = exits.get(exit.index);
    if (plan.depth() != null) {
      agent.depth = (Integer) requireNonNull(plan.depth().make(exit));
    }
    agent.chargeLater(Tuning.EXIT_WORK);
    Frame frame = plan.rebuild(exit);
    if (!stale && (plan.kind() == ExitKind.WRONG_GUESS || plan.kind() == ExitKind.NEVER_RAN)) {
      learnFrom(plan);
    }
    if (plan.takenOver() != null) {
      return null;
    }
    int countdown = entry.countdown;
    Object result = Interpreter.run(frame);
    if (plan.kind() != ExitKind.THROWN && countdown - entry.countdown > Tuning.COMPILE_THRESHOLD) {
      invalidate("an exit left much of its work to the interpreter");
    }
    return result;
  }

  private void learnFrom(ExitPlan plan) {
    InterpretedFunction inner = plan.innermost().function();
    int pc = plan.innermost().pc();
    requireNonNull(inner.profile).noteFailure(pc, plan.version());
    if (listener != null) {
      String reason =
          plan.kind() == ExitKind.NEVER_RAN
              ? "this code had never run"
              : Opcode.of(inner.bytecode.code()[pc]) + " met a value that it had not seen";
      listener.exited(nameOf(function), placeOf(inner, pc), reason);
    }
    // Each exit in a recursion leaves an interpreter on the Java stack, so deep ones count more.
    wrongGuesses += 1 + agent.depth / Tuning.CALLS_PER_PROBE;
    if (wrongGuesses
        >= (eager ? Tuning.EAGER_THRESHOLD : backedOff(Tuning.EXITS_BEFORE_RECOMPILING))) {
      invalidate("it was left too often");
    }
  }

  private int backedOff(int count) {
    return count << Math.min(entry.compilations - 1, MAX_BACK_OFF);
  }

  @Override
  public void invalidate(String reason) {
    if (stale) {
      return;
    }
    stale = true;
    if (entry == function.start) {
      function.instance.executable = function;
    }
    entry.code = null;
    entry.countdown = eager ? 1 : backedOff(Tuning.RECOMPILE_DELAY);
    if (listener != null) {
      listener.invalidated(nameOf(function), reason);
    }
  }

  @Override
  public boolean isStale() {
    return stale;
  }
}
