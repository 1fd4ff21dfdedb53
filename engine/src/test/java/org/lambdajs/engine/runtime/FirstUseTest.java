package org.lambdajs.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.testing.TestRealm;

/** A pause here is longer than the timeout, so it stops the script unless it is excused. */
class FirstUseTest {
  private static final long TIMEOUT_MILLIS = 300;

  private final Agent agent = new TestRealm(CompileMode.NEVER).realm.agent;
  private final FirstUse part = new FirstUse();

  @BeforeEach
  void startCall() {
    agent.endLoading();
    agent.epoch++;
    agent.budget.start(new Limits(TIMEOUT_MILLIS * 1_000_000, Limits.UNLIMITED, Limits.UNLIMITED));
  }

  private static void pause() throws InterruptedException {
    Thread.sleep(TIMEOUT_MILLIS + 10);
  }

  private void assertThatAPauseStopsTheScript() throws InterruptedException {
    pause();
    assertThatThrownBy(agent::poll)
        .isInstanceOfSatisfying(
            Termination.class,
            stop -> assertThat(stop.reason()).isEqualTo(Termination.Reason.TIMEOUT));
  }

  @Test
  void onlyTheFirstUseIsExcused() throws InterruptedException {
    part.expect(agent);
    pause();
    agent.poll();
    agent.endLoading();

    part.expect(agent);

    assertThatAPauseStopsTheScript();
  }

  @Test
  void theClockGoesOnAfterSomeWorkHoweverOftenThePartIsUsed() throws InterruptedException {
    for (int work = 0; work < 2 * Tuning.WORK_WHILE_LOADING; work++) {
      part.expect(agent);
      agent.charge(1);
    }

    assertThatAPauseStopsTheScript();
  }

  @Test
  void aLaterCallGainsNothing() throws InterruptedException {
    part.expect(agent);
    agent.epoch++;

    assertThatAPauseStopsTheScript();
  }
}
