package org.lambdajs.engine.bytecode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;
import org.lambdajs.engine.runtime.function.FunctionKind;
import org.lambdajs.engine.syntax.ParseException;

class CodeCacheTest {
  private static CodeCache cache(int entries, int chars) {
    return new CodeCache((pattern, flags, progress) -> null, entries, chars);
  }

  @Test
  void theSameTextGivesTheSameCodeOnlyForTheSameGoal() {
    CodeCache cache = cache(10, 100);
    FunctionCode script = cache.script("x");

    assertThat(cache.script("x")).isSameAs(script);

    assertThat(cache.indirectEval("x", null)).isNotSameAs(script);
    assertThat(cache.module("x", null).function()).isNotSameAs(script);
  }

  @Test
  void aFunctionIsKnownByItsKindParametersAndBody() {
    CodeCache cache = cache(10, 1_000);
    FunctionCode plain = cache.dynamicFunction(FunctionKind.ORDINARY, "a", "return a", null);

    assertThat(cache.dynamicFunction(FunctionKind.ORDINARY, "a", "return a", null)).isSameAs(plain);
    assertThat(cache.dynamicFunction(FunctionKind.ORDINARY, "a,b", "return a", null).length())
        .isEqualTo(2);
    assertThat(cache.dynamicFunction(FunctionKind.ASYNC, "a", "return a", null).kind())
        .isEqualTo(FunctionKind.ASYNC);
  }

  @Test
  void evalCodeBelongsToItsCallSite() {
    assertThatScript("[(x => eval('x'))(1), ((y, x) => eval('x'))(1, 2)]").isEqualTo("1,2");
  }

  @Test
  void theEntryThatWasUsedLongestAgoGoesFirst() {
    CodeCache cache = cache(2, 100);
    FunctionCode a = cache.script("a");
    FunctionCode b = cache.script("b");
    cache.script("a");
    cache.script("c");

    assertThat(cache.script("a")).isSameAs(a);
    assertThat(cache.script("b")).isNotSameAs(b);
  }

  @Test
  void theTotalSizeIsBounded() {
    CodeCache cache = cache(10, 8);
    FunctionCode first = cache.script("first");
    FunctionCode second = cache.script("second");
    cache.script("tooLargeToKeep");

    assertThat(cache.script("second")).isSameAs(second);
    assertThat(cache.script("first")).isNotSameAs(first);
  }

  @Test
  void anEarlyErrorIsThrownEachTime() {
    CodeCache cache = new CodeCache((pattern, flags, progress) -> "bad pattern");

    assertThatThrownBy(() -> cache.script("/a/")).isInstanceOf(ParseException.class);
    assertThatThrownBy(() -> cache.script("/a/")).hasMessageContaining("bad pattern");
  }

  @Test
  void aScriptListsTheGlobalsThatItReadsAndDoesNotDeclare() {
    FunctionCode code =
        cache(1, 200)
            .script("var a = order; let b; out = a + b; function f(x) { return x * rate; }");

    assertThat(code.freeVariables()).containsExactlyInAnyOrder("order", "rate");
  }
}
