package org.lambdajs.interop.cost;

import java.math.BigDecimal;
import java.util.Formatter;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.interop.ScriptValue;

/** The charges for strings and their builders, and for members that only read a text. */
enum TextCharge implements Charge {
  /** Reads the arguments, and may keep what it makes of them. */
  READ,
  /** Reads a number, or a list of languages in quadratic time. */
  PARSE,
  /** Reads the receiver's characters. */
  WALK,
  /** Moves the receiver's characters from an index on. */
  DELETE,
  /** As above, and adds the arguments'. */
  EDIT,
  /** Makes a text, array or stream from the receiver and the arguments. */
  COPY,
  /** Copies the receiver's characters between two indexes, or from one on. */
  CUT,
  /** Adds a part of a text, which the last two arguments bound. */
  ADD_RANGE,
  /** As above, with a start and a count. */
  ADD_COUNT,
  /** Reads no further than its arguments are long. */
  COMPARE,
  /** Writes a number. */
  NUMBER,
  /** The first argument is a length. */
  RESERVE,
  REPEAT,
  INDENT,
  SEARCH,
  REPLACE,
  JOIN,
  CHANGE_CASE,
  FORMAT,
  CLOSED;

  private static final String CONSTANT =
      """
      capacity charAt codePointAt codePointBefore describeConstable getClass isEmpty length notify
      notifyAll setCharAt wait""";

  /** The JDK copies and compares this many characters in one unit of work. */
  private static final int CHARACTERS_PER_UNIT = 8;

  /** A double, written out in full, has over 300 digits. */
  private static final int LONGEST_NUMBER = 512;

  static @Nullable Charge of(Class<?> type, String name, Class<?>[] parameters) {
    boolean takesLength = parameters.length == 1 && parameters[0] == int.class;
    if (parameters.length > 2
        && parameters[1] == int.class
        && parameters[2] == int.class
        && (parameters.length == 3 || parameters[3] != int.class)
        && Charges.isAmong(name, "append copyValueOf new valueOf")) {
      return parameters[0].isArray() ? ADD_COUNT : ADD_RANGE;
    }
    return switch (name) {
      case "substring", "subSequence" -> CUT;
      case "new" -> takesLength ? RESERVE : READ;
      case "ensureCapacity", "setLength" -> RESERVE;
      case "append", "appendCodePoint", "valueOf", "copyValueOf" -> READ;
      case "equals",
          "equalsIgnoreCase",
          "contentEquals",
          "compareTo",
          "compareToIgnoreCase",
          "startsWith",
          "endsWith",
          "regionMatches" ->
          COMPARE;
      case "chars",
          "codePoints",
          "codePointCount",
          "getChars",
          "hashCode",
          "intern",
          "isBlank",
          "offsetByCodePoints",
          "reverse" ->
          WALK;
      case "delete", "deleteCharAt" -> DELETE;
      case "insert" -> EDIT;
      case "repeat" -> REPEAT;
      case "indent" -> INDENT;
      case "indexOf", "lastIndexOf", "contains" -> SEARCH;
      case "replace" -> type == String.class ? REPLACE : EDIT;
      case "join" -> JOIN;
      case "toUpperCase", "toLowerCase" -> CHANGE_CASE;
      case "format", "formatted" -> FORMAT;
      case "matches", "replaceAll", "replaceFirst", "split" -> new MeteredMatch(name);
      case "splitWithDelimiters" -> CLOSED;
      default -> Charges.isAmong(name, CONSTANT) ? null : COPY;
    };
  }

