package org.lambdajs.engine.runtime.function;

import org.lambdajs.engine.runtime.Realm;

/**
 * A method that needs no function object to be called. Scripts never see one: {@code GET_METHOD}
 * puts it in a register that only the following call reads.
 */
public abstract class DirectMethod extends DirectMember {
  /** Runs the call instruction, whose callee is spelt {@code text}. */
  public Object call(Realm realm, Object self, Object text, Object[] arguments) {
    return Calls.callee(realm, valueFor(realm, self), self, text).invoke(self, arguments);
  }
}
