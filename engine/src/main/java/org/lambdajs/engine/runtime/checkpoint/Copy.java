package org.lambdajs.engine.runtime.checkpoint;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** A realm while it is made from an image. */
public final class Copy {
  public final Realm realm;

  /** By the numbers of their references. */
  final @Nullable Object[] parts;

  Copy(Realm realm, int size) {
    this.realm = realm;
    this.parts = new Object[size];
  }

  /** For a constructor that wants one. The real prototype is put in afterwards. */
  public JsObject anyPrototype() {
    return realm.objectPrototype();
  }

  /** The value for what {@link Capture#item} gave. */
  public Object item(Object frozen) {
    return frozen instanceof Ref<?> ref ? ref.in(this) : frozen;
  }

  /** A new array with the value for each; null stays null. */
  public Object[] items(@Nullable Object[] frozen) {
    Object[] items = new Object[frozen.length];
    for (int i = 0; i < items.length; i++) {
      Object item = frozen[i];
      if (item != null) {
        items[i] = item(item);
      }
    }
    return items;
  }

  /** Fills a map from what {@link Capture#refs} gave. */
  public <T> void putAll(Map<String, Ref<T>> refs, Map<String, T> target) {
    for (Map.Entry<String, Ref<T>> entry : refs.entrySet()) {
      target.put(entry.getKey(), entry.getValue().in(this));
    }
  }
}
