package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;

class CalendarTest {
  @ParameterizedTest
  @CsvSource({
    "2024-03-20, persian, ap 1403 1403 M01 1",
    "2024-03-21, indian, shaka 1946 1946 M01 1",
    "2024-02-10, hebrew, am 5784 5784 M05L 1",
    "2023-09-11, coptic, am 1739 1739 M13 6",
    "2023-09-12, ethiopic, am 2016 2016 M01 1",
    "2024-07-07, islamic-umalqura, ah 1446 1446 M01 1",
    "2024-07-08, islamic-civil, ah 1446 1446 M01 1",
    "2019-04-30, japanese, heisei 31 2019 M04 30",
    "2019-05-01, japanese, reiwa 1 2019 M05 1",
    "0000-01-01, gregory, bce 1 0 M01 1",
    "1911-12-31, roc, broc 1 0 M12 31",
    "2027-02-06, chinese, 2027 M01 1",
    "2027-02-07, dangi, 2027 M01 1",
    "1987-07-26, chinese, 1987 M06L 1",
    "2033-12-22, chinese, 2033 M11L 1"
  })
  void namesADay(String iso, String calendar, String expected) {
    assertThatScript(
            """
        const d = Temporal.PlainDate.from('%s[u-ca=%s]');
        [d.era, d.eraYear, d.year, d.monthCode, d.day].join(' ').trim()
        """
                .formatted(iso, calendar))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource(Calendar.class)
  void fieldsAndDistancesLeadBackToTheDateAcrossTheWholeRange(Calendar calendar) {
    assertThatScript(
            """
        const calendar = '%s';
        const origin = Temporal.PlainDate.from('2024-02-29').withCalendar(calendar);
        const wrong = [];
        for (let step = -40; step <= 40; step++) {
          const date = origin.add({ days: 37 * step ** 3 * Math.abs(step) });
          const { year, monthCode, day } = date;
          if (!date.equals({ calendar, year, monthCode, day })
              || !date.equals(origin.add(origin.until(date, { largestUnit: 'year' })))) {
            wrong.push(date);
          }
        }
        wrong.join()
        """
                .formatted(calendar.id))
        .isEqualTo("");
  }

  @Test
  void aLeapMonthGivesWayInAYearThatLacksIt() {
    assertThatScript(
            """
        ['2024-02-10[u-ca=hebrew]', '2023-03-22[u-ca=chinese]']
            .map(text => Temporal.PlainDate.from(text))
            .map(d => d.monthCode + '>' + d.add('P1Y').monthCode).join()
        """)
        .isEqualTo("M05L>M06,M02L>M02");
  }

  @Test
  void aMonthAndDayRestsOnTheLastYearUpTo1972ThatHasIt() {
    assertThatScript(
            "Temporal.PlainMonthDay.from({ calendar: 'hebrew', monthCode: 'M05L', day: 1 }).toString()")
        .isEqualTo("1970-02-07[u-ca=hebrew]");
  }

  @Test
  void anUnknownEraListsTheKnownOnes() {
    assertThatScript(
            "Temporal.PlainDate.from({ calendar: 'roc', era: 'ce', eraYear: 1, month: 1, day: 1 })")
        .failsWith("RangeError: The roc calendar has no era \"ce\"; it has roc, broc");
  }
}
