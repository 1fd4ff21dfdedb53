package org.lambdajs.inspector.wire;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** An object in a request. Reading a member of the wrong type refuses the request. */
public final class Params {
  private final Map<?, ?> members;

  Params(Map<?, ?> members) {
    this.members = members;
  }

  /** Whether it is there, if only as null. */
  public boolean mentions(String name) {
    return members.containsKey(name);
  }

  public boolean has(String name) {
    return members.get(name) != null;
  }

  public @Nullable Object any(String name) {
    return members.get(name);
  }

  public String text(String name) {
    return typed(name, members.get(name), String.class, "a string");
  }

  public String text(String name, String fallback) {
    return has(name) ? text(name) : fallback;
  }

  public boolean flag(String name) {
    return has(name) && typed(name, members.get(name), Boolean.class, "true or false");
  }

  /** Clients write the end of a line as a huge column, so that is cut down and not refused. */
  public int count(String name) {
    String expected = "a whole number that is not negative";
    double number = typed(name, members.get(name), Double.class, expected);
    if (number < 0 || number != Math.rint(number)) {
      throw mismatch(name, expected);
    }
    return (int) Math.min(number, Integer.MAX_VALUE - 1);
  }

  public int count(String name, int fallback) {
    return has(name) ? count(name) : fallback;
  }

  public Params object(String name) {
    return new Params(typed(name, members.get(name), Map.class, "an object"));
  }

  public List<Params> objects(String name) {
    return list(name).stream()
        .map(each -> new Params(typed(name, each, Map.class, "an array of objects")))
        .toList();
  }

  public List<String> texts(String name) {
    return list(name).stream()
        .map(each -> typed(name, each, String.class, "an array of strings"))
        .toList();
  }

  public static Pattern pattern(String regex) {
    try {
      return Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      throw new Refusal(Refusal.BAD_PARAMETERS, "Invalid pattern: " + e.getDescription());
    }
  }

  private List<?> list(String name) {
    return has(name) ? typed(name, members.get(name), List.class, "an array") : List.of();
  }

  private static <T> T typed(String name, @Nullable Object value, Class<T> type, String expected) {
    if (value == null || !type.isInstance(value)) {
      throw mismatch(name, expected);
    }
    return type.cast(value);
  }

  private static Refusal mismatch(String name, String expected) {
    return new Refusal(
        Refusal.BAD_PARAMETERS, "Invalid parameters: " + name + " must be " + expected);
  }
}
