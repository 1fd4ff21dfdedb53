package org.lambdajs.interop.cost;

import static java.util.Objects.requireNonNull;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Strings;

/**
 * Runs the methods of {@code String} that take a Java pattern, over a text that charges each read.
 */
final class MeteredMatch implements Charge.Supervision {
  /** The JDK compiles some patterns in quadratic time. */
  private static final int MAX_PATTERN_LENGTH = 4_096;

  /** Of the work between two reads: about a millisecond. */
  private static final int MAX_SILENT_WORK = 1 << 18;

  /** A pattern's length overstates what the usual step costs. */
  private static final int SILENT_WORK_PER_UNIT = 64;

  private final String name;

  MeteredMatch(String name) {
    this.name = name;
  }

  @Override
  public @Nullable Object perform(
      Realm realm,
      @Nullable Object target,
      @Nullable Object[] arguments,
      UnaryOperator<@Nullable Object> call) {
    String source = (String) requireNonNull(arguments[0]);
    String text = (String) requireNonNull(target);
    realm.agent.requireHeadroom();
    realm.agent.charge(source.length());
    Pattern pattern = source.length() > MAX_PATTERN_LENGTH ? null : Pattern.compile(source);
    double silentWork = pattern == null ? Double.POSITIVE_INFINITY : EmptyMatchBound.of(source);
    if (pattern == null || silentWork > MAX_SILENT_WORK) {
      throw realm.rangeError(
          "No limit could stop this Java pattern; use a regular expression of the language");
    }
    int price = 1 + (int) silentWork / SILENT_WORK_PER_UNIT;
    // A search tries each position, perhaps without reading.
    realm.agent.chargeUnstoppable(name.equals("matches") ? price : (long) price * text.length());
    CharSequence metered = new Text(realm, text, price);
    return switch (name) {
      case "matches" -> pattern.matcher(metered).matches();
      case "split" ->
          pattern.split(metered, arguments.length > 1 ? (Integer) requireNonNull(arguments[1]) : 0);
      default ->
          replace(realm, pattern.matcher(metered), text, (String) requireNonNull(arguments[1]));
    };
  }

  private String replace(Realm realm, Matcher matcher, String text, String replacement) {
    Charges.forText(realm, text);
    long references = replacement.chars().filter(c -> c == '$').count();
    StringBuilder result = new StringBuilder();
    for (boolean more = true; more && matcher.find(); more = name.equals("replaceAll")) {
      long longest = 0;
      for (int group = 0; references > 0 && group <= matcher.groupCount(); group++) {
        longest = Math.max(longest, matcher.end(group) - matcher.start(group));
      }
      long added = replacement.length() + references * longest;
      Strings.checkLength(realm, result.length() + added + text.length());
      realm.agent.chargeAllocation(Character.BYTES * added);
      realm.agent.charge(1);
      matcher.appendReplacement(result, replacement);
    }
    return matcher.appendTail(result).toString();
  }

  private record Text(Realm realm, String text, int price) implements CharSequence {
    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      realm.agent.charge(price);
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      realm.agent.chargeAllocation(Footprint.ofString(end - start));
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
