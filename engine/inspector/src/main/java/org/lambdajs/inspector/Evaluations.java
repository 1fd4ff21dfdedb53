package org.lambdajs.inspector;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.bytecode.CodeCache;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.async.Reaction;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.inspector.frame.CallFrame;
import org.lambdajs.inspector.frame.FrameEvaluation;
import org.lambdajs.inspector.frame.SideEffects;
import org.lambdajs.inspector.thread.ClientWork;
import org.lambdajs.inspector.thread.ScriptThread;
import org.lambdajs.inspector.value.RemoteValues;
import org.lambdajs.inspector.wire.Json;
import org.lambdajs.inspector.wire.Params;
import org.lambdajs.inspector.wire.Request;

/** Runs what a client asks for in a realm, under that realm's access policy and limits. */
final class Evaluations {
  /** Gives the value of a client's code. */
  interface Code {
    Object run(ClientWork terms);
  }

  private final Client client;

  /** Counts the times that all running work was told to end. */
  private final AtomicInteger cancellations = new AtomicInteger();

  private final AtomicInteger exceptions = new AtomicInteger();
  private volatile boolean hasEnded;

  Evaluations(Client client) {
    this.client = client;
  }

  void cancelAll() {
    cancellations.incrementAndGet();
  }

  void end() {
    hasEnded = true;
  }

  private ClientWork newTerms(boolean isLimited, int timeoutMillis) {
    int seen = cancellations.get();
    return new ClientWork(
        isLimited,
        () -> hasEnded || cancellations.get() != seen,
        timeoutMillis == 0 ? Long.MAX_VALUE : TimeUnit.MILLISECONDS.toNanos(timeoutMillis));
  }

  /** Work that outlasts its client must still come to a point, at which it learns that. */
  private void perform(ClientWork terms, Realm realm, Runnable work) {
    Watcher watcher = client.inspector.watcher;
    watcher.countWork(1);
    try {
      ScriptThread.current().runFor(terms, realm, work);
    } finally {
      watcher.countWork(-1);
    }
  }

  /** Does the work of a request on a thread that is in the realm, as soon as there is one. */
  void submit(Realm realm, Request request, Runnable work) {
    submit(realm, request, newTerms(false, 0), work);
  }

  private void submit(Realm realm, Request request, ClientWork terms, Runnable work) {
    client.inspector.tasks.submit(
        realm,
        request,
        () -> {
          if (!hasEnded) {
            perform(terms, realm, work);
          }
        });
  }

  /** For a thread that is in the realm. Returns whether the work came to its end. */
  boolean quietly(Realm realm, Runnable work) {
    return quietly(newTerms(false, 0), realm, work);
  }

  private boolean quietly(ClientWork terms, Realm realm, Runnable work) {
    try {
      perform(terms, realm, work);
      return true;
    } catch (ThrownValue | Termination | ParseException | StackOverflowError failure) {
      return false;
    }
  }

  /** A condition that fails counts as false, as it does in Node. */
  boolean holds(String condition, Frame frame) {
    Realm realm = frame.function.realm;
    CallFrame call = CallFrame.stackOf(realm.agent, client.inspector.scripts, 1).get(0);
    AtomicBoolean holds = new AtomicBoolean();
    quietly(
        newTerms(true, 0),
        realm,
        () -> {
          Closure code = FrameEvaluation.compile(call, compilerFor(realm), condition);
          holds.set(Conversions.toBoolean(code.call(UNDEFINED)));
        });
    call.release();
    return holds.get();
  }

  /** Its code has points too, at which it can be told to end. */
  CodeCache compilerFor(Realm realm) {
    return Engine.entryCompiler(realm.agent.host.dialect() != null)
        .forDebugger(client.inspector.watcher);
  }

  /** Runs compiled text, unless the request forbids what that might do. */
  static Object run(Closure code, Params params, ClientWork terms) {
    if (params.flag("throwOnSideEffect")) {
      terms.onlySource = code.info().source();
      if (!SideEffects.areAbsent((FunctionCode) code.info())) {
        throw sideEffect(code.realm);
      }
    }
    return code.call(code.realm.globalObject());
  }

  /** Clients look for this very message. */
  static ThrownValue sideEffect(Realm realm) {
    return realm.error(Intrinsic.EVAL_ERROR_PROTOTYPE, "Possible side-effect in debug-evaluate");
  }

  /** Answers with the code's value or its exception, in the form that the request asks for. */
  void evaluate(Realm realm, Request request, String group, Code code) {
    int timeout =
        request.params().any("timeout") instanceof Double millis ? (int) Math.ceil(millis) : 0;
    ClientWork terms = newTerms(true, timeout);
    submit(
        realm,
        request,
        terms,
        () -> {
          Outcome outcome = new Outcome(realm, request, group);
          Object value;
          try {
            value = code.run(terms);
          } catch (ThrownValue | StackOverflowError thrown) {
            outcome.fail(PromiseObject.reasonFor(realm, thrown));
            return;
          } catch (ParseException error) {
            outcome.fail(realm.syntaxError(String.valueOf(error.getMessage())).value());
            return;
          } catch (Termination stop) {
            if (!terms.hasRefusedCode) {
              throw stop;
            }
            outcome.fail(sideEffect(realm).value());
            return;
          }
          outcome.give(value);
        });
  }

  /** A promise whose outcome is the answer. */
  record Awaited(PromiseObject promise) {}

  private final class Outcome extends Reaction {
    private final Realm realm;
    private final Request request;
    private final RemoteValues values;

    Outcome(Realm realm, Request request, String group) {
      this.realm = realm;
      this.request = request;
      this.values =
          client.valuesOf(
              realm,
              request.params().text("objectGroup", group),
              request.params().flag("generatePreview"));
    }

    void give(Object value) {
      Object result = value instanceof Awaited awaited ? awaited.promise : value;
      if (!(result instanceof PromiseObject promise
          && (value instanceof Awaited || request.params().flag("awaitPromise")))) {
        succeed(value);
      } else if (promise.state() == PromiseObject.State.PENDING) {
        promise.subscribe(realm, this);
      } else {
        // No job runs during a pause.
        promise.markHandled(realm);
        settle(promise.result(), promise.state() == PromiseObject.State.REJECTED);
      }
    }

    private void succeed(Object value) {
      boolean copies = request.params().flag("returnByValue");
      request.answer("result", copies ? values.copy(value) : values.describe(value));
    }

    void fail(Object thrown) {
      request.answer(
          "result", values.describe(thrown), "exceptionDetails", detailsOf(thrown, values));
    }

    private void settle(Object value, boolean isRejection) {
      if (isRejection) {
        fail(value);
      } else {
        succeed(value);
      }
    }

    private void settleInJob(Object value, boolean isRejection) {
      request.attempt(() -> perform(newTerms(true, 0), realm, () -> settle(value, isRejection)));
    }

    @Override
    protected void onFulfilled(Object value) {
      settleInJob(value, false);
    }

    @Override
    protected void onRejected(Object reason) {
      settleInJob(reason, true);
    }
  }

  /** As a {@code Runtime.ExceptionDetails}. */
  Map<String, Object> detailsOf(Object thrown, RemoteValues values) {
    return Json.object(
        "exceptionId",
        exceptions.incrementAndGet(),
        "text",
        "Uncaught",
        "lineNumber",
        0,
        "columnNumber",
        0,
        "exception",
        values.describe(thrown));
  }
}
