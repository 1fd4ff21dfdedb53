package org.lambdajs.jsr223;

import javax.script.Bindings;
import javax.script.ScriptContext;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.jsr223.option.Terms;

/** Who began an evaluation, in which scopes and on which terms. */
@Unscoped
record Caller(LambdaJsEngine engine, ScriptContext context, Bindings bindings, Terms terms) {
  /** By identity, since comparing bindings would list them. */
  @SuppressWarnings("ReferenceEquality")
  boolean is(LambdaJsEngine runner, ScriptContext scopes, Bindings engineScope, Terms own) {
    return engine == runner && context == scopes && bindings == engineScope && terms == own;
  }
}
