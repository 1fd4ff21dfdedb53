package org.lambdajs.jsr223;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.type.FunctionalMethods;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.view.InterfaceView;

/**
 * Implements an interface with an object, or with the global functions; null if some is missing.
 */
record Implementation(@Nullable JsObject self, Class<?> type) implements Turns.Work {

  Implementation {
    if (type == null || !type.isInterface()) {
      throw new IllegalArgumentException(type + " is not an interface");
    }
  }

  @Override
  public @Nullable Object perform(Session session) {
    JsObject methods = self != null ? self : new GlobalNames(session.realm);
    boolean hasMethods = InterfaceView.fits(session, methods, type, false);
    boolean isFunction =
        methods.isCallable()
            && FunctionalMethods.isFunctional(type)
            && !methods.hasOwnProperty(
                session.realm, FunctionalMethods.abstractMethods(type).get(0).getName());
    if (!hasMethods && !isFunction) {
      return null;
    }
    Object receiver = self != null ? self : session.realm.globalObject();
    Handle handle = new Handle(session, methods);
    return new InterfaceView(handle, JavaType.of(type), isFunction).proxyFor(receiver);
  }

  /** Unlike the global object, it also has what {@code let} and {@code const} declared. */
  private static final class GlobalNames extends ExoticObject {
    GlobalNames(Realm realm) {
      super(realm.globalObject());
    }

    @Override
    public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
      return key instanceof String name && realm.globals.hasLexical(name)
          ? PropertyDescriptor.data(realm.globals.name(name).get(true), Attributes.NONE)
          : null;
    }

    @Override
    public Recipe recipe(Capture capture) {
      throw capture.refusal("an interface over the global functions");
    }
  }
}
