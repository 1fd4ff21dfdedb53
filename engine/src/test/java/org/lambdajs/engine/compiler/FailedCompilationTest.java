package org.lambdajs.engine.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.testing.TestRealm;

class FailedCompilationTest {
  @Test
  void aFunctionWhoseCompilationFailsIsReportedOnceAndKeepsRunning() {
    List<String> failures = new ArrayList<>();
    CompileListener breaking =
        new CompileListener() {
          @Override
          public void compiled(String function, String reason, String className, byte[] classFile) {
            throw new VerifyError("broken");
          }

          @Override
          public void failed(String function, Throwable cause) {
            failures.add(function + ": " + cause.getMessage());
          }
        };
    Realm realm =
        new Engine(CompileMode.TIERED, breaking).newRealm(new TestRealm(CompileMode.NEVER));
    String script =
        "function next(n) { return n + 1 } let n = 0; while (n < 20_000) n = next(n); n";
    assertThat(Engine.run(realm, Engine.compile(script), "test.js")).isEqualTo(20_000);
    assertThat(failures).containsOnlyOnce("next: broken");
  }
}
