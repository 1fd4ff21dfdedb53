package org.lambdajs.engine.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.testing.TestRealm;

class StringIndexTest {
  private static final String SCAN =
      """
      function scan(s) {
        let seen = '';
        for (let i = -1; i <= s.length; i++) seen += `${s[i]}/${s.charAt(i)}/${s.charCodeAt(i)} `;
        return seen;
      }
      let last;
      for (let i = 0; i < 5000; i++) last = scan('a');
      last
      """;

  @Test
  void readingPastEitherEndGivesEachMethodsOwnAnswer() {
    assertThatScript(SCAN).inEveryTier().isEqualTo("undefined//NaN a/a/97 undefined//NaN ");
  }

  @Test
  void readingPastTheEndStaysInCompiledCode() {
    TestRealm test = new TestRealm(CompileMode.TIERED);
    test.run(SCAN);
    assertThat(test.compiled).contains("scan");
    assertThat(test.exits).noneMatch(exit -> exit.contains("had not seen"));
  }
}
