package org.lambdajs.contract.seam;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.net.MalformedURLException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import javax.script.Bindings;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.lambdajs.Checkpoint;
import org.lambdajs.Values;

class JdkValueTest extends Seam {
  /** A bean that chooses its own JSON. */
  public static class Money {
    public int getCents() {
      return 5;
    }

    @SuppressWarnings("checkstyle:AbbreviationAsWordInName")
    public String toJSON() {
      return "5c";
    }
  }

  static class Hidden {
    public final int field = 1;

    public int getX() {
      return 1;
    }
  }

  @Test
  void aDecimalKeepsItsDigitsInText() {
    engine.put("p", new BigDecimal("23.30"));
    engine.put("big", new BigDecimal("12345678901234567890.125"));
    assertThat(json("['Total: ' + p, p + ' EUR', `${p}`, p + 1, '' + big].join('|')"))
        .isEqualTo("\"Total: 23.30|23.30 EUR|23.30|24.3|12345678901234567890.125\"");
    assertThat(
            json(
                "[p.toFixed(2), p.toFixed(), big.toFixed(2), p.toPrecision(5), p.toPrecision(1), p.toExponential(1)].join('|')"))
        .isEqualTo("\"23.30|23|12345678901234567890.13|23.300|2e+1|2.3e+1\"");
    assertThat(errorOf("p.toFixed(101)")).contains("RangeError");
  }

  @Test
  void equalValuesAreEqualByEveryOperator() throws MalformedURLException {
    List<List<Object>> triples =
        List.of(
            List.of(LocalDate.of(2030, 1, 1), LocalDate.of(2030, 1, 1), LocalDate.of(2030, 1, 2)),
            List.of(
                new BigDecimal("1.50"),
                new BigDecimal("1.5"),
                new BigDecimal("1.50000000000000000001")),
            List.of(new UUID(1, 2), new UUID(1, 2), new UUID(1, 3)),
            List.of(Duration.ofHours(1), Duration.ofMinutes(60), Period.ofDays(1)),
            List.of(
                java.sql.Date.valueOf("2030-01-01"),
                java.sql.Date.valueOf("2030-01-01"),
                java.sql.Date.valueOf("2030-01-02")),
            List.of(
                URI.create("file:/a").toURL(),
                URI.create("file:/a").toURL(),
                URI.create("file:/a")));
    eval(
        """
        const same = (a, b) => [a == b, a === b, !(a !== b), Object.is(a, b), [0, a].includes(b), [a].indexOf(b) == 0, [a].lastIndexOf(b) == 0,
            new Map([[a, 1]]).has(b), new Set([a, b]).size == 1, (() => { switch (a) { case b: return true } return false })()];
        for (let i = 0, o = {}; i < 5000; i++) same(o, i % 2 ? o : {});
        """);
    for (List<Object> triple : triples) {
      engine.put("t", triple);
      assertThat(json("[same(t[0], t[1]).every(x => x), same(t[0], t[2]).some(x => x)]"))
          .as("%s", triple)
          .isEqualTo("[true,false]");
    }
  }

  @Test
  void aBooleanFromReflectionIsTheScriptsOwn() {
    engine.put("flags", new boolean[] {false});
    assertThat(json("[flags[0] === false, [...flags].includes(false)]")).isEqualTo("[true,true]");
  }

  @Test
  void aMapFindsItsValueKeysInACopy() throws ScriptException {
    Bindings scope = engine.createBindings();
    scope.put("a", LocalDate.of(2030, 1, 1));
    engine.eval("const m = new Map([[a, 1]]), box = new (Java.type('java.lang.Long'))(7)", scope);
    Bindings copy = Checkpoint.of(scope).newBindings();
    copy.put("b", LocalDate.of(2030, 1, 1));
    assertThat(engine.eval("m.get(b)", copy)).isEqualTo(1);
    assertThat(engine.eval("box", copy)).isEqualTo(7L);
  }

  @Test
  void aDateIsComparedWithIsoText() {
    ZonedDateTime noon = ZonedDateTime.of(2030, 6, 15, 12, 0, 0, 0, ZoneId.of("Europe/Berlin"));
    for (Object day :
        List.of(
            noon,
            noon.toLocalDate(),
            noon.toLocalDateTime(),
            noon.toInstant(),
            noon.toOffsetDateTime(),
            YearMonth.from(noon),
            java.sql.Date.valueOf(noon.toLocalDate()),
            java.sql.Timestamp.from(noon.toInstant()),
            GregorianCalendar.from(noon))) {
      engine.put("day", day);
      assertThat(
              json(
                  "[day < '2031-01-01', day > '2029-01-01', '2030-07' > day, day >= '2030', day > '2030-07-01T00:00:00Z', day <= '2030-05-01T10:00']"))
          .as("%s", day.getClass())
          .isEqualTo("[true,true,true,true,false,false]");
    }
    assertThat(errorOf("day < '31.01.2031'")).contains("TypeError", "ISO 8601");
  }

