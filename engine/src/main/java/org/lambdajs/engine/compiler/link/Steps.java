package org.lambdajs.engine.compiler.link;

import static org.lambdajs.engine.runtime.value.Root.NULL;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Scope;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Strings;

/** Small steps of instructions that generated code calls rather than spells out. */
public final class Steps {
  private Steps() {}

  @SuppressWarnings("DoNotCallSuggester") // Generated code calls it for a throw statement.
  public static void raise(Realm realm, Object value) {
    throw ThrownValue.of(realm, value);
  }

  public static void checkInitialized(Realm realm, @Nullable Object value, Object name) {
    if (value == null) {
      throw realm.uninitialized(name);
    }
  }

  public static @Nullable Scope scopeOrNull(@Nullable Object value) {
    return value instanceof Scope scope ? scope : null;
  }

  /** For what {@link Predicates#isNumberLike} accepts. */
  public static double numberOf(Object value) {
    if (value instanceof Root) {
      return value == NULL ? 0 : Double.NaN;
    }
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    return Numbers.unbox(value);
  }

  /** #sec-toint32, for what {@link Predicates#isNumberLike} accepts. */
  public static int int32Of(Object value) {
    return value instanceof Integer integer ? integer : Numbers.toInt32(numberOf(value));
  }

  public static double unsigned(int value) {
    return (double) Integer.toUnsignedLong(value);
  }

  public static int charCodeAt(String text, int index) {
    return text.charAt(index);
  }

  public static double charCodeOrNaN(String text, int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : Double.NaN;
  }

  public static String charAt(String text, int index) {
    return index >= 0 && index < text.length() ? Strings.of(text.charAt(index)) : "";
  }

  /** The code of a string of one character, which is never a rope; else -1. */
  public static int onlyCharacter(Object value) {
    return value instanceof String text && text.length() == 1 ? text.charAt(0) : -1;
  }

  /**
   * What both {@code slice} and {@code substring} give for indexes that are in order and not
   * negative.
   */
  public static String cut(Realm realm, String text, int from, int to) {
    return Strings.cut(realm, text, from, Math.min(to, text.length()));
  }

  public static String character(int code) {
    return Strings.of((char) code);
  }

  /** The result of a construction. */
  public static JsObject objectOr(Object returned, JsObject created) {
    return returned instanceof JsObject object ? object : created;
  }

  public static int clampToByte(int value) {
    return Math.max(0, Math.min(0xFF, value));
  }
}
