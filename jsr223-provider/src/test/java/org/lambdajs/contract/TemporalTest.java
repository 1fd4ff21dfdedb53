package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import javax.script.ScriptException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lambdajs.Access;
import org.lambdajs.ScriptObject;

class TemporalTest extends EveryTier {
  public record Booking(LocalDate day, List<LocalTime> slots) {}

  /** Each method says which it is, or what it received. */
  public static final class Target {
    public String pick(ZonedDateTime value) {
      return "ZonedDateTime";
    }

    public String pick(OffsetDateTime value) {
      return "OffsetDateTime";
    }

    public String pick(Duration value) {
      return "Duration";
    }

    public String pick(Period value) {
      return "Period";
    }

    public String pick(TemporalAccessor value) {
      return "TemporalAccessor";
    }

    public String pick(Object value) {
      return "Object";
    }

    public String offset(OffsetDateTime value) {
      return value.toString();
    }

    public String duration(Duration value) {
      return value.toString();
    }

    public String period(Period value) {
      return value.toString();
    }

    public String day(LocalDate value) {
      return value.toString();
    }

    public String legacy(Date value) {
      return value.toInstant().toString();
    }

    public String book(Booking booking) {
      return booking.day() + " " + booking.slots();
    }
  }

  @BeforeEach
  void addTarget() {
    engine.put("target", new Target());
  }

  @Test
  void eachTwinCrossesBothWays() {
    assertRoundTrip("PlainDate", LocalDate.of(2024, 2, 29), "2024-02-29");
    assertRoundTrip("PlainTime", LocalTime.of(1, 2, 3, 4), "01:02:03.000000004");
    assertRoundTrip("PlainDateTime", LocalDateTime.of(2024, 2, 29, 12, 0), "2024-02-29T12:00:00");
    assertRoundTrip("PlainYearMonth", YearMonth.of(2024, 2), "2024-02");
    assertRoundTrip("PlainMonthDay", MonthDay.of(2, 29), "02-29");
    assertRoundTrip("Instant", Instant.ofEpochSecond(-1, 1), "1969-12-31T23:59:59.000000001Z");
    assertRoundTrip(
        "ZonedDateTime",
        ZonedDateTime.parse("2024-10-27T02:30+02:00[Europe/Oslo]").withLaterOffsetAtOverlap(),
        "2024-10-27T02:30:00+01:00[Europe/Oslo]");
    assertRoundTrip(
        "ZonedDateTime",
        OffsetDateTime.parse("2024-01-01T00:00-03:30"),
        "2024-01-01T00:00:00-03:30[-03:30]");
    assertRoundTrip("Duration", Duration.ofMillis(-90_000_500), "-PT25H0.5S");
    assertRoundTrip("Duration", Period.of(1, 14, 40), "P1Y14M40D");
  }

  private void assertRoundTrip(String type, Object value, String text) {
    engine.put("value", value);
    ScriptObject temporal = (ScriptObject) eval("Temporal." + type + ".from(value)");
    assertThat(temporal.toString()).isEqualTo(text);
    assertThat(temporal.as(value.getClass())).isEqualTo(value);
  }

  @Test
  void javaValuesWorkWhereverTheirTwinsDo() {
    engine.put("day", LocalDate.of(2024, 2, 1));
    engine.put("month", Period.ofMonths(1));
    engine.put("zone", ZoneId.of("Asia/Tokyo"));
    assertThat(
            eval(
                """
        const start = Temporal.PlainDate.from('2024-01-01');
        [start.until(day), start.add(month).equals(day), Temporal.PlainDate.compare(day, start),
         Temporal.Duration.from(month).total({ unit: 'day', relativeTo: day }),
         Temporal.PlainYearMonth.from(day), start.toZonedDateTime(zone).offset].join()
        """))
        .isEqualTo("P31D,true,1,29,2024-02,+09:00");
  }

  @Test
  void javaValuesNeedNoAccessToTheirMethods() {
    engine = newEngine(builder().access(Access.DATA));
    engine.put("day", LocalDate.of(2024, 2, 1));
    assertThat(eval("Temporal.PlainDate.from(day).daysInMonth")).isEqualTo(29);
  }

  @Test
  void aJavaValueThatTemporalCannotHoldIsARangeError() {
    engine.put("never", LocalDate.MAX);
    engine.put("mixed", Period.of(0, 1, -1));
    assertThat(failureOf("Temporal.PlainDate.from(never)"))
        .hasMessageContaining("outside the range of Temporal");
    assertThat(failureOf("Temporal.Duration.from(mixed)"))
        .hasMessageContaining("must not have different signs");
  }

