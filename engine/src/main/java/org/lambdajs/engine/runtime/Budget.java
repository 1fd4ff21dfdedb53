package org.lambdajs.engine.runtime;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.error.StackTrace;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.heap.HeapLimit;

/** What is left of the {@link Limits} in the turn that is running. */
public final class Budget {
  /** More than any machine does, and far from overflowing the sum. */
  private static final long MAX_CHARGE = 1L << 53;

  /** Allocating this many bytes counts as one unit of work. */
  private static final int BYTES_PER_UNIT = 64;

  private static final FirstUse FIRST_TURN = new FirstUse();

  public final Meter steps = new Meter();
  public final Meter bytes = new Meter();

  /** The units of work that may go by before the next look at the limits. */
  int fuel = Tuning.POLL_INTERVAL;

  /**
   * Null until a turn has had a limit on live memory. Code keeps its locals findable from then on.
   */
  public @Nullable HeapLimit heap;

  private final Agent agent;
  private @Nullable Assumption heapUnlimited;

  /** The bytes of this turn that {@link #heap} knows of. */
  private long reportedBytes;

  private Limits limits = Limits.NONE;
  private long startNanos;
  private long work;
  private @Nullable Account account;

  /** A stop that reached Java code in the middle of the call, which may have caught it. */
  private @Nullable Termination pendingStop;

  /** Null until a debugger has held the clock. */
  private volatile @Nullable Holds holds;

  private record Holds(long nanos, boolean stands, long since) {}

  Budget(Agent agent) {
    this.agent = agent;
  }

  /** Begins the first turn of an evaluation. */
  public void start(Limits newLimits) {
    begin(newLimits, 0, 0);
    work = 0;
    account = null;
  }

  /** Begins a later turn, with what the earlier ones have left. */
  public void resume(Limits newLimits, Account earlier) {
    begin(newLimits, earlier.steps, earlier.bytes);
    work = earlier.work;
    account = earlier;
  }

  private void begin(Limits newLimits, long spentSteps, long spentBytes) {
    if (limits != newLimits) {
      // Under G1, storing a reference in an old object takes a fence.
      limits = newLimits;
    }
    steps.start(newLimits.maxSteps(), spentSteps, newLimits.isMetered());
    bytes.start(
        newLimits.maxBytes(),
        spentBytes,
        newLimits.isMetered() || newLimits.maxHeap() != Limits.UNLIMITED);
    if (newLimits.maxHeap() != Limits.UNLIMITED || heap != null) {
      beginHeapTurn(newLimits.maxHeap());
    }
    fuel = Tuning.POLL_INTERVAL;
    pendingStop = null;
    if (newLimits.isTimed()) {
      startNanos = System.nanoTime();
      FIRST_TURN.expect(agent);
    }
  }

  private void beginHeapTurn(long maxHeap) {
    if (heap == null) {
      heap = new HeapLimit(agent);
      if (heapUnlimited != null) {
        heapUnlimited.invalidate();
      }
    }
    reportedBytes = 0;
    bytes.holdBack(Math.min(bytes.left, heap.beginTurn(maxHeap)));
  }

  /** Holds while code need not keep its locals findable; null when it must. */
  public @Nullable Assumption heapUnlimited() {
    if (heap == null && heapUnlimited == null) {
      heapUnlimited = new Assumption("a limit on live memory applies now");
    }
    return heap == null ? heapUnlimited : null;
  }

  /** For an evaluation that is in its first turn, and may outlive it. */
  public Account openAccount() {
    Account opened = new Account(this, startNanos - nanosHeld());
    account = opened;
    return opened;
  }

  /** Ends a turn, and adds it to the account if there is one. */
  public void settle() {
    if (heap != null) {
      heap.endTurn(unreportedBytes());
    }
    if (account != null) {
      account.steps += steps.spent();
      account.bytes += bytes.spent();
      account.nanos += nanosSpent();
      account.work = work + Tuning.POLL_INTERVAL - fuel;
      account = null;
    }
  }

