package org.lambdajs.cli;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.syntax.ParseException;

/** The syntax of what is entered at the prompt: a script that may await, or an object literal. */
final class Entry {
  private Entry() {}

  /** Whether it is for the REPL itself, such as {@code .help}, and not a number such as .5. */
  static boolean isCommand(String text) {
    String trimmed = text.strip();
    return trimmed.length() > 1
        && trimmed.charAt(0) == '.'
        && Character.isLetter(trimmed.charAt(1));
  }

  /** Throws a {@link ParseException} for a syntax error. */
  static FunctionCode compile(String text, boolean extended) {
    String trimmed = text.strip();
    if (trimmed.startsWith("{") && trimmed.endsWith("}")) {
      try {
        return Engine.compileEntry("(" + text + ")", extended);
      } catch (ParseException notAnObject) {
        return Engine.compileEntry(text, extended);
      }
    }
    return Engine.compileEntry(text, extended);
  }

  static boolean isComplete(String text, boolean extended) {
    try {
      if (!isCommand(text)) {
        compile(text, extended);
      }
      return true;
    } catch (ParseException error) {
      return !isAtEnd(error) && !isOpenObject(text, extended) && !isOpenImport(text);
    }
  }

  /** Null if it has no {@code import} statement, or has an error that a script would have too. */
  static @Nullable ImportStatements imports(String text) {
    try {
      return text.contains("import") ? ImportStatements.of(text) : null;
    } catch (ParseException error) {
      if (startsWithImport(text)) {
        throw error;
      }
      return null;
    }
  }

  private static boolean startsWithImport(String text) {
    return text.matches("(?s)\\s*import\\b(?!\\s*[(.]).*");
  }

  private static boolean isOpenImport(String text) {
    try {
      imports(text);
      return false;
    } catch (ParseException error) {
      return isAtEnd(error);
    }
  }

  private static boolean isOpenObject(String text, boolean extended) {
    try {
      // The start of an object literal can be a wrong block, and a whole one is not open.
      if (text.strip().startsWith("{")) {
        Engine.compileEntry("0, " + text, extended);
      }
      return false;
    } catch (ParseException error) {
      return isAtEnd(error);
    }
  }

  private static boolean isAtEnd(ParseException error) {
    String message = error.getMessage();
    return message.startsWith("Unexpected end of input")
        || message.startsWith("Unterminated template")
        || message.startsWith("Unterminated comment");
  }
}
