package org.lambdajs.it.benchmark.worker;

import java.util.List;
import java.util.StringJoiner;
import javax.script.Invocable;

/** The jobs that produce text, which is compared in full with an answer built in Java. */
final class TextJobs {
  /** Messages take turns, so that no engine gains by remembering the last one. */
  private static final int MESSAGES = 16;

  private static final int READINGS = 10;
  private static final int ROWS = 50;

  private TextJobs() {}

  static double jsonMessage(Invocable script, Meter meter) throws Exception {
    String[] messages = new String[MESSAGES];
    String[] answers = new String[MESSAGES];
    for (int m = 0; m < MESSAGES; m++) {
      String device = "{\"device\":\"boiler-" + m + "\",";
      StringJoiner message = new StringJoiner(",", device + "\"online\":true,\"readings\":[", "]}");
      StringJoiner answer = new StringJoiner(",", device + "\"readings\":[", "]}");
      for (int r = 0; r < READINGS; r++) {
        String sensor = "{\"sensor\":\"t" + r + "\",";
        double celsius = 21.25 + 2.5 * (m + r);
        message.add(sensor + "\"celsius\":" + celsius + "}");
        answer.add(sensor + "\"fahrenheit\":" + (celsius * 9 / 5 + 32) + "}");
      }
      messages[m] = message.toString();
      answers[m] = answer.toString();
    }
    return meter.nanosPerCall(
        call -> {
          int m = (int) (call % MESSAGES);
          check(script.invokeFunction("convert", messages[m]), answers[m]);
        });
  }

  static double template(Invocable script, Meter meter) throws Exception {
    StringBuilder page = new StringBuilder("<h1>Nuts &amp; bolts</h1><table>");
    for (int i = 0; i < ROWS; i++) {
      page.append("<tr><td>" + i + "</td><td>Part &lt;" + i + "&gt;</td><td>" + (i + 0.5));
      page.append("</td><td>" + (i % 3 == 0 ? "sold out" : "in stock") + "</td></tr>");
    }
    String answer = page.append("</table>").toString();
    script.invokeFunction("stock", ROWS);
    return meter.nanosPerCall(call -> check(script.invokeFunction("render"), answer));
  }

  /** Nanoseconds from making the JVM's first engine to the library's first answer. */
  static double library(Engines engines, List<String> scripts) throws Exception {
    long start = System.nanoTime();
    Object result =
        engines
            .loaded(scripts)
            .invokeFunction("transpile", "const twice = (n: number): number => n * 2;");
    long nanos = System.nanoTime() - start;
    check(result, "var twice = function (n) { return n * 2; };\n");
    return nanos;
  }

  private static void check(Object result, String expected) {
    if (!expected.equals(String.valueOf(result))) {
      throw new IllegalStateException("the script gave " + result + " instead of " + expected);
    }
  }
}
