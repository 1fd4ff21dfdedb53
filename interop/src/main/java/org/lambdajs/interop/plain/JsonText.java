package org.lambdajs.interop.plain;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Base64;
import java.util.Calendar;
import java.util.Date;
import java.util.TimeZone;
import java.util.regex.Pattern;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.type.ValueClasses;

/** The Java values that are strings in JSON, written as Jackson writes them. */
final class JsonText {
  private JsonText() {}

  static boolean covers(Class<?> type) {
    return ValueClasses.isValueClass(type)
        || type == Character.class
        || type == byte[].class
        || type == char[].class
        || type == Pattern.class
        || (JdkGuard.isJdk(type)
            && (Calendar.class.isAssignableFrom(type)
                || TimeZone.class.isAssignableFrom(type)
                || Charset.class.isAssignableFrom(type)
                || ByteBuffer.class.isAssignableFrom(type)));
  }

  static String of(Realm realm, Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value instanceof byte[] bytes) {
      realm.agent.chargeAllocation(2L * bytes.length);
      return Base64.getEncoder().encodeToString(bytes);
    }
    if (value instanceof ByteBuffer buffer) {
      realm.agent.chargeAllocation(2L * buffer.remaining());
      return StandardCharsets.ISO_8859_1
          .decode(Base64.getEncoder().encode(buffer.duplicate()))
          .toString();
    }
    String text = write(value);
    realm.agent.chargeAllocation(Footprint.ofString(text.length()));
    return text;
  }

  /** Unlike {@code toString}, the ISO formatters always write the seconds. */
  private static String write(Object value) {
    if (value instanceof LocalDateTime local) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(local);
    } else if (value instanceof LocalTime time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    } else if (value instanceof OffsetDateTime || value instanceof ZonedDateTime) {
      return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format((TemporalAccessor) value);
    } else if ((value instanceof Date && !ValueClasses.isLocalSqlValue(value))
        || value instanceof Calendar) {
      return ValueClasses.isoTextOf(value);
    } else if (value instanceof char[] characters) {
      return new String(characters);
    } else if (value instanceof TimeZone zone) {
      return zone.getID();
    }
    return value instanceof Class<?> type ? type.getName() : value.toString();
  }
}
