package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javax.script.ScriptEngine;
import org.junit.jupiter.api.Test;
import org.lambdajs.EvaluationException;
import org.lambdajs.ScriptObject;

class FailureTest extends EveryTier {
  private final StringWriter output = new StringWriter();
  private final StringWriter errors = new StringWriter();

  private void captureOutput() {
    engine.getContext().setWriter(output);
    engine.getContext().setErrorWriter(errors);
  }

  @Test
  void anExceptionHasItsPlaceStackAndValue() {
    engine.put(ScriptEngine.FILENAME, "pricing.js");

    EvaluationException failure =
        failureOf("function city(o) {\n  return o.address.city;\n}\ncity({})");

    assertThat(failure)
        .hasMessage(
            "TypeError: Cannot read properties of undefined (reading 'city') in pricing.js at line 2, column 20;"
                + " o.address is undefined: test it first, or read from it with ?.")
        .hasNoCause();
    assertThat(List.of(failure.getFileName(), failure.getLineNumber(), failure.getColumnNumber()))
        .isEqualTo(List.of("pricing.js", 2, 20));
    assertThat(failure.getScriptStack())
        .containsExactly("city (pricing.js:2:20)", "pricing.js:4:1");
    assertThat(((ScriptObject) failure.getThrownValue()).get("name")).isEqualTo("TypeError");
  }

  @Test
  void anyValueCanBeThrown() {
    assertThat(failureOf("throw 42").getThrownValue()).isEqualTo(42);
    assertThat(failureOf("throw {code: 5}").getThrownValue()).isEqualTo(Map.of("code", 5));
    assertThat(failureOf("throw {code: 5}")).hasMessageStartingWith("{ code: 5 }");
  }

  @Test
  void whatJavaThrewIsTheCauseAndCanBeCaught() {
    Shop.OutOfStock soldOut = new Shop.OutOfStock("tea");
    engine.put("order", new Shop.Order());
    engine.put("soldOut", soldOut);

    assertThat(failureOf("order.raise(soldOut)").getCause()).isSameAs(soldOut);
    assertThat(failureOf("try { order.raise(soldOut) } catch (e) { throw e }").getCause())
        .isSameAs(soldOut);
    assertThat(failureOf("throw soldOut").getCause()).isSameAs(soldOut);
    assertThat(
            eval(
                "try { order.raise(soldOut) } catch (e) { e instanceof Error && e.message + '|' + e.getMessage() }"))
        .isEqualTo("tea is sold out|tea is sold out");
  }

  @Test
  void aThrownValuePassesThroughJavaAsItself() {
    engine.put("set", Set.of(1));

    assertThat(
            eval(
                "const mine = {}; try { set.forEach(() => { throw mine }) } catch (e) { e === mine }"))
        .isEqualTo(true);
  }

  @Test
  void endlessRecursionIsARangeErrorEvenThroughJava() {
    engine.put("set", Set.of(1));

    assertThat(failureOf("function f() { f() } f()")).hasMessageStartingWith("RangeError");
    assertThat(failureOf("function g() { set.forEach(g) } g()"))
        .hasMessageStartingWith("RangeError");
    assertThat(failureOf("null.x").getScriptStack()).hasSize(1);
  }

  @Test
  void anInterruptStopsAScriptWhichCannotCatchIt() {
    engine.put("set", Set.of(1));
    engine.put("interrupt", (Runnable) () -> Thread.currentThread().interrupt());
    try {
      assertThat(
              failureOf(
                  "try { set.forEach(() => { interrupt(); for (;;); }) } finally { var ran = true }"))
          .hasMessageStartingWith("The script was interrupted");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(eval("ran")).isNull();
  }

  @Test
  void outputGoesToTheContextsWriters() {
    captureOutput();
    engine.put("line", new Shop.Line("tea", 2, new BigDecimal("1.50")));

    eval("print('a', 1); console.log(line); console.error('bad')");

    assertThat(output.toString().lines())
        .containsExactly("a 1", "{ product: 'tea', quantity: 2, price: 1.50 }");
    assertThat(errors.toString().lines()).containsExactly("bad");
  }

  @Test
  void promiseJobsHaveRunWhenEvalReturnsOrThrows() {
    eval("var done = 0; (async () => { await null; done++ })()");
    assertThat(engine.get("done")).isEqualTo(1);

    failureOf("Promise.resolve().then(() => done++); throw 1");
    assertThat(engine.get("done")).isEqualTo(2);
  }

  @Test
  void anUnhandledRejectionGoesToTheErrorWriter() {
    captureOutput();
    CompletableFuture<String> later = new CompletableFuture<>();
    engine.put("later", later);

    eval("Promise.reject(new Error('now')); Promise.reject(1).catch(() => {})");
    eval("later.then(text => { throw new Error(text) }); null");
    later.complete("afterwards");

    assertThat(errors.toString().lines().filter(line -> !line.startsWith(" ")))
        .containsExactly(
            "Unhandled promise rejection: Error: now",
            "Unhandled promise rejection: Error: afterwards");
  }
}
