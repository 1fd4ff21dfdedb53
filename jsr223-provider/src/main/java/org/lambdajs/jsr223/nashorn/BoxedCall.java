package org.lambdajs.jsr223.nashorn;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PrimitiveObject;
import org.lambdajs.engine.runtime.object.StringObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.host.HostMethod;
import org.lambdajs.interop.host.HostObject;

/** A Java method of a value that reached the script as a primitive, such as {@code intValue}. */
final class BoxedCall extends NativeFunction {
  private final JsObject method;
  private final HostObject box;

  private BoxedCall(Realm realm, String name, JsObject method, HostObject box) {
    super(realm, name, 0);
    this.method = method;
    this.box = box;
  }

  static @Nullable JsObject find(Bridge bridge, Object receiver, String name) {
    Object value =
        receiver instanceof StringObject text ? text.value : PrimitiveObject.unwrap(receiver);
    if (!(value instanceof String || value instanceof Number || value instanceof Boolean)) {
      return null;
    }
    HostObject box = HostObject.wrap(bridge, requireNonNull(bridge.toJava(value)));
    JsObject method = HostMethod.find(bridge, box, name);
    return method == null ? null : new BoxedCall(bridge.realm, name, method, box);
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    return method.invoke(box, arguments);
  }

  @Override
  public Recipe recipe(Capture capture) {
    throw capture.refusal("a Java method of a primitive");
  }
}
