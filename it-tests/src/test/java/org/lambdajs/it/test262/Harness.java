package org.lambdajs.it.test262;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.module.ModuleLoader;

/** The suite's shared scripts, each compiled once. */
final class Harness {
  private final Checkout checkout;
  private final Map<String, FunctionCode> compiled = new ConcurrentHashMap<>();

  Harness(Checkout checkout) {
    this.checkout = checkout;
  }

  ModuleLoader fixtures() {
    return new Fixtures(checkout);
  }

  void load(Realm realm, String file) {
    FunctionCode code =
        compiled.computeIfAbsent(file, name -> Engine.compile(checkout.read("harness/" + name)));
    Engine.run(realm, code, file);
  }
}
