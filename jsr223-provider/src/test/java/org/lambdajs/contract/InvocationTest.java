package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.lambdajs.EvaluationException;
import org.lambdajs.LambdaJsScript;
import org.lambdajs.ScriptFunction;
import org.lambdajs.UncheckedScriptException;

class InvocationTest extends EveryTier {
  interface Hidden {
    List<Long> ids();

    default int count() {
      return ids().size();
    }
  }

  public interface Stock {
    void take(String product) throws Shop.OutOfStock, ScriptException;
  }

  @Test
  void compileReportsSyntaxErrors() {
    engine.put(ScriptEngine.FILENAME, "rule.js");

    assertThatThrownBy(() -> compile("let a;\nlet b = ;"))
        .isInstanceOfSatisfying(
            EvaluationException.class,
            e -> {
              assertThat(e)
                  .hasMessageStartingWith("SyntaxError")
                  .hasMessageEndingWith("in rule.js at line 2, column 9");
              assertThat(e.getSourceLine()).isEqualTo("let b = ;");
            });
  }

  @Test
  void aCompiledScriptRunsOnAnyEnginesBindings() throws ScriptException {
    CompiledScript script = compile("x * 2");
    ScriptEngine other = newEngine(builder());
    other.put("x", 4);

    assertThat(script.eval(other.getContext())).isEqualTo(8);
    assertThat(script.eval(new SimpleBindings(Map.of("x", 5)))).isEqualTo(10);
  }

  @Test
  void aCompiledScriptListsItsFreeVariables() throws ScriptException {
    LambdaJsScript script =
        (LambdaJsScript)
            compile(
                "const a = order.total; function f(b) { return Math.max(a, b, limit) } out = f(1)");

    assertThat(script.getFreeVariables()).containsExactly("limit", "order");
  }

  @Test
  void aReaderMayStartWithAByteOrderMark() throws ScriptException {
    assertThat(engine.eval(new StringReader("\uFEFF#!/usr/bin/env lambdajs\r\n1 + 1")))
        .isEqualTo(2);
  }

  @Test
  void functionsAndMethodsAreInvokedByName() throws Exception {
    Object box =
        eval(
            "function add(a, b) { return a + b } const half = x => x / 2; ({n: 2, times(x) { return this.n * x }})");

    assertThat(invocable().invokeFunction("add", 1, 2L)).isEqualTo(3);
    assertThat(invocable().invokeFunction("half", 3)).isEqualTo(1.5);
    assertThat(invocable().invokeMethod(box, "times", 4)).isEqualTo(8);
  }

  @Test
  void whatIsMissingIsReportedAsTheApiSays() {
    Object box = eval("var number = 1; ({n: 2})");

    assertThatThrownBy(() -> invocable().invokeFunction("nothing"))
        .isInstanceOf(NoSuchMethodException.class);
    assertThatThrownBy(() -> invocable().invokeFunction("number"))
        .isInstanceOf(NoSuchMethodException.class);
    assertThatThrownBy(() -> invocable().invokeMethod(box, "n"))
        .isInstanceOf(NoSuchMethodException.class);
    assertThatThrownBy(() -> invocable().invokeFunction(null))
        .isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> invocable().invokeMethod("text", "trim"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> invocable().getInterface(String.class))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(invocable().getInterface(Runnable.class)).isNull();
    assertThat(invocable().getInterface(box, Runnable.class)).isNull();
  }

  @Test
  void defaultMethodsWorkAndCanBeOverridden() {
    eval("const apply = x => x + 1; function ids() { return [1, 2] }");
    Object own = eval("({apply: x => x, twice: x => -x})");

    assertThat(invocable().getInterface(Shop.Rule.class).twice(1)).isEqualTo(3);
    assertThat(invocable().getInterface(own, Shop.Rule.class).twice(1)).isEqualTo(-1);
    assertThat(invocable().getInterface(Hidden.class).count()).isEqualTo(2);
    assertThat(invocable().getInterface(Hidden.class).ids()).containsExactly(1L, 2L);
  }

  @Test
  void aFunctionImplementsAFunctionalInterface() {
    ScriptFunction add = (ScriptFunction) eval("(a, b) => a + b");

    assertThat(invocable().getInterface(add, IntBinaryOperator.class).applyAsInt(1, 2))
        .isEqualTo(3);
    assertThat(add.as(IntBinaryOperator.class)).isEqualTo(add.as(IntBinaryOperator.class));
  }

  @Test
  void anInterfaceThrowsWhatItDeclares() {
    Shop.OutOfStock soldOut = new Shop.OutOfStock("tea");
    engine.put("order", new Shop.Order());
    engine.put("soldOut", soldOut);
    eval(
        "function take(p) { p === 'tea' ? order.raise(soldOut) : null.x } function run() { take('') }");
    Stock stock = invocable().getInterface(Stock.class);

    assertThatThrownBy(() -> stock.take("tea")).isSameAs(soldOut);
    assertThatThrownBy(() -> stock.take("jam")).isInstanceOf(EvaluationException.class);
    assertThatThrownBy(invocable().getInterface(Runnable.class)::run)
        .isInstanceOf(UncheckedScriptException.class)
        .hasMessageStartingWith("TypeError");
  }
}
