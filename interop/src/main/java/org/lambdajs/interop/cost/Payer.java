package org.lambdajs.interop.cost;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;

/**
 * Who pays for a Java function that a script has made. A host may keep the function, and call it on
 * threads that don't hold the realm's lock.
 */
final class Payer {
  private final WeakReference<Realm> realm;

  private final WeakReference<Thread> thread = new WeakReference<>(Thread.currentThread());

  Payer(Realm realm) {
    this.realm = new WeakReference<>(realm);
  }

  /** The realm, if its script is what led to this call. */
  @Nullable Realm ifRunning() {
    Realm known = realm.get();
    return known != null && Thread.currentThread() == thread.get() && known.agent.stack.depth > 0
        ? known
        : null;
  }
}
