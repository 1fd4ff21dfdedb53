package org.lambdajs.debugging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExceptionTest extends Debugging {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          fail()                                                              | true
          try { fail() } catch {}                                             | false
          try { fail() } finally {}                                           | true
          for (const x of [1]) [x].forEach(fail)                              | true
          (async () => fail())()                                              | true
          (async () => fail())().catch(e => 0)                                | false
          (async () => fail())().then(x => x).catch(e => 0)                   | false
          (async () => { try { await (async () => fail())() } catch {} })()   | false
          (async () => { await later() })()                                   | true
          (async () => { try { await later() } catch {} })()                  | false
          later().then(x => x).catch(e => 0)                                  | false
          later().catch(String)                                               | false
          later().catch((e => 0).bind(null))                                  | false
          later().finally(() => 0)                                            | true
          Promise.allSettled([later()])                                       | false
          Promise.all([later()])                                              | true
          Promise.resolve().then(fail)                                        | true
          """)
  void anExceptionPausesOnceWhereItIsThrownAndOnlyIfItsKindIsWanted(String script, boolean uncaught)
      throws Exception {
    eval("function fail() { const local = 7; throw new RangeError('no') }");
    eval("async function later() { await 0; fail() }");

    assertPausesOnce(script, "exception", uncaught);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          refusal()                                                           | true
          refusal().catch(e => 0)                                             | false
          (async () => { await refusal() })()                                 | true
          (async () => { try { await refusal() } catch {} })()                | false
          new Promise(refuse)                                                 | true
          new Promise(refuse).catch(e => 0)                                   | false
          later().then(x => x)                                                | true
          var p = later(); p.catch(e => 0)                                    | false
          (async () => { await later() })()                                   | true
          (async () => { try { await later() } catch {} })()                  | false
          """)
  void soDoesARejectionWithoutAThrow(String script, boolean uncaught) throws Exception {
    eval("function refusal() { const local = 7; return Promise.reject(new RangeError('no')) }");
    eval(
        "function refuse() { const local = 7; arguments[1](new RangeError('no')); arguments[1](2) }");
    eval(
        "function later() { return new Promise((a, b) => Promise.resolve().then(() => refuse(a, b))) }");

    assertPausesOnce(script, "promiseRejection", uncaught);
  }

  private void assertPausesOnce(String script, String reason, boolean uncaught) throws Exception {
    attach();
    Callable<Object> run = () -> catchThrowable(() -> engine.eval(script));
    client.call("Debugger.setPauseOnExceptions", "state: %s", uncaught ? "caught" : "uncaught");
    outcomeOf(threads.submit(run));

    client.call("Debugger.setPauseOnExceptions", "state: 'all'");
    Future<Object> result = threads.submit(run);
    JsonNode pause = client.awaitPause();

    assertThat(pause.get("reason").asText()).isEqualTo(reason);
    assertThat(DebuggerClient.textOf(pause.get("data"))).isEqualTo("RangeError: no");
    assertThat(pause.at("/data/uncaught").asBoolean()).isEqualTo(uncaught);
    assertThat(client.scopes(0).get(0)).contains("local=7");
    finish(result);
  }

  @Test
  void rejectionsThatOverlapPauseOnceEachAndARethrowPausesAgain() throws Exception {
    attach();
    client.call("Debugger.setPauseOnExceptions", "state: 'all'");
    Future<Object> result =
        start(
            """
            async function fail() { await 0; throw new Error() }
            async function wait() { await fail() }
            Promise.allSettled([wait(), wait()]).then(([{reason}]) => {
              try { throw reason } catch {}
              debugger })
            """);

    assertThat(client.nextPlace()).isEqualTo("fail:1");
    assertThat(client.move("resume", "resume", "resume")).containsExactly("fail:1", ":4", ":5");
    finish(result);
  }

  @Test
  void theErrorsOfTheEngineAndOfJavaPauseToo() throws Exception {
    engine.put("list", List.of());
    attach();
    client.call("Debugger.setPauseOnExceptions", "state: 'all'");
    Future<Object> result = start("try { null.x } catch {}\ntry { list.get(3) } catch {}\n1 + 1");

    assertThat(client.nextPlace()).isEqualTo(":1");
    assertThat(client.move("resume")).containsExactly(":2");
    assertThat(finish(result)).isEqualTo(2);
  }

  @Test
  void anOverflowOfTheStackPausesAndIsStillCaught() throws Exception {
    attach();
    client.call("Debugger.setPauseOnExceptions", "state: 'all'");
    Future<Object> result = start("function f() { [1].map(f) } try { f() } catch (e) { e.name }");

    assertThat(client.awaitPause().at("/data/className").asText()).isEqualTo("RangeError");
    client.call("Debugger.setPauseOnExceptions", "state: 'none'");
    assertThat(finish(result)).isEqualTo("RangeError");
  }
}
