package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticTest {
  @Test
  void addingAMonthStopsAtTheEndOfAShorterOne() {
    assertThatScript("Temporal.PlainDate.from('2024-01-31').add({ months: 1 }).toString()")
        .inEveryTier()
        .isEqualTo("2024-02-29");
    assertThatScript("Temporal.PlainDate.from('2024-01-31').add('P1M', { overflow: 'reject' })")
        .failsWith("RangeError: day must be from 1 to 29, but is 31");
  }

  @ParameterizedTest
  @CsvSource({
    "2020-02-29, 2024-02-28, year, P3Y11M30D",
    "2024-01-31, 2024-02-29, month, P29D",
    "2024-03-31, 2024-02-29, month, -P1M",
    "2024-01-01, 2024-03-01, week, P8W4D",
    "-271821-04-19, +275760-09-13, day, P200000001D"
  })
  void measuresBetweenDates(String from, String to, String unit, String expected) {
    assertThatScript(
            "Temporal.PlainDate.from('%s').until('%s', { largestUnit: '%s' }).toString()"
                .formatted(from, to, unit))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "ceil, PT3H, -PT2H",
    "floor, PT2H, -PT3H",
    "expand, PT3H, -PT3H",
    "trunc, PT2H, -PT2H",
    "halfCeil, PT3H, -PT2H",
    "halfFloor, PT2H, -PT3H",
    "halfExpand, PT3H, -PT3H",
    "halfTrunc, PT2H, -PT2H",
    "halfEven, PT2H, -PT2H"
  })
  void eachModeBreaksATieItsOwnWay(String mode, String positive, String negative) {
    assertThatScript(
            """
        ['PT2H30M', '-PT2H30M']
            .map(d => Temporal.Duration.from(d).round({ smallestUnit: 'hour', roundingMode: '%s' }))
            .join(' ')
        """
                .formatted(mode))
        .isEqualTo(positive + " " + negative);
  }

  @Test
  void roundingUpCarriesIntoLargerUnits() {
    assertThatScript(
            """
        Temporal.PlainDate.from('2023-01-01')
            .until('2024-12-20', { largestUnit: 'year', smallestUnit: 'month', roundingMode: 'halfExpand' })
            .toString()
        """)
        .isEqualTo("P2Y");
  }

  @Test
  void roundingToNoMonthsKeepsTheYears() {
    assertThatScript(
            """
        Temporal.Duration.from('P1YT1H')
            .round({ smallestUnit: 'month', relativeTo: '2020-01-01' }).toString()
        """)
        .isEqualTo("P1Y");
  }

  @Test
  void anInstantBefore1970TruncatesTowardsThePast() {
    assertThatScript("new Temporal.Instant(-1n).toString({ smallestUnit: 'second' })")
        .isEqualTo("1969-12-31T23:59:59Z");
  }

  @Test
  void aTotalUsesTheLengthOfTheMonthItEndsIn() {
    assertThatScript(
            "Temporal.Duration.from('P45D').total({ unit: 'month', relativeTo: '2023-01-01' })")
        .isEqualTo("1.5");
    assertThatScript("Temporal.Duration.from('P1M').total('day')")
        .failsWith(
            "RangeError: Years, months and weeks have no fixed length; give a starting date as relativeTo");
  }

  @Test
  void nanosecondsStayExactBeyond64Bits() {
    assertThatScript(
            "Temporal.Instant.from('+275760-09-13T00:00Z').subtract({ nanoseconds: 1 }).epochNanoseconds")
        .isEqualTo("8639999999999999999999");
    assertThatScript("Temporal.Duration.from({ nanoseconds: 2 ** 80 }).toString()")
        .isEqualTo("PT1208925819614629.174706176S");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Temporal.PlainDate.from('+275760-09-13').add({ days: 1 })",
        "Temporal.PlainDate.from('2000-01-01').add({ months: 2 ** 32 - 1 })",
        "Temporal.PlainDateTime.from('2000-01-01').subtract({ seconds: 2 ** 53 - 1 })",
        "Temporal.PlainDate.from({ year: 1e300, month: 1, day: 1, calendar: 'hebrew' })",
        "new Temporal.Instant(2n ** 200n)"
      })
  void leavingTheRangeIsAnError(String script) {
    assertThatScript(script)
        .failsWith(
            "RangeError: The date is outside the range of Temporal, which is -271821-04-20 to +275760-09-13");
  }
}
