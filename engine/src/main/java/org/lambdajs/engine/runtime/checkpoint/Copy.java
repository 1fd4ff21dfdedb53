package org.lambdajs.engine.runtime.checkpoint;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** The parts that one realm has made from an image so far. */
public final class Copy {
  public final Realm realm;

  /** By the numbers of their references. */
  final @Nullable Object[] parts;

  private final RealmImage image;

  Copy(Realm realm, RealmImage image, int size) {
    this.image = image;
    this.realm = realm;
    this.parts = new Object[size];
  }

  /** The value of a deferred property, for what {@link Capture#property} gave. */
  public static Object demand(Realm realm, Object frozen) {
    if (!(frozen instanceof Ref<?> ref)) {
      return frozen;
    }
    Copy copy = (Copy) requireNonNull(realm.state(Copy.class));
    if (ref.orNull(copy) == null) {
      realm.agent.requireHeadroom();
      copy.image.add(copy, ref.number);
    }
    return ref.in(copy);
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
