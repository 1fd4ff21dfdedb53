package org.lambdajs.engine.builtins.text;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.value.Conversions;

/** Builds the result of {@code replace} from the matches, given from left to right. */
public final class Replacer {
  /** A result is usually as long as the input, but a long input may shrink to little. */
  private static final int MAX_FIRST_CAPACITY = 4096;

  private final Realm realm;
  private final String input;
  private final @Nullable JsObject function;
  private final String template;
  private final boolean isLiteral;
  private @Nullable TextBuilder result;
  private int copiedUpTo;

  /** Converts {@code replacement} to a string at once, unless it is a function. */
  public Replacer(Realm realm, String input, Object replacement) {
    this.realm = realm;
    this.input = input;
    this.function = Calls.isCallable(replacement) ? (JsObject) replacement : null;
    this.template = function == null ? toStr(realm, replacement) : "";
    this.isLiteral = function == null && Substrings.indexOf(realm, template, "$", 0) < 0;
  }

  public boolean callsFunction() {
    return function != null;
  }

  /** Whether every match becomes the same text, so that {@link #replaceLiterally} will do. */
  public boolean isLiteral() {
    return isLiteral;
  }

  public void replaceLiterally(int start, int end) {
    resultUpTo(start).append(template);
    copiedUpTo = end;
  }

  /**
   * Replaces one match. {@code captures} holds the matched string and then each group's string or
   * undefined; {@code groups} is undefined or has the named ones.
   */
  public void replace(int start, Object[] captures, Object groups) {
    // Only a script's own exec can report overlapping matches. They are worked out, then dropped.
    boolean overlaps = start < copiedUpTo;
    TextBuilder out = overlaps ? new TextBuilder(realm) : resultUpTo(start);
    if (function != null) {
      out.append(toStr(realm, call(function, start, captures, groups)));
    } else {
      Object named = groups == UNDEFINED ? groups : Conversions.toObject(realm, groups);
      expandTemplate(out, start, captures, named);
    }
    if (!overlaps) {
      copiedUpTo = start + ((String) captures[0]).length();
    }
  }

  public String finish() {
    return result == null ? input : resultUpTo(input.length()).toString();
  }

  private TextBuilder resultUpTo(int position) {
    if (result == null) {
      long expected = (long) input.length() + template.length();
      result = new TextBuilder(realm, (int) Math.min(expected, MAX_FIRST_CAPACITY));
    }
    return result.append(input, copiedUpTo, position);
  }

  private Object call(JsObject callee, int start, Object[] captures, Object groups) {
    int count = captures.length;
    realm.agent.charge(count);
    if (groups == UNDEFINED && count <= 2) {
      return count == 1
          ? callee.call(UNDEFINED, captures[0], start, input)
          : callee.call(UNDEFINED, captures[0], captures[1], start, input);
    }
    Object[] arguments = Arrays.copyOf(captures, count + (groups == UNDEFINED ? 2 : 3));
    arguments[count] = start;
    arguments[count + 1] = input;
    if (groups != UNDEFINED) {
      arguments[count + 2] = groups;
    }
    return callee.invoke(UNDEFINED, arguments);
  }

  /** #sec-getsubstitution */
  private void expandTemplate(TextBuilder out, int start, Object[] captures, Object groups) {
    realm.agent.charge(template.length());
    int position = 0;
    int dollar = template.indexOf('$');
    while (dollar >= 0 && dollar + 1 < template.length()) {
      out.append(template, position, dollar);
      position = expandReference(out, dollar, start, captures, groups);
      dollar = template.indexOf('$', position);
    }
    out.append(template, position, template.length());
  }

  /** Returns where the template goes on. */
  private int expandReference(
      TextBuilder out, int dollar, int start, Object[] captures, Object groups) {
    String matched = (String) captures[0];
    switch (template.charAt(dollar + 1)) {
      case '$' -> out.append('$');
      case '&' -> out.append(matched);
      case '`' -> out.append(input, 0, start);
      case '\'' -> out.append(input, start + matched.length(), input.length());
      case '<' -> {
        return expandName(out, dollar, groups);
      }
      default -> {
        return expandNumber(out, dollar, captures);
      }
    }
    return dollar + 2;
  }

  private int expandName(TextBuilder out, int dollar, Object groups) {
    int close = groups == UNDEFINED ? -1 : Substrings.indexOf(realm, template, ">", dollar);
    if (close < 0) {
      out.append('$');
      return dollar + 1;
    }
    Object capture = ((JsObject) groups).get(realm, Keys.of(template.substring(dollar + 2, close)));
    if (capture != UNDEFINED) {
      out.append(toStr(realm, capture));
    }
    return close + 1;
  }

  private int expandNumber(TextBuilder out, int dollar, Object[] captures) {
    int group = digitAt(dollar + 1);
    int second = digitAt(dollar + 2);
    boolean twoDigits = group >= 0 && second >= 0 && group * 10 + second < captures.length;
    if (twoDigits) {
      group = group * 10 + second;
    }
    if (group < 1 || group >= captures.length) {
      out.append('$');
      return dollar + 1;
    }
    if (captures[group] instanceof String capture) {
      out.append(capture);
    }
    return dollar + (twoDigits ? 3 : 2);
  }

  private int digitAt(int index) {
    int digit = index < template.length() ? template.charAt(index) - '0' : -1;
    return digit <= 9 ? digit : -1;
  }
}