  @Override
  public void levy(Realm realm, @Nullable Object target, @Nullable Object[] arguments) {
    if (this == NUMBER) {
      realm.agent.chargeAllocation(Footprint.OBJECT);
      return;
    }
    long given = 0;
    for (Object argument : arguments) {
      boolean isText = argument instanceof byte[] || argument instanceof char[];
      given += isText ? Weight.size(argument) : Weight.of(realm, argument);
    }
    if (this == READ) {
      make(realm, given);
      return;
    }
    long length = Weight.size(target);
    switch (this) {
      case PARSE -> read(realm, Charges.times(given, given / LONGEST_NUMBER + 1));
      case CUT ->
          make(
              realm,
              span(
                  length,
                  Charges.count(arguments, 0),
                  arguments.length > 1 ? Charges.count(arguments, 1) : length));
      case ADD_RANGE ->
          make(realm, span(given, Charges.count(arguments, 1), Charges.count(arguments, 2)));
      case ADD_COUNT -> make(realm, span(given, 0, Charges.count(arguments, 2)));
      case COMPARE -> read(realm, given);
      case WALK -> read(realm, length);
      case DELETE, EDIT -> {
        read(realm, span(length, Charges.count(arguments, 0), length));
        make(realm, this == EDIT ? given : 0);
      }
      case RESERVE ->
          make(realm, Math.max(0, Charges.count(arguments, 0) - (target == null ? 0 : length)));
      case REPEAT ->
          make(
              realm,
              arguments.length == 1
                  ? Charges.times(length, Charges.count(arguments, 0))
                  : Charges.times(
                      Math.max(Weight.size(arguments[0]), 2), Charges.count(arguments, 1)));
      case INDENT ->
          make(
              realm,
              length
                  + Charges.times(
                      lines(realm, target), Charges.count(arguments, 0) + Footprint.HEADER));
      case SEARCH ->
          read(realm, Charges.times(length, 1 + Weight.size(arguments[0]) / CHARACTERS_PER_UNIT));
      case REPLACE -> {
        SEARCH.levy(realm, target, arguments);
        make(
            realm,
            length
                + Charges.times(
                    length / Math.max(1, Weight.size(arguments[0])) + 1,
                    Weight.size(arguments[1])));
      }
      case JOIN -> make(realm, given + joined(realm, arguments));
      case CHANGE_CASE -> {
        // The JDK copies its result again for each character that becomes several.
        read(
            realm,
            Charges.times(length, String.valueOf(target).chars().filter(c -> c > 0xDE).count()));
        make(realm, length);
      }
      case FORMAT -> make(realm, formatted(realm, target, arguments));
      case CLOSED ->
          throw realm.typeError(
              "This Java method is not open to scripts, because no limit could stop it");
      default -> make(realm, length + given);
    }
  }

  /** Indexes that don't fit make the member throw. */
  private static long span(long length, long from, long to) {
    return Math.max(0, Math.min(to, length) - from);
  }

  private static void read(Realm realm, long characters) {
    realm.agent.chargeUnstoppable(characters / CHARACTERS_PER_UNIT);
  }

  private static void make(Realm realm, long characters) {
    realm.agent.chargeAllocation(Character.BYTES * (long) Strings.checkLength(realm, characters));
  }

  private static long lines(Realm realm, @Nullable Object text) {
    read(realm, CHARACTERS_PER_UNIT * Weight.size(text));
    return 1 + String.valueOf(text).chars().filter(c -> c == '\n' || c == '\r').count();
  }

  /** The delimiters, and the parts if they are in a script's own array. */
  private static long joined(Realm realm, @Nullable Object[] arguments) {
    long length = Charges.times(Weight.size(arguments[0]), Weight.size(arguments[1]));
    if (arguments[1] instanceof ScriptValue && arguments[1] instanceof Iterable<?> parts) {
      for (Object part : parts) {
        length += Weight.of(realm, part);
      }
    }
    return length;
  }

  /** A bound for what a {@link Formatter} writes. Any specifier may print the largest argument. */
  private static long formatted(
      Realm realm, @Nullable Object target, @Nullable Object[] arguments) {
    int last = arguments.length - 1;
    String format = String.valueOf(target != null ? target : arguments[last - 1]);
    long largest = 0;
    for (Object value : arguments[last] instanceof Object[] values ? values : new Object[0]) {
      long weight =
          value instanceof Double number && Math.abs(number) > Long.MAX_VALUE
              ? LONGEST_NUMBER
              : Weight.of(realm, value);
      if (value instanceof BigDecimal decimal) {
        weight = DecimalCharge.forDigits(realm, DecimalCharge.plainDigits(decimal));
      }
      largest = Math.max(largest, weight);
    }
    realm.agent.charge(format.length());
    long length = format.length();
    for (int at = format.indexOf('%'); at >= 0; at = format.indexOf('%', at + 1)) {
      long number = 0;
      while (++at < format.length()
          && !Character.isLetter(format.charAt(at))
          && format.charAt(at) != '%') {
        int digit = Character.digit(format.charAt(at), 10);
        length += digit < 0 ? number : 0;
        number = digit < 0 ? 0 : Math.min(number * 10 + digit, Integer.MAX_VALUE);
      }
      if (format.startsWith("f", at) || format.startsWith("e", at) || format.startsWith("g", at)) {
        DecimalCharge.forDigits(realm, number);
      }
      length += number + largest + Footprint.HEADER;
    }
    return length;
  }
}
