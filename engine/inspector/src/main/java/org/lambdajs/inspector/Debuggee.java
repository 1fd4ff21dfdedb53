package org.lambdajs.inspector;

import org.lambdajs.engine.runtime.Realm;

/** One engine, as the debugger needs it. */
public interface Debuggee {
  /** The realm of the engine's own bindings, in which a client evaluates when nothing is paused. */
  Realm defaultRealm();

  /** A realm that nothing else uses, with the engine's module loader. */
  Realm freshRealm();
}
