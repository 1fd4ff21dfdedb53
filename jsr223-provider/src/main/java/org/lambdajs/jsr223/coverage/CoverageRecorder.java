package org.lambdajs.jsr223.coverage;

import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.bytecode.CodeCache;
import org.lambdajs.engine.runtime.Realm;

/** Compiles sources so that they count, and keeps them for a report. Threads share it. */
public final class CoverageRecorder {
  private record Key(String fileName, CodeCache syntax, @Nullable Object loader) {}

  private record Entry(CoveredSource covered, Supplier<Realm> realms) {}

  private final Map<Key, CodeCache> compilers = new ConcurrentHashMap<>();
  private final Queue<Entry> entries = new ConcurrentLinkedQueue<>();

  /**
   * What gives an engine the compiler for a file in place of the usual one.
   *
   * @param loader where the engine's files come from
   * @param realms makes a realm of that engine
   */
  public Engine.Instrumenter instrumenterFor(@Nullable Object loader, Supplier<Realm> realms) {
    return (fileName, syntax) ->
        compilers.computeIfAbsent(
            new Key(fileName, syntax, loader),
            key ->
                syntax.observedBy(
                    code -> entries.add(new Entry(new CoveredSource(fileName, code), realms))));
  }

  public String toLcov() {
    LcovReport report = new LcovReport();
    for (Entry entry : entries) {
      report.add(entry.covered, entry.realms.get());
    }
    return report.text();
  }
}
