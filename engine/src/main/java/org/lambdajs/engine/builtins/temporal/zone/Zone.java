package org.lambdajs.engine.builtins.temporal.zone;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.format.IsoText;
import org.lambdajs.engine.builtins.temporal.format.Offset;
import org.lambdajs.engine.builtins.temporal.format.TimestampParser;
import org.lambdajs.engine.builtins.temporal.iso.Bounds;
import org.lambdajs.engine.builtins.temporal.iso.Direction;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Descriptions;

/** A time zone: the JDK's rules under an IANA name, or a fixed offset. Immutable. */
public final class Zone {
  public static final Zone UTC = new Zone("UTC", "UTC", null, 0);

  /** As the script named it, but in the proper case. */
  public final String id;

  /** The same for all names of one zone. */
  public final String primaryId;

  /** Null for a fixed offset. */
  private final @Nullable ZoneId region;

  private final int fixedSeconds;

  Zone(String id, String primaryId, @Nullable ZoneId region, int fixedSeconds) {
    this.id = id;
    this.primaryId = primaryId;
    this.region = region;
    this.fixedSeconds = fixedSeconds;
  }

  /** By an IANA name in any case, or an offset in minutes such as {@code +05:30}; or null. */
  public static @Nullable Zone find(Realm realm, String name) {
    realm.agent.requireHeadroom();
    realm.agent.charge(name.length());
    if (name.equals(UTC.id)) {
      return UTC;
    }
    Offset offset = TimestampParser.offset(name);
    if (offset == null) {
      return ZoneNames.find(name);
    }
    return offset.hasSeconds() ? null : fixed((int) (offset.nanos() / Nanos.PER_SECOND));
  }

  public static Zone named(Realm realm, String name) {
    Zone zone = find(realm, name);
    if (zone == null) {
      throw realm.rangeError(
          Descriptions.of(name)
              + " is not a time zone; use a name like Europe/Paris or an offset like +01:00");
    }
    return zone;
  }

  /** The sorted names of the zones, without their aliases. */
  public static List<String> primaryIds(Realm realm) {
    realm.agent.requireHeadroom();
    return ZoneNames.primaryIds();
  }

  /** The engine's zone. */
  public static Zone ofHost(Realm realm) {
    realm.agent.requireHeadroom();
    Zone zone = of(realm, realm.agent.host.timeZone());
    return zone.primaryId.equals(UTC.id) ? UTC : zone;
  }

  public static Zone of(Realm realm, ZoneId javaZone) {
    Zone known = find(realm, javaZone.getId());
    if (known != null) {
      return known;
    }
    if (javaZone.normalized() instanceof ZoneOffset offset) {
      return offset.getTotalSeconds() == 0 ? UTC : named(realm, offset.getId());
    }
    return new Zone(javaZone.getId(), javaZone.getId(), javaZone, 0);
  }

  public static Zone fixed(int seconds) {
    String id = IsoText.offset(seconds);
    return new Zone(id, id, null, seconds);
  }

  /** Null for an offset of more than 18 hours, which Java does not have. */
  public @Nullable ZoneId toJava() {
    if (region != null) {
      return region;
    }
    if (this == UTC) {
      return ZoneId.of(id);
    }
    return Math.abs(fixedSeconds) > ZoneOffset.MAX.getTotalSeconds()
        ? null
        : ZoneOffset.ofTotalSeconds(fixedSeconds);
  }

  public boolean isSameAs(Zone other) {
    return primaryId.equals(other.primaryId);
  }

  /** In seconds. */
  public int offsetAt(Instant instant) {
    return region == null ? fixedSeconds : region.getRules().getOffset(instant).getTotalSeconds();
  }

  public LocalDateTime clockAt(Instant instant) {
    return clockAt(instant, offsetAt(instant));
  }

  public static LocalDateTime clockAt(Instant instant, int offsetSeconds) {
    return LocalDateTime.ofEpochSecond(
        instant.getEpochSecond() + offsetSeconds, instant.getNano(), ZoneOffset.UTC);
  }

