package org.lambdajs.engine.builtins.error;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class ErrorTest {
  @Test
  void stackListsTheFramesAsV8Does() {
    assertThatScript(
"""
function inner() { return new RangeError('low') }
inner().stack""")
        .inEveryTier()
        .isEqualTo(
"""
RangeError: low
    at inner (test.js:1:27)
    at test.js:2:1""");
  }

  @Test
  void stackOfASubclassStartsWhereItWasConstructed() {
    assertThatScript(
"""
class Oops extends Error {}
new Oops('no').stack""")
        .inEveryTier()
        .isEqualTo(
"""
Error: no
    at test.js:2:1""");
  }

  @Test
  void captureStackTraceHidesTheGivenFunction() {
    assertThatScript(
"""
function Problem() { this.name = 'Problem'; Error.captureStackTrace(this, Problem) }
new Problem().stack""")
        .inEveryTier()
        .isEqualTo(
"""
Problem
    at test.js:2:1""");
  }

  @Test
  void stackTraceLimitBoundsTheFrames() {
    assertThatScript(
"""
const deep = n => n ? deep(n - 1) : new Error().stack.split('\\n').length - 1;
[10, 0, 25].map(limit => { Error.stackTraceLimit = limit; return deep(40) })""")
        .inEveryTier()
        .isEqualTo("10,0,25");
  }

  @Test
  void causeAndErrorsAreHiddenProperties() {
    assertThatScript(
"""
const e = new AggregateError([1, 2], 'both', {cause: 'why'});
[e, e.errors, e.cause, Object.keys(e).length]""")
        .inEveryTier()
        .isEqualTo("AggregateError: both,1,2,why,0");
    assertThatScript("const e = new SuppressedError(1, 2, 'm'); [e, e.error, e.suppressed]")
        .inEveryTier()
        .isEqualTo("SuppressedError: m,1,2");
  }

  @Test
  void isErrorIgnoresLookAlikes() {
    assertThatScript("[new TypeError, Object.create(Error.prototype)].map(Error.isError)")
        .inEveryTier()
        .isEqualTo("true,false");
  }

  @Test
  void captureStackTraceSurvivesAGetterThatThrows() {
    assertThatScript(
            "const e = {name: 'Early', get message() { throw 1 }}; Error.captureStackTrace(e); e.stack.split('\\n')[0]")
        .inEveryTier()
        .isEqualTo("Early");
  }
}
