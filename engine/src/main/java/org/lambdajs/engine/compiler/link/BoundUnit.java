package org.lambdajs.engine.compiler.link;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.interpreter.EntryPoint;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.interpreter.Interpreter;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.Meter;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.error.CallSite;
import org.lambdajs.engine.runtime.global.GlobalName;

/** The state behind a class of one realm: what it relies on, and its part in the realm's limits. */
public final class BoundUnit extends CompiledUnit implements Assumption.Dependent {
  private final InterpretedFunction function;
  private final Agent agent;
  private GlobalName[] globals = {};
  private long epoch = -1;

  /** The registry holds the table weakly. */
  @SuppressWarnings("UnusedVariable")
  private CallSite @Nullable [] sites;

  public BoundUnit(InterpretedFunction function, EntryPoint entry, boolean eager) {
    super(entry, eager);
    this.function = function;
    this.agent = function.realm.agent;
  }

  public void setGlobals(Collection<GlobalName> names) {
    globals = names.toArray(globals);
  }

  /** Returns the number of the first site. */
  public int registerSites(List<CallSite> table) {
    CallSite[] registered = table.toArray(new CallSite[0]);
    sites = registered;
    return agent.stack.siteRegistry().register(registered);
  }

  /** Checks the code's globals against the host, once in each of its outermost calls. */
  public boolean isCurrent() {
    return epoch == agent.epoch || synchronize();
  }

  private boolean synchronize() {
    for (GlobalName name : globals) {
      name.cell();
    }
    epoch = agent.epoch;
    return !stale;
  }

  /** Returns how many more turns the code's loops may make before they poll again. */
  public int poll(int depth, int site) {
    agent.stack.reach(depth, site);
    agent.stack.progress++;
    agent.charge(Tuning.POLL_INTERVAL);
    return Tuning.POLL_INTERVAL;
  }

  /** Reports the turns that loops made since they last polled, as the code returns. */
  public void settle(int turnsLeft) {
    agent.budget.chargeLater(Tuning.POLL_INTERVAL - turnsLeft);
  }

  /** Counts an allocation of a small, fixed size, in an agent that limits them. */
  public void allocate(Meter meter, int depth, int site, int bytes) {
    if ((meter.left -= bytes) < 0) {
      refuse(meter, depth, site, bytes);
    }
  }

  private void refuse(Meter meter, int depth, int site, int bytes) {
    meter.left += bytes;
    agent.stack.reach(depth, site);
    agent.budget.chargeInline(bytes);
  }

  /**
   * Counts a step exactly, in an agent that limits them. The code passes the meter as a constant,
   * because HotSpot would load the fields that lead to it each time.
   */
  public void step(Meter meter, int depth, int site) {
    if (--meter.left < 0) {
      poll(depth, site);
    }
  }

  @Override
  @Nullable Object leave(Exit exit) {
    ExitPlan plan = planOf(exit);
    if (plan.depth() != null) {
      agent.stack.depth = (Integer) requireNonNull(plan.depth().make(exit));
    }
    agent.budget.chargeLater(Tuning.EXIT_WORK);
    Frame frame = plan.rebuild(exit);
    if (learnsFrom(plan)) {
      learnFrom(plan, frame, requireNonNull(frame.innermost().function.profile));
    }
    if (plan.kind() == ExitKind.DEBUGGER && !stale) {
      invalidate("a debugger is attached");
      // Nothing was wrong with the code, so the next class must guess as freely.
      entry.compilations--;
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

  @Override
  public void invalidate(String reason) {
    drop(function, reason);
  }

  @Override
  public boolean isStale() {
    return stale;
  }
}
