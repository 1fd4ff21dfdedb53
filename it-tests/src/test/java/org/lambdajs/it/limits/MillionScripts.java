package org.lambdajs.it.limits;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.util.Locale;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.LambdaJsEngineFactory;

/** Runs a million different scripts, each with names of its own, and shows what stays in memory. */
public final class MillionScripts {
  private static final int SCRIPTS = 1_000_000;
  private static final int REPORTS = 10;

  /** One script in so many has a hot loop, and the next is hot over many realms. */
  private static final int HOT_SHARE = 500;

  private static final int TURNS = 2_500;
  private static final double MAX_GROWTH_MEGABYTES = 4;

  private MillionScripts() {}

  public static void main(String[] args) throws ScriptException {
    ScriptEngine engine = Samples.silentEngine(LambdaJsEngineFactory.builder());
    System.out.println(
        "| scripts | heap, MB | metaspace, MB | classes loaded so far |\n|--:|--:|--:|--:|");
    double halfway = 0;
    double used = 0;
    for (int i = 1; i <= SCRIPTS; i++) {
      run(engine, i);
      if (i % (SCRIPTS / REPORTS) == 0) {
        used = report(i);
        halfway = i == SCRIPTS / 2 ? used : halfway;
      }
    }
    System.out.printf(Locale.ROOT, "%nGrowth over the second half: %.1f MB%n%n", used - halfway);
    System.exit(used - halfway < MAX_GROWTH_MEGABYTES ? 0 : 1);
  }

  /** Half of them share one scope, which lives throughout. */
  private static void run(ScriptEngine engine, int number) throws ScriptException {
    int turns = number / 2 % HOT_SHARE < 1 ? TURNS : 1;
    String script =
        """
        (function () {
          const o = { p#: 0, ["c" + #]: typeof g# };
          for (let i = 0; i < TURNS; i++) o.p# += o.absent# ?? 1;
          return o.p#;
        })()"""
            .replace("#", Integer.toString(number))
            .replace("TURNS", Integer.toString(turns));
    int evaluations = number % (10 * HOT_SHARE) == 3 ? TURNS : 1;
    for (int i = 0; i < evaluations; i++) {
      Bindings fresh = number % 2 == 0 ? null : engine.createBindings();
      Object result = fresh == null ? engine.eval(script) : engine.eval(script, fresh);
      if (!result.equals(turns)) {
        throw new AssertionError(script + " gave " + result);
      }
    }
  }

  private static double report(int scripts) {
    System.gc();
    System.gc();
    double heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    double metaspace = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      metaspace += pool.getName().equals("Metaspace") ? pool.getUsage().getUsed() / 1e6 : 0;
    }
    long classes = ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount();
    System.out.printf(
        Locale.ROOT, "| %,d | %.1f | %.1f | %,d |%n", scripts, heap, metaspace, classes);
    return heap + metaspace;
  }
}
