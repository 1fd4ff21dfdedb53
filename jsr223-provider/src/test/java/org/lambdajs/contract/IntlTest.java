package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.LambdaJsEngineFactory;

class IntlTest {
  /** An hour before Berlin's clocks go forward. */
  private static final Instant ORDERED = Instant.parse("2024-03-31T00:00:00Z");

  private static final String INVOICE =
      """
      const money = new Intl.NumberFormat(undefined, {style: 'currency', currency: 'EUR'});
      const ordered = Temporal.Now.zonedDateTimeISO(), shipped = ordered.add({hours: 2});
      const stamp = time => time.toLocaleString(undefined, {dateStyle: 'medium', timeStyle: 'long'});
      `${stamp(ordered)}
      ${stamp(shipped)}
      ${ordered.until(ordered.add({days: 1})).toLocaleString(undefined, {style: 'long'})}
      ${new Intl.ListFormat().format(['A', 'B'])}: ${money.format(total)}
      `.replace(/\\u00a0/g, ' ').replace(/[\\u200e\\u200f\\u061c]/g, '')
      """;

  private static ScriptEngine engineFor(String locale) {
    return LambdaJsEngineFactory.builder()
        .locale(Locale.forLanguageTag(locale))
        .clock(Clock.fixed(ORDERED, ZoneId.of("Europe/Berlin")))
        .build()
        .getScriptEngine();
  }

  private static Object invoice(String locale) throws ScriptException {
    ScriptEngine engine = engineFor(locale);
    engine.put("total", new BigDecimal("1234.50"));
    return engine.eval(INVOICE);
  }

  @Test
  void oneInvoiceIsRenderedInFourLocalesAcrossADaylightSavingChange() throws ScriptException {
    assertThat(List.of(invoice("en-US"), invoice("de-DE"), invoice("ja-JP"), invoice("ar-EG")))
        .containsExactly(
            """
            Mar 31, 2024, 1:00:00 AM GMT+1
            Mar 31, 2024, 4:00:00 AM GMT+2
            23 hours
            A and B: €1,234.50
            """,
            """
            31.03.2024, 01:00:00 MEZ
            31.03.2024, 04:00:00 MESZ
            23 Stunden
            A und B: 1.234,50 €
            """,
            """
            2024/03/31 1:00:00 GMT+1
            2024/03/31 4:00:00 GMT+2
            23 時間
            A、B: €1,234.50
            """,
            """
            ٣١/٠٣/٢٠٢٤، ١:٠٠:٠٠ ص غرينتش+١
            ٣١/٠٣/٢٠٢٤، ٤:٠٠:٠٠ ص غرينتش+٢
            ٢٣ ساعة
            A وB: ١٬٢٣٤٫٥٠ €
            """);
  }

  @Test
  void defaultsComeFromEachEnginesOptions() throws ScriptException {
    String script =
        "Intl.DateTimeFormat([], {timeStyle: 'short'}).format() + ' ' + 0.5.toLocaleString()";

    assertThat(engineFor("de-DE").eval(script)).isEqualTo("01:00 0,5");
    assertThat(engineFor("en-US").eval(script)).isEqualTo("1:00 AM 0.5");
    assertThat(engineFor("en-US-u-hc-h23").eval(script)).isEqualTo("01:00 0.5");
    assertThat(engineFor("und").eval(script)).isEqualTo("1:00 AM 0.5");
  }

  @Test
  void javasNumbersKeepTheirDigits() throws ScriptException {
    ScriptEngine engine = engineFor("en-US");
    engine.put("price", new BigDecimal("12345678901234567890.125"));
    engine.put("count", new BigInteger("98765432109876543210"));
    engine.put("german", Locale.GERMANY);

    assertThat(engine.eval("price.toLocaleString(german)"))
        .isEqualTo("12.345.678.901.234.567.890,125");
    assertThat(engine.eval("Intl.NumberFormat('en', {maximumFractionDigits: 2}).format(price)"))
        .isEqualTo("12,345,678,901,234,567,890.13");
    assertThat(engine.eval("count.toLocaleString()")).isEqualTo("98,765,432,109,876,543,210");
  }

  @Test
  void javasDatesFormatAsTheirTwinsDo() throws ScriptException {
    ScriptEngine engine = engineFor("de-DE");
    engine.put(
        "values",
        List.of(
            ORDERED,
            Date.from(ORDERED),
            ZonedDateTime.ofInstant(ORDERED, ZoneId.of("America/New_York")),
            LocalDate.of(2024, 2, 29),
            LocalTime.of(23, 5),
            YearMonth.of(2024, 2)));
    engine.put("wait", Duration.ofMinutes(90));

    assertThat(engine.eval("values.map(Intl.DateTimeFormat().format).join(' | ')"))
        .isEqualTo("31.3.2024 | 31.3.2024 | 31.3.2024 | 29.2.2024 | 23:05:00 | 2/2024");
    assertThat(
            engine.eval(
                "values.slice(0, 4).map(each => each.toLocaleString('de', {})).join(' | ')"))
        .isEqualTo(
            "31.3.2024, 01:00:00 | 31.3.2024, 01:00:00 | 30.3.2024, 20:00:00 GMT-4 | 29.2.2024");
    assertThat(engine.eval("new Intl.DurationFormat('en').format(wait)")).isEqualTo("1 hr, 30 min");
    assertThat(engine.eval("wait.toLocaleString('en')")).isEqualTo("1 hr, 30 min");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Intl.getCanonicalLocales({length: 2 ** 53})",
        "new Intl.ListFormat().format({[Symbol.iterator]: () => ({next: () => ({value: 'a'})})})",
        "new Intl.Segmenter('ja', {granularity: 'word'}).segment(text).containing(0)",
        "text.localeCompare(text + 'a')",
        "Intl.NumberFormat().format(10n ** 9000n)"
      })
  void workOnALargeInputCountsAgainstTheLimits(String script) {
    ScriptEngine engine = LambdaJsEngineFactory.builder().maxSteps(5_000).build().getScriptEngine();
    engine.put("text", "晴".repeat(1_000_000));

    assertThatThrownBy(() -> engine.eval(script)).hasMessageContaining("lambdajs.maxSteps");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(10n ** 20000n).toLocaleString()",
        "tiny.toLocaleString('en', {maximumSignificantDigits: 3})",
        "new Intl.Locale('en-x' + '-a'.repeat(1000))",
        "('a' + '\\u0301\\u0323'.repeat(1000)).localeCompare('a')",
        "Intl.DateTimeFormat().format(last)"
      })
  void whatIcuCouldNotFinishIsRefused(String script) {
    ScriptEngine engine = engineFor("en-US");
    engine.put("tiny", new BigDecimal("1e-2000000000"));
    engine.put("last", LocalDate.MAX);

    assertThatThrownBy(() -> engine.eval(script)).hasMessageStartingWith("RangeError");
  }
}
