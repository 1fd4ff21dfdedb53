package org.lambdajs.jsr223;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.lambdajs.ScriptObject;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.async.Reaction;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.module.ModuleCode;
import org.lambdajs.engine.runtime.module.ModuleRecord;
import org.lambdajs.interop.Continuations;

/** Runs a module once, as far as it gets without waiting for the host, and gives its namespace. */
final class ModuleEvaluation implements Turns.Work {
  private final LambdaJsEngine engine;
  private final ModuleCode code;
  final String fileName;
  private boolean hasReturned;

  private ModuleEvaluation(LambdaJsEngine engine, ModuleCode code, String fileName) {
    this.engine = engine;
    this.code = code;
    this.fileName = fileName;
  }

  /** The return type keeps the verifier from loading this class for plain scripts. */
  static Turns.Work of(LambdaJsEngine engine, ModuleCode code, String fileName) {
    return new ModuleEvaluation(engine, code, fileName);
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // It goes to the host.
  public @Nullable Object perform(Session session) {
    Realm realm = session.realm;
    ModuleRecord module = Engine.link(realm, code, fileName);
    PromiseObject outcome = module.evaluate();
    engine.waitingModules.incrementAndGet();
    Ending ending = new Ending(session);
    outcome.subscribe(realm, ending);
    if (outcome.state() == PromiseObject.State.PENDING && session.isOutermost()) {
      realm.agent.runJobs();
    }
    if (outcome.state() == PromiseObject.State.REJECTED) {
      throw ThrownValue.of(realm, outcome.result());
    }
    hasReturned = true;
    Object namespace = session.toJava(module.namespace());
    return outcome.state() == PromiseObject.State.PENDING && !engine.ignoresResults
        ? ending.futureOf((ScriptObject) requireNonNull(namespace))
        : namespace;
  }

  /**
   * A failure that comes too late for the caller goes to its future, and is reported if nobody
   * waits for that.
   */
  private final class Ending extends Reaction {
    private final Session session;
    private @Nullable ModuleFuture future;
    private @Nullable Continuations evaluation;

    Ending(Session session) {
      this.session = session;
    }

    CompletableFuture<?> futureOf(ScriptObject namespace) {
      future = new ModuleFuture(namespace);
      evaluation = session.continuations();
      evaluation.owe(future);
      return future;
    }

    @Override
    protected void onFulfilled(Object value) {
      engine.waitingModules.decrementAndGet();
      ModuleFuture owed = future;
      if (owed != null) {
        requireNonNull(evaluation).deliver(owed, () -> owed.complete(owed.namespace));
      }
    }

    @Override
    protected void onRejected(Object reason) {
      engine.waitingModules.decrementAndGet();
      ModuleFuture owed = future;
      // A host may take the result for a mere namespace.
      if (hasReturned && (owed == null || !owed.readFlag().getAndSet(true))) {
        session.reportUnhandledRejection(session.realm, reason);
      }
      if (owed != null) {
        Exception failure = session.report(ThrownValue.of(session.realm, reason));
        requireNonNull(evaluation).deliver(owed, () -> owed.completeExceptionally(failure));
      }
    }
  }
}
