package org.lambdajs.engine.builtins.intl.datetime;

import com.ibm.icu.util.TimeZone;
import java.time.Instant;
import java.util.Date;
import org.lambdajs.engine.builtins.temporal.zone.Zone;

/**
 * A zone for ICU4J, which supplies only its names. The offsets are the JDK's, so that formatted
 * text agrees with {@code Date} and {@code Temporal} when the two have different editions of the
 * rules.
 */
@SuppressWarnings({"serial", "JavaUtilDate"}) // It is never serialised; ICU4J asks with a Date.
final class ZoneView extends TimeZone {
  private static final int MILLIS_PER_SECOND = 1000;

  private final Zone zone;
  private final TimeZone namesake;

  @SuppressWarnings("deprecation") // The other way to set the id calls an overridable method.
  ZoneView(Zone zone) {
    super(idOf(zone));
    this.zone = zone;
    this.namesake = TimeZone.getFrozenTimeZone(getID());
  }

  private static String idOf(Zone zone) {
    if (zone.id.equals("+00:00")) {
      return "Etc/GMT";
    }
    return zone.id.startsWith("+") || zone.id.startsWith("-") ? "GMT" + zone.id : zone.primaryId;
  }

  @Override
  public void getOffset(long millis, boolean isLocal, int[] offsets) {
    namesake.getOffset(millis, false, offsets);
    int total = zone.offsetAt(Instant.ofEpochMilli(millis)) * MILLIS_PER_SECOND;
    if (offsets[0] == total) {
      offsets[1] = 0;
    }
    offsets[0] = total - offsets[1];
  }

  @Override
  public boolean inDaylightTime(Date date) {
    int[] offsets = new int[2];
    getOffset(date.getTime(), false, offsets);
    return offsets[1] != 0;
  }

  @Override
  public int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis) {
    return namesake.getOffset(era, year, month, day, dayOfWeek, millis);
  }

  @Override
  public int getRawOffset() {
    return namesake.getRawOffset();
  }

  @Override
  public void setRawOffset(int offset) {
    throw new UnsupportedOperationException("a zone is immutable");
  }

  @Override
  public boolean useDaylightTime() {
    return namesake.useDaylightTime();
  }

  @Override
  public boolean isFrozen() {
    return true;
  }
}
