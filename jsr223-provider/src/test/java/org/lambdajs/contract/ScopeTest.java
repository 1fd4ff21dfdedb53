package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;

class ScopeTest extends EveryTier {
  private static final String REALM_KEY = "nashorn.global";

  @Test
  void aBindingWinsOverABuiltInAndMayBeNull() {
    assertThat(eval("function kind() { return typeof JSON } kind()")).isEqualTo("object");
    engine.put("JSON", "mine");
    engine.put("nothing", null);

    assertThat(eval("kind() + (nothing === null) + ('nothing' in globalThis)"))
        .isEqualTo("stringtruetrue");
    engine.getBindings(ScriptContext.ENGINE_SCOPE).remove("JSON");
    assertThat(eval("kind()")).isEqualTo("object");
  }

  @Test
  void variablesAndFunctionsAppearInTheBindings() {
    eval("var a = 1; b = 'two'; function f() {} let c = 3; var d; var escape = 5");

    assertThat(engine.getBindings(ScriptContext.ENGINE_SCOPE))
        .containsOnlyKeys("a", "b", "f", "escape")
        .containsEntry("a", 1)
        .containsEntry("b", "two");
  }

  @Test
  void everyOneOfVeryManyVariablesStaysSharedWithTheHost() {
    int count = 10_000;
    StringJoiner declarations = new StringJoiner(", ", "var ", ";");
    StringBuilder assignments = new StringBuilder();
    for (int i = 0; i < count; i++) {
      declarations.add("v" + i + " = 0");
      assignments.append("v" + i + " = 1;");
    }
    eval(declarations.toString());
    eval("var other");
    System.gc();
    eval(assignments.toString());

    for (int i = 0; i < count; i++) {
      assertThat(engine.get("v" + i)).isEqualTo(1);
    }
  }

  @Test
  void hotCodeSeesTheHostsLaterPutAndTheHostSeesItsWrites() throws Exception {
    eval("var rate = 1, sum = 0; function add() { for (let i = 0; i < 3000; i++) sum += rate }");
    for (int rate = 1; rate <= 20; rate++) {
      engine.put("rate", rate);
      engine.put("sum", 0);
      invocable().invokeFunction("add");

      assertThat(engine.get("sum")).isEqualTo(3000 * rate);
    }
  }

  @Test
  void aFunctionThatIsHotOverManyCallsStaysInStepWithTheHost() throws Exception {
    eval("var factor = 2, last; function scale(x) { return last = Math.abs(x) * factor }");
    for (int i = 0; i < 3000; i++) {
      invocable().invokeFunction("scale", i);
    }
    assertThat(engine.get("last")).isEqualTo(5998);
    engine.put("factor", 10);
    assertThat(invocable().invokeFunction("scale", 4)).isEqualTo(40);
    engine.put("Math", eval("({abs: x => -x})"));
    assertThat(invocable().invokeFunction("scale", 4)).isEqualTo(-40);
    assertThat(engine.get("last")).isEqualTo(-40);
  }

  @Test
  void aVariableThatTheHostLeftAloneKeepsItsExactValue() {
    eval("var zero = -0, big = 5n, none, when = new Date(0), mark = Symbol(), same = mark");

    assertThat(
            eval(
                "[1 / zero, typeof big, none === undefined, when.getTime(), mark === same].join()"))
        .isEqualTo("-Infinity,bigint,true,0,true");
  }

  @Test
  void aDeclarationKeepsTheHostsValue() {
    engine.put("limit", 5L);

    assertThat(eval("var limit; limit + 1")).isEqualTo(6);
    assertThat(engine.get("limit")).isEqualTo(5L);
  }

  @Test
  void removingWorksFromBothSides() {
    eval("var a = 1; b = 2; var c = 3");
    engine.getBindings(ScriptContext.ENGINE_SCOPE).remove("a");

    assertThat(eval("delete b; c = undefined; typeof a")).isEqualTo("undefined");
    assertThat(engine.getBindings(ScriptContext.ENGINE_SCOPE)).isEmpty();
    assertThat(eval("'use strict'; var a; a = 4")).isEqualTo(4);
  }

