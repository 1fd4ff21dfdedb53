package org.lambdajs.engine.runtime.shape;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Slots;

/**
 * All shapes that grow from one empty root, and how many in-object slots their objects have.
 *
 * <p>A constructor's tree does slack tracking: it starts with generous room, and after a few
 * constructions settles on the most that any of its shapes used. No existing shape changes by that,
 * so early and late objects share their shapes.
 */
@Unscoped
public final class ShapeTree {
  public static final int MAX_INLINE_SLOTS = 16;

  /** The ladder goes up in twos to here, and then to its top. */
  private static final int LAST_SMALL_RUNG = 10;

  static final ShapeTree BUILTIN_LAYOUTS = fixed(0);

  private static final ShapeTree[] FOR_LITERALS = new ShapeTree[MAX_INLINE_SLOTS + 1];

  static {
    for (int size = MAX_INLINE_SLOTS; size >= 0; size--) {
      FOR_LITERALS[size] = rung(size) == size ? fixed(size) : FOR_LITERALS[size + 1];
    }
  }

  final boolean lazy;
  private final Shape root;
  private volatile int capacity;
  private volatile boolean tracking;
  private int constructions;
  private int mostUsed;

  private ShapeTree(int capacity, boolean tracking, boolean lazy) {
    this.capacity = capacity;
    this.tracking = tracking;
    this.lazy = lazy;
    this.root = new Shape(this, null, null, 0);
  }

  /** A new tree. Each kind of object with behaviour of its own needs one. */
  public static ShapeTree fixed(int capacity) {
    return new ShapeTree(rung(capacity), false, false);
  }

  public static ShapeTree tracking(int expectedProperties) {
    return new ShapeTree(rung(expectedProperties + Tuning.SLACK), true, false);
  }

  /** The tree of ordinary objects that have room for so many properties. */
  public static ShapeTree sized(int properties) {
    return FOR_LITERALS[Math.min(properties, MAX_INLINE_SLOTS)];
  }

  /** The tree for a literal; an empty one is usually filled afterwards. */
  public static ShapeTree forLiteral(int properties) {
    return sized(properties == 0 ? Tuning.EMPTY_LITERAL_SLOTS : properties);
  }

  /** A shape for objects that create these properties only when they are first needed. */
  public static Shape lazyShape(String... names) {
    Shape shape = new ShapeTree(0, false, true).root;
    for (String name : names) {
      shape = shape.with(name, Attributes.NONE);
    }
    return shape;
  }

  /** A new {@link Shape#layout} for the built-ins that have one table of members. */
  public static Shape builtinLayout() {
    return new Shape(BUILTIN_LAYOUTS, null, null, 0);
  }

  /** The capacity of the smallest storage class with room for so many slots. */
  public static int rung(int slots) {
    return slots > LAST_SMALL_RUNG ? MAX_INLINE_SLOTS : (slots + 1) & ~1;
  }

  public Shape root() {
    return root;
  }

  /** The in-object slots of the next object. */
  public int capacity() {
    return capacity;
  }

  public boolean isTracking() {
    return tracking;
  }

  public JsObject allocate(@Nullable JsObject prototype) {
    if (tracking) {
      countConstruction();
    }
    return Slots.allocate(capacity, root, prototype);
  }

  /** Settles only when the next construction starts, so that the last one's properties count. */
  private synchronized void countConstruction() {
    if (++constructions > Tuning.SLACK_CONSTRUCTIONS) {
      settle();
    }
  }

  /** Ends slack tracking. */
  public synchronized void settle() {
    if (tracking) {
      capacity = rung(mostUsed);
      tracking = false;
    }
  }

  /** The slot of a shape's {@code index}th property. The caller holds this tree's lock. */
  int slotFor(int index) {
    if (index >= capacity) {
      return MAX_INLINE_SLOTS + index - capacity;
    }
    mostUsed = Math.max(mostUsed, index + 1);
    return index;
  }
}
