package org.lambdajs.engine.runtime;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.Activation;
import org.lambdajs.engine.runtime.error.SiteRegistry;
import org.lambdajs.engine.runtime.error.StackTrace;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.value.Symbol;

/**
 * One thread of script at a time: its call depth, its budget and its jobs. Agents share nothing
 * mutable. The host makes sure that only one thread is inside an agent.
 */
public final class Agent implements Copyable {
  private static final int[] NO_SITES = {};

  /** Allocating this many bytes counts as one unit of work. */
  private static final int BYTES_PER_UNIT = 64;

  public final Services services;
  public final Budget budget = new Budget(this);
  public Host host;

  /** How many script frames, inlined ones apart, are on the stack. */
  public int depth;

  /** For each depth that a compiled frame holds, the number of the site that it last reached. */
  public int[] sites = NO_SITES;

  /** The innermost interpreted frame. */
  public @Nullable Activation activation;

  /** Counts the host's outermost calls; globals are checked against the host once in each. */
  public long epoch;

  /**
   * What {@code AsyncLocalStorage} holds for the running job; the jobs that it leaves inherit it.
   */
  public @Nullable Object asyncContext;

  /** How many realms were made for it. */
  int realms;

  /** Frames below this depth have a place in {@link #sites}, and are known to fit the stack. */
  private int provenDepth;

  private int fuel = Tuning.POLL_INTERVAL;

  /** The job that is running, from which stack traces find the functions that await it. */
  public JobQueue.@Nullable Job runningJob;

  private @Nullable JobQueue jobs;
  private @Nullable SiteRegistry siteRegistry;
  private @Nullable Map<String, Symbol> symbols;
  private @Nullable Map<Symbol, Boolean> usedPrivateNames;

  public Agent(Services services, Host host) {
    this.services = services;
    this.host = host;
  }

  /** Charges for work whose amount a script chose; a unit is about a turn of a simple loop. */
  public void charge(long units) {
    if (units >= fuel) {
      poll(units);
    } else {
      fuel -= (int) units;
    }
  }

  /** Charges for memory, before it is allocated. */
  public void chargeAllocation(long bytes) {
    if (bytes > budget.bytes.left) {
      throw stop(Termination.Reason.MAX_MEMORY);
    }
    budget.bytes.left -= Math.max(bytes, 0);
    if (bytes >= BYTES_PER_UNIT) {
      charge(bytes / BYTES_PER_UNIT);
      requireTime(bytes / Tuning.BYTES_PER_NANO);
    }
  }

  /**
   * Checks the registers or arguments of a call. They are freed when it returns, so they only have
   * to fit, as often as the stack is deep.
   */
  public void chargeFrame(long values) {
    if (values > Tuning.MAX_FREE_FRAME_VALUES) {
      if (values * Integer.BYTES * (depth + 1) > budget.bytes.left) {
        throw stop(Termination.Reason.MAX_MEMORY);
      }
      charge(values / Tuning.MAX_FREE_FRAME_VALUES);
    }
  }

  /** As {@link #charge}, for work that can't be stopped once it has begun. */
  public void chargeUnstoppable(long units) {
    charge(units);
    requireTime(units * Tuning.NANOS_PER_UNIT);
  }

  private void requireTime(long nanos) {
    if (nanos > Tuning.MAX_OVERRUN_NANOS && budget.wouldOverrun(nanos)) {
      throw stop(Termination.Reason.TIMEOUT);
    }
  }

  /** As {@link #charge}, but leaves the look at the limits to the next call or charge. */
  public void chargeLater(int units) {
    fuel = Math.max(fuel - units, 0);
  }

  /** Forgets the work that an earlier call of the host had not reported. */
  void refuel() {
    fuel = Tuning.POLL_INTERVAL;
  }

  /** Counts a call or a turn of a loop. */
  public void step() {
    if (--budget.steps.left < 0 || --fuel < 0) {
      poll();
    }
  }

  /** Stops the script if it must stop. */
  public void poll() {
    poll(0);
  }

  private void poll(long units) {
    requireRunning();
    Termination.Reason reason = budget.check(units + Tuning.POLL_INTERVAL - fuel);
    fuel = Tuning.POLL_INTERVAL;
    if (reason != null) {
      throw stop(reason);
    }
  }

  public Termination stop(Termination.Reason reason) {
    Termination pending = budget.pendingStop;
    return pending != null
        ? pending
        : new Termination(reason, budget.describe(reason), StackTrace.capture(this));
  }

