package org.lambdajs.engine.builtins.date;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class DateTest {
  @Test
  void fieldsOverflowIntoTheNext() {
    assertThatScript("new Date(Date.UTC(2023, 13, 30, 25)).toISOString()")
        .inEveryTier()
        .isEqualTo("2024-03-02T01:00:00.000Z");
    assertThatScript("const d = new Date(0); d.setUTCHours(-1, 30); d.toUTCString()")
        .inEveryTier()
        .isEqualTo("Wed, 31 Dec 1969 23:30:00 GMT");
  }

  @Test
  void timesEndAtTheirLimit() {
    assertThatScript("[8.64e15, -8.64e15, 8.64e15 + 1].map(time => new Date(time).toJSON())")
        .inEveryTier()
        .isEqualTo("+275760-09-13T00:00:00.000Z,-271821-04-20T00:00:00.000Z,");
    assertThatScript("new Date(NaN).toISOString()")
        .inEveryTier()
        .failsWith("RangeError: Invalid time value");
  }

  @Test
  void parsesTheFormsThatBrowsersAccept() {
    assertThatScript("new Date('March 7, 2021 5:30 pm EST').toJSON()")
        .inEveryTier()
        .isEqualTo("2021-03-07T22:30:00.000Z");
    assertThatScript("new Date('Sun Mar 07 2021 17:30:00 GMT+0100 (CET)').toJSON()")
        .inEveryTier()
        .isEqualTo("2021-03-07T16:30:00.000Z");
    assertThatScript("new Date('2021-03-07 10:00:00.5 -05:00').toJSON()")
        .inEveryTier()
        .isEqualTo("2021-03-07T15:00:00.500Z");
    assertThatScript("['3/7/21', '7-Mar-2021', '2021/3/7'].map(Date.parse)")
        .inEveryTier()
        .isEqualTo("1615075200000,1615075200000,1615075200000");
  }

  @Test
  void refusesWhatIsNoDate() {
    assertThatScript(
            "['', 'soon', '10:30', '2023-13-01', '2020-01-01T10', '7 Mar 2021 x'].map(Date.parse)")
        .inEveryTier()
        .isEqualTo("NaN,NaN,NaN,NaN,NaN,NaN");
  }

  @Test
  void localeStringsFollowTheLocaleAndZone() {
    assertThatScript("new Date(0).toLocaleString()")
        .inEveryTier()
        .isEqualTo("1/1/1970, 12:00:00 AM");
    assertThatScript("new Date(0).toLocaleTimeString('en-GB', {timeZone: 'Asia/Tokyo'})")
        .inEveryTier()
        .isEqualTo("09:00:00");
    assertThatScript("new Date(0).toLocaleString('en', {timeZone: 'Mars'})")
        .inEveryTier()
        .failsWith("RangeError: \"Mars\" is not a time zone");
  }
}
