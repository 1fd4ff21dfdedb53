package org.lambdajs.interop;

import java.lang.reflect.Type;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.heap.Census;
import org.lambdajs.engine.runtime.heap.Measured;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.type.JavaType;

/** A script object, and the realm whose lock guards it. */
public record Handle(Bridge bridge, JsObject object) implements Measured {
  public static Handle of(Bridge bridge, JsObject object) {
    return object instanceof ForeignObject proxy
        ? new Handle(proxy.owner, proxy.target)
        : new Handle(bridge, object);
  }

  public Realm realm() {
    return bridge.realm;
  }

  /** The form that the object has in Java where no type is declared. */
  public Object view() {
    return bridge.views().of(this);
  }

  /** The object as a declared type. Only a settled promise or a converter can give null. */
  public @Nullable Object as(Type type) {
    JavaType wanted = JavaType.OBJECT.resolve(type);
    return bridge.<@Nullable Object>enter(() -> bridge.toJava(object, wanted, "Cannot convert"));
  }

  public boolean isViewedBy(@Nullable Object other) {
    return other instanceof ScriptValue view && view.handle().object == object;
  }

  /** The text of a view. Views are made anew at each read, so they can't see their own cycles. */
  public String text(Supplier<String> content) {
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

  @Override
  public boolean measure(Census census) {
    return census.isOf(bridge);
  }
}
