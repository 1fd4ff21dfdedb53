package org.lambdajs.interop.view;

import org.lambdajs.engine.builtins.collection.MapObject;
import org.lambdajs.engine.builtins.collection.SetObject;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.PlainValue;
import org.lambdajs.interop.ViewFactory;
import org.lambdajs.interop.type.JavaType;

/** Chooses the view for each kind of object. A subclass gives them their public types. */
public abstract class Views implements ViewFactory {
  protected abstract FunctionView function(Handle handle);

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // A rejection that Java ignores is still reported.
  public final Object of(Handle handle) {
    Bridge bridge = handle.bridge();
    JsObject object = handle.object();
    if (object.isCallable()) {
      return function(handle);
    }
    if (object instanceof MapObject map) {
      return new MapView(handle, map);
    }
    if (object instanceof SetObject set) {
      return new SetView(handle, set);
    }
    if (object instanceof PromiseObject promise) {
      return bridge.enter(() -> PromiseView.watching(bridge, promise, JavaType.OBJECT));
    }
    // Only a proxy must be asked, and with it the lock taken.
    boolean isArray =
        object instanceof JsArray
            || (object instanceof PlainValue && object.isArray(bridge.realm))
            || (object instanceof Calls.Forwarding
                && bridge.enter(() -> object.isArray(bridge.realm)));
    return isArray ? array(handle, JavaType.OBJECT) : object(handle, JavaType.OBJECT);
  }

  /** The class of an object's view. Asking doesn't make a promise count as watched. */
  public static Class<?> classOf(Handle handle) {
    return handle.object() instanceof PromiseObject ? PromiseView.class : handle.view().getClass();
  }
}
