package org.lambdajs.it.benchmark.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeterTest {
  private long now;

  @Test
  void leavesTheWarmUpOutOfTheFigure() throws Exception {
    Meter meter = new Meter(() -> now, 1, 0.5);
    double nanos = meter.nanosPerCall(call -> now += call < 10 ? 100_000_000 : 5_000_000);
    assertThat(nanos).isEqualTo(5_000_000);
    assertThat(now).isEqualTo(1_500_000_000);
  }

  @Test
  void timesOneCallWhenThatIsLongerThanTheMeasurement() throws Exception {
    assertThat(new Meter(() -> now, 0, 3).nanosPerCall(call -> now += 7_000_000_000L))
        .isEqualTo(7e9);
    assertThat(now).isEqualTo(7_000_000_000L);
  }

  @Test
  void keepsTheCostOfTheClockOutOfAShortTask() throws Exception {
    Meter meter = new Meter(() -> now += 30, 0, 0.01);
    assertThat(meter.nanosPerCall(call -> now += 50)).isBetween(50.0, 50.01);
  }

  @Test
  void neverRepeatsACallNumber() throws Exception {
    List<Long> calls = new ArrayList<>();
    new Meter(() -> now, 0.01, 0.01)
        .nanosPerCall(
            call -> {
              calls.add(call);
              now += 100_000;
            });
    assertThat(calls).hasSizeGreaterThanOrEqualTo(200).doesNotHaveDuplicates();
  }
}
