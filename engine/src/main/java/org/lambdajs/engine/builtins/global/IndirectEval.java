package org.lambdajs.engine.builtins.global;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.function.ScriptInstance;
import org.lambdajs.engine.runtime.value.Strings;

/** What {@code eval} does when it is not called directly by that name. */
@Builtins("globalThis")
final class IndirectEval {
  private static final String FILE_NAME = "<eval>";

  private IndirectEval() {}

  @Builtin(name = "eval", length = 1, shared = true)
  static Object eval(Realm realm, Object self, Object source) {
    if (!Strings.isString(source)) {
      return source;
    }
    FunctionInfo code = realm.agent.services.compileIndirectEval(realm, source.toString());
    return Closure.create(new FunctionInstance(code, new ScriptInstance(realm, FILE_NAME)), null)
        .call(realm.globalObject());
  }
}
