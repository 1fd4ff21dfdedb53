package org.lambdajs.jsr223;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;

/** Calls a method of an object, or a global function when there is no object. */
record Invocation(@Nullable JsObject self, String name, @Nullable Object @Nullable [] arguments)
    implements Turns.Work {

  @Override
  public @Nullable Object perform(Session session) {
    Realm realm = session.realm;
    Object callee =
        self == null ? realm.globals.name(name).get(true) : self.get(realm, Keys.of(name));
    if (!(callee instanceof JsObject function && function.isCallable())) {
      return this;
    }
    Object receiver = self == null ? realm.globalObject() : self;
    return session.toJava(session.call(function, receiver, arguments));
  }

  /** Passes on what {@link #perform} gave, unless that says that there was nothing to call. */
  @Nullable Object found(@Nullable Object result) throws NoSuchMethodException {
    if (result == this) {
      throw new NoSuchMethodException(
          (self == null ? "There is no global function " : "The object has no method ") + name);
    }
    return result;
  }
}
