package org.lambdajs.engine.builtins.console;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class ConsoleTest {
  @Test
  void stringsAreQuotedOnlyInsideObjects() {
    assertThatScript("console.log('a', ['a', -0, 1n], {'b-c': \"it's\", [Symbol('s')]: null})")
        .inEveryTier()
        .prints("a [ 'a', -0, 1n ] { 'b-c': \"it's\", [Symbol(s)]: null }");
  }

  @Test
  void formatSpecifiersConsumeArguments() {
    assertThatScript("console.log('%s is %d%% of %j%c', 'x', '50', {a: 1}, 'css', 'more')")
        .inEveryTier()
        .prints("x is 50% of {\"a\":1} more");
  }

  @Test
  void classesAndFunctionsAreNamed() {
    assertThatScript("class A { x = 1 } console.log(new A, class B extends A {}, async () => {})")
        .inEveryTier()
        .prints("A { x: 1 } [class B extends A] [AsyncFunction (anonymous)]");
    assertThatScript("console.log(Object.create(null), new Date(0), /a/g, Object(1), [1, , , 2])")
        .inEveryTier()
        .prints(
            "[Object: null prototype] {} 1970-01-01T00:00:00.000Z /a/g [Number: 1] [ 1, <2 empty items>, 2 ]");
  }

  @Test
  void gettersAndTrapsDoNotRun() {
    assertThatScript(
            "console.log({get a() { throw 1 }}, new Proxy({b: 1}, {ownKeys() { throw 1 }}))")
        .inEveryTier()
        .prints("{ a: [Getter] } { b: 1 }");
  }

  @Test
  void cyclesAndDepthAreCutOff() {
    assertThatScript("const a = {}; a.self = a; console.log(a, [[[[1]]]])")
        .inEveryTier()
        .prints("<ref *1> { self: [Circular *1] } [ [ [ [Array] ] ] ]");
  }

  @Test
  void longListsAreSetInColumns() {
    assertThatScript("console.log(Array.from({length: 12}, (_, i) => i * i))")
        .inEveryTier()
        .prints(
"""
[
    0,   1,  4,  9, 16,
   25,  36, 49, 64, 81,
  100, 121
]""");
  }

  @Test
  void errorsShowTheirCause() {
    assertThatScript("const e = new Error('outer', {cause: 1}); e.stack = ''; console.log(e)")
        .inEveryTier()
        .prints("[Error: outer] { [cause]: 1 }");
  }

  @Test
  void groupsIndentAndCountersCount() {
    assertThatScript("console.group('g'); console.count(); console.groupEnd(); console.count()")
        .inEveryTier()
        .prints("g", "  default: 1", "default: 2");
  }

  @Test
  void onlyFailedAssertionsPrint() {
    assertThatScript("console.assert(true, 'a'); console.assert(0, '%d left', 3)")
        .inEveryTier()
        .prints("Assertion failed: 3 left");
  }

  @Test
  void anUnknownTimerIsReported() {
    assertThatScript("console.timeEnd('t')").inEveryTier().prints("Timer 't' does not exist");
  }

  @Test
  void tablesHaveAColumnForEachKey() {
    assertThatScript("console.table([{a: 1}, {b: 'x'}])")
        .inEveryTier()
        .prints(
"""
┌─────────┬───┬─────┐
│ (index) │ a │ b   │
├─────────┼───┼─────┤
│ 0       │ 1 │     │
│ 1       │   │ 'x' │
└─────────┴───┴─────┘""");
  }

  @Test
  void collectionsShowTheirContents() {
    assertThatScript("console.log(new Map([['a', {}]]), new Set([1]), Int8Array.of(-1))")
        .inEveryTier()
        .prints("Map(1) { 'a' => {} } Set(1) { 1 } Int8Array(1) [ -1 ]");
  }
}
