package org.lambdajs.inspector;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.inspector.script.Script;
import org.lambdajs.inspector.script.Workspace;
import org.lambdajs.inspector.value.ObjectTable;
import org.lambdajs.inspector.value.RemoteValues;
import org.lambdajs.inspector.wire.Connection;
import org.lambdajs.inspector.wire.Json;
import org.lambdajs.inspector.wire.Params;
import org.lambdajs.inspector.wire.Request;

/** One attached client, and all that it has asked for, which ends when it leaves. */
final class Client {
  /** Methods that clients send to Node as a matter of course, and that have nothing to do here. */
  private static final List<String> IDLE_METHODS =
      List.of(
          "Console.disable",
          "Console.enable",
          "HeapProfiler.disable",
          "HeapProfiler.enable",
          "NodeRuntime.disable",
          "NodeWorker.disable",
          "NodeWorker.enable",
          "Profiler.enable",
          "Runtime.setCustomObjectFormatterEnabled",
          "Runtime.setMaxCallStackSizeToCapture");

  final Inspector inspector;
  final Connection connection;
  final ObjectTable objects = new ObjectTable();
  final Workspace workspace;
  final Pauses pauses;
  final Triggers triggers;
  final Evaluations evaluations;
  final RuntimeDomain runtime;
  final ProfilerDomain profiler;

  private final Map<String, Request.Handler> handlers = new HashMap<>();
  private final DebuggerDomain debugger;
  private final CountDownLatch departure = new CountDownLatch(1);
  private volatile boolean wantsNoticeOfEnd;

  Client(Inspector inspector, Connection connection) {
    this.inspector = inspector;
    this.connection = connection;
    this.workspace = new Workspace(connection);
    this.pauses = new Pauses(this);
    this.triggers = new Triggers(this);
    this.evaluations = new Evaluations(this);
    this.runtime = new RuntimeDomain(this);
    this.profiler = new ProfilerDomain(this);
    this.debugger = new DebuggerDomain(this);
  }

  /** For a method that answers by itself. */
  void handle(String method, Request.Handler handler) {
    handlers.put(method, handler);
  }

  /** For a method whose answer is empty. */
  void accept(String method, Consumer<Params> action) {
    handle(
        method,
        request -> {
          action.accept(request.params());
          request.answer();
        });
  }

  /** Returns when the client has gone. */
  void serve() {
    IDLE_METHODS.forEach(method -> handle(method, Request::answer));
    accept(
        "NodeRuntime.enable",
        params -> {
          if (inspector.watcher.isWaiting()) {
            connection.announce("NodeRuntime.waitingForDebugger");
          }
        });
    accept(
        "NodeRuntime.notifyWhenWaitingForDisconnect",
        params -> wantsNoticeOfEnd = params.flag("enabled"));
    handle(
        "Schema.getDomains",
        request ->
            request.answer(
                "domains",
                Stream.of("Runtime", "Debugger", "Profiler", "Schema")
                    .map(name -> Json.object("name", name, "version", "1.3"))
                    .toList()));
    runtime.addMethods();
    debugger.addMethods();
    new BreakpointMethods(this).addMethods();
    profiler.addMethods();
    for (String text = connection.receive(); text != null; text = connection.receive()) {
      Request.dispatch(connection, text, handlers);
    }
  }

  RemoteValues valuesOf(Realm realm, String group, boolean withPreviews) {
    return new RemoteValues(objects, realm, group, withPreviews);
  }

  void leave() {
    evaluations.end();
    debugger.disable();
    profiler.discard();
    departure.countDown();
  }

  void awaitDeparture() {
    if (wantsNoticeOfEnd) {
      connection.announce("NodeRuntime.waitingForDisconnect");
    } else {
      connection.announce(
          "Runtime.executionContextDestroyed", "executionContextId", Script.CONTEXT);
    }
    try {
      departure.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
