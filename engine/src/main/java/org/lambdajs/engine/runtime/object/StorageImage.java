package org.lambdajs.engine.runtime.object;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.builtin.Member;
import org.lambdajs.engine.runtime.builtin.MemberTable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copy;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.LazyMembers;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Items;

/**
 * What a checkpoint keeps of every object: its prototype and its {@link Storage}. It no longer
 * changes once its image is complete.
 */
public final class StorageImage {
  private static final int OVERFLOW = ShapeTree.MAX_INLINE_SLOTS;
  private static final long[] NO_WORDS = {};
  private static final Object[] NO_REFS = {};

  private final Ref<JsObject> prototype;
  private final @Nullable Ref<Elements> elements;
  private final @Nullable Object annex;
  private final List<Member> properties;
  private final boolean isExtensible;
  private final boolean canDefer;

  /** The object's shape, or the one that it had before it became a hash table. */
  private Shape shape;

  /** The dictionary of a built-in, which copies itself. */
  private @Nullable Ref<Dictionary> builtin;

  /** The properties, if each is copied when it is first read. */
  private @Nullable MemberTable deferred;

  private long[] inlineWords = NO_WORDS;
  private @Nullable Object[] inlineRefs = NO_REFS;
  private long[] overflowWords = NO_WORDS;
  private @Nullable Object[] overflowRefs = NO_REFS;

  private static final class FrozenProperty extends Member {
    final Object value;

    FrozenProperty(Object key, int attributes, Object value) {
      super(key, attributes);
      this.value = value;
    }

    @Override
    public Object create(Realm realm) {
      return Copy.demand(realm, value);
    }
  }

  public StorageImage(JsObject object, Capture capture) {
    elements = object.elements == null ? null : capture.ref(object.elements);
    Object weakValues = Storage.annex(object);
    annex = weakValues == null ? null : capture.item(weakValues);
    isExtensible = object.shape.isExtensible();
    canDefer = !(object instanceof ExoticObject || object instanceof JsArray);
    Shape ordinary =
        object.shape instanceof Dictionary dictionary ? dictionary.former() : object.shape;
    shape = ordinary != null ? ordinary : ShapeTree.sized(0).root();
    if (ordinary == null) {
      builtin = capture.ref((Dictionary) object.shape);
    }
    properties = ordinary == null || ordinary.isLazy() ? List.of() : propertiesOf(object, capture);
    prototype = capture.at("__proto__").ref(object.prototype);
    Shape shared =
        ordinary != null && object.shape instanceof Dictionary ? sharedShape(object) : shape;
    if (shared == null) {
      deferred = new MemberTable(properties);
    } else {
      shape = shared;
      layOut();
    }
  }

  private static List<Member> propertiesOf(JsObject object, Capture capture) {
    List<Member> frozen = new ArrayList<>();
    for (Object key : Storage.names(object)) {
      Object value = capture.property(key, requireNonNull(Storage.read(object, key)));
      frozen.add(new FrozenProperty(key, Storage.attributes(object, key), value));
    }
    return frozen;
  }

  /**
   * Portable code caches nothing through a dictionary, so an object that became one only for this
   * realm's caches gets a shared shape again. Null for a hash table.
   */
  private @Nullable Shape sharedShape(JsObject object) {
    // A function or a prototype is no hash table, even if a loop gave it its methods.
    boolean holdsMethods = object.isCallable() || Storage.attributes(object, "constructor") >= 0;
    Shape shared = properties.size() > Tuning.MAX_SHAPE_PROPERTIES ? null : shape.tree().root();
    for (int i = 0; shared != null && i < properties.size(); i++) {
      Member next = properties.get(i);
      if (!Shape.canShare(next.key())) {
        return null;
      }
      shared =
          holdsMethods
              ? shared.with(next.key(), next.attributes())
              : shared.withComputed(next.key(), next.attributes());
    }
    return shared == null || isExtensible ? shared : shared.withoutExtensions();
  }

  private void layOut() {
    if (properties.isEmpty()) {
      return;
    }
    long[] words = new long[properties.size()];
    @Nullable Object[] refs = new Object[words.length];
    int inline = 0;
    for (int i = 0; i < words.length; i++) {
      Object value = ((FrozenProperty) properties.get(i)).value;
      words[i] = Items.word(value);
      refs[i] = Items.ref(words[i], value);
      inline += shape.properties()[i].slot < OVERFLOW ? 1 : 0;
    }
    inlineWords = Arrays.copyOf(words, inline);
    inlineRefs = Arrays.copyOf(refs, inline);
    overflowWords = Arrays.copyOfRange(words, inline, words.length);
    overflowRefs = Arrays.copyOfRange(refs, inline, refs.length);
  }

  /** Has each property copied when it is first read, if this kind of object allows it. */
  public void defer() {
    if (canDefer && deferred == null) {
      deferred = new MemberTable(properties);
    }
  }

  public boolean isDeferred() {
    return deferred != null;
  }

  public void restore(JsObject object, Copy copy) {
    object.prototype = prototype.orNull(copy);
    if (elements != null) {
      object.elements = elements.in(copy);
    }
    if (deferred != null) {
      object.shape =
          Dictionary.deferred(new LazyMembers(copy.realm, deferred), shape, isExtensible);
    } else if (builtin != null) {
      object.shape = builtin.in(copy);
    } else {
      object.shape = shape;
      restoreSlots(object, copy);
    }
    if (annex != null) {
      Storage.setAnnex(object, copy.item(annex));
    }
  }

  private void restoreSlots(JsObject object, Copy copy) {
    for (int slot = 0; slot < inlineWords.length; slot++) {
      Object ref = inlineRefs[slot];
      Slots.write(object, slot, inlineWords[slot], ref == null ? null : copy.item(ref));
    }
    if (overflowWords.length > 0) {
      object.overflowWords = overflowWords.clone();
      object.overflowRefs = copy.items(overflowRefs);
    }
  }
}
