package org.lambdajs.debugging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.lambdajs.Checkpoint;

class BreakpointTest extends Debugging {
  private static final String PRICE =
      """
      function price(count) {
        // a comment
        const net = count * 10;
        return net + 1;
      }
      """;

  @Test
  void aBreakpointSetBeforeItsScriptIsLoadedMovesToTheNextStatement() throws Exception {
    attach();
    JsonNode set = client.breakAt("rule.js", 2);
    Future<Object> result = start(PRICE + "price(2)");

    assertThat(set.get("locations")).isEmpty();
    assertThat(client.event("Debugger.breakpointResolved").get("location").toString())
        .contains("\"lineNumber\":2,\"columnNumber\":2");
    assertThat(client.awaitPause().get("hitBreakpoints")).containsExactly(set.get("breakpointId"));
    assertThat(client.place()).isEqualTo("price:3");
    assertThat(finish(result)).isEqualTo(21);
  }

  @Test
  void aColumnPicksAStatementOrACallOnItsLine() throws Exception {
    eval("function f(a) { a++; a++; return [a].map(x => x * 2).join() }");
    attach();
    JsonNode id = client.event("Debugger.scriptParsed").get("scriptId");
    JsonNode places =
        client.call("Debugger.getPossibleBreakpoints", "start: {scriptId: %s, lineNumber: 0}", id);
    client.call(
        "Debugger.setBreakpoint", "location: {scriptId: %s, lineNumber: 0, columnNumber: 20}", id);
    Future<Object> result = threads.submit(() -> invocable().invokeFunction("f", 1));
    client.awaitPause();

    assertThat(places.findValuesAsText("columnNumber"))
        .contains("16", "21", "26", "37", "46", "53");
    assertThat(client.evaluate("a")).isEqualTo("2");
    assertThat(finish(result)).isEqualTo("6");
  }

  @Test
  void aConditionSeesTheFrameAndOneThatFailsIsFalse() throws Exception {
    attach();
    String params = "urlRegex: 'rule\\\\.js$', lineNumber: %s, condition: %s";
    client.call("Debugger.setBreakpointByUrl", params, 2, "count.no.such");
    client.call("Debugger.setBreakpointByUrl", params, 3, "net === 70");
    Future<Object> result = start(PRICE + "for (let i = 0; i < 10; i++) price(i)");

    assertThat(client.nextPlace()).isEqualTo("price:4");
    assertThat(client.evaluate("count")).isEqualTo("7");
    assertThat(finish(result)).isEqualTo(91);
  }

  @Test
  void aBreakpointThatIsRemovedOrInactiveDoesNotPause() throws Exception {
    attach();
    JsonNode id = client.breakAt("rule.js", 3).get("breakpointId");
    client.call("Debugger.setBreakpointsActive", "active: false");
    assertThat(outcomeOf(start(PRICE + "debugger; price(1)"))).isEqualTo(11);

    client.call("Debugger.setBreakpointsActive", "active: true");
    client.call("Debugger.removeBreakpoint", "breakpointId: %s", id);
    assertThat(outcomeOf(start(PRICE + "price(1)"))).isEqualTo(11);
  }

  @Test
  void theStatementPausesOnlyWithAClientAndInEvalCodeToo() throws Exception {
    assertThat(eval("debugger; 1")).isEqualTo(1);

    Future<Object> result = pauseIn("new Function('a', 'eval(\"debugger\"); return a')(4)");

    assertThat(client.evaluate("a += 1")).isEqualTo("5");
    assertThat(finish(result)).isEqualTo(5);
  }

  @Test
  void aBreakpointHoldsInFreshBindingsHoweverHotTheScriptIs() throws Exception {
    CompiledScript rule = compile(PRICE + "price(quantity)");
    Callable<Object> call =
        () -> rule.eval(new SimpleBindings(new HashMap<>(Map.of("quantity", 3))));
    for (int i = 0; i < 10_000; i++) {
      call.call();
    }
    attach();
    assertThat(client.breakAt("rule.js", 4).get("locations")).hasSize(1);

    for (int i = 0; i < 3; i++) {
      Future<Object> result = threads.submit(call);
      assertThat(client.nextPlace()).isEqualTo("price:4");
      assertThat(client.scopes(0).get(0)).isEqualTo("local{count=3, net=30}");
      assertThat(finish(result)).isEqualTo(31);
    }
  }

  @Test
  void aBreakpointHoldsInEachCopyOfACheckpointTakenEarlier() throws Exception {
    Bindings library = engine.createBindings();
    library.put(ScriptEngine.FILENAME, "library.js");
    engine.eval(PRICE, library);
    Checkpoint checkpoint = Checkpoint.of(library);
    attach();
    client.breakAt("library.js", 3);
    CompiledScript rule = compile("price(1)");

    Future<Object> changed = threads.submit(() -> rule.eval(checkpoint.newBindings()));
    client.awaitPause();
    client.evaluate("count = 5");
    assertThat(finish(changed)).isEqualTo(51);

    Future<Object> next = threads.submit(() -> rule.eval(checkpoint.newBindings()));
    assertThat(client.nextPlace()).isEqualTo("price:3");
    assertThat(finish(next)).isEqualTo(11);
  }

  @Test
  void continuingToAPlacePausesThereOnce() throws Exception {
    Future<Object> result = pauseIn(PRICE + "debugger; price(1) + price(2)");
    JsonNode script = client.frame(0).at("/location/scriptId");

    client.call("Debugger.continueToLocation", "location: {scriptId: %s, lineNumber: 3}", script);

    assertThat(client.nextPlace()).isEqualTo("price:4");
    assertThat(finish(result)).isEqualTo(32);
  }

  @Test
  void theFirstScriptCanWaitForAClient() throws Exception {
    listen(builder -> builder.inspectBrk("0").timeout(Duration.ofMinutes(5)));
    Future<Object> result = start(PRICE + "price(1)");
    attach();
    client.call("NodeRuntime.enable");
    client.event("NodeRuntime.waitingForDebugger");

    assertThat(client.evaluateGlobally("6 * 7")).isEqualTo("42");
    assertThat(result).isNotDone();
    client.call("Runtime.runIfWaitingForDebugger");
    assertThat(client.awaitPause().get("reason").asText()).isEqualTo("Break on start");
    assertThat(client.place()).isEqualTo(":6");
    assertThat(finish(result)).isEqualTo(11);
  }
}
