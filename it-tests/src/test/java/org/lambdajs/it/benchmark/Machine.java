package org.lambdajs.it.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;

/** What a reader needs to know to compare a report with another. */
final class Machine {
  private Machine() {}

  static String describe(Options options) {
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    StringJoiner lines = new StringJoiner("\n- ", "- ", "");
    lines.add("JDK: " + System.getProperty("java.vendor") + " " + Runtime.version());
    if (!options.jvmOptions().isEmpty()) {
      lines.add("JVM options: `" + String.join(" ", options.jvmOptions()) + "`");
    }
    if (options.engines().contains(Contender.NODE)) {
      lines.add("Node: " + nodeVersion());
    }
    lines.add(
        "Hardware: %s, %s cores, %s GB, %s %s"
            .formatted(
                processor(),
                Runtime.getRuntime().availableProcessors(),
                Math.round((double) memory / (1 << 30)),
                System.getProperty("os.name"),
                System.getProperty("os.arch")));
    lines.add(
        "Method: %s s of warm-up, %s s measured, %s"
            .formatted(
                options.warmUp(),
                options.measure(),
                options.runs() == 1 ? "one run" : "the median of " + options.runs() + " runs"));
    return lines.toString();
  }

  private static String processor() {
    try {
      return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse("unknown processor");
    } catch (IOException notLinux) {
      return outputOf("unknown processor", "sysctl", "-n", "machdep.cpu.brand_string");
    }
  }

  private static String nodeVersion() {
    return outputOf("not installed", "node", "--version");
  }

  private static String outputOf(String fallback, String... command) {
    try {
      byte[] bytes = new ProcessBuilder(command).start().getInputStream().readAllBytes();
      String output = new String(bytes, StandardCharsets.UTF_8).strip();
      return output.isEmpty() ? fallback : output;
    } catch (IOException e) {
      return fallback;
    }
  }
}