  @Test
  void theNearestTwinChoosesTheOverload() {
    assertThat(
            eval(
                """
        [new Temporal.ZonedDateTime(0n, 'UTC'), new Temporal.PlainTime(),
         ...['PT1H', 'P1D', 'P1DT1H', 'P1MT1H'].map(text => Temporal.Duration.from(text))]
            .map(value => target.pick(value)).join()
        """))
        .isEqualTo("ZonedDateTime,TemporalAccessor,Duration,Period,Duration,Object");
  }

  @Test
  void argumentsConvertToTheDeclaredType() {
    assertThat(eval("target.offset(new Temporal.ZonedDateTime(0n, 'Asia/Tokyo'))"))
        .isEqualTo("1970-01-01T09:00+09:00");
    assertThat(eval("target.duration(Temporal.Duration.from('P1DT1H'))")).isEqualTo("PT25H");
    assertThat(eval("target.period(Temporal.Duration.from('P2W'))")).isEqualTo("P14D");
    assertThat(eval("target.legacy(new Temporal.Instant(1000000n))"))
        .isEqualTo("1970-01-01T00:00:00.001Z");
    assertThat(
            eval(
                "target.book({ day: new Temporal.PlainDate(2024, 1, 2), slots: [new Temporal.PlainTime(9)] })"))
        .isEqualTo("2024-01-02 [09:00]");
    assertThat(
            eval(
                "String(Java.type('java.time.LocalDate').of(2024, 1, 31).plus(Temporal.Duration.from('P1M')))"))
        .isEqualTo("2024-02-29");
  }

  @Test
  void aConversionSaysWhatItWouldLose() {
    assertThat(failureOf("target.duration(Temporal.Duration.from('P1M'))"))
        .hasMessageContaining(
            "the Temporal.Duration P1M does not convert to Duration, which has no years, months or weeks");
    assertThat(failureOf("target.period(Temporal.Duration.from('PT1H'))"))
        .hasMessageContaining("which has no hours or smaller units");
    assertThat(failureOf("target.day(new Temporal.PlainDate(2024, 1, 1, 'hebrew'))"))
        .hasMessageContaining("which has only the ISO calendar; use withCalendar('iso8601')");
    assertThat(failureOf("target.legacy(new Temporal.Instant(1n))"))
        .hasMessageContaining("which has only milliseconds");
    assertThat(failureOf("target.day(new Temporal.PlainDateTime(2024, 1, 1))"))
        .hasMessageContaining("a Temporal.PlainDateTime does not convert to LocalDate");
  }

  @Test
  void aValueStoredWithoutATypeComesBackAsItself() {
    engine.put("store", new HashMap<String, Object>());
    assertThat(
            eval(
                "const day = new Temporal.PlainDate(2024, 1, 1); store.day = day; store.day === day"))
        .isEqualTo(true);
  }

  @Test
  void nowFollowsTheClockAndTheZone() {
    Clock clock = Clock.fixed(Instant.parse("2030-06-30T23:30:00Z"), ZoneOffset.UTC);
    engine = newEngine(builder().clock(clock));
    assertThat(eval("Temporal.Now.zonedDateTimeISO().toString()"))
        .isEqualTo("2030-06-30T23:30:00+00:00[UTC]");
    engine = newEngine(builder().clock(clock).timeZone(ZoneId.of("Europe/Oslo")));
    assertThat(eval("Temporal.Now.plainDateISO().toString()")).isEqualTo("2030-07-01");
    engine = newEngine(builder().timeZone(ZoneId.of("GMT+2")));
    assertThat(eval("Temporal.Now.timeZoneId()")).isEqualTo("+02:00");
  }

  @Test
  void newValuesCountAgainstTheMemoryLimit() {
    engine = newEngine(builder().maxMemory(1_000_000));
    assertThatThrownBy(
            () ->
                engine.eval(
                    """
        const day = Temporal.Duration.from('P1D');
        let date = new Temporal.PlainDate(2000, 1, 1);
        for (let i = 0; i < 100000; i++) date = date.add(day);
        """))
        .isInstanceOf(ScriptException.class)
        .hasMessageContaining("maxMemory");
  }

  @Test
  void astronomyAndLongTextsCountAgainstTheStepLimit() {
    engine = newEngine(builder().maxSteps(2000));
    assertThatThrownBy(
            () ->
                engine.eval(
                    "for (let y = 0; y < 1000; y++) new Temporal.PlainDate(y, 1, 1, 'chinese').day"))
        .hasMessageContaining("maxSteps");
    engine.put("text", "2024-01-01" + "[a=b]".repeat(100_000));
    assertThatThrownBy(() -> engine.eval("Temporal.PlainDate.from(text)"))
        .hasMessageContaining("maxSteps");
  }
}
