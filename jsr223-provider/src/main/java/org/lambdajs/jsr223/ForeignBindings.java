package org.lambdajs.jsr223;

import java.util.ArrayList;
import java.util.List;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * A claim on bindings that are not ours, for as long as calls on them are under way. Such bindings
 * may hold no realm yet, so this is how two threads come to the same one, and so to the same lock.
 */
final class ForeignBindings {
  private static final int STRIPES = 64;

  /** By the identity of their bindings, whose own hash and equality could list them. */
  private static final List<List<ForeignBindings>> CLAIMS = new ArrayList<>();

  static {
    for (int i = 0; i < STRIPES; i++) {
      CLAIMS.add(new ArrayList<>(2));
    }
  }

  private final Bindings bindings;
  private final List<ForeignBindings> stripe;
  private int users = 1;
  private @Nullable Session session;

  private ForeignBindings(Bindings bindings, List<ForeignBindings> stripe) {
    this.bindings = bindings;
    this.stripe = stripe;
  }

  static ForeignBindings claim(Bindings bindings) {
    List<ForeignBindings> stripe = CLAIMS.get(System.identityHashCode(bindings) & (STRIPES - 1));
    synchronized (stripe) {
      for (ForeignBindings claim : stripe) {
        if (claim.bindings == bindings) {
          claim.users++;
          return claim;
        }
      }
      ForeignBindings claim = new ForeignBindings(bindings, stripe);
      stripe.add(claim);
      return claim;
    }
  }

  synchronized Session session(LambdaJsEngine engine) {
    if (session == null) {
      Session kept = RealmEntry.sessionIn(bindings);
      session = kept != null ? kept : new Session(engine, bindings);
    }
    return session;
  }

  void release() {
    synchronized (stripe) {
      if (--users == 0) {
        stripe.remove(this);
      }
    }
  }
}
