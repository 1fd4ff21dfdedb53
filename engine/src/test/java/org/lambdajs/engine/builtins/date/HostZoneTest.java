package org.lambdajs.engine.builtins.date;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Host;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Conversions;

class HostZoneTest {
  private static String inNewYork(String script) {
    Host host =
        new Host() {
          @Override
          public void printLine(String line, boolean isError) {}

          @Override
          public void reportUnhandledRejection(Realm realm, Object reason) {}

          @Override
          public ZoneId timeZone() {
            return ZoneId.of("America/New_York");
          }

          @Override
          public long currentTimeMillis() {
            return 1_625_425_509_000L;
          }
        };
    Realm realm = new Engine(CompileMode.NEVER, null).newRealm(host);
    return Conversions.toStr(realm, Engine.run(realm, Engine.compile(script), "test.js"));
  }

  @Test
  void theClockAndTheZoneAreTheHosts() {
    assertThat(inNewYork("Date()"))
        .isEqualTo("Sun Jul 04 2021 15:05:09 GMT-0400 (Eastern Daylight Time)");
  }

  @Test
  void aSkippedOrRepeatedTimeTakesTheEarlierOffset() {
    assertThat(inNewYork("new Date(2021, 2, 14, 2, 30).toJSON()"))
        .isEqualTo("2021-03-14T07:30:00.000Z");
    assertThat(inNewYork("new Date(2021, 10, 7, 1, 30).toJSON()"))
        .isEqualTo("2021-11-07T05:30:00.000Z");
  }

  @Test
  void anIsoDateIsLocalOnlyWithATime() {
    assertThat(inNewYork("['2021-01-01', '2021-01-01T00:00'].map(s => new Date(s).getHours())"))
        .isEqualTo("19,0");
  }
}
