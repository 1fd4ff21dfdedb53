package org.lambdajs.it.test262;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lambdajs.engine.runtime.CompileMode;

class Test262Test {
  @ParameterizedTest
  @EnumSource(names = {"NEVER", "ALWAYS"})
  void onlyTheKnownFailuresFail(CompileMode mode) throws Exception {
    Checkout checkout = Checkout.locate();
    if (!checkout.exists()) {
      String banner = "*".repeat(80);
      System.err.printf(
          "%s%nTEST262 WAS SKIPPED: %s%n%s%n", banner, checkout.adviceWhenMissing(), banner);
      abort(checkout.adviceWhenMissing());
    }
    List<Outcome> outcomes =
        new Suite(checkout, Expectations.excludedFeatures(), mode)
            .run(checkout.list(""), Runtime.getRuntime().availableProcessors(), outcome -> {});
    System.out.print("test262 " + mode + "\n" + Summary.of(outcomes));

    assertThat(new Expectations().surprises(outcomes)).isEmpty();
  }
}
