package org.lambdajs.cli;

import java.io.IOException;
import javax.script.ScriptException;
import org.lambdajs.EvaluationException;

/** Words a script's failure for a terminal. */
final class ErrorReport {
  /** How much of a long line, such as a minified library's, is shown on each side of the place. */
  private static final int CONTEXT = 70;

  private static final String INDENT = "  ";
  private static final String ELLIPSIS = "...";

  static final String OUT_OF_MEMORY =
      "lambdajs: out of memory; allow more with JAVA_OPTS=-Xmx..." + System.lineSeparator();

  private ErrorReport() {}

  static String of(IOException failure) {
    return "lambdajs: " + failure.getMessage() + System.lineSeparator();
  }

  static String of(ScriptException failure) {
    String newline = System.lineSeparator();
    StringBuilder report = new StringBuilder().append(failure.getMessage()).append(newline);
    if (failure instanceof EvaluationException detailed) {
      String line = detailed.getSourceLine();
      if (line != null) {
        // The terminal would act on control characters, and the caret would be out of place.
        String shown = line.replaceAll("[\\p{Cc}&&[^\\t]]", "?");
        report.append(excerpt(shown, Math.min(detailed.getSourceLineColumn() - 1, line.length())));
      }
      for (String frame : detailed.getScriptStack()) {
        report.append("    at ").append(frame).append(newline);
      }
    }
    return report.toString();
  }

  private static String excerpt(String line, int place) {
    int start = place > CONTEXT + ELLIPSIS.length() ? place - CONTEXT : 0;
    int end = Math.min(line.length(), place + CONTEXT);
    String before = INDENT + (start > 0 ? ELLIPSIS : "") + line.substring(start, place);
    StringBuilder text = new StringBuilder(before).append(line, place, end);
    text.append(end < line.length() ? ELLIPSIS : "").append(System.lineSeparator());
    for (int i = 0; i < before.length(); i = before.offsetByCodePoints(i, 1)) {
      text.append(before.charAt(i) == '\t' ? '\t' : ' ');
    }
    return text.append('^').append(System.lineSeparator()).toString();
  }
}
