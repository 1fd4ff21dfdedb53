package org.lambdajs.engine.runtime.object;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copy;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.Property;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Items;

/** What a checkpoint keeps of every object: its prototype and its {@link Storage}. */
public final class StorageImage {
  private static final int OVERFLOW = ShapeTree.MAX_INLINE_SLOTS;
  private static final long[] NO_WORDS = {};
  private static final Object[] NO_REFS = {};

  /** A shape that all realms share, or the reference to a dictionary. */
  private final Object shape;

  private final Ref<JsObject> prototype;
  private final Ref<Elements> elements;
  private final long[] inlineWords;
  private final @Nullable Object[] inlineRefs;
  private final long[] overflowWords;
  private final @Nullable Object[] overflowRefs;

  public StorageImage(JsObject object, Capture capture) {
    Shape shared = sharedShapeOf(object);
    shape = shared != null ? shared : capture.ref((Dictionary) object.shape);
    elements = capture.ref(object.elements);
    Property[] properties =
        shared == null || shared.isLazy() ? new Property[0] : shared.properties();
    int inline = 0;
    for (Property property : properties) {
      inline += property.slot < OVERFLOW ? 1 : 0;
    }
    int overflow = properties.length - inline;
    Object annex = Storage.annex(object);
    inlineWords = inline == 0 ? NO_WORDS : new long[inline];
    inlineRefs = inline == 0 ? NO_REFS : new Object[inline];
    overflowWords = overflow == 0 ? NO_WORDS : new long[overflow];
    overflowRefs =
        overflow == 0 && annex == null
            ? NO_REFS
            : new Object[annex == null ? overflow : overflow + 1];
    if (annex != null) {
      overflowRefs[overflow] = capture.item(annex);
    }
    for (Property property : properties) {
      Object value = requireNonNull(Storage.read(object, property.key));
      keep(property.slot, capture.at(property.key).item(value));
    }
    prototype = capture.at("__proto__").ref(object.prototype);
  }

  /**
   * Portable code caches nothing through a dictionary, so an object that became one only for this
   * realm's caches gets a shared shape again. Null for a built-in or a hash table.
   */
  private static @Nullable Shape sharedShapeOf(JsObject object) {
    return object.shape instanceof Dictionary dictionary
        ? dictionary.asShape(object.isCallable() || dictionary.has("constructor"))
        : object.shape;
  }

  private void keep(int slot, Object frozen) {
    long word = Items.word(frozen);
    if (slot < OVERFLOW) {
      inlineWords[slot] = word;
      inlineRefs[slot] = Items.ref(word, frozen);
    } else {
      overflowWords[slot - OVERFLOW] = word;
      overflowRefs[slot - OVERFLOW] = Items.ref(word, frozen);
    }
  }

  public void restore(JsObject object, Copy copy) {
    object.shape = (Shape) copy.item(shape);
    object.prototype = prototype.orNull(copy);
    object.elements = elements.orNull(copy);
    for (int slot = 0; slot < inlineWords.length; slot++) {
      Object ref = inlineRefs[slot];
      Slots.write(object, slot, inlineWords[slot], ref == null ? null : copy.item(ref));
    }
    if (overflowRefs.length > 0 || object.overflowRefs.length > 0) {
      object.overflowWords = overflowWords.clone();
      object.overflowRefs = copy.items(overflowRefs);
    }
  }
}