  @Test
  void aLocalValueIsLevelWithItsOtherForms() {
    engine = newEngine(builder().timeZone(ZoneId.of("Asia/Shanghai")));
    engine.put(
        "v",
        List.of(
            LocalDateTime.of(2030, 1, 31, 0, 30),
            LocalDate.of(2030, 1, 31),
            java.sql.Date.valueOf("2030-01-31")));
    assertThat(json("[v[0] < new Date(2030, 0, 31, 1), v[2] < v[1], v[2] > v[1]]"))
        .isEqualTo("[true,false,false]");
    assertThat(errorOf("v[1] < '20310101'")).contains("ISO 8601");
  }

  @Test
  void otherValuesHaveTheirOwnOrder() {
    engine.put(
        "v",
        List.of(
            LocalTime.of(9, 30),
            Duration.ofMinutes(90),
            Period.ofDays(10),
            Period.ofDays(9),
            new BigDecimal("1.00000000000000000001"),
            BigDecimal.ONE,
            Instant.ofEpochSecond(2_000_000_000, 1),
            Instant.ofEpochSecond(2_000_000_000)));
    assertThat(
            json(
                "[v[0] < '10:00', v[0] >= '09:30', v[1] > 'PT1H', v[2] > v[3], v[4] > v[5], v[4] > 1n, v[6] > v[7]].every(x => x)"))
        .isEqualTo("true");
  }

  @Test
  void aDateIsMadeFromTheInstantInAnyZone() {
    Instant instant = Instant.parse("2030-01-31T12:00:00.123Z");
    ZonedDateTime zoned = instant.atZone(ZoneId.of("Asia/Shanghai"));
    engine.put(
        "all",
        List.of(
            Date.from(instant),
            java.sql.Timestamp.from(instant),
            zoned,
            zoned.toOffsetDateTime(),
            instant,
            GregorianCalendar.from(zoned)));
    assertThat(
            json(
                "[...new Set(all.flatMap(d => [new Date(d), new Date(Date.parse(d))]).map(d => d.toISOString()))]"))
        .isEqualTo("[\"2030-01-31T12:00:00.123Z\"]");
  }

  @Test
  void jsonHasTheDayOfASqlDateAndTheBeansOwnForm() {
    engine.put(
        "v",
        List.of(
            java.sql.Date.valueOf("2030-01-31"),
            java.sql.Time.valueOf("10:30:00"),
            new Money(),
            Optional.of(new Money()),
            OptionalLong.of(Long.MAX_VALUE),
            OptionalInt.empty()));
    assertThat(json("v"))
        .isEqualTo("[\"2030-01-31\",\"10:30:00\",\"5c\",\"5c\",9223372036854775807,null]");
  }

  @Test
  void aClassThatIsNotPublicSaysSo() {
    engine.put("a", new Hidden());
    engine.put("plain", Values.plain(new Hidden()));
    for (String use :
        List.of(
            "a.x",
            "a.field",
            "a.getX()",
            "JSON.stringify(a)",
            "({...a})",
            "plain.x",
            "JSON.stringify(plain)")) {
      assertThat(errorOf(use)).as(use).contains("TypeError", "Hidden is not public");
    }
    assertThat(eval("a.other")).isNull();
    StringWriter log = new StringWriter();
    engine.getContext().setWriter(log);
    eval("console.log(a)");
    assertThat(log.toString()).contains("x: <unreadable>");
  }

  @Test
  void javaWritesIntoATypedArray() {
    engine.put("input", new ByteArrayInputStream(new byte[] {1, 2, (byte) 200, 4, 5, 6}));
    assertThat(eval("var a = new Uint8Array(3); input.read(a); a.join()")).isEqualTo("1,2,200");
    assertThat(eval("var b = new Uint8Array(4); input.read(b.subarray(1, 3)); b.join()"))
        .isEqualTo("0,4,5,0");
    assertThat(
            eval(
                "var c = new Int32Array([3, 1, 2]); Java.type('java.util.Arrays')['sort(int[])'](c); c.join()"))
        .isEqualTo("1,2,3");
  }

  @Test
  void javasBytesAreBinaryData() {
    ByteBuffer buffer = ByteBuffer.wrap(new byte[] {0, 104, 105}).position(1);
    engine.put("bytes", new byte[] {104, (byte) 0xc3, (byte) 0xa9});
    engine.put("buffer", buffer);
    assertThat(json("[new TextDecoder().decode(bytes), new TextDecoder().decode(buffer)]"))
        .isEqualTo("[\"h\u00e9\",\"hi\"]");
    assertThat(
            json(
                "[new ArrayBuffer(buffer), buffer, new ArrayBuffer(bytes), bytes].map(b => new Uint8Array(b).join())"))
        .isEqualTo("[\"104,105\",\"104,105\",\"104,195,169\",\"104,195,169\"]");
    assertThat(buffer.position()).isEqualTo(1);
    assertThat(convert("new Uint8Array([1, 2]).buffer", ByteBuffer.class).get(1))
        .isEqualTo((byte) 2);
  }
}
