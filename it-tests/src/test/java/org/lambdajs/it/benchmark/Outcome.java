package org.lambdajs.it.benchmark;

import java.util.List;
import org.lambdajs.it.benchmark.worker.Worker;

/** What became of one program on one engine. */
sealed interface Outcome {
  Outcome NOT_APPLICABLE = new Missing("n/a", "");
  Outcome NOT_INSTALLED = new Missing("not installed", "");
  Outcome TIMED_OUT = new Missing("timed out", "");

  record Measured(double value) implements Outcome {}

  /** The label goes in the cell, and the reason, if there is one, under the table. */
  record Missing(String label, String reason) implements Outcome {}

  static Outcome failed(String reason) {
    return new Missing("failed", reason.length() > 200 ? reason.substring(0, 200) + "..." : reason);
  }

  /** Finds the verdict among whatever else the engine and the program printed. */
  static Outcome read(String output, int exitCode) {
    List<String> lines = output.lines().filter(line -> !line.isBlank()).toList();
    for (String line : lines) {
      if (line.startsWith(Worker.FAILURE)) {
        return failed(line.substring(Worker.FAILURE.length()));
      }
      if (line.startsWith(Worker.RESULT) && exitCode == 0) {
        double value = Double.parseDouble(line.substring(Worker.RESULT.length()));
        return value > 0 && Double.isFinite(value)
            ? new Measured(value)
            : failed("the measurement was " + value);
      }
    }
    String last = lines.isEmpty() ? "no output" : lines.get(lines.size() - 1);
    return failed("exit code " + exitCode + ": " + last);
  }
}
