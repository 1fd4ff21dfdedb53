package org.lambdajs.interop.plain;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copy;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.value.Comparisons;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.PlainValue;

/**
 * An object or an array of plain data, which reads each of its parts from Java once in an
 * evaluation, when the script asks for it. As in JSON, an object that is reached by two ways is two
 * nodes; only one that lies within itself is one.
 */
abstract class PlainNode extends ExoticObject implements PlainValue {
  /** So many parents are searched for a cycle; a longer one is found by the landmark. */
  private static final int NEAR_ANCESTORS = 32;

  final Bridge bridge;

  /** What it reads: the original, or what a converter or {@code toJSON} gave for it. */
  @Unscoped final Object source;

  @Unscoped private Object original;
  private @Nullable PlainNode parent;

  /** The ancestor whose depth is the last power of two, as in Brent's search for cycles. */
  private @Nullable PlainNode landmark;

  private @Nullable PlainClass lastPartClass;
  private int depth;
  private int evaluation;

  /** Whether the script wrote to it, or to a node within it. */
  private boolean isChanged;

  /** Whether its parent must ask Java again before giving it out. */
  private boolean isDoubtful;

  PlainNode(Shape root, JsObject prototype, Bridge bridge, Object source) {
    super(root, prototype);
    this.bridge = bridge;
    this.source = source;
    this.original = source;
    this.evaluation = bridge.evaluation();
  }

  final void place(Object javaValue, @Nullable PlainNode holder) {
    original = javaValue;
    parent = holder;
    if (holder != null) {
      depth = holder.depth + 1;
      landmark = Integer.bitCount(holder.depth) <= 1 ? holder : holder.landmark;
    }
  }

  /** This node or the one around it that stands for a Java object, or null. */
  final @Nullable PlainNode findAround(Object javaValue) {
    PlainNode node = this;
    for (int i = 0; node != null && i < NEAR_ANCESTORS; i++, node = node.parent) {
      if (node.original == javaValue) {
        return node;
      }
    }
    return landmark != null && landmark.original == javaValue ? landmark : null;
  }

  /** Whether it can go on standing for what Java gives now. A getter may give copies. */
  final boolean standsFor(Object javaValue) {
    return original == javaValue
        ? source == original || isChanged
        : isChanged && original.equals(javaValue);
  }

  @Override
  public final @Nullable Object unchangedOriginal() {
    return isChanged ? null : original;
  }

  @Override
  public final Object source() {
    return source;
  }

  /** What Java has under a key, or null. */
  abstract @Nullable Object javaPart(Object key);

  @Override
  public @Nullable Object originalOf(Object key, Object item) {
    Object part = javaPart(key);
    if (part == null) {
      return null;
    }
    Object shown = PlainValues.of(bridge, part);
    if (shown instanceof PlainValue fresh && item instanceof PlainValue read) {
      Object was = read.unchangedOriginal();
      return was != null && was.equals(fresh.unchangedOriginal()) ? part : null;
    }
    return Comparisons.sameValue(shown, item) ? part : null;
  }

  /** The class of a part if the last one had the same, as those of a list mostly do; else null. */
  final @Nullable PlainClass classOfLastPart(Object part) {
    PlainClass last = lastPartClass;
    return last != null && last.host.type == part.getClass() ? last.under(bridge.policy()) : null;
  }

  final PlainClass classOfPart(Object part) {
    PlainClass last = classOfLastPart(part);
    if (last == null) {
      last = PlainClass.of(part.getClass(), bridge.policy());
      lastPartClass = last;
    }
    return last;
  }

  final void noteChange() {
    for (PlainNode node = this; node != null && !node.isChanged; node = node.parent) {
      node.isChanged = true;
    }
  }

  /** To be called before anything that was read is used. */
  final void catchUp() {
    if (evaluation != bridge.evaluation()) {
      evaluation = bridge.evaluation();
      forget();
    }
  }

  /** Passes all that was read through {@link #doubt}, since the host may have changed it. */
  abstract void forget();

  /** What stays of a value that was read: a node may hold what the script wrote. */
  final @Nullable Object doubt(@Nullable Object known) {
    if (known instanceof PlainNode child && child.parent == this) {
      child.isDoubtful = true;
      return child;
    }
    return null;
  }

  static boolean isCurrent(@Nullable Object known) {
    return known != null && !(known instanceof PlainNode child && child.isDoubtful);
  }

  /** The plain value of a part. {@code known} is what was kept in its place. */
  final Object part(@Nullable Object javaValue, @Nullable Object known) {
    Object value =
        PlainValues.of(bridge, javaValue, this, known instanceof PlainNode child ? child : null);
    if (value == known && value instanceof PlainNode child) {
      child.isDoubtful = false;
    }
    return value;
  }

  final RuntimeException failure(RuntimeException exception) {
    return JavaExceptions.toScript(bridge, exception);
  }

  @Override
  public final boolean setPrototypeOf(Realm realm, @Nullable JsObject newPrototype) {
    if (newPrototype != prototype) {
      noteChange();
    }
    return newPrototype == prototype
        || (isExtensible(realm) && super.setPrototypeOf(realm, newPrototype));
  }

  /** The nodes that were read, by their keys. */
  abstract Map<Object, PlainNode> children();

  abstract void keepChild(Object key, PlainNode child);

  /** Gives a copy of this node what the script wrote. */
  abstract BiConsumer<PlainNode, Copy> captureWrites(Capture capture);

  /** A copy reads the Java value anew, and has what the script wrote. */
  @Override
  public final Recipe recipe(Capture capture) {
    Object shared = source;
    Object javaValue = original;
    boolean changed = isChanged;
    Ref<PlainNode> holder = capture.ref(parent);
    Map<Object, Ref<PlainNode>> parts = new HashMap<>();
    children().forEach((key, child) -> parts.put(key, capture.at(key).ref(child)));
    BiConsumer<PlainNode, Copy> writes = captureWrites(capture);
    return Recipe.of(
        copy ->
            PlainValues.newNode(
                Bridge.of(copy),
                PlainClass.of(shared.getClass(), Bridge.of(copy).policy()),
                shared),
        (node, copy) -> {
          node.place(javaValue, holder.orNull(copy));
          node.isChanged = changed;
          node.evaluation--;
          parts.forEach((key, child) -> node.keepChild(key, child.in(copy)));
          writes.accept(node, copy);
        });
  }
}
