package org.lambdajs.engine.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.testing.TestRealm;

class RecursionDepthTest {
  private static final List<String> DEFINITIONS =
      List.of(
          "function f(n) { return n ? 1 + f(n - 1) : 0; }",
          "function f(n, a, b, c, d) { try { return n ? 1 + f(n - 1, 1, 2, 3, 4) : 0; } finally {} }",
          "const o = { m(n) { return n ? 1 + this.m(n - 1) : 0; } }, f = n => o.m(n)",
          "class A { constructor(n) { this.n = n ? 1 + new A(n - 1).n : 0; } } f = n => new A(n).n");

  @ParameterizedTest
  @EnumSource
  void aDefaultThreadHasRoomForTwoAndAHalfThousandCalls(CompileMode mode) throws Exception {
    for (String definition : DEFINITIONS) {
      FutureTask<String> depth =
          new FutureTask<>(() -> new TestRealm(mode).text(definition + "; f(2500)"));
      new Thread(depth).start();
      assertThat(depth.get()).as(definition).isEqualTo("2500");
    }
  }
}
