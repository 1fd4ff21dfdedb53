package org.lambdajs.jsr223;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionInfo;

/** The scripts that have run in one realm, each with what the engine learned about it there. */
final class ScriptInstances {
  /** Enough for the rules that a host runs in turn on one scope to stay hot. */
  private static final int MAX_INSTANCES = 256;

  private @Nullable Closure latest;
  private @Nullable Map<FunctionInfo, Closure> earlier;

  Closure of(Realm realm, FunctionCode code, String fileName) {
    Closure instance = latest;
    if (instance != null && instance.info() != code) {
      if (earlier == null) {
        earlier = new LinkedHashMap<>();
      }
      earlier.put(instance.info(), instance);
      instance = earlier.remove(code);
      if (earlier.size() > MAX_INSTANCES) {
        earlier.remove(earlier.keySet().iterator().next());
      }
    }
    if (instance == null || !instance.instance.script.fileName().equals(fileName)) {
      instance = Engine.instantiate(realm, code, fileName);
    }
    latest = instance;
    return instance;
  }
}
