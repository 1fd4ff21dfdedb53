package org.lambdajs.jsr223;

import java.util.Set;
import org.lambdajs.engine.Engine;
import org.lambdajs.interop.Bridge;

/**
 * Lets the engine's census read our fields on the module path, where nothing is open by default.
 */
final class HeapAccess {
  private static volatile boolean isGranted;

  private HeapAccess() {}

  static void grant() {
    if (isGranted) {
      return;
    }
    Bridge.openToEngine();
    Module own = HeapAccess.class.getModule();
    for (String name : own.isNamed() ? own.getPackages() : Set.<String>of()) {
      own.addOpens(name, Engine.class.getModule());
    }
    isGranted = true;
  }
}
