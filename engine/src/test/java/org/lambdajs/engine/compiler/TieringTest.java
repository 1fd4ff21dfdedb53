package org.lambdajs.engine.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.junit.jupiter.api.Test;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.testing.TestRealm;

/** When code is compiled, left, dropped and compiled again. */
class TieringTest {
  /** Enough calls to leave code often, wait, and compile it again. */
  private static final int LONG = 2 * TestRealm.HOT;

  private final TestRealm test = new TestRealm(CompileMode.TIERED);

  /** Calls from Java, so that no caller is compiled with the function inside it. */
  private String call(String function, int times, Object... arguments) {
    JsObject callee = (JsObject) test.run(function);
    Object result = UNDEFINED;
    for (int i = 0; i < times; i++) {
      result = callee.invoke(UNDEFINED, arguments);
    }
    return Conversions.toStr(test.realm, result);
  }

  private boolean isCompiled(String function) {
    return ((Closure) test.run(function)).instance.executable.getClass().isHidden();
  }

  @Test
  void onlyHotFunctionsAreCompiled() {
    test.run("function add(a, b) { return a + b; }");
    call("add", 100, 1, 2);
    assertThat(test.compiled).isEmpty();
    assertThat(call("add", TestRealm.HOT, 1, 2)).isEqualTo("3");
    assertThat(test.compiled).containsExactly("add");
    assertThat(isCompiled("add")).isTrue();
    assertThat(test.exits).isEmpty();
  }

  @Test
  void compileNeverCompilesNothingAndAlwaysCompilesBeforeTheFirstCall() {
    TestRealm never = new TestRealm(CompileMode.NEVER);
    never.run("function f() {} for (let i = 0; i < " + LONG + "; i++) f();");
    assertThat(never.compiled).isEmpty();
    TestRealm always = new TestRealm(CompileMode.ALWAYS);
    always.run("function f() {} f();");
    assertThat(always.compiled).containsExactly("test.js", "f");
  }

  @Test
  void compileAlwaysMakesNoClassForEachOfAFloodOfEvals() {
    TestRealm always = new TestRealm(CompileMode.ALWAYS);
    assertThat(always.text("let t = 0; for (let i = 0; i < 2000; i++) t += eval('' + i); t"))
        .isEqualTo("1999000");
    assertThat(always.compiled)
        .hasSizeBetween(Tuning.MAX_EAGER_SCRIPTS, 2 * Tuning.MAX_EAGER_SCRIPTS);
  }

  @Test
  void aLongLoopIsEnteredInTheMiddleOfItsOnlyCall() {
    test.run("function sum(n) { let t = 0.5; for (let i = 0; i < n; i++) t += i; return t; }");
    assertThat(call("sum", 1, 100_000)).isEqualTo("4999950000.5");
    assertThat(test.compiled).containsExactly("sum");
    assertThat(test.exits).isEmpty();
  }

  @Test
  void aGeneratorResumesInCompiledCode() {
    test.run("function* count() { for (let i = 0; ; i++) yield i; } var numbers = count();");
    assertThat(call("() => numbers.next().value", LONG)).isEqualTo("" + (LONG - 1));
    assertThat(test.compiled).contains("count");
  }

  @Test
  void aSmallCalleeIsInlinedSoItsWrongGuessLeavesTheCaller() {
    test.run("function twice(x) { return x + x; } function outer(x) { return [twice(x), 1]; }");
    call("outer", TestRealm.HOT, 1);
    assertThat(call("outer", 1, "a")).isEqualTo("aa,1");
    assertThat(test.exits).containsExactly("outer: ADD met a value that it had not seen");
  }

  @Test
  void aWrongGuessLeadsToOneRecompilationAndNeverFailsAgain() {
    test.run("function add(a, b) { return a + b; }");
    call("add", TestRealm.HOT, 1, 2);
    assertThat(call("add", LONG, Integer.MAX_VALUE, 1)).isEqualTo("2147483648");
    assertThat(test.exits).containsOnly("add: ADD met a value that it had not seen");
    assertThat(test.compiled).containsExactly("add", "add");
    test.exits.clear();
    call("add", LONG, Integer.MAX_VALUE, 1);
    call("add", LONG, 1, 2);
    assertThat(test.exits).isEmpty();
    assertThat(isCompiled("add")).isTrue();
  }

  @Test
  void aFailureThatTeachesTheProfileNothingIsNotRepeatedEither() {
    test.run("function at(i) { return arguments[i]; }");
    call("at", TestRealm.HOT, 0);
    assertThat(call("at", LONG, 7)).isEqualTo("undefined");
    assertThat(test.compiled).containsExactly("at", "at");
    test.exits.clear();
    call("at", LONG, 7);
    assertThat(test.exits).isEmpty();
  }

  @Test
  void codeThatNeverRanIsAnExit() {
    test.run("function sign(x) { return x < 0 ? 'minus' : 'plus'; }");
    call("sign", TestRealm.HOT, 1);
    assertThat(call("sign", 1, -1)).isEqualTo("minus");
    assertThat(test.exits).containsExactly("sign: this code had never run");
  }

  @Test
  void aGlobalIsAConstantUntilItFirstChanges() {
    test.run("var rate = 2; function scale(x) { return x * rate; }");
    call("scale", TestRealm.HOT, 5);
    test.run("rate = 3");
    assertThat(test.invalidations).containsExactly("scale: a constant changed: rate");
    assertThat(call("scale", LONG, 5)).isEqualTo("15");
    test.run("rate = 4");
    assertThat(call("scale", 1, 5)).isEqualTo("20");
    assertThat(test.invalidations).hasSize(1);
    assertThat(isCompiled("scale")).isTrue();
  }

  @Test
  void aChangedPrototypeDropsTheCodeThatReliedOnIt() {
    test.run(
        """
        class Animal { sound() { return 'none'; } }
        class Dog extends Animal {}
        const dog = new Dog();
        function listen() { return dog.sound(); }
        """);
    call("listen", TestRealm.HOT);
    test.run("Dog.prototype.unrelated = 1");
    assertThat(test.invalidations).isEmpty();
    test.run("Dog.prototype.sound = () => 'woof'");
    assertThat(test.invalidations)
        .containsExactly("listen: a property was added, removed or redefined: sound");
    assertThat(call("listen", 1)).isEqualTo("woof");
  }

  @Test
  void codeWithoutAnExitStillHearsOfChangesAfterACollection() {
    test.run("function make() { const k = {}; return () => k; } var one = make(), it = one();");
    call("one", TestRealm.HOT);
    assertThat(isCompiled("one")).isTrue();
    System.gc();
    assertThat(test.text("make()() === it")).isEqualTo("false");
  }

  @Test
  void aFunctionTooLargeForOneClassIsCompiledLoopByLoop() {
    String bulk = "o.a = o.b + t; o.b = o.a & 7;".repeat(1_000);
    test.run(
        "function big(o = {a: 0, b: 0}) { let t = 0; %s for (let i = 0; i < 1e4; i++) t++; return t; }"
            .formatted(bulk));
    assertThat(call("big", 4)).isEqualTo("10000");
    assertThat(test.compiled).containsExactly("big");
    assertThat(isCompiled("big")).isFalse();
  }
}