  @Test
  void variablesAreWrittenBackOnAThrowToo() {
    failureOf("var step = 1; step = 2; throw 'stop'");

    assertThat(engine.get("step")).isEqualTo(2);
  }

  @Test
  void lexicalDeclarationsLastAndARuleCanRunTwice() {
    String rule = "const rate = 2; let total = rate * 3; class Box {} total";

    assertThat(eval(rule)).isEqualTo(6);
    assertThat(eval(rule)).isEqualTo(6);
    assertThat(eval("total + rate + typeof Box")).isEqualTo("8function");
    assertThat(failureOf("rate = 3")).hasMessageContaining("constant");
  }

  @Test
  void twoBindingsShareNothing() throws ScriptException {
    eval("var a = 1; let b = 2; Array.prototype.sum = 1; Math.max = null");

    assertThat(
            engine.eval("typeof a + typeof b + [].sum + Math.max(1, 2)", engine.createBindings()))
        .isEqualTo("undefinedundefinedundefined2");
  }

  @Test
  void clearingTheBindingsStartsAfresh() {
    eval("const a = 1");
    engine.getBindings(ScriptContext.ENGINE_SCOPE).clear();

    assertThat(eval("typeof a")).isEqualTo("undefined");
  }

  @Test
  void aScriptThatLeavesNothingAddsNoKey() throws ScriptException {
    Bindings bindings = new SimpleBindings(new HashMap<>(Map.of("a", List.of(2))));

    engine.eval(
        """
        for (const name of Object.getOwnPropertyNames(globalThis)) globalThis[name]?.prototype;
        (function* () { yield* arguments })(...a).next(); /a/.exec('a'); new Map([[1, 2]]).keys();
        (async () => { await 1 })(); Java.type('java.util.List'); var total = a[0] * 2;
        """,
        bindings);

    assertThat(bindings).containsOnlyKeys("a", "total");
  }

  @Test
  void foreignBindingsKeepWhatOnlyARealmCanHold() throws ScriptException {
    for (String script :
        List.of(
            "const x = 1",
            "function f() {}; var x = 1",
            "var y; var x = 1",
            "Object.prototype.x = 1",
            "Object.defineProperty(this, 'x', {get: () => 1})")) {
      Bindings bindings = new SimpleBindings();
      engine.eval(script, bindings);

      assertThat(bindings).as(script).containsKey(REALM_KEY);
      assertThat(engine.eval("x", bindings)).as(script).isEqualTo(1);
      assertThat(engine.eval("this['nashorn.global']", bindings)).isNull();
    }
  }

  @Test
  void theRealmsEntryIsSharedByACopyAndComesBackEmptyFromSerialisation() throws Exception {
    Bindings bindings = new SimpleBindings();
    engine.eval("const x = 1", bindings);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(bindings.get(REALM_KEY));
    }
    Bindings restored = new SimpleBindings();
    restored.put(
        REALM_KEY,
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());

