package org.lambdajs.inspector.thread;

import org.lambdajs.engine.runtime.Realm;

/** What the debugger needs of the layer that gives realms to a host. */
public interface Embedder {
  /** Runs the work in a turn of its own in the realm's scope, for which it may have to wait. */
  void enter(Realm realm, Runnable work);

  /** Hears that one more thread is paused, or one fewer. */
  void countPaused(int change);
}
