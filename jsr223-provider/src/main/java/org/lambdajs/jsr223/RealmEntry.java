package org.lambdajs.jsr223;

import java.io.Serializable;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/** Keeps a realm in bindings that are not ours. It can be serialised, and comes back empty. */
final class RealmEntry implements Serializable {
  /** Hosts already know not to persist this key. */
  static final String KEY = "nashorn.global";

  private static final long serialVersionUID = 1;

  private final transient @Nullable Session session;

  RealmEntry(Session session) {
    this.session = session;
  }

  static @Nullable Session sessionOf(@Nullable Object value) {
    return value instanceof RealmEntry entry ? entry.session : null;
  }

  static @Nullable Session sessionIn(Bindings bindings) {
    return sessionOf(Scopes.find(bindings, KEY));
  }

  /** False when the bindings take no entry; each evaluation then starts afresh. */
  static boolean keep(Session session) {
    try {
      session.bindings().put(KEY, new RealmEntry(session));
      return true;
    } catch (RuntimeException refused) {
      return false;
    }
  }

  @Override
  public String toString() {
    return "[LambdaJS realm]";
  }
}