  /** Makes a stop hold for the rest of the host's call, even if Java code catches it. */
  public void insistOn(Termination stop) {
    budget.pendingStop = stop;
    budget.steps.left = -1;
    budget.bytes.left = -1;
    fuel = 0;
  }

  /** Throws the stop that Java code has caught, if there is one. */
  public void requireRunning() {
    Termination pending = budget.pendingStop;
    if (pending != null) {
      throw pending;
    }
  }

  /** Starts a compiled frame that can call, and returns its depth. */
  public int enter() {
    int entered = depth;
    if (entered >= provenDepth || --fuel < 0) {
      enterSlowly();
    }
    return entered;
  }

  private void enterSlowly() {
    if (depth >= provenDepth) {
      proveDepth();
    }
    if (fuel <= 0) {
      poll();
    }
  }

  /** Starts an interpreted frame. The next descent may have larger frames than the last one had. */
  public void enterInterpreter() {
    if (depth >= provenDepth && depth >= Tuning.CALLS_PER_PROBE) {
      proveDepth();
    } else if (provenDepth > depth + Tuning.UNPROBED_DEPTH) {
      provenDepth = depth + Tuning.UNPROBED_DEPTH;
    }
  }

  /** Ends a recursion while any code, however cold, still has room to initialise its classes. */
  private void proveDepth() {
    if (depth >= Tuning.MAX_CALL_DEPTH) {
      throw new StackOverflowError();
    }
    requireHeadroom();
    int proven = Math.min(depth + Tuning.CALLS_PER_PROBE, Tuning.MAX_CALL_DEPTH);
    if (proven > sites.length) {
      sites = Arrays.copyOf(sites, Tuning.grownCapacity(proven));
    }
    provenDepth = proven;
  }

  /** Notes where the compiled frame at {@code frameDepth} is, before it calls or throws. */
  public void reach(int frameDepth, int site) {
    sites[frameDepth] = site;
    depth = frameDepth + 1;
  }

  /** Proves that the stack has room for a cold path, which may initialise classes. */
  public void requireHeadroom() {
    if (depth > Tuning.UNPROBED_DEPTH) {
      Headroom.require();
    }
  }

  public JobQueue jobs() {
    if (jobs == null) {
      jobs = new JobQueue(this);
    }
    return jobs;
  }

  /** Runs jobs until there are none. */
  public void runJobs() {
    if (jobs != null) {
      try {
        jobs.drain();
      } finally {
        runningJob = null;
      }
    }
    requireRunning();
  }

  /** Forgets the pending jobs of a call that was stopped. */
  public void discardJobs() {
    jobs = null;
    asyncContext = null;
  }

  public SiteRegistry siteRegistry() {
    if (siteRegistry == null) {
      siteRegistry = new SiteRegistry();
    }
    return siteRegistry;
  }

  /** {@code Symbol.for}. */
  public Symbol registeredSymbol(String key) {
    if (symbols == null) {
      symbols = new HashMap<>();
    }
    Symbol symbol = symbols.get(key);
    if (symbol == null) {
      chargeAllocation(Footprint.PROPERTY + Footprint.ofString(key.length()));
      symbol = Symbol.registered(key);
      symbols.put(key, symbol);
    }
    return symbol;
  }

  /**
   * The private name for one evaluation of its class. Objects of two agents never meet, so each
   * agent's first evaluation can use the declaration itself, and with it the same shapes.
   */
  public Symbol privateName(Symbol declaration) {
    if (usedPrivateNames == null) {
      usedPrivateNames = new WeakHashMap<>();
    }
    return usedPrivateNames.put(declaration, true) == null
        ? declaration
        : Symbol.privateName(declaration.toString());
  }

  @Override
  public Recipe recipe(Capture capture) {
    Map<String, Symbol> registered = symbols == null ? null : new HashMap<>(symbols);
    List<Symbol> used =
        usedPrivateNames == null ? List.of() : List.copyOf(usedPrivateNames.keySet());
    return Recipe.of(
        copy -> {
          Agent agent = copy.realm.agent;
          agent.symbols = registered == null ? null : new HashMap<>(registered);
          for (Symbol declaration : used) {
            agent.privateName(declaration);
          }
          return agent;
        });
  }

  /** For a new agent: nothing, not even an interrupt, stops its work until a budget starts. */
  public void postponePolls() {
    fuel = Integer.MAX_VALUE;
  }
}
