package org.lambdajs.jsr223.nashorn;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;

/** Calls a hook with the name of the method that was wanted, and then that call's arguments. */
final class NamedCall extends NativeFunction {
  private final JsObject hook;
  private final JsObject owner;
  private final String methodName;

  NamedCall(Realm realm, JsObject hook, JsObject owner, String methodName) {
    super(realm, methodName, 0);
    this.hook = hook;
    this.owner = owner;
    this.methodName = methodName;
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    Object[] all = new Object[arguments.length + 1];
    all[0] = methodName;
    System.arraycopy(arguments, 0, all, 1, arguments.length);
    return hook.invoke(owner, all);
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<JsObject> function = capture.via("hook").need(hook);
    Ref<JsObject> receiver = capture.via("receiver").need(owner);
    String wanted = methodName;
    return Recipe.of(
        copy -> new NamedCall(copy.realm, function.in(copy), receiver.in(copy), wanted));
  }
}