    assertThat(engine.eval("x", new SimpleBindings(new HashMap<>(bindings)))).isEqualTo(1);
    assertThat(engine.eval("typeof x", restored)).isEqualTo("undefined");
  }

  @Test
  void aWrapperOfOurBindingsComesToTheSameRealm() throws ScriptException {
    Bindings ours = engine.createBindings();
    engine.eval("const a = 1", ours);
    engine.eval("let b = a + 1; var c = 3", new SimpleBindings(ours));

    assertThat(engine.eval("a + b + c", ours)).isEqualTo(6);
    assertThat(ours).containsOnlyKeys("c");
  }

  @Test
  void bindingsAreAskedByNameAndNeverListed() throws ScriptException {
    List<Object> asked = new ArrayList<>();
    Map<String, Object> lazy =
        new AbstractMap<>() {
          @Override
          public boolean containsKey(Object key) {
            return key.toString().startsWith("price");
          }

          @Override
          public Object get(Object key) {
            asked.add(key);
            return key.toString().length();
          }

          @Override
          public Set<Entry<String, Object>> entrySet() {
            throw new UnsupportedOperationException();
          }
        };

    assertThat(
            engine.eval(
                "var own = priceA + priceBB; Object.keys(this); own", new SimpleBindings(lazy)))
        .isEqualTo(13);
    assertThat(asked).containsExactly("priceA", "priceBB");
  }

  @Test
  void aRefusedPutIsAnErrorOnlyForANameThatTheBindingsHave() throws ScriptException {
    Bindings readOnly = new SimpleBindings(Map.of("limit", 1));

    assertThat(engine.eval("var mine = limit + 1; mine", readOnly)).isEqualTo(2);
    assertThatThrownBy(() -> engine.eval("limit = 2", readOnly))
        .hasMessageContaining("refused the new value of 'limit'")
        .hasCauseInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void theGlobalScopeShowsThroughAndIsNeverWritten() {
    Bindings global = new SimpleBindings(new HashMap<>(Map.of("rate", 2, "hidden", 1)));
    engine.setBindings(global, ScriptContext.GLOBAL_SCOPE);
    engine.put("hidden", 10);

    assertThat(eval("rate = rate + hidden")).isEqualTo(12);
    assertThat(global).containsEntry("rate", 2);
    engine.setBindings(null, ScriptContext.GLOBAL_SCOPE);
    assertThat(eval("rate + typeof other")).isEqualTo("12undefined");
  }

  @Test
  void aContextMayHaveAThirdScope() throws ScriptException {
    Bindings third = new SimpleBindings(Map.of("deep", 3));
    ScriptContext context =
        new SimpleScriptContext() {
          @Override
          public List<Integer> getScopes() {
            return List.of(ENGINE_SCOPE, GLOBAL_SCOPE, 300);
          }

          @Override
          public Bindings getBindings(int scope) {
            return scope == 300 ? third : super.getBindings(scope);
          }
        };

    assertThat(engine.eval("deep", context)).isEqualTo(3);
  }

  @Test
  void anUndeclaredNameIsLookedUpAtEachUse() {
    engine.put("level", 1);
    engine.put("raise", (Runnable) () -> engine.put("level", 2));

    assertThat(eval("[level, raise(), level].join()")).isEqualTo("1,,2");
  }

  @Test
  void aScriptCanEvaluateAnotherInItsOwnScope() throws ScriptException {
    Bindings bindings = new SimpleBindings();
    bindings.put("load", (Callable<Object>) () -> engine.eval("const inner = outer + 1", bindings));

    assertThat(engine.eval("const outer = 1; load(); inner", bindings)).isEqualTo(2);
  }

  @Test
  void anObjectOfOneScopeIsLiveInAnother() throws ScriptException {
    Object counter =
        eval(
            "var counter = {n: 0, list: [1, 2], up(by) { this.n += by.step; return this }, fail() { null.x }}; counter");
    Bindings other = engine.createBindings();
    other.put("c", counter);

    assertThat(
            engine.eval(
                "c.up({step: 2}) === c && JSON.stringify(c) + c.list.map(x => x * 2)", other))
        .isEqualTo("{\"n\":2,\"list\":[1,2]}2,4");
    assertThat(engine.eval("c.up.constructor === Function", other)).isEqualTo(true);
    assertThatThrownBy(() -> engine.eval("c.fail()", other))
        .hasMessageStartingWith("TypeError: Cannot read");
    engine.put("back", engine.eval("c", other));
    assertThat(eval("back === counter && counter.n")).isEqualTo(2);
  }

  @Test
  void aHundredThousandVariablesAreAllKept() {
    StringBuilder script = new StringBuilder();
    for (int i = 0; i < 100_000; i++) {
      script.append("var v").append(i).append(" = ").append(i).append(";\n");
    }
    eval(script.toString());

    assertThat(engine.getBindings(ScriptContext.ENGINE_SCOPE)).hasSize(100_000);
    assertThat(eval("v0 + v65536 + v99999")).isEqualTo(165_535);
  }
}