  /** In this turn; zero unless the limits are {@link Limits#isTimed timed}. */
  public long nanosSpent() {
    return limits.isTimed() ? System.nanoTime() - startNanos : 0;
  }

  /** Takes time that was not the script's, such as the engine's own loading, off its clock. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the thread whose turn it is writes it.
  public void excuse(long nanos) {
    startNanos += nanos;
    if (account != null) {
      account.openedAt += nanos;
    }
  }

  /**
   * For a debugger: the clocks of all the agent's evaluations stand until {@link #releaseClock}.
   */
  public void holdClock() {
    holds = new Holds(nanosHeld(), true, System.nanoTime());
  }

  public void releaseClock() {
    Holds known = requireNonNull(holds);
    long lasted = System.nanoTime() - known.since;
    holds = new Holds(known.nanos + lasted, false, 0);
    startNanos += lasted;
  }

  /** Of the holds that are over. */
  private long nanosHeld() {
    Holds known = holds;
    return known == null ? 0 : known.nanos;
  }

  /** The time by which deadlines go. Any thread may ask. */
  long now() {
    Holds known = holds;
    return known == null
        ? System.nanoTime()
        : (known.stands ? known.since : System.nanoTime()) - known.nanos;
  }

  /** Runs a debugger's work within a turn, at no cost to it, with limits like its own or none. */
  public void runAside(boolean isLimited, Runnable extra) {
    Runnable restoreSteps = steps.save();
    Runnable restoreBytes = bytes.save();
    Limits own = limits;
    Account ownAccount = account;
    Termination ownStop = pendingStop;
    long started = startNanos;
    long worked = work;
    int fuelLeft = fuel;
    long reported = reportedBytes;
    start(isLimited ? own : Limits.NONE);
    try {
      extra.run();
    } finally {
      restoreSteps.run();
      restoreBytes.run();
      reportedBytes = reported;
      if (heap != null) {
        heap.beginTurn(own.maxHeap());
      }
      limits = own;
      pendingStop = ownStop;
      startNanos = started;
      work = worked;
      fuel = fuelLeft;
      if (ownAccount != null) {
        account = ownAccount;
      } else if (account != null) {
        // The work has made the turn's evaluation, whose clock began with the turn.
        account.openedAt = started - nanosHeld();
      }
    }
  }

  /** For a new agent: nothing, not even an interrupt, stops its work until a turn begins. */
  public void postponePolls() {
    fuel = Integer.MAX_VALUE;
  }

  void charge(long units) {
    if (units >= fuel) {
      poll(units);
    } else {
      fuel -= (int) units;
    }
  }

  /** As {@link Agent#charge}, but leaves the look at the limits to the next call or charge. */
  public void chargeLater(int units) {
    fuel = Math.max(fuel - units, 0);
  }

  public void chargeAllocation(long size) {
    if (size > bytes.left) {
      extend(size, true);
    }
    bytes.left -= Math.max(size, 0);
    if (size >= BYTES_PER_UNIT) {
      charge(size / BYTES_PER_UNIT);
      requireTime(size / Tuning.BYTES_PER_NANO);
    }
  }

  /** For the small objects that compiled code makes by itself, without naming its locals. */
  public void chargeInline(int size) {
    if (size > bytes.left) {
      extend(size, false);
    }
    bytes.left -= size;
  }

  /** Brings the next look at the live memory nearer, and leaves the other limits as they are. */
  void noteAllocation(long size) {
    bytes.noted += size;
    if (heap != null && size > 0) {
      heap.note(size);
      if (bytes.left > 0) {
        bytes.holdBack(Math.max(bytes.left - size, 0));
      }
    }
  }

