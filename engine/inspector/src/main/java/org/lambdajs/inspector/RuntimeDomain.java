package org.lambdajs.inspector;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.inspector.frame.CallFrame;
import org.lambdajs.inspector.script.Script;
import org.lambdajs.inspector.thread.ScriptThread;
import org.lambdajs.inspector.value.ObjectTable;
import org.lambdajs.inspector.value.PropertyListing;
import org.lambdajs.inspector.value.RemoteValues;
import org.lambdajs.inspector.wire.Json;
import org.lambdajs.inspector.wire.Params;
import org.lambdajs.inspector.wire.Refusal;
import org.lambdajs.inspector.wire.Request;

/** The protocol's {@code Runtime}: evaluating, looking into objects, and the console. */
final class RuntimeDomain {
  private static final String TYPED_TEXT = "<eval>";
  private static final int MAX_LOGGED_FRAMES = 32;

  private final Client client;
  private final Evaluations evaluations;
  private final AtomicInteger unsentMessages = new AtomicInteger();
  private volatile boolean isEnabled;

  RuntimeDomain(Client client) {
    this.client = client;
    this.evaluations = client.evaluations;
  }

  void addMethods() {
    ObjectTable objects = client.objects;
    client.accept("Runtime.enable", params -> enable());
    client.accept("Runtime.disable", params -> isEnabled = false);
    client.handle("Runtime.runIfWaitingForDebugger", this::start);
    client.handle("Runtime.evaluate", this::evaluate);
    client.handle("Runtime.compileScript", this::checkSyntax);
    client.handle("Runtime.callFunctionOn", this::callFunctionOn);
    client.handle("Runtime.awaitPromise", this::awaitPromise);
    client.handle("Runtime.getProperties", this::getProperties);
    client.handle("Runtime.globalLexicalScopeNames", this::listLexicalNames);
    client.accept("Runtime.terminateExecution", params -> evaluations.cancelAll());
    client.accept("Runtime.releaseObject", params -> objects.release(params.text("objectId")));
    client.accept(
        "Runtime.releaseObjectGroup", params -> objects.releaseGroup(params.text("objectGroup")));
    client.accept(
        "Runtime.discardConsoleEntries", params -> objects.releaseGroup(ObjectTable.CONSOLE));
    client.handle("Runtime.getIsolateId", request -> request.answer("id", "lambdajs"));
    client.handle("Runtime.getHeapUsage", RuntimeDomain::describeHeap);
  }

  private void enable() {
    if (!isEnabled) {
      client.connection.announce(
          "Runtime.executionContextCreated",
          "context",
          Json.object(
              "id", Script.CONTEXT,
              "origin", "",
              "name", "LambdaJS",
              "uniqueId", "lambdajs",
              "auxData", Json.object("isDefault", true)));
      isEnabled = true;
    }
  }

  private void start(Request request) {
    Watcher watcher = client.inspector.watcher;
    request.answer();
    if (watcher.isWaiting()) {
      client.triggers.requested.set("Break on start");
      watcher.stopWaiting();
    }
  }

  private static void describeHeap(Request request) {
    long total = Runtime.getRuntime().totalMemory();
    request.answer("usedSize", total - Runtime.getRuntime().freeMemory(), "totalSize", total);
  }

  private Realm currentRealm() {
    Pause pause = client.pauses.current();
    return pause != null ? pause.realm : client.inspector.defaultRealm();
  }

  private Closure compile(Realm realm, String text) {
    FunctionCode code = evaluations.compilerFor(realm).script(text, realm.agent);
    return Engine.instantiate(realm, code, TYPED_TEXT);
  }

  private void evaluate(Request request) {
    Params params = request.params();
    String text = params.text("expression");
    Realm realm = currentRealm();
    evaluations.evaluate(
        realm,
        request,
        "",
        terms -> {
          Closure code = compile(realm, text);
          terms.mayPause =
              realm.agent.stack.depth == 0
                  && !params.flag("disableBreaks")
                  && !params.flag("silent")
                  && !params.flag("throwOnSideEffect");
          Object value = Evaluations.run(code, params, terms);
          terms.mayPause = false;
          return ((FunctionCode) code.info()).awaits()
              ? new Evaluations.Awaited((PromiseObject) value)
              : value;
        });
  }

