package org.lambdajs.it.benchmark;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** An engine with its settings: one column of a report. */
enum Contender {
  LAMBDAJS("lambdajs", "lambdajs"),
  LAMBDAJS_NEVER("lambdajs-never", "lambdajs"),
  LAMBDAJS_LIMITS("lambdajs-limits", "lambdajs"),
  LAMBDAJS_HEAP("lambdajs-heap", "lambdajs"),
  NASHORN("nashorn", "nashorn"),
  NASHORN_OPTIMISTIC("nashorn-optimistic", "nashorn"),
  RHINO("rhino", "rhino"),
  GRAALJS("graaljs", "graal.js"),
  GRAALJS_JIT("graaljs-jit", "graal.js"),
  NODE("node", "");

  private static final String GRAAL_COMPILER = "/org/graalvm/compiler/";

  final String label;

  /** What {@code ScriptEngineManager} knows it by. */
  final String engineName;

  Contender(String label, String engineName) {
    this.label = label;
    this.engineName = engineName;
  }

  static Contender labelled(String label) {
    for (Contender engine : values()) {
      if (engine.label.equals(label)) {
        return engine;
      }
    }
    throw new IllegalArgumentException("there is no engine '" + label + "', only " + labels());
  }

  static String labels() {
    return Arrays.stream(values()).map(engine -> engine.label).collect(Collectors.joining(", "));
  }

  /**
   * The options of a JVM that sees this engine and the worker, and no other engine.
   *
   * @param jars every peer's jars, told apart by their folders in the Maven repository
   */
  List<String> jvmOptions(String worker, String lambdajs, List<String> jars) {
    List<String> nashorn = under(jars, "/org/openjdk/nashorn/", "/org/ow2/asm/");
    List<String> compiler = under(jars, GRAAL_COMPILER);
    List<String> graal = new ArrayList<>(under(jars, "/org/graalvm/"));
    graal.removeAll(compiler);
    return switch (this) {
      case LAMBDAJS -> onClassPath(worker, List.of(lambdajs));
      case LAMBDAJS_NEVER -> onClassPath(worker, List.of(lambdajs), "-Dlambdajs.compile=never");
      case LAMBDAJS_HEAP -> onClassPath(worker, List.of(lambdajs), "-Dlambdajs.maxHeap=512MB");
      case LAMBDAJS_LIMITS ->
          onClassPath(
              worker,
              List.of(lambdajs),
              "-Dlambdajs.timeout=24h",
              "-Dlambdajs.maxSteps=1000000000000000",
              "-Dlambdajs.maxMemory=1000000GB");
      case NASHORN -> onClassPath(worker, nashorn, "-Dnashorn.args=--language=es6");
      case NASHORN_OPTIMISTIC ->
          onClassPath(worker, nashorn, "-Dnashorn.args=--language=es6 --optimistic-types=true");
      case RHINO -> onClassPath(worker, under(jars, "/org/mozilla/"));
      case GRAALJS -> onClassPath(worker, graal);
      case GRAALJS_JIT ->
          onClassPath(
              worker,
              List.of(),
              "-XX:+UnlockExperimentalVMOptions",
              "-XX:+EnableJVMCI",
              "--upgrade-module-path=" + String.join(File.pathSeparator, compiler),
              "--module-path=" + String.join(File.pathSeparator, graal),
              "--add-modules=ALL-MODULE-PATH");
      case NODE -> throw new IllegalStateException("Node does not run in a JVM");
    };
  }

  private static List<String> onClassPath(String worker, List<String> jars, String... settings) {
    List<String> entries = new ArrayList<>(jars);
    entries.add(worker);
    List<String> options = new ArrayList<>(List.of(settings));
    options.add("-cp");
    options.add(String.join(File.pathSeparator, entries));
    return options;
  }

  private static List<String> under(List<String> jars, String... folders) {
    return jars.stream()
        .filter(jar -> Arrays.stream(folders).anyMatch(jar.replace('\\', '/')::contains))
        .toList();
  }
}
