package org.lambdajs.engine.builtins.temporal.argument;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.format.IsoText;
import org.lambdajs.engine.builtins.temporal.iso.Direction;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.iso.Rounding;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.Annotation;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.builtins.temporal.zone.Disambiguation;
import org.lambdajs.engine.builtins.temporal.zone.OffsetPolicy;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Strings;

/** An options argument. Scripts can see the order of the reads, so each caller keeps to it. */
public final class TemporalOptions {
  // Each list of names is in the order of its enum.
  private static final List<String> OVERFLOWS = List.of("constrain", "reject");
  private static final List<String> DISAMBIGUATIONS =
      List.of("compatible", "earlier", "later", "reject");
  private static final List<String> OFFSET_POLICIES = List.of("prefer", "use", "ignore", "reject");
  private static final List<String> DIRECTIONS =
      List.of(
          "ceil",
          "floor",
          "expand",
          "trunc",
          "halfCeil",
          "halfFloor",
          "halfExpand",
          "halfTrunc",
          "halfEven");
  private static final List<String> ANNOTATIONS = List.of("auto", "never", "critical", "always");
  private static final List<String> TRANSITIONS = List.of("next", "previous");

  private static final int MAX_INCREMENT = 1_000_000_000;

  private final Realm realm;

  /** An object, undefined, or the value of the main option. */
  private final Object source;

  private final @Nullable String mainOption;

  private TemporalOptions(Realm realm, Object source, @Nullable String mainOption) {
    this.realm = realm;
    this.source = source;
    this.mainOption = mainOption;
  }

  /** #sec-getoptionsobject */
  public static TemporalOptions of(Realm realm, Object item) {
    if (item != UNDEFINED && !(item instanceof JsObject)) {
      throw realm.typeError("The options must be an object, but are " + Descriptions.of(item));
    }
    return new TemporalOptions(realm, item, null);
  }

  /** Options that must be given, and for which a string stands for the main one. */
  public static TemporalOptions required(Realm realm, Object item, String mainOption) {
    if (!Strings.isString(item) && !(item instanceof JsObject)) {
      throw realm.typeError(
          "Expected a "
              + mainOption
              + " or an object with options, but got "
              + Descriptions.of(item));
    }
    return new TemporalOptions(realm, item, mainOption);
  }

  public static Overflow overflowOf(Realm realm, Object item) {
    return item == UNDEFINED ? Overflow.CONSTRAIN : of(realm, item).overflow();
  }

  /** The argument of {@code round} on a time, a date-time or an instant. */
  public static Rounding roundingOf(Realm realm, Object item, TemporalType type) {
    TemporalOptions options = required(realm, item, "smallestUnit");
    int increment = options.increment();
    Direction direction = options.direction(Direction.HALF_EXPAND);
    boolean hasDays = type == TemporalType.DATE_TIME || type == TemporalType.ZONED;
    Unit unit = options.unit("smallestUnit").required(realm, hasDays ? Unit.DAY : Unit.HOUR);
    if (type == TemporalType.INSTANT || unit == Unit.DAY) {
      requireDivisor(realm, increment, Unit.DAY.nanos / unit.nanos, true);
    } else {
      requireDivisor(realm, increment, unit.perLarger, false);
    }
    return new Rounding(unit, increment, direction);
  }

  /** #sec-validatetemporalroundingincrement */
  static void requireDivisor(Realm realm, int increment, long whole, boolean inclusive) {
    if (whole % increment != 0 || (increment == whole && !inclusive)) {
      throw realm.rangeError(
          "roundingIncrement must divide "
              + whole
              + (inclusive ? "" : " and be less than it")
              + ", but is "
              + increment);
    }
  }

  public Object get(String name) {
    if (source instanceof JsObject object) {
      return object.get(realm, name);
    }
    return name.equals(mainOption) ? source : UNDEFINED;
  }

  public Overflow overflow() {
    return choice("overflow", OVERFLOWS, 0) == 0 ? Overflow.CONSTRAIN : Overflow.REJECT;
  }

  public Disambiguation disambiguation() {
    return Disambiguation.values()[choice("disambiguation", DISAMBIGUATIONS, 0)];
  }

  public OffsetPolicy offsetPolicy(OffsetPolicy fallback) {
    return OffsetPolicy.values()[choice("offset", OFFSET_POLICIES, fallback.ordinal())];
  }

  public Direction direction(Direction fallback) {
    return Direction.values()[choice("roundingMode", DIRECTIONS, fallback.ordinal())];
  }

  public Annotation showCalendar() {
    return Annotation.values()[choice("calendarName", ANNOTATIONS, 0)];
  }

  public Annotation showZone() {
    return Annotation.values()[choice("timeZoneName", ANNOTATIONS.subList(0, 3), 0)];
  }

  public boolean showOffset() {
    return choice("offset", ANNOTATIONS.subList(0, 2), 0) == 0;
  }

  public boolean wantsNext() {
    return choice("direction", TRANSITIONS, -1) == 0;
  }

  public int increment() {
    double increment = Scalars.integerOr(realm, "roundingIncrement", get("roundingIncrement"), 1);
    return Overflow.REJECT.fit(realm, "roundingIncrement", increment, 1, MAX_INCREMENT);
  }

  /** #sec-temporal-gettemporalfractionalseconddigitsoption */
  public int decimals() {
    String name = "fractionalSecondDigits";
    Object item = get(name);
    if (Numbers.isNumber(item)) {
      return Overflow.REJECT.fit(realm, name, Math.floor(Numbers.unbox(item)), 0, 9);
    }
    if (item != UNDEFINED && !Conversions.toStr(realm, item).equals("auto")) {
      throw realm.rangeError(name + " must be \"auto\" or a number from 0 to 9");
    }
    return IsoText.AUTO;
  }

  public UnitOption unit(String name) {
    Object item = get(name);
    if (item == UNDEFINED) {
      return new UnitOption(name, null, false);
    }
    String text = Conversions.toStr(realm, item);
    Unit unit = Unit.named(text);
    if (unit == null && !text.equals("auto")) {
      throw realm.rangeError(
          name + " must be a unit like \"day\" or \"hours\", but is " + Descriptions.of(text));
    }
    return new UnitOption(name, unit, unit == null);
  }

  /** The index of the option's value. A fallback of -1 makes the option required. */
  private int choice(String name, List<String> allowed, int fallback) {
    Object item = get(name);
    int index = item == UNDEFINED ? fallback : allowed.indexOf(Conversions.toStr(realm, item));
    if (index < 0) {
      throw realm.rangeError(
          name
              + " must be one of "
              + String.join(", ", allowed)
              + ", but is "
              + Descriptions.of(item));
    }
    return index;
  }
}
