package org.lambdajs.engine.builtins.date;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.Locale;
import java.util.TimeZone;
import org.lambdajs.engine.runtime.FirstUse;
import org.lambdajs.engine.runtime.Realm;

/** The host's time zone. A script that works only in UTC never loads its rules. */
final class HostZone {
  private static final FirstUse RULES = new FirstUse();
  private static final FirstUse NAMES = new FirstUse();

  private HostZone() {}

  static double toLocal(Realm realm, double time) {
    return Double.isNaN(time) ? time : time + offset(realm, (long) time);
  }

  /** In milliseconds. */
  static int offset(Realm realm, long time) {
    return rules(realm).getOffset(Instant.ofEpochMilli(time)).getTotalSeconds() * TimeValues.SECOND;
  }

  /** #sec-utc-t; a time that is skipped or repeated takes the offset from before the change. */
  static double toUtc(Realm realm, double local) {
    if (!(Math.abs(local) <= TimeValues.MAX_TIME + TimeValues.DAY)) {
      return Double.NaN;
    }
    ZoneRules rules = rules(realm);
    LocalDateTime clock =
        LocalDateTime.ofEpochSecond(
            Math.floorDiv((long) local, TimeValues.SECOND), 0, ZoneOffset.UTC);
    return local - rules.getOffset(clock).getTotalSeconds() * TimeValues.SECOND;
  }

  /** Such as {@code Central European Summer Time}. */
  static String name(Realm realm, long time) {
    boolean summer = rules(realm).isDaylightSavings(Instant.ofEpochMilli(time));
    NAMES.expect(realm.agent);
    return TimeZone.getTimeZone(realm.agent.host.timeZone())
        .getDisplayName(summer, TimeZone.LONG, Locale.US);
  }

  private static ZoneRules rules(Realm realm) {
    realm.agent.requireHeadroom();
    RULES.expect(realm.agent);
    return realm.agent.host.timeZone().getRules();
  }
}
