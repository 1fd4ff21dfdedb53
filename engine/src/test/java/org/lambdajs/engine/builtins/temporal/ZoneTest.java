package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZoneTest {
  private static final String EVE =
      "const eve = Temporal.ZonedDateTime.from('2024-03-30T12:00[Europe/Berlin]');";

  @Test
  void aDayKeepsTheClockTimeAndHoursDoNot() {
    assertThatScript(EVE + "[eve.add('P1D'), eve.add('PT24H')].join(' ')")
        .inEveryTier()
        .isEqualTo(
            "2024-03-31T12:00:00+02:00[Europe/Berlin] 2024-03-31T13:00:00+02:00[Europe/Berlin]");
  }

  @Test
  void theDayOfAChangeIsShort() {
    assertThatScript(
            EVE
                + "const next = eve.add('P1D'); [next.hoursInDay, eve.until(next), eve.until(next, { largestUnit: 'day' })].join()")
        .isEqualTo("23,PT23H,P1D");
    assertThatScript(
            EVE + "Temporal.Duration.from('PT11H30M').total({ unit: 'day', relativeTo: eve })")
        .isEqualTo("0.5");
  }

  @ParameterizedTest
  @CsvSource({
    "2024-03-31, compatible, 03:30:00+02:00", "2024-03-31, earlier, 01:30:00+01:00",
        "2024-03-31, later, 03:30:00+02:00",
    "2024-10-27, compatible, 02:30:00+02:00", "2024-10-27, earlier, 02:30:00+02:00",
        "2024-10-27, later, 02:30:00+01:00"
  })
  void aSkippedOrRepeatedTimeIsDisambiguated(String date, String choice, String expected) {
    assertThatScript(
            "Temporal.ZonedDateTime.from('%sT02:30[Europe/Berlin]', { disambiguation: '%s' }).toString()"
                .formatted(date, choice))
        .isEqualTo(date + "T" + expected + "[Europe/Berlin]");
  }

  @Test
  void anOffsetThatTheZoneLacksIsRefused() {
    assertThatScript("Temporal.ZonedDateTime.from('2024-07-01T12:00+01:00[Europe/Berlin]')")
        .failsWith(
            "RangeError: Europe/Berlin does not have the offset +01:00 at 2024-07-01T12:00:00; leave it out or set the offset option");
  }

  @Test
  void aDayWithoutAMidnightStartsAfterTheGap() {
    assertThatScript(
            "Temporal.PlainDate.from('2015-10-18').toZonedDateTime('America/Sao_Paulo').hour")
        .isEqualTo("1");
  }

  @Test
  void findsTheChangesOnEachSide() {
    assertThatScript(
            EVE
                + "['previous', 'next'].map(d => eve.getTimeZoneTransition(d).toInstant()).join(' ')")
        .isEqualTo("2023-10-29T01:00:00Z 2024-03-31T01:00:00Z");
  }

  @Test
  void anAliasKeepsItsNameAndEqualsItsZone() {
    assertThatScript(
            """
        const at = zone => new Temporal.ZonedDateTime(0n, zone);
        [at('asia/CALCUTTA').timeZoneId, at('Asia/Calcutta').equals(at('Asia/Kolkata')),
         at('Europe/Oslo').equals(at('Europe/Berlin')), at('EST').offset, at('-2359').timeZoneId].join()
        """)
        .isEqualTo("Asia/Calcutta,true,false,-05:00,-23:59");
  }

  @ParameterizedTest
  @CsvSource({"PST", "SystemV/EST5", "GMT+01:00", "+01:00:30"})
  void namesThatOnlyJavaKnowsAreRefused(String name) {
    assertThatScript("new Temporal.ZonedDateTime(0n, '" + name + "')")
        .failsWith(
            "RangeError: \""
                + name
                + "\" is not a time zone; use a name like Europe/Paris or an offset like +01:00");
  }
}
