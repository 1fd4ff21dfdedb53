package org.lambdajs.engine.builtins.intl.service;

import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.tag.Subtags;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;

/** Reads a script's options, and notes each value, so that equal options can be recognised. */
public final class Options {
  private final Realm realm;
  private final @Nullable JsObject source;
  private final List<@Nullable Object> noted = new ArrayList<>();

  private Options(Realm realm, @Nullable JsObject source) {
    this.realm = realm;
    this.source = source;
  }

  /** #sec-coerceoptionstoobject */
  public static Options coerced(Realm realm, Object value) {
    if (value == NULL) {
      return strict(realm, value);
    }
    return new Options(realm, value == UNDEFINED ? null : Conversions.toObject(realm, value));
  }

  /** #sec-getoptionsobject */
  public static Options strict(Realm realm, Object value) {
    if (value != UNDEFINED && !(value instanceof JsObject)) {
      throw realm.typeError("The options must be an object, not " + Descriptions.of(value));
    }
    return new Options(realm, value instanceof JsObject object ? object : null);
  }

  public Realm realm() {
    return realm;
  }

  /** The value as the script gave it. The caller must {@link #note} what it makes of it. */
  public Object raw(String name) {
    return source == null ? UNDEFINED : source.get(realm, name);
  }

  /** Takes a string, a number, a boolean or another value with a cheap {@code equals}. */
  public void note(@Nullable Object value) {
    noted.add(value);
  }

  List<@Nullable Object> noted() {
    return noted;
  }

  /** A string that passes the test, or null. {@code expected} says what would pass. */
  public @Nullable String text(String name, Predicate<String> test, Supplier<String> expected) {
    Object value = raw(name);
    String text = value == UNDEFINED ? null : Conversions.toStr(realm, value);
    realm.agent.charge(text == null ? 1 : text.length());
    if (text != null && !test.test(text)) {
      throw realm.rangeError(
          "The option " + name + " must be " + expected.get() + ", not " + Descriptions.of(text));
    }
    note(text);
    return text;
  }

  /** One of the values, or null. */
  public @Nullable String optional(String name, String... values) {
    return text(name, Arrays.asList(values)::contains, () -> "one of " + String.join(", ", values));
  }

  /** One of the values, of which the first is the default. */
  public String choice(String name, String... values) {
    String chosen = optional(name, values);
    return chosen == null ? values[0] : chosen;
  }

  /** What could be the value of a keyword in a language tag, or null. */
  public @Nullable String type(String name) {
    return text(name, Subtags::isType, () -> "words of 3 to 8 letters or digits");
  }

  public @Nullable String hourCycle() {
    return optional("hourCycle", "h11", "h12", "h23", "h24");
  }

  public @Nullable String caseFirst() {
    return optional("caseFirst", "upper", "lower", "false");
  }

  /** Both matchers give the same answers here, so it is only checked. */
  public void localeMatcher() {
    optional("localeMatcher", "lookup", "best fit");
  }

  public @Nullable Boolean flag(String name) {
    Object value = raw(name);
    Boolean flag = value == UNDEFINED ? null : Conversions.toBoolean(value);
    note(flag);
    return flag;
  }

  /** #sec-getnumberoption */
  public int number(String name, int least, int most, int fallback) {
    return number(name, raw(name), least, most, fallback);
  }

  /** #sec-defaultnumberoption */
  public int number(String name, Object value, int least, int most, int fallback) {
    int result = fallback;
    if (value != UNDEFINED) {
      double number = Conversions.toNumber(realm, value);
      if (!(number >= least && number <= most)) {
        throw realm.rangeError("The option " + name + " must be from " + least + " to " + most);
      }
      result = (int) number;
    }
    note(result);
    return result;
  }
}
