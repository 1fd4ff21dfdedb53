package org.lambdajs.it.limits;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a check that weighs the heap, or that needs a process in which nothing has happened yet. */
final class OwnJvm {
  /** With these, a collection leaves nothing but what is strongly reachable. */
  private static final List<String> EXACT_HEAP =
      List.of(
          "-Xmx1g",
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-XX:MarkSweepAlwaysCompactCount=1",
          "-XX:SoftRefLRUPolicyMSPerMB=0");

  private OwnJvm() {}

  /** The lines that the check printed: one for each fault, and then the summary. */
  static List<String> run(Class<?> check, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(EXACT_HEAP);
    command.add(check.getName());
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new AssertionError(check.getSimpleName() + " failed after: " + output);
    }
    return output.lines().toList();
  }
}
