package org.lambdajs.interop.type;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.chrono.ChronoZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.access.JdkGuard;

/** The JDK's classes whose instances are values: dates, decimals, ids and the like. */
public final class ValueClasses {

  private ValueClasses() {}

  /** Whether its text says all there is to say. Open at every level. */
  public static boolean isValue(Object target) {
    return isValueClass(target.getClass());
  }

  public static boolean isValueClass(Class<?> type) {
    if (Enum.class.isAssignableFrom(type)) {
      return true;
    }
    if (!JdkGuard.isJdk(type)) {
      return false;
    }
    return Number.class.isAssignableFrom(type)
        || CharSequence.class.isAssignableFrom(type)
        || type == Class.class
        || type == Currency.class
        || equalsByValue(type);
  }

  /** Whether two instances that are equal count as one. */
  public static boolean equalsByValue(Class<?> type) {
    return JdkGuard.isJdk(type)
        && !type.isEnum()
        && (type == BigDecimal.class
            || type == UUID.class
            || type == Locale.class
            || type == URI.class
            || type == URL.class
            || type == java.io.File.class
            || Path.class.isAssignableFrom(type)
            || Date.class.isAssignableFrom(type)
            || type.getPackageName().startsWith("java.time"));
  }

  /** For one of a class that {@link #equalsByValue}, and any other object. */
  public static boolean areEqual(Object value, Object other) {
    if (value.getClass() != other.getClass()) {
      return false;
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.compareTo((BigDecimal) other) == 0;
    }
    // A URL's own equals asks the name service.
    return value instanceof URL ? value.toString().equals(other.toString()) : value.equals(other);
  }

  /** Agrees with {@link #areEqual}. */
  public static int hashOf(Object value) {
    if (value instanceof BigDecimal decimal) {
      return Double.hashCode(decimal.doubleValue() + 0.0);
    }
    return value instanceof URL ? value.toString().hashCode() : value.hashCode();
  }

  /** Whether it is a {@code java.sql.Date} or {@code Time}, which is a local one and no instant. */
  public static boolean isLocalSqlValue(Object value) {
    return value instanceof Date
        && value.getClass() != Date.class
        && (Supertypes.endingIn(value.getClass(), "java.sql.Date") != null
            || Supertypes.endingIn(value.getClass(), "java.sql.Time") != null);
  }

  /** The instant that a date of any of the JDK's classes stands for, or null. */
  @SuppressWarnings("JavaUtilDate") // Hosts still hand them over.
  public static @Nullable Instant instantOf(Object value) {
    if (value instanceof Instant instant) {
      return instant;
    } else if (value instanceof ChronoZonedDateTime<?> zoned) {
      return zoned.toInstant();
    } else if (value instanceof OffsetDateTime offset) {
      return offset.toInstant();
    } else if (value instanceof Date date) {
      return isLocalSqlValue(date) ? Instant.ofEpochMilli(date.getTime()) : date.toInstant();
    } else if (value instanceof Calendar calendar) {
      return calendar.toInstant();
    }
    return value instanceof FileTime time ? time.toInstant() : null;
  }

  /** An instant as a script's {@code toISOString} writes it. */
  public static String isoTextOf(Object date) {
    String text = requireNonNull(instantOf(date)).truncatedTo(ChronoUnit.MILLIS).toString();
    return text.contains(".") ? text : text.replace("Z", ".000Z");
  }
}