  public Instant instantAt(Realm realm, LocalDateTime clock) {
    return instantAt(realm, clock, Disambiguation.COMPATIBLE);
  }

  /** #sec-temporal-getepochnanosecondsfor */
  public Instant instantAt(Realm realm, LocalDateTime clock, Disambiguation choice) {
    ZoneOffsetTransition change = changeAround(clock);
    if (change == null) {
      return shift(realm, clock, usualOffset(clock));
    }
    if (choice == Disambiguation.REJECT) {
      throw realm.rangeError(
          IsoText.dateTime(clock, IsoText.AUTO)
              + (change.isGap() ? " does not exist in " : " happens twice in ")
              + id
              + "; choose with the disambiguation option");
    }
    boolean useOld =
        choice == Disambiguation.COMPATIBLE || (choice == Disambiguation.LATER) == change.isGap();
    return shift(
        realm,
        clock,
        (useOld ? change.getOffsetBefore() : change.getOffsetAfter()).getTotalSeconds());
  }

  /** #sec-temporal-interpretisodatetimeoffset */
  public Instant instantAt(
      Realm realm, LocalDateTime clock, Offset offset, OffsetPolicy policy, Disambiguation choice) {
    if (policy == OffsetPolicy.IGNORE) {
      return instantAt(realm, clock, choice);
    }
    if (policy == OffsetPolicy.USE) {
      return Bounds.check(realm, clock.toInstant(ZoneOffset.UTC).minusNanos(offset.nanos()));
    }
    Bounds.checkInstantDay(realm, clock.toLocalDate());
    for (int seconds : validOffsets(clock)) {
      Instant candidate = shift(realm, clock, seconds);
      long written = offset.hasSeconds() ? seconds : Direction.HALF_EXPAND.round(seconds, 60);
      if (written * Nanos.PER_SECOND == offset.nanos()) {
        return candidate;
      }
    }
    if (policy == OffsetPolicy.REJECT) {
      throw realm.rangeError(
          id
              + " does not have the offset "
              + IsoText.offset((int) (offset.nanos() / Nanos.PER_SECOND))
              + " at "
              + IsoText.dateTime(clock, IsoText.AUTO)
              + "; leave it out or set the offset option");
    }
    return instantAt(realm, clock, choice);
  }

  /** #sec-temporal-getstartofday */
  public Instant startOfDay(Realm realm, LocalDate date) {
    LocalDateTime midnight = date.atStartOfDay();
    ZoneOffsetTransition change = changeAround(midnight);
    return change != null && change.isGap() ? change.getInstant() : instantAt(realm, midnight);
  }

  /** The nearest change of the offset strictly after or before the instant, or null. */
  public @Nullable Instant transition(Instant from, boolean next) {
    if (region == null) {
      return null;
    }
    ZoneOffsetTransition change =
        next ? region.getRules().nextTransition(from) : region.getRules().previousTransition(from);
    return change == null || !Bounds.contains(change.getInstant()) ? null : change.getInstant();
  }

  private int[] validOffsets(LocalDateTime clock) {
    ZoneOffsetTransition change = changeAround(clock);
    if (change == null) {
      return new int[] {usualOffset(clock)};
    }
    return change.isGap()
        ? new int[0]
        : new int[] {
          change.getOffsetBefore().getTotalSeconds(), change.getOffsetAfter().getTotalSeconds()
        };
  }

  /** The change that skips or repeats the clock time, or null. */
  private @Nullable ZoneOffsetTransition changeAround(LocalDateTime clock) {
    return region == null ? null : region.getRules().getTransition(clock);
  }

  private int usualOffset(LocalDateTime clock) {
    return region == null ? fixedSeconds : region.getRules().getOffset(clock).getTotalSeconds();
  }

  private static Instant shift(Realm realm, LocalDateTime clock, int offsetSeconds) {
    return Bounds.check(realm, clock.toInstant(ZoneOffset.UTC).minusSeconds(offsetSeconds));
  }
}
