package org.lambdajs.inspector.wire;

import static java.util.Objects.requireNonNull;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.value.NumberPrinter;

/** Builds and writes the JSON of messages. */
public final class Json {
  /** Text that is JSON already. */
  public record Raw(String text) {}

  private static final char LAST_ASCII = '~';

  private Json() {}

  /** Names and values in turn. A name whose value is null is left out. */
  public static Map<String, Object> object(@Nullable Object... members) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i += 2) {
      Object value = members[i + 1];
      if (value != null) {
        object.put((String) requireNonNull(members[i]), value);
      }
    }
    return object;
  }

  public static String write(Object value) {
    StringBuilder text = new StringBuilder();
    write(value, text);
    return text.toString();
  }

  private static void write(@Nullable Object value, StringBuilder text) {
    if (value instanceof Map<?, ?> object) {
      String separator = "";
      text.append('{');
      for (Map.Entry<?, ?> member : object.entrySet()) {
        quote((String) member.getKey(), text.append(separator));
        write(member.getValue(), text.append(':'));
        separator = ",";
      }
      text.append('}');
    } else if (value instanceof List<?> array) {
      String separator = "";
      text.append('[');
      for (Object element : array) {
        write(element, text.append(separator));
        separator = ",";
      }
      text.append(']');
    } else if (value instanceof String string) {
      quote(string, text);
    } else if (value instanceof Double number) {
      text.append(Double.isFinite(number) ? NumberPrinter.print(number) : "null");
    } else {
      text.append(value instanceof Raw raw ? raw.text : value);
    }
  }

  /** Escapes all but ASCII, since UTF-8 has no form for half a surrogate pair. */
  private static void quote(String string, StringBuilder text) {
    text.append('"');
    for (int i = 0; i < string.length(); i++) {
      char c = string.charAt(i);
      if (c == '"' || c == '\\' || c == '\n') {
        text.append('\\').append(c == '\n' ? 'n' : c);
      } else if (c < ' ' || c > LAST_ASCII) {
        text.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        text.append(c);
      }
    }
    text.append('"');
  }
}
