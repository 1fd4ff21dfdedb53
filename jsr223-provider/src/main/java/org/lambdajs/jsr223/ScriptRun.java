package org.lambdajs.jsr223;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.function.FunctionKind;

/** Runs a script. */
record ScriptRun(FunctionCode code, String fileName) implements Turns.Work {
  @Override
  public @Nullable Object perform(Session session) {
    Object result = Engine.run(session.scripts.of(session.realm, code, fileName));
    if (code.kind() == FunctionKind.ASYNC) {
      // The future is the whole result of an async function's body, so the host will look at it.
      ((PromiseObject) result).markHandled(session.realm);
    }
    return session.toJava(result);
  }
}
