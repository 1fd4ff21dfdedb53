package org.lambdajs.interop.host;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.ChronoLocalDateTime;
import java.time.chrono.ChronoZonedDateTime;
import java.util.Collection;
import java.util.Date;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.lambdajs.engine.builtins.json.RawJson;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.interop.access.Charges;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.member.Overloads;

/** What a Java object is as text, as an operand and in JSON. */
final class JavaValues {
  /** Beyond this, the plain form of a decimal is mostly zeros. */
  private static final int MAX_PLAIN_SCALE = 100;

  private static final double MILLIS_PER_DAY = 86_400_000;
  private static final double NANOS_PER_MILLI = 1e6;

  private JavaValues() {}

  /** Whether its text says all there is to say. Open at every level. */
  static boolean isValue(Object target) {
    Class<?> type = target.getClass();
    return target instanceof Enum
        || (JdkGuard.isJdk(type)
            && (target instanceof Number
                || target instanceof CharSequence
                || target instanceof UUID
                || target instanceof Date
                || target instanceof Locale
                || target instanceof Class
                || target instanceof java.util.Currency
                || target instanceof java.net.URI
                || target instanceof java.net.URL
                || target instanceof java.io.File
                || target instanceof Path
                || type.getPackageName().startsWith("java.time")));
  }

  static boolean isOpen(HostObject host, String method) {
    Overloads overloads = host.members().method(method);
    return overloads != null && host.bridge.policy().allows(overloads.level);
  }

  static String text(HostObject host) {
    Object target = host.target;
    if (host instanceof HostType type) {
      return type.valueText();
    }
    Charges.forText(host.bridge.realm, target);
    if (target instanceof BigDecimal decimal
        && Math.abs((long) decimal.scale()) <= MAX_PLAIN_SCALE) {
      return decimal.toPlainString();
    }
    if (isValue(target) || isOpen(host, "toString")) {
      return String.valueOf(target.toString());
    }
    return "[object " + host.hostClass().name() + "]";
  }

  static Object primitive(HostObject host, String hint) {
    if (hint.equals("string")) {
      return text(host);
    }
    if (host.target instanceof Enum<?> constant) {
      return constant.name();
    }
    if (host.target instanceof BigDecimal) {
      Charges.forText(host.bridge.realm, host.target);
    }
    if (host.target instanceof Number number) {
      return Numbers.box(Numbers.canonical(number.doubleValue()));
    }
    double order = hint.equals("number") ? orderOf(host.target) : Double.NaN;
    return Double.isNaN(order) ? text(host) : Numbers.box(order);
  }

  /** Milliseconds wherever that has a meaning, so that they compare with a script's dates too. */
  @SuppressWarnings("JavaUtilDate") // Hosts still hand them over.
  private static double orderOf(Object target) {
    if (target instanceof Instant instant) {
      return instant.getEpochSecond() * 1e3 + instant.getNano() / NANOS_PER_MILLI;
    } else if (target instanceof ChronoLocalDate date) {
      return date.toEpochDay() * MILLIS_PER_DAY;
    } else if (target instanceof ChronoLocalDateTime<?> local) {
      return orderOf(local.toInstant(ZoneOffset.UTC));
    } else if (target instanceof ChronoZonedDateTime<?> zoned) {
      return orderOf(zoned.toInstant());
    } else if (target instanceof OffsetDateTime offset) {
      return orderOf(offset.toInstant());
    } else if (target instanceof LocalTime time) {
      return time.toNanoOfDay() / NANOS_PER_MILLI;
    } else if (target instanceof OffsetTime time) {
      return orderOf(time.atDate(LocalDate.EPOCH));
    } else if (target instanceof Duration duration) {
      return duration.toSeconds() * 1e3 + duration.toNanosPart() / NANOS_PER_MILLI;
    } else if (target instanceof YearMonth month) {
      return orderOf(month.atDay(1));
    } else if (target instanceof Year year) {
      return year.getValue();
    } else if (target instanceof MonthDay day) {
      return day.getMonthValue() * 100 + day.getDayOfMonth();
    }
    return target instanceof Date date ? date.getTime() : Double.NaN;
  }

  static Object json(HostObject host) {
    Realm realm = host.bridge.realm;
    Object target = host.target;
    if (target instanceof BigDecimal) {
      return new RawJson(realm, text(host));
    }
    if (target instanceof Date) {
      return Instant.ofEpochMilli((long) orderOf(target)).toString();
    }
    if (isValue(target)) {
      return primitive(host, "default");
    }
    if (target instanceof Optional<?> optional) {
      Object content = host.bridge.toScript(optional.orElse(null));
      return content instanceof HostObject inner ? inner.jsonValue(realm) : content;
    }
    if (target instanceof Collection) {
      return host.bridge.toScript(((Collection<?>) target).toArray());
    }
    return host;
  }
}
