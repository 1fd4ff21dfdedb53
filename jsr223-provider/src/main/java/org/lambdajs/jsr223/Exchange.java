package org.lambdajs.jsr223;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.global.HostScope;
import org.lambdajs.engine.runtime.global.HostVariable;

/** Trades a realm's global variables with the scopes of the evaluation that is running. */
final class Exchange implements HostScope {
  private final Session session;
  private @Nullable ThrownValue refusal;
  private boolean isKept;

  /** How many variables have a value in the realm that no scope could give it again. */
  private int privateVariables;

  Exchange(Session session) {
    this.session = session;
  }

  @Override
  public HostVariable variable(String name) {
    return new ScopeVariable(session, this, name);
  }

  void countPrivate(int change) {
    privateVariables += change;
  }

  void noteRefusal(String name, RuntimeException cause) {
    if (refusal == null) {
      refusal =
          session.realm.typeError("The Bindings refused the new value of '" + name + "': " + cause);
      ((ErrorObject) refusal.value()).hostCause = cause;
    }
  }

  /** Ends an outermost call. Returns the error for a variable that the host refused, if any. */
  @Nullable ThrownValue finish() {
    session.realm.globals.publish();
    if (!isKept && session.creator() == null && holdsPrivateState()) {
      isKept = RealmEntry.keep(session);
    }
    ThrownValue refused = refusal;
    if (refused != null) {
      refusal = null;
    }
    return refused;
  }

  private boolean holdsPrivateState() {
    return privateVariables > 0
        || session.hasUsedFacilities()
        || session.realm.globals.hasPrivateState()
        || session.realm.hasChangedBuiltins();
  }
}
