package org.lambdajs.interop.convert;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Date;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;

/** Reads the JDK's value classes from the text that they have in JSON. */
public final class TextValues {
  /** Parsing digits takes quadratic time, and no real value is written so long. */
  private static final int MAX_LENGTH = 2_000;

  private TextValues() {}

  /** Whether {@link #parse} reads the type. */
  public static boolean hasText(Class<?> type) {
    try {
      return (type.getPackageName().equals("java.time")
              ? parseTime("?", type)
              : parseOther("?", type))
          != null;
    } catch (IllegalArgumentException
        | DateTimeException
        | IllformedLocaleException refusedByItsParser) {
      return true;
    }
  }

  /** Null if the type has no text form, or the text is not in it. */
  public static @Nullable Object parse(Realm realm, String text, Class<?> type) {
    if (text.length() > MAX_LENGTH || !type.getName().startsWith("java.")) {
      return null;
    }
    realm.agent.charge(text.length());
    realm.agent.requireHeadroom();
    try {
      return type.getPackageName().equals("java.time")
          ? parseTime(text, type)
          : parseOther(text, type);
    } catch (IllegalArgumentException
        | DateTimeException
        | ArithmeticException
        | IllformedLocaleException malformed) {
      return null;
    }
  }

  private static @Nullable Object parseTime(String text, Class<?> type) {
    return switch (type.getSimpleName()) {
      case "LocalDate" -> LocalDate.parse(text);
      case "LocalTime" -> LocalTime.parse(text);
      case "LocalDateTime" -> LocalDateTime.parse(text);
      case "Instant" -> instantOf(text);
      case "OffsetDateTime" -> OffsetDateTime.parse(text);
      case "OffsetTime" -> OffsetTime.parse(text);
      case "ZonedDateTime" -> ZonedDateTime.parse(text);
      case "Year" -> Year.parse(text);
      case "YearMonth" -> YearMonth.parse(text);
      case "MonthDay" -> MonthDay.parse(text.startsWith("--") ? text : "--" + text);
      case "Duration" -> Duration.parse(text);
      case "Period" -> Period.parse(text);
      case "ZoneId" -> ZoneId.of(text);
      case "ZoneOffset" -> ZoneOffset.of(text);
      default -> null;
    };
  }

  private static Instant instantOf(String text) {
    return ZonedDateTime.parse(text).toInstant();
  }

  private static @Nullable Object parseOther(String text, Class<?> type) {
    return switch (type.getName()) {
      case "java.math.BigDecimal" -> new BigDecimal(text);
      case "java.math.BigInteger" -> new BigInteger(text);
      case "java.util.UUID" -> uuidOf(text);
      case "java.util.Currency" -> Currency.getInstance(text);
      case "java.util.Locale" ->
          new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
      case "java.util.Date" -> Date.from(instantOf(text));
      case "java.net.URI" -> URI.create(text);
      case "java.sql.Date" -> make(type, "valueOf", LocalDate.parse(text));
      case "java.sql.Time" -> make(type, "valueOf", LocalTime.parse(text));
      case "java.sql.Timestamp" -> make(type, "from", instantOf(text));
      default -> null;
    };
  }

  /** The JDK would also take {@code 1-2-3-4-5}. */
  private static @Nullable UUID uuidOf(String text) {
    UUID id = UUID.fromString(text);
    return id.toString().equalsIgnoreCase(text) ? id : null;
  }

  /** By reflection, since the engine runs without the module {@code java.sql}. */
  private static @Nullable Object make(Class<?> type, String factory, Object argument) {
    try {
      return type.getMethod(factory, argument.getClass()).invoke(null, argument);
    } catch (ReflectiveOperationException outOfRange) {
      return null;
    }
  }
}
