package org.lambdajs.jsr223;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.async.Reaction;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.module.ModuleCode;
import org.lambdajs.engine.runtime.module.ModuleRecord;

/** Runs a module once, as far as it gets without waiting for the host, and gives its namespace. */
final class ModuleEvaluation implements Session.Work {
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
  static Session.Work of(LambdaJsEngine engine, ModuleCode code, String fileName) {
    return new ModuleEvaluation(engine, code, fileName);
  }

  @Override
  public @Nullable Object perform(Session session) {
    Realm realm = session.realm;
    ModuleRecord module = Engine.link(realm, code, fileName);
    PromiseObject outcome = module.evaluate();
    engine.waitingModules.incrementAndGet();
    outcome.subscribe(realm, new Ending(realm));
    if (outcome.state() == PromiseObject.State.PENDING && session.isOutermost()) {
      realm.agent.runJobs();
    }
    if (outcome.state() == PromiseObject.State.REJECTED) {
      throw ThrownValue.of(realm, outcome.result());
    }
    hasReturned = true;
    return session.toJava(module.namespace());
  }

  /** A failure that comes too late for the caller is reported like any other rejection. */
  private final class Ending extends Reaction {
    private final Realm realm;

    Ending(Realm realm) {
      this.realm = realm;
    }

    @Override
    protected void onFulfilled(Object value) {
      engine.waitingModules.decrementAndGet();
    }

    @Override
    protected void onRejected(Object reason) {
      engine.waitingModules.decrementAndGet();
      if (hasReturned) {
        realm.agent.host.reportUnhandledRejection(realm, reason);
      }
    }
  }
}
