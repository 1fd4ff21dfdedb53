package org.lambdajs.interop.view;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.collection.MapObject;
import org.lambdajs.engine.builtins.collection.SetObject;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.convert.Coercion;
import org.lambdajs.interop.convert.JavaType;
import org.lambdajs.interop.host.ForeignObject;

/** A script object, and the realm whose lock guards it. */
public record Handle(Bridge bridge, JsObject object) {
  public static Handle of(Bridge bridge, JsObject object) {
    return object instanceof ForeignObject proxy
        ? new Handle(proxy.owner, proxy.target)
        : new Handle(bridge, object);
  }

  Realm realm() {
    return bridge.realm;
  }

  /** The form that the object has in Java where no type is declared. */
  @SuppressWarnings("FutureReturnValueIgnored") // A rejection that Java ignores is still reported.
  public Object view() {
    if (object.isCallable()) {
      return bridge.views().function(this);
    }
    if (object instanceof MapObject map) {
      return new MapView(this, map);
    }
    if (object instanceof SetObject set) {
      return new SetView(this, set);
    }
    if (object instanceof PromiseObject promise) {
      return bridge.enter(() -> PromiseView.watching(bridge, promise, JavaType.OBJECT));
    }
    // Only a proxy must be asked, and with it the lock taken.
    boolean isArray =
        object instanceof JsArray
            || (object instanceof Calls.Forwarding && bridge.enter(() -> object.isArray(realm())));
    return isArray
        ? bridge.views().array(this, JavaType.OBJECT)
        : bridge.views().object(this, JavaType.OBJECT);
  }

  public Class<?> viewClass() {
    return object instanceof PromiseObject ? PromiseView.class : view().getClass();
  }

  <T> T as(Class<T> type) {
    JavaType wanted = JavaType.of(type);
    return type.cast(
        bridge.enter(
            () -> requireNonNull(Coercion.require(bridge, object, wanted, "Cannot convert"))));
  }

  boolean isViewedBy(@Nullable Object other) {
    return other instanceof ScriptValue view && view.handle().object == object;
  }

  /** The text of a view. Views are made anew at each read, so they can't see their own cycles. */
  String text(Supplier<String> content) {
    return bridge.enter(
        () -> {
          @SuppressWarnings("unchecked") // Nothing else uses this key.
          Set<JsObject> open = (Set<JsObject>) realm().state(Handle.class);
          if (open == null) {
            open = Collections.newSetFromMap(new IdentityHashMap<>());
            realm().setState(Handle.class, open);
          }
          if (!open.add(object)) {
            return "(circular)";
          }
          try {
            String text = content.get();
            realm().agent.chargeAllocation(Footprint.ofString(text.length()));
            return text;
          } finally {
            open.remove(object);
          }
        });
  }
}
