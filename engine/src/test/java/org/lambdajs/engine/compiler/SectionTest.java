package org.lambdajs.engine.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.testing.TestRealm;

/** Functions that are too large for one class. */
class SectionTest {
  /** Statements on numbers that the compiler can't fold. */
  private static String statements(int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append("o.a = (o.a * 31 + o.b + ").append(i).append(") % 1009; o.b = o.a - x / 2;\n");
    }
    return text.toString();
  }

  private static void check(String function, String use) {
    String hot = function + "const turns = " + 2 * TestRealm.HOT + ";" + use;
    TestRealm tiered = new TestRealm(CompileMode.TIERED);
    assertThat(tiered.text(hot)).isEqualTo(new TestRealm(CompileMode.NEVER).text(hot));
    assertThat(tiered.compiled).filteredOn("large"::equals).hasSizeGreaterThan(3);

    String brief = function + "const turns = 12;" + use;
    assertThatScript(brief).inEveryTier().isEqualTo(new TestRealm(CompileMode.NEVER).text(brief));
  }

  @Test
  void aLongFunctionRunsInSeveralClasses() {
    check(
        "function large(o, x) {"
            + statements(140)
            + "if (x % 3) return o.a;"
            + statements(140)
            + "for (let i = 0; i < 3; i++) x += i; return o.b + x; }",
        "let sum = 0; const o = {a: 1, b: 2}; for (let i = 0; i < turns; i++) sum += large(o, i); sum");
  }

  @Test
  void aLongLoopGoesRoundItsSections() {
    check(
        "function large(o, n) { let sum = 0; outer: for (let x = 0; x < n; x++) { switch (x % 3) { case 0:"
            + statements(50)
            + "break; case 1: try {"
            + statements(50)
            + "if (x % 7 === 0) throw x; } catch (e) { sum -= e; continue outer; } finally { sum++; } default:"
            + statements(50)
            + "} sum += o.a; } return sum; }",
        "large({a: 1, b: 2}, turns)");
  }

  @Test
  void aLongGeneratorResumesInItsSections() {
    check(
        "function* large(o, n) { for (let x = 0; x < n; x++) {"
            + statements(70)
            + "yield o.a;"
            + statements(70)
            + "} }",
        "let sum = 0; for (const a of large({a: 1, b: 2}, turns)) sum += a; sum");
  }
}
