package org.lambdajs.it.benchmark;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.lambdajs.it.benchmark.worker.SizeJobs;
import org.lambdajs.it.benchmark.worker.Worker;

/** Runs each measurement in a fresh process, on the JDK that runs the harness. */
final class Launcher {
  /** Part of the warning that GraalJS prints when it has no JIT. */
  private static final String GRAAL_INTERPRETS = "WarnInterpreterOnly";

  private final Options options;
  private final Path scratch;

  Launcher(Options options, Path scratch) {
    this.options = options;
    this.scratch = scratch;
  }

  Outcome measure(Contender engine, Program program, List<Path> files)
      throws IOException, InterruptedException {
    if (!program.appliesTo(engine)) {
      return Outcome.NOT_APPLICABLE;
    }
    List<String> command = engine == Contender.NODE ? node() : java(engine, program);
    command.add(Double.toString(options.warmUp()));
    command.add(Double.toString(options.measure()));
    files.forEach(file -> command.add(file.toString()));
    List<Double> values = new ArrayList<>();
    while (values.size() < options.runs() * program.processesPerRun()) {
      Outcome outcome = runOnce(engine, command);
      if (!(outcome instanceof Outcome.Measured measured)) {
        return outcome;
      }
      values.add(measured.value());
    }
    return new Outcome.Measured(Statistics.median(values));
  }

  private List<String> node() throws IOException {
    return new ArrayList<>(List.of("node", new Scripts(scratch).driver("node.js").toString()));
  }

  private List<String> java(Contender engine, Program program) {
    List<String> jars = List.of(System.getProperty("java.class.path").split(File.pathSeparator));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(engine.jvmOptions(workerLocation(), options.lambdajsClassPath(), jars));
    if (program.name().endsWith(SizeJobs.WIDE)) {
      command.add("-XX:-UseCompressedOops");
    }
    command.addAll(options.jvmOptions());
    command.add(Worker.class.getName());
    command.add(engine.engineName);
    command.add(program.suite().hasJobs() ? program.name() : Worker.SUITE_PROGRAM);
    return command;
  }

  private Outcome runOnce(Contender engine, List<String> command)
      throws IOException, InterruptedException {
    Path log = scratch.resolve("output.log");
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      return engine == Contender.NODE ? Outcome.NOT_INSTALLED : Outcome.failed(e.toString());
    }
    process.getOutputStream().close();
    double seconds = options.warmUp() + options.measure() + options.timeout();
    if (!process.waitFor((long) (seconds * 1000), TimeUnit.MILLISECONDS)) {
      process.destroyForcibly().waitFor();
      return Outcome.TIMED_OUT;
    }
    String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    if (!options.jvmOptions().isEmpty()) {
      // Such options are mostly there for what they print.
      System.err.print(output);
    }
    if (engine == Contender.GRAALJS_JIT && output.contains(GRAAL_INTERPRETS)) {
      return Outcome.failed("its JIT does not start on this JDK; use JDK 25");
    }
    return Outcome.read(output, process.exitValue());
  }

  private static String workerLocation() {
    try {
      return Path.of(Worker.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException("the worker's classes are not in a file or folder", e);
    }
  }
}
