package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PlainDate | 20240229 | 2024-02-29",
        "PlainDate | -000001-01-01T10:00+01:00[Europe/Paris][x=y] | -000001-01-01",
        "PlainTime | T1214 | 12:14:00",
        "PlainTime | 23:59:60,5 | 23:59:59.5",
        "PlainDateTime | 2024-02-29 10[!u-ca=ROC] | 2024-02-29T10:00:00[u-ca=roc]",
        "PlainYearMonth | 202402 | 2024-02",
        "PlainMonthDay | --0229 | 02-29",
        "Instant | 1970-01-01T00:00+00:00:00.000000001 | 1969-12-31T23:59:59.999999999Z",
        "ZonedDateTime | 2024-07-01T10:00Z[Europe/Paris] | 2024-07-01T12:00:00+02:00[Europe/Paris]",
        "Duration | -p1wt1.5h | -P1WT1H30M"
      })
  void readsAndWrites(String type, String text, String expected) {
    assertThatScript("Temporal." + type + ".from('" + text + "').toJSON()").isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "PlainDate, 2023-02-29", "PlainDate, 2024-0229", "PlainDate, -000000-01-01",
        "PlainDate, 2024-02-29T00:00Z",
    "PlainDate, 2024-02-29[!x=y]", "PlainTime, 1214", "PlainYearMonth, 2024-02[u-ca=hebrew]",
        "Instant, 2024-02-29T10:00",
    "ZonedDateTime, 2024-02-29T10:00Z", "Duration, PT", "Duration, PT1.5H1M", "Duration, P1D1Y"
  })
  void refusesTextThatIsMalformedOrAmbiguous(String type, String text) {
    assertThatScript("try { Temporal." + type + ".from('" + text + "'); } catch (e) { e.name }")
        .isEqualTo("RangeError");
  }

  @Test
  void theConsoleShowsTheTypeAndTheValue() {
    assertThatScript("console.log({ due: new Temporal.PlainDate(2024, 2, 29) })")
        .prints("{ due: Temporal.PlainDate <2024-02-29> }");
  }

  @Test
  void aDateGivesItsInstant() {
    assertThatScript("JSON.stringify(new Date(1500).toTemporalInstant())")
        .isEqualTo("\"1970-01-01T00:00:01.5Z\"");
  }

  @Test
  void structuredCloneRefusesIt() {
    assertThatScript("try { structuredClone(new Temporal.PlainTime()); } catch (e) { e.name }")
        .isEqualTo("DataCloneError");
  }

  @Test
  void operatorsPointToCompare() {
    assertThatScript("new Temporal.PlainTime(1) < new Temporal.PlainTime(2)")
        .failsWith(
            "TypeError: A Temporal.PlainTime does not work with operators like < and +; use Temporal.PlainTime.compare() or toString()");
  }
}
