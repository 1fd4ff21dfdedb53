package org.lambdajs.engine.builtins.temporal.value;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.format.IsoText;
import org.lambdajs.engine.builtins.temporal.format.Offset;
import org.lambdajs.engine.builtins.temporal.iso.Bounds;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.iso.Span;
import org.lambdajs.engine.builtins.temporal.zone.Zone;
import org.lambdajs.engine.runtime.Realm;

/**
 * A {@code Temporal.ZonedDateTime}. The offset, in seconds, and the clock time follow from the
 * rest.
 */
public record ZonedValue(
    Instant instant, Zone zone, Calendar calendar, int offset, LocalDateTime dateTime)
    implements Dated {
  public static ZonedValue of(Realm realm, Instant instant, Zone zone, Calendar calendar) {
    int offset = zone.offsetAt(Bounds.check(realm, instant));
    return new ZonedValue(instant, zone, calendar, offset, Zone.clockAt(instant, offset));
  }

  @Override
  public TemporalType type() {
    return TemporalType.ZONED;
  }

  @Override
  public LocalDate date() {
    return dateTime.toLocalDate();
  }

  public LocalTime time() {
    return dateTime.toLocalTime();
  }

  public Offset exactOffset() {
    return new Offset(offset * Nanos.PER_SECOND, true);
  }

  public Duration dayLength(Realm realm) {
    return Nanos.between(
        zone.startOfDay(realm, date()), zone.startOfDay(realm, date().plusDays(1)));
  }

  /** Another instant in the same zone and calendar. */
  public ZonedValue at(Realm realm, Instant other) {
    return of(realm, other, zone, calendar);
  }

  /** #sec-temporal-addzoneddatetime; the date moves on the clock, and then the time passes. */
  public Instant plus(Realm realm, Span span, Overflow overflow) {
    Instant moved = instant;
    if (span.hasDate()) {
      LocalDateTime clock = calendar.add(realm, date(), span, overflow).atTime(time());
      moved = zone.instantAt(realm, Bounds.check(realm, clock));
    }
    return Bounds.check(realm, moved.plus(span.time()));
  }

  public String text(
      int decimals, boolean showOffset, Annotation showZone, Annotation showCalendar) {
    return IsoText.dateTime(dateTime, decimals)
        + (showOffset ? IsoText.roundedOffset(offset) : "")
        + showZone.of(zone.id)
        + showCalendar.of(calendar);
  }

  @Override
  public String toString() {
    return text(IsoText.AUTO, true, Annotation.AUTO, Annotation.AUTO);
  }
}
