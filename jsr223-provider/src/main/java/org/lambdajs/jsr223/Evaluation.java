package org.lambdajs.jsr223;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.bytecode.FunctionCode;

/** Runs a script. */
record Evaluation(FunctionCode code, String fileName) implements Session.Work {
  @Override
  public @Nullable Object perform(Session session) {
    return session.toJava(Engine.run(session.instanceOf(code, fileName)));
  }
}
