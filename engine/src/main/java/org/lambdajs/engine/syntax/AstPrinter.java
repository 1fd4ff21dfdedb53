package org.lambdajs.engine.syntax;

import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.Span;

/**
 * Shows a syntax tree as indented text, one node a line. False flags and absent parts are left out.
 */
public final class AstPrinter {
  /** Deeper nodes are not indented further, so that the text of a long chain grows linearly. */
  private static final int MAX_INDENT = 100;

  private record Line(int depth, String role, @Nullable Object value) {}

  private final StringBuilder text = new StringBuilder();
  private final Deque<Line> pending = new ArrayDeque<>();

  private AstPrinter() {}

  public static String print(Node root) {
    AstPrinter printer = new AstPrinter();
    printer.pending.push(new Line(0, "", root));
    while (!printer.pending.isEmpty()) {
      printer.printLine(printer.pending.pop());
    }
    return printer.text.toString();
  }

  private void printLine(Line line) {
    text.append("  ".repeat(Math.min(line.depth(), MAX_INDENT))).append(line.role());
    if (line.value() instanceof Record node) {
      printRecord(node, line.depth());
    } else {
      printScalar(line.value());
    }
    text.append('\n');
  }

  private void printRecord(Record node, int depth) {
    text.append(node.getClass().getSimpleName());
    List<Line> children = new ArrayList<>();
    for (RecordComponent component : node.getClass().getRecordComponents()) {
      String name = component.getName();
      Object value = read(component, node);
      if (value instanceof Span span) {
        text.append(' ').append(span.start()).append("..").append(span.end());
      } else if (value instanceof List<?> list) {
        for (int i = 0; i < list.size(); i++) {
          children.add(new Line(depth + 1, name + "[" + i + "]: ", list.get(i)));
        }
      } else if (value instanceof Record) {
        children.add(new Line(depth + 1, name + ": ", value));
      } else if (value instanceof Boolean flag && !(node instanceof Expression.BooleanLiteral)) {
        text.append(flag ? " " + name : "");
      } else if (value != null) {
        text.append(' ').append(name).append('=');
        printScalar(value);
      }
    }
    for (int i = children.size() - 1; i >= 0; i--) {
      pending.push(children.get(i));
    }
  }

  private void printScalar(@Nullable Object value) {
    if (!(value instanceof String string)) {
      text.append(value);
      return;
    }
    text.append('"');
    for (int i = 0; i < string.length(); i++) {
      char c = string.charAt(i);
      switch (c) {
        case '\n' -> text.append("\\n");
        case '"', '\\' -> text.append('\\').append(c);
        default -> text.append(c < ' ' ? String.format("\\x%02x", (int) c) : String.valueOf(c));
      }
    }
    text.append('"');
  }

  private static @Nullable Object read(RecordComponent component, Record node) {
    try {
      return component.getAccessor().invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot read " + component, e);
    }
  }
}
