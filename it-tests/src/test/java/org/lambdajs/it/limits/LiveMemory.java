package org.lambdajs.it.limits;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Locale;
import javax.management.JMException;
import javax.management.ObjectName;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ScriptStoppedException;

/**
 * Holds {@code lambdajs.maxHeap} to its two promises in real bytes, on the collector that the JVM
 * was given. Only this check asks for collections, and never while a limited script runs.
 */
public final class LiveMemory {
  private static final long LIMIT = 32L << 20;

  /** A little under half, since weighing the heap is not exact. */
  private static final double INNOCENT_SHARE = 0.48;

  private static final int GARBAGE_IN_LIMITS = 20;

  /** What each turn of a loop does to the local {@code all}, after how it starts. */
  private static final List<Kind> KINDS =
      List.of(
          new Kind("linked objects", "null", "all = { all, i }"),
          new Kind(
              "records", "[]", "all.push({ id: i, name: 'name ' + i, price: i + 0.5, tags: [i] })"),
          new Kind("whole numbers", "[]", "all.push(i)"),
          new Kind("boxed numbers", "['']", "all.push(i + 0.5)"),
          new Kind("short strings", "[]", "all.push('s' + i)"),
          new Kind("long strings", "[]", "all.push(String(i).padEnd(50000, 'x').toUpperCase())"),
          new Kind(
              "wide strings", "[]", "all.push(String(i).padEnd(500, '\\u20ac').toUpperCase())"),
          new Kind("a rope", "''", "all += 'line ' + i"),
          new Kind("closures", "[]", "all.push(() => i)"),
          new Kind("a Map", "new Map()", "all.set('k' + i, i)"),
          new Kind("a Set", "new Set()", "all.add(i)"),
          new Kind("a dictionary", "{}", "all['k' + i] = i"),
          new Kind("dates", "[]", "all.push(new Date(i))"),
          new Kind("promises", "[new Promise(() => {})]", "all.push(all[0].then(() => i))"),
          new Kind("generators", "[]", "all.push(numbers(i))"),
          new Kind("errors", "[]", "all.push(new Error('no ' + i))"),
          new Kind("buffers", "[]", "all.push(new Uint8Array(64))"),
          new Kind("BigInts", "[]", "all.push(BigInt(i) << 200n)"),
          new Kind(
              "parsed JSON",
              "[]",
              "all.push(JSON.parse('{\"a\":[1,2,{\"b\":\"text\"}],\"c\":1.5}'))"),
          new Kind("a Java list", "new ArrayList()", "all.add('s' + i)"),
          new Kind("a Java map", "new HashMap()", "all.put('k' + i, [i])"),
          new Kind("Java decimals", "[]", "all.push(BigDecimal.valueOf(i))"));

  private record Kind(String name, String start, String turn) {
    String script() {
      return """
          var { ArrayList, HashMap, BigDecimal } = { ArrayList: Java.type('java.util.ArrayList'),
            HashMap: Java.type('java.util.HashMap'), BigDecimal: Java.type('java.math.BigDecimal') };
          var turns = 0, kept;
          function* numbers(n) { yield n }
          function hoard(count) { let all = %s; for (let i = 0; i < count; i++) { %s; turns = i } return all }
          """
          .formatted(start, turn);
    }
  }

  private LiveMemory() {}

  /** Prints a row for each kind of data, and fails if a promise is broken. */
  public static void main(String[] arguments) throws ScriptException {
    System.out.println(
        ManagementFactory.getGarbageCollectorMXBeans().get(0).getName()
            + ", with a limit of 32 MB");
    boolean holds = true;
    for (Kind kind : KINDS) {
      int stoppedAt = turnsBeforeStop(kind);
      double held = (double) realBytes(kind, stoppedAt) / LIMIT;
      int innocent = (int) (stoppedAt * INNOCENT_SHARE / held);
      // Tables grow by doubling, so their size is not in proportion.
      while (realBytes(kind, innocent) > LIMIT / 2) {
        innocent -= innocent / 10;
      }
      boolean isSpared = survives(kind, innocent);
      System.out.printf(
          Locale.ROOT,
          "  %-16s stopped at %.2f times the limit; at half of it, %s%n",
          kind.name,
          held,
          isSpared ? "never" : "STOPPED");
      holds &= held < 2 && isSpared;
    }
    System.exit(holds ? 0 : 1);
  }

  private static ScriptEngine engineFor(Kind kind, boolean isLimited) throws ScriptException {
    LambdaJsEngineFactory.Builder options = LambdaJsEngineFactory.builder();
    ScriptEngine engine = (isLimited ? options.maxHeap(LIMIT) : options).build().getScriptEngine();
    engine.eval(kind.script());
    return engine;
  }

  private static int turnsBeforeStop(Kind kind) throws ScriptException {
    ScriptEngine engine = engineFor(kind, true);
    try {
      engine.eval("hoard(Infinity)");
      throw new AssertionError(kind.name + " came to an end");
    } catch (ScriptStoppedException stop) {
      return (Integer) engine.get("turns");
    }
  }

  private static long realBytes(Kind kind, int turns) throws ScriptException {
    ScriptEngine engine = engineFor(kind, false);
    long before = liveBytes();
    // In an array, so that handing a rope to the host doesn't lay it out.
    engine.eval("kept = [hoard(" + turns + ")]; null");
    long after = liveBytes();
    Reference.reachabilityFence(engine);
    return after - before;
  }

  /** What the collector reports as used includes the rest of its pages, so objects are summed. */
  private static long liveBytes() {
    try {
      Object histogram =
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  "gcClassHistogram",
                  new Object[] {new String[0]},
                  new String[] {String[].class.getName()});
      String text = histogram.toString().strip();
      return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1));
    } catch (JMException e) {
      throw new IllegalStateException(e);
    }
  }

  private static boolean survives(Kind kind, int turns) throws ScriptException {
    try {
      engineFor(kind, true)
          .eval(
              "(() => { const all = hoard(%d); for (let i = 0; i < %d; i++) kept = 'x'.repeat(1e5 + i); return typeof all })()"
                  .formatted(turns, GARBAGE_IN_LIMITS * LIMIT / 100_000));
      return true;
    } catch (ScriptStoppedException stop) {
      return false;
    }
  }
}
