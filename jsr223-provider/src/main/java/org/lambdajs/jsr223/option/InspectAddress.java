package org.lambdajs.jsr223.option;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a debugger listens.
 *
 * @param notices is told the whole address, and that a client has come
 */
public record InspectAddress(String host, int port, Consumer<String> notices) {
  private static final String LOOPBACK = "127.0.0.1";

  /** Node's, where clients look first. */
  private static final int USUAL_PORT = 9229;

  private static final int MAX_PORT = 65_535;
  private static final Pattern FORM =
      Pattern.compile("(\\d+)|(\\[[\\p{XDigit}:.]+]|[\\w.-]+)(?::(\\d+))?");

  /** Gives {@code false} for that word, and otherwise an address. */
  static Object parse(String text) {
    if (text.equalsIgnoreCase("false")) {
      return false;
    }
    Matcher parts = FORM.matcher(text.equalsIgnoreCase("true") ? LOOPBACK : text);
    if (!parts.matches()) {
      throw new IllegalArgumentException();
    }
    String host = parts.group(2) == null ? LOOPBACK : parts.group(2);
    String digits = parts.group(1) != null ? parts.group(1) : parts.group(3);
    int port = digits == null ? USUAL_PORT : Integer.parseInt(digits);
    // A word such as "no" is far more likely a mistake than a machine's name.
    boolean isWord = digits == null && host.matches("\\w+") && !host.equals("localhost");
    if (port > MAX_PORT || isWord) {
      throw new IllegalArgumentException();
    }
    return new InspectAddress(host, port, line -> System.err.println(line));
  }

  public InspectAddress printingTo(Consumer<String> printer) {
    return new InspectAddress(host, port, printer);
  }
}