  /** A console asks this to learn whether Enter ends what its user is typing. */
  private void checkSyntax(Request request) {
    String text = request.params().text("expression");
    if (request.params().flag("persistScript")) {
      throw new Refusal("Scripts can't be kept for later; use Runtime.evaluate");
    }
    Realm realm = currentRealm();
    evaluations.submit(
        realm,
        request,
        () -> {
          try {
            compile(realm, text);
            request.answer();
          } catch (ParseException error) {
            Object thrown = realm.syntaxError(String.valueOf(error.getMessage())).value();
            RemoteValues values = client.valuesOf(realm, ObjectTable.CONSOLE, false);
            request.answer("exceptionDetails", evaluations.detailsOf(thrown, values));
          }
        });
  }

  private void callFunctionOn(Request request) {
    Params params = request.params();
    String text = "(" + params.text("functionDeclaration") + "\n)";
    ObjectTable.Entry self =
        params.has("objectId")
            ? client.objects.require(params.text("objectId"))
            : new ObjectTable.Entry(currentRealm(), UNDEFINED, "");
    Realm realm = self.realm();
    evaluations.evaluate(
        realm,
        request,
        self.group(),
        terms -> {
          if (params.flag("throwOnSideEffect")) {
            throw Evaluations.sideEffect(realm);
          }
          if (!(Engine.run(compile(realm, text)) instanceof JsObject function
              && function.isCallable())) {
            throw new Refusal("Given expression does not evaluate to a function");
          }
          RemoteValues values = client.valuesOf(realm, self.group(), false);
          return function.invoke(
              self.value(), params.objects("arguments").stream().map(values::read).toArray());
        });
  }

  private void awaitPromise(Request request) {
    ObjectTable.Entry entry = client.objects.require(request.params().text("promiseObjectId"));
    if (!(entry.value() instanceof PromiseObject promise)) {
      throw new Refusal("Could not find promise with given id");
    }
    evaluations.evaluate(
        entry.realm(), request, entry.group(), terms -> new Evaluations.Awaited(promise));
  }

  private void getProperties(Request request) {
    Params params = request.params();
    ObjectTable.Entry entry = client.objects.require(params.text("objectId"));
    if (!(entry.value() instanceof JsObject object)) {
      throw new Refusal("Value with given id is not an object");
    }
    RemoteValues values =
        client.valuesOf(entry.realm(), entry.group(), params.flag("generatePreview"));
    PropertyListing listing = new PropertyListing(values, client.inspector.scripts, object);
    evaluations.submit(entry.realm(), request, () -> request.answerWith(listing.list(params)));
  }

  private void listLexicalNames(Request request) {
    Realm realm = currentRealm();
    evaluations.submit(realm, request, () -> request.answer("names", realm.globals.lexicalNames()));
  }

  /** On the script's thread. A client that can't keep up is told how much it has missed. */
  void logged(Realm realm, String method, Object[] values) {
    if (!isEnabled) {
      return;
    }
    if (client.connection.isCongested()) {
      unsentMessages.incrementAndGet();
      return;
    }
    int missed = unsentMessages.getAndSet(0);
    ScriptThread.current()
        .offTheClock(
            () ->
                evaluations.quietly(
                    realm,
                    () -> {
                      if (missed > 0) {
                        send(realm, "warn", missed + " messages were left out");
                      }
                      send(realm, method, values);
                    }));
  }

  private void send(Realm realm, String method, Object... values) {
    RemoteValues remote = client.valuesOf(realm, ObjectTable.CONSOLE, true);
    List<CallFrame> stack =
        CallFrame.stackOf(realm.agent, client.inspector.scripts, MAX_LOGGED_FRAMES);
    String type =
        switch (method) {
          case "warn" -> "warning";
          case "group" -> "startGroup";
          case "groupEnd" -> "endGroup";
          default -> method;
        };
    client.connection.announce(
        "Runtime.consoleAPICalled",
        "type",
        type,
        "args",
        Arrays.stream(values).map(remote::describe).toList(),
        "executionContextId",
        Script.CONTEXT,
        "timestamp",
        System.currentTimeMillis(),
        "stackTrace",
        Json.object("callFrames", stack.stream().map(CallFrame::place).toList()));
  }
}