  /** Lets the meter cover a charge, unless that would break a limit. */
  private void extend(long size, boolean isByCall) {
    requireRunning();
    if (size > bytes.available() || heap == null) {
      throw stop(Termination.Reason.MAX_MEMORY);
    }
    long next = heap.look(unreportedBytes(), size, isByCall);
    bytes.holdBack(size + Math.min(bytes.available() - size, next));
    reportedBytes += size;
  }

  private long unreportedBytes() {
    long unreported = bytes.spent() - reportedBytes;
    reportedBytes += unreported;
    return unreported;
  }

  /** For memory that is soon freed again, and so only has to fit into what is left. */
  public void requireRoom(long size) {
    if (size > bytes.available()) {
      throw stop(Termination.Reason.MAX_MEMORY);
    }
    if (size > limits.maxHeap()) {
      throw stop(Termination.Reason.MAX_HEAP);
    }
  }

  /** Checks the registers or arguments of a call, as often as the stack is deep. */
  public void chargeFrame(long values) {
    if (values > Tuning.MAX_FREE_FRAME_VALUES) {
      requireRoom(values * Integer.BYTES * (agent.stack.depth + 1));
      charge(values / Tuning.MAX_FREE_FRAME_VALUES);
    }
  }

  /** Refuses work that takes so long, if it would end well after the time is up. */
  void requireTime(long nanos) {
    if (nanos > Tuning.MAX_OVERRUN_NANOS) {
      requireTimeAfter(nanos - Tuning.MAX_OVERRUN_NANOS);
    }
  }

  private void requireTimeAfter(long nanos) {
    if (limits.timeoutNanos() == Limits.UNLIMITED && limits.deadlineNanos() == Limits.UNLIMITED) {
      return;
    }
    long then = System.nanoTime() + nanos;
    if (then - startNanos + (account == null ? 0 : account.nanos) > limits.timeoutNanos()) {
      throw stop(Termination.Reason.TIMEOUT);
    }
    long opened = account == null ? startNanos : account.openedAt + nanosHeld();
    if (then - opened > limits.deadlineNanos()) {
      throw stop(Termination.Reason.DEADLINE);
    }
  }

  /** Counts a call or a turn of a loop. */
  public void step() {
    if (--steps.left < 0 || --fuel < 0) {
      agent.stack.progress++;
      poll();
    }
  }

  void poll() {
    poll(0);
  }

  private void poll(long units) {
    requireRunning();
    long done = Math.min(units + Tuning.POLL_INTERVAL - fuel, MAX_CHARGE);
    work += done;
    if (agent.loading != null) {
      agent.loading.settle(done);
    }
    fuel = Tuning.POLL_INTERVAL;
    // The interpreter takes its steps without looking at how many are left.
    steps.spend(0);
    requireWanted();
    if (steps.left < 0 || work / Tuning.WORK_PER_STEP > limits.maxSteps()) {
      throw stop(Termination.Reason.MAX_STEPS);
    }
    requireTimeAfter(0);
    if (heap != null) {
      heap.notePoll();
    }
  }

  /** For the engine's own work on the script's behalf, which takes no steps. */
  public void requireTimeLeft() {
    requireWanted();
    requireTimeAfter(0);
  }

  private void requireWanted() {
    if (Thread.currentThread().isInterrupted()) {
      throw stop(Termination.Reason.INTERRUPT);
    }
    Termination.Reason ending = account == null ? null : account.ending();
    if (ending != null) {
      throw stop(ending);
    }
  }

  public Termination stop(Termination.Reason reason) {
    Termination pending = pendingStop;
    return pending != null
        ? pending
        : new Termination(reason, limits.describe(reason), StackTrace.capture(agent));
  }

  /** Makes a stop hold for the rest of the turn, even if Java code catches it. */
  public void insistOn(Termination stop) {
    pendingStop = stop;
    steps.holdBack(-1);
    bytes.holdBack(-1);
    fuel = 0;
  }

  void requireRunning() {
    Termination pending = pendingStop;
    if (pending != null) {
      throw pending;
    }
  }
}
