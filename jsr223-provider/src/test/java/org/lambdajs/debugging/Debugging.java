package org.lambdajs.debugging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import javax.script.ScriptEngine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.contract.EveryTier;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.jsr223.Inspection;

/** Gives each test, in each tier, an engine with a debugger on a free port of the loopback. */
abstract class Debugging extends EveryTier {
  final ExecutorService threads = Executors.newCachedThreadPool();
  final StringWriter output = new StringWriter();
  String url = "";
  DebuggerClient client;

  @BeforeEach
  void listen() {
    listen(UnaryOperator.identity());
  }

  /** Replaces the engine. The address is printed when the first one is made. */
  void listen(UnaryOperator<LambdaJsEngineFactory.Builder> options) {
    PrintStream usual = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      engine = newEngine(options.apply(builder().inspect("0")));
    } finally {
      System.setErr(usual);
    }
    if (url.isEmpty()) {
      url = printed.toString(UTF_8).replace("Debugger listening on ", "").strip();
    }
    engine.put(ScriptEngine.FILENAME, "rule.js");
    engine.getContext().setWriter(output);
    engine.getContext().setErrorWriter(output);
  }

  void attach() {
    client = new DebuggerClient(url);
    client.call("Runtime.enable");
    client.call("Debugger.enable");
  }

  @AfterEach
  void stopListening() throws IOException {
    Inspection.closeAll();
    threads.shutdownNow();
  }

  /** The debugger sees a moment later than the test that the client has gone. */
  void awaitDeparture() throws Exception {
    Realm realm = ((ScriptValue) engine.eval("({})")).handle().bridge().realm;
    while (realm.agent.services.watchingDebugger() != null) {
      Thread.sleep(1);
    }
  }

  Future<Object> start(String script) {
    return threads.submit(() -> engine.eval(script));
  }

  /** Attaches, and runs the script up to its first pause. */
  Future<Object> pauseIn(String script) {
    attach();
    Future<Object> result = start(script);
    client.awaitPause();
    return result;
  }

  Object finish(Future<?> result) throws Exception {
    client.resume();
    return outcomeOf(result);
  }

  static Object outcomeOf(Future<?> result) throws Exception {
    return result.get(DebuggerClient.PATIENCE_SECONDS, TimeUnit.SECONDS);
  }
}
