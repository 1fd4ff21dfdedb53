package org.lambdajs.engine.builtins.temporal.value;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.format.IsoText;
import org.lambdajs.engine.builtins.temporal.iso.Bounds;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;
import org.lambdajs.engine.builtins.temporal.zone.Zone;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Descriptions;

/** A {@code Temporal.Instant}. */
public record InstantValue(Instant instant) implements TemporalValue {
  /** No instant takes more bits, and fewer convert without overflow. */
  private static final int MAX_BITS = 74;

  public static InstantValue of(Realm realm, Instant instant) {
    return new InstantValue(Bounds.check(realm, instant));
  }

  public static InstantValue ofEpochNanos(Realm realm, Object bigInt) {
    if (bigInt instanceof Long nanos) {
      return new InstantValue(Instant.EPOCH.plusNanos(nanos));
    }
    BigInteger nanos = BigInts.toBigInteger(bigInt);
    Bounds.require(realm, nanos.bitLength() <= MAX_BITS);
    return of(realm, Instant.EPOCH.plus(Nanos.toDuration(nanos)));
  }

  public static InstantValue ofEpochMillis(Realm realm, double millis) {
    if (!Double.isFinite(millis) || millis != Math.rint(millis)) {
      throw realm.rangeError(Descriptions.of(millis) + " is not a whole number of milliseconds");
    }
    return of(realm, Instant.ofEpochMilli((long) millis));
  }

  @Override
  public TemporalType type() {
    return TemporalType.INSTANT;
  }

  /** A BigInt. */
  public Object epochNanos() {
    Duration sinceEpoch = Nanos.between(Instant.EPOCH, instant);
    if (Nanos.fitsLong(sinceEpoch)) {
      return sinceEpoch.toNanos();
    }
    return BigInts.box(Nanos.of(sinceEpoch));
  }

  public String text(int decimals, @Nullable Zone zone) {
    int offset = zone == null ? 0 : zone.offsetAt(instant);
    return IsoText.dateTime(Zone.clockAt(instant, offset), decimals)
        + (zone == null ? "Z" : IsoText.roundedOffset(offset));
  }

  @Override
  public String toString() {
    return text(IsoText.AUTO, null);
  }
}
