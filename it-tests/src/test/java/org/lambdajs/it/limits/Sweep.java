package org.lambdajs.it.limits;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.script.Invocable;
import javax.script.ScriptException;
import org.lambdajs.Compilation;
import org.lambdajs.ScriptStoppedException;

/** Calls every built-in and default Java member, to find those that take more than they pay for. */
public final class Sweep {
  /** What an error, a first use or the call from the host may allocate beside the member. */
  private static final long SLACK_BYTES = 6_000;

  /** A collection tells the live heap to about this. */
  private static final long NOISE_BYTES = 40_000;

  /** So much is allocated before the heap is looked at. */
  private static final long SAMPLE_BYTES = 500_000;

  /** So many small results are kept before the heap is looked at. */
  private static final long SMALL_SAMPLE = 3_000;

  /** A faster call can't delay a stop by 50 ms, even if it pays for nothing. */
  private static final long SLOW_NANOS = 12_000;

  private static final Duration TIMEOUT = Duration.ofMillis(5);
  private static final long LATE_NANOS = 50_000_000;

  private final Scales scales = new Scales(Compilation.NEVER);
  private final Object script;
  private final Consumer<String> findings;
  private final boolean isBrief;
  final List<String> members;
  int calls;

  /** {@code size} is the number of elements in a value; a text has eight times as many. */
  Sweep(int size, boolean isBrief, Consumer<String> findings) throws Exception {
    this.findings = findings;
    this.isBrief = isBrief;
    scales.engine.put("brief", isBrief);
    scales.engine.put("size", size);
    scales.engine.put("java", new DefaultClasses());
    scales.engine.eval(Samples.read("sweep.js"));
    script = scales.engine.get("sweep");
    members = texts(invoke("list"));
  }

  /**
   * May take {@code brief} or {@code full}, and then a pattern for the names of the members. It
   * prints each fault, and then a summary.
   */
  public static void main(String[] args) throws Exception {
    Pattern names = Pattern.compile(args.length > 1 ? args[1] : "");
    List<String> faults = new ArrayList<>();
    Consumer<String> report = ((Consumer<String>) faults::add).andThen(System.out::println);
    if (args.length > 0 && args[0].equals("brief")) {
      new Sweep(1_000, true, report).checkAll(names, (sweep, member) -> sweep.weigh(member, 1));
    } else {
      new Sweep(3_000, false, report).checkAll(names, (sweep, member) -> sweep.weigh(member, 1));
      new Sweep(2, false, report).checkAll(names, (sweep, member) -> sweep.weigh(member, 600));
      new Sweep(3_000, false, report).checkAll(names, Sweep::time);
      System.exit(faults.isEmpty() ? 0 : 1);
    }
  }

  private interface Check {
    void run(Sweep sweep, int member) throws Exception;
  }

  private void checkAll(Pattern names, Check check) throws Exception {
    int called = 0;
    for (int member = 0; member < members.size(); member++) {
      if (names.matcher(members.get(member)).find()) {
        check.run(this, member);
        called++;
      }
    }
    System.out.println("Called " + called + " members in " + calls + " ways");
  }

  private Object invoke(String method, Object... arguments) throws Exception {
    return ((Invocable) scales.engine).invokeMethod(script, method, arguments);
  }

  private static List<String> texts(Object list) {
    List<String> texts = new ArrayList<>();
    ((List<?>) list).forEach(text -> texts.add((String) text));
    return texts;
  }

  /** False if a limit stopped it. */
  private boolean call(long count) throws Exception {
    calls++;
    try {
      invoke("call", (int) count);
      return true;
    } catch (ScriptStoppedException refused) {
      return false;
    }
  }

  /**
   * Reports the member if its results keep over twice what they are charged. Only a collection
   * tells that from garbage, so it looks at the one row that allocates most beyond its charge.
   *
   * @param count how many calls it takes for a result that matters to exceed the slack
   */
  void weigh(int member, int count) throws Exception {
    List<String> rows = texts(invoke("choose", member));
    int worst = -1;
    Scales.Reading most = new Scales.Reading(SLACK_BYTES, 0);
    for (int row = 0; row < rows.size(); row++) {
      invoke("prepare", row, false);
      if (count > 1 && !(call(1) && invoke("call", 1).equals(true))) {
        continue;
      }
      Scales.Reading reading = allocated(count);
      if (isBrief && reading.unpaid() > most.unpaid() && invoke("mayBeLarge").equals(false)) {
        continue;
      }
      if (reading.unpaid() > most.unpaid()) {
        // The first call may have filled a cache, or used up its receiver.
        invoke("prepare", row, true);
        reading = allocated(count);
      }
      if (reading.unpaid() > most.unpaid()) {
        worst = row;
        most = reading;
      }
    }
    if (worst >= 0) {
      invoke("prepare", worst, true);
      long repeats = count > 1 ? SMALL_SAMPLE : 1 + SAMPLE_BYTES / most.real();
      Scales.Reading kept = scales.keptBy(() -> call(repeats));
      if (kept.unpaid() > NOISE_BYTES) {
        report(member, rows.get(worst), repeats + " calls keep " + kept);
      }
    }
  }

  private Scales.Reading allocated(int count) throws Exception {
    boolean[] ended = {false};
    Scales.Reading reading = scales.allocatedBy(() -> ended[0] = call(count));
    return ended[0] ? reading : new Scales.Reading(0, 0);
  }

  /** Reports the member if a loop around it is stopped late, three times in a row. */
  void time(int member) throws Exception {
    List<String> rows = texts(invoke("choose", member));
    for (int row = 0; row < rows.size(); row++) {
      invoke("prepare", row, false);
      long least = Long.MAX_VALUE;
      if (runningNanos(1) > SLOW_NANOS && runningNanos(1) > SLOW_NANOS) {
        for (int i = 0; i < 3 && least > LATE_NANOS; i++) {
          invoke("prepare", row, i > 0);
          least = Math.min(least, runningNanos(10_000) - TIMEOUT.toNanos());
        }
        if (least > LATE_NANOS) {
          report(member, rows.get(row), "is stopped " + least / 1_000_000 + " ms late");
          return;
        }
      }
    }
  }

  private long runningNanos(int count) throws Exception {
    limitTime(TIMEOUT);
    long start = Scales.runningNanos();
    call(count);
    long nanos = Scales.runningNanos() - start;
    limitTime(Duration.ofMinutes(1));
    return nanos;
  }

  private void limitTime(Duration timeout) throws ScriptException {
    scales.engine.put("lambdajs.timeout", timeout);
    scales.engine.eval("0");
  }

  private void report(int member, String row, String finding) {
    findings.accept(members.get(member) + " (" + row + "): " + finding);
  }
}
