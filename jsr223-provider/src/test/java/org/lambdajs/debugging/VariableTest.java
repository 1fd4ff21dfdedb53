package org.lambdajs.debugging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class VariableTest extends Debugging {
  private static final String NESTED =
      """
      const limit = 9;
      function outer(seed, spare) {
        let total = seed;
        function inner(step, unused) {
          var plain;
          try { throw 'oops' } catch (error) {
            for (let i = 1; i < 2; i++) {
              debugger;
              total += step + i;
            }
          }
          let late = total;
          return late;
        }
        return inner(10, 'u') + spare;
      }
      outer(100, 0) + bonus
      """;

  public record Line(String sku, BigDecimal price) {}

  public static final class Order {
    private String note = "new";

    public String getNote() {
      return note;
    }

    public void setNote(String text) {
      note = text;
    }

    public List<Line> getLines() {
      return List.of(new Line("pen", new BigDecimal("1.50")));
    }

    public int getBroken() {
      throw new IllegalStateException("not loaded");
    }
  }

  private Future<Object> pauseInNested() {
    engine.put("bonus", 1000);
    return pauseIn(NESTED);
  }

  @Test
  void eachFrameHasItsScopes() throws Exception {
    Future<Object> result = pauseInNested();

    assertThat(client.scopes(0))
        .containsExactly(
            "block{i=1}",
            "catch{error=oops}",
            "local{late=(no value), plain=undefined, step=10, unused=u}",
            "closure{total=100}",
            "script{bonus=1000, limit=9, outer=function outer(seed, spare) {}");
    assertThat(client.scopes(1).get(0)).contains("seed=100, spare=0, total=100");
    assertThat(finish(result)).isEqualTo(1111);
  }

  @Test
  void variablesCanBeSetInAnyFrame() throws Exception {
    Future<Object> result = pauseInNested();
    String params = "callFrameId: %s, scopeNumber: %s, variableName: %s, newValue: {value: %s}";
    JsonNode frame = client.frame(0).get("callFrameId");

    client.call("Debugger.setVariableValue", params, frame, 2, "step", 20);
    client.call("Debugger.setVariableValue", params, frame, 3, "total", 200);
    client.evaluateIn(1, "spare = 3000; bonus = 40000");

    assertThat(client.refusalOf("Debugger.setVariableValue", params, frame, 0, "step", 1))
        .isEqualTo("Scope 0 has no variable 'step'");
    assertThat(client.refusalOf("Debugger.setVariableValue", params, frame, 4, "limit", 1))
        .contains("Assignment to constant variable");
    assertThat(finish(result)).isEqualTo(43221);
  }

  @Test
  void aLocalConstantCanBeEditedButNotAssigned() throws Exception {
    Future<Object> result = pauseIn("(() => { const rate = 1; debugger; return rate })()");

    assertThat(client.evaluate("rate = 2")).contains("Assignment to constant variable");
    client.call(
        "Debugger.setVariableValue",
        "callFrameId: %s, scopeNumber: 0, variableName: 'rate', newValue: {value: 3}",
        client.frame(0).get("callFrameId"));
    assertThat(finish(result)).isEqualTo(3);
  }

  @Test
  void aVariableWithoutAValueIsAnErrorAndNeverAGlobalOfItsName() throws Exception {
    engine.put("seed", "global");
    Future<Object> result = pauseInNested();

    assertThat(client.evaluate("seed")).startsWith("ReferenceError: 'seed' has no value here");
    assertThat(client.evaluate("late")).startsWith("ReferenceError: 'late' has no value here");
    assertThat(client.evaluate("1 +")).startsWith("SyntaxError");
    assertThat(client.evaluate("var own = 2; [1, 2].map(n => n * step * own).join()"))
        .isEqualTo("20,40");
    assertThat(client.evaluate("typeof own")).isEqualTo("undefined");
    assertThat(finish(result)).isEqualTo(1111);
  }

  @Test
  void argumentsAreTheFunctionsOwnAndFollowItsParameters() throws Exception {
    Future<Object> result =
        pauseIn(
            """
            function outer() {
              const all = () => arguments;
              function inner(a, b) { deepest(3); return [a, arguments[0], arguments[2]].join() }
              function deepest(c) { debugger }
              return inner(1, 2, 3)
            }
            outer('outer')
            """);

    assertThat(client.evaluate("arguments[0]")).startsWith("ReferenceError: 'arguments' has no");
    assertThat(client.evaluateIn(1, "[...arguments].join()")).isEqualTo("1,2,3");
    assertThat(client.scopes(1).get(0)).isEqualTo("local{a=1, arguments=Arguments(3), b=2}");
    client.evaluateIn(1, "a = 5; arguments[2] = 7");
    assertThat(finish(result)).isEqualTo("5,5,7");
  }

  @Test
  void aMethodsFrameHasThisSuperAndPrivateNames() throws Exception {
    Future<Object> result =
        pauseIn(
            """
            class Base { greet() { return 'hello' } }
            class Account extends Base {
              #balance = 5; open = true;
              #fee() { return 2 }
              show() { debugger; return this.#balance }
            }
            new Account().show()
            """);

    assertThat(client.contentsOf(client.frame(0).get("this"))).isEqualTo("{#balance=5, open=true}");
    assertThat(client.evaluate("super.greet() + (this.#balance -= this.#fee())"))
        .isEqualTo("hello3");
    assertThat(finish(result)).isEqualTo(3);
  }

  @Test
  void withAndEvalAddTheirNames() throws Exception {
    Future<Object> result =
        pauseIn(
            "(function (a) { eval('var b = 2'); with ({a: 10}) { debugger; return a + b } })(1)");

    assertThat(client.scopes(0).get(0)).isEqualTo("with{a=10}");
    assertThat(client.evaluate("a += b++")).isEqualTo("12");
    assertThat(finish(result)).isEqualTo(15);
  }

  @Test
  void aJavaObjectShowsItsProperties() throws Exception {
    Order order = new Order();
    engine.put("order", order);
    Future<Object> result = pauseIn("debugger; order.note");
    JsonNode shown = client.membersOf(client.frame(0).at("/scopeChain/0/object")).get("order");
    JsonNode lines = client.membersOf(shown).get("lines");

    assertThat(shown.get("className").asText()).isEqualTo("Order");
    assertThat(client.contentsOf(shown)).contains("note=new", "not loaded");
    assertThat(lines.get("subtype").asText()).isEqualTo("array");
    assertThat(client.contentsOf(client.membersOf(lines).get("0"))).contains("sku=pen", "1.5");
    client.evaluate("order.note = 'seen'");
    assertThat(finish(result)).isEqualTo("seen").isEqualTo(order.getNote());
  }

  @Test
  void valuesAreDescribedAsInNodeWithoutRunningScript() {
    attach();
    Map.of(
            "-0", "{type: 'number', description: '-0', unserializableValue: '-0'}",
            "null", "{type: 'object', subtype: 'null', value: null}",
            "2n ** 70n + 0n - 2n ** 70n",
                "{type: 'bigint', description: '0n', unserializableValue: '0n'}",
            "'\\ud800é'", "{type: 'string', value: '\\ud800é'}")
        .forEach(
            (text, remote) ->
                assertThat(client.call("Runtime.evaluate", "expression: %s", text).get("result"))
                    .isEqualTo(DebuggerClient.parse(remote)));
    String text =
        """
        ({ list: [1, 2], map: new Map([[1, 2]]), pattern: /a/g, get trap() { print('ran') },
           proxy: new Proxy({}, { ownKeys() { print('ran') } }), last: 1 })
        """;
    JsonNode object =
        client
            .call("Runtime.evaluate", "expression: %s, generatePreview: true", text)
            .get("result");

    assertThat(object.at("/preview/properties").findValuesAsText("value"))
        .containsExactly("Array(2)", "Map(1)", "/a/g", "Proxy(Object)");
    assertThat(object.at("/preview/overflow").asBoolean()).isTrue();
    assertThat(client.contentsOf(client.membersOf(object).get("proxy"))).isEqualTo("{}");
    assertThat(output.toString()).isEmpty();
  }

  @Test
  void aHugeArrayIsNeverListedWhole() {
    attach();
    JsonNode id =
        client.call("Runtime.evaluate", "expression: 'new Uint8Array(2e7)'").at("/result/objectId");
    String params = "objectId: %s, ownProperties: true, nonIndexedPropertiesOnly: %s";

    assertThat(client.call("Runtime.getProperties", params, id, true).get("result")).isEmpty();
    assertThat(client.refusalOf("Runtime.getProperties", params, id, false)).contains("more than");
  }

  @Test
  void aFunctionIsCalledOnAnObjectUntilThatIsReleased() {
    attach();
    JsonNode id =
        client
            .call("Runtime.evaluate", "expression: '[1]', objectGroup: 'g'")
            .at("/result/objectId");
    String params =
        "objectId: %s, functionDeclaration: %s, returnByValue: true, awaitPromise: true,"
            + " arguments: [{value: {a: null}}, {objectId: %s}, {unserializableValue: '7n'}]";
    String function = "async function (a, b, c) { await 0; return [a, b === this, typeof c] }";

    assertThat(client.call("Runtime.callFunctionOn", params, id, function, id).at("/result/value"))
        .isEqualTo(DebuggerClient.parse("[{a: null}, true, 'bigint']"));
    client.call("Runtime.releaseObjectGroup", "objectGroup: 'g'");
    assertThat(client.refusalOf("Runtime.getProperties", "objectId: %s", id))
        .isEqualTo("Could not find object with given id");
  }

  @Test
  void whatIsEvaluatedWhileTheUserTypesHasNoEffect() {
    Order order = new Order();
    engine.put("order", order);
    eval("var count = 0, tricky = { get next() { return ++count } }");
    attach();
    String params = "expression: %s, throwOnSideEffect: true";

    for (String text :
        List.of("order.setNote('x')", "order.note = 'x'", "count++", "tricky.next")) {
      assertThat(DebuggerClient.textOf(client.call("Runtime.evaluate", params, text).get("result")))
          .isEqualTo("EvalError: Possible side-effect in debug-evaluate");
    }
    assertThat(
            client
                .call("Runtime.evaluate", params, "order.note + count")
                .at("/result/value")
                .asText())
        .isEqualTo("new0");
  }

  @Test
  void theConsoleGoesToTheClientAndStillToTheHost() throws Exception {
    attach();
    eval("\nconsole.warn('low', {stock: 2}); print('plain', 1)");
    JsonNode warning = client.event("Runtime.consoleAPICalled");

    assertThat(warning.get("type").asText()).isEqualTo("warning");
    assertThat(warning.at("/stackTrace/callFrames/0/lineNumber").asInt()).isEqualTo(1);
    assertThat(client.contentsOf(warning.at("/args/1"))).isEqualTo("{stock=2}");
    assertThat(client.event("Runtime.consoleAPICalled").at("/args/0/value").asText())
        .isEqualTo("plain 1");
    assertThat(output.toString().lines()).containsExactly("low { stock: 2 }", "plain 1");
  }

  @Test
  void whatIsTypedRunsInTheEnginesBindingsAndCanAwaitAndPause() {
    eval("function twice(x) { debugger; return 2 * x }");
    attach();

    String id = client.send("Runtime.evaluate", "expression: 'await twice(21)', replMode: true");
    assertThat(client.nextPlace()).isEqualTo("twice:1");
    client.resume();
    assertThat(client.next(id).at("/result/result/value").asInt()).isEqualTo(42);
  }
}
