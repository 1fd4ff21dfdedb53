package org.lambdajs.jsr223.text;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** Writes the pieces of source text that a factory must be able to give. */
public final class Snippets {
  private Snippets() {}

  public static String quote(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        literal.append('\\').append(c);
      } else if (c < ' ' || c > '~') {
        literal.append('\\').append('u').append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        literal.append(c);
      }
    }
    return literal.append('"').toString();
  }

  public static String methodCall(String object, String method, List<String> arguments) {
    String member = isPlainName(method) ? "." + method : "[" + quote(method) + "]";
    return requireNonNull(object) + member + "(" + String.join(", ", arguments) + ")";
  }

  private static boolean isPlainName(String name) {
    return name.matches("[A-Za-z_$][A-Za-z0-9_$]*");
  }

  public static String program(List<String> statements) {
    StringBuilder program = new StringBuilder();
    for (String statement : statements) {
      // A comment at the end would swallow a semicolon on the same line.
      program.append(statement).append(statement.contains("//") ? "\n;\n" : ";\n");
    }
    return program.toString();
  }
}
