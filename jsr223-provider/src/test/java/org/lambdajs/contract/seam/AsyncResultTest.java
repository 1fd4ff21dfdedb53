package org.lambdajs.contract.seam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BooleanSupplier;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.lambdajs.GenericType;
import org.lambdajs.ScriptObject;
import org.lambdajs.contract.seam.Orders.Quote;

class AsyncResultTest extends Seam {
  public interface Validator {
    boolean ok();

    Quote quote();

    void check();

    CompletionStage<Boolean> later();
  }

  private Validator validator(String body) {
    return implement(
        "async function ok() {%1$s} async function quote() {%1$s} async function check() {%1$s} async function later() {%1$s}"
            .formatted(body),
        Validator.class);
  }

  @Test
  void aSettledPromiseGivesItsValue() {
    assertThat(validator("return false").ok()).isFalse();
    assertThat(validator("await null; await 1; return false").ok()).isFalse();
    assertThat(validator("await null; return true").ok()).isTrue();
    assertThat(validator("await null; return {total: 3}").quote())
        .isEqualTo(new Quote(new BigDecimal(3)));
    assertThat(validator("return false").later().toCompletableFuture()).isCompletedWithValue(false);
  }

  @Test
  void aRejectedPromiseThrowsItsReasonAndIsNotAlsoReported() {
    StringWriter errors = new StringWriter();
    engine.getContext().setErrorWriter(errors);
    Validator failing = validator("await null; throw new RangeError('no')");
    assertThatThrownBy(failing::ok).hasMessageContaining("RangeError: no");
    assertThatThrownBy(failing::quote).hasMessageContaining("RangeError: no");
    assertThatThrownBy(failing::check).hasMessageContaining("RangeError: no");
    assertThat(errors.toString()).isEmpty();
  }

  @Test
  void aPendingPromiseSaysWhatToDeclare() {
    Validator waiting = validator("await new Promise(() => {})");
    assertThatThrownBy(waiting::ok)
        .hasMessageContainingAll("TypeError", "Validator.ok", "declare CompletionStage<Boolean>");
    assertThatThrownBy(waiting::quote).hasMessageContaining("declare CompletionStage<Quote>");
  }

  @Test
  void aVoidMethodMayGoOnAndItsLaterFailureIsReported() {
    StringWriter errors = new StringWriter();
    engine.getContext().setErrorWriter(errors);
    CompletableFuture<Object> slow = new CompletableFuture<>();
    engine.put("slow", slow);
    validator("await slow; throw new Error('late')").check();
    slow.complete(1);
    assertThat(errors.toString()).contains("Unhandled promise rejection", "late");
  }

  @Test
  void aPredicateIsNotFooledByAnyKindOfFuture() {
    engine.put("no", CompletableFuture.completedFuture(false));
    engine.put("list", new ArrayList<>(List.of(1, 2, 3)));
    assertThat(convert("() => no", BooleanSupplier.class).getAsBoolean()).isFalse();
    assertThat(convert("() => ({then: done => done(false)})", BooleanSupplier.class).getAsBoolean())
        .isFalse();
    assertThat(eval("list.removeIf(async n => n == 2); list.join()")).isEqualTo("1,3");
  }

  @Test
  void whatIsNotInPropertiesIsConvertedOrRefused() {
    GenericType<Map<String, String>> texts = new GenericType<>() {};
    assertThat(convert("[Promise.resolve({total: 1}), new Map([['total', 2]])]", Quote[].class))
        .containsExactly(new Quote(BigDecimal.ONE), new Quote(new BigDecimal(2)));
    assertThat(
            ((ScriptObject) eval("Object.assign(new TypeError('boom'), {code: 'E1'})")).as(texts))
        .containsEntry("name", "TypeError")
        .containsEntry("message", "boom")
        .containsEntry("code", "E1");
    for (String opaque :
        List.of("new Error('x')", "new Date()", "/x/", "new WeakMap()", "new Map([[1, 2]])")) {
      assertThatThrownBy(() -> convert("[" + opaque + "]", Quote[].class))
          .as(opaque)
          .hasMessageContaining("TypeError");
    }
    for (String opaque :
        List.of(
            "new Date()", "new URL('http://a/')", "new ArrayBuffer(1)", "new Promise(() => {})")) {
      assertThatThrownBy(() -> convert("[" + opaque + "]", Map[].class))
          .as(opaque)
          .hasMessageContaining("TypeError");
    }
  }

  @Test
  void anotherRealmsMapShowsItsContent() throws ScriptException {
    engine.put("map", newEngine(builder()).eval("new Map([['total', 2]])"));
    assertThat(convert("[map]", Quote[].class)).containsExactly(new Quote(new BigDecimal(2)));
  }
}
