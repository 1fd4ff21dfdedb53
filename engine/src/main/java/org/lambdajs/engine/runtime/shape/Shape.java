package org.lambdajs.engine.runtime.shape;

import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.value.NamePool;
import org.lambdajs.engine.runtime.value.Symbol;

/**
 * An immutable map from names to slots and attributes, shared by all realms. Objects that gained
 * the same properties in the same order have the same shape.
 */
public sealed class Shape permits Dictionary {
  private static final Property[] NO_PROPERTIES = {};
  private static final Symbol NOT_EXTENSIBLE = Symbol.privateName("not extensible");

  /** Up to this many properties, walking the list is as fast as hashing. */
  private static final int MAX_LISTED = 8;

  /** A shape that objects only pass through is searched about once, and needs no table. */
  private static final int SEARCHES_BEFORE_TABLE = 4;

  private static final AtomicInteger IDS = new AtomicInteger();

  /** Hashes of names that crowded shapes have lately turned away. A race only delays a shape. */
  private static final int[] REFUSED = new int[64];

  /** A hash code that needs no look at the object's header. Dictionaries, never shared, have 0. */
  public final int id;

  /**
   * What says the same of an object's names in every realm: a shape itself, the layout of its table
   * for a built-in that no script has changed, and null for any other dictionary.
   */
  public @Nullable Shape layout;

  final ShapeTree tree;

  /** Transitions are weak, so this keeps the path to a living shape alive. */
  private final @Nullable Shape parent;

  private final @Nullable Property last;
  private final int size;
  private final boolean hasOnlyPlainData;
  boolean extensible;

  // Caches that any thread may fill: each would compute the same.
  private volatile @Nullable Transitions transitions;
  // The last three are what kept() gives.
  private volatile @Nullable Object table;
  private volatile @Nullable Object inOrder;
  private volatile @Nullable Object enumerableNames;
  private int searches;
  private boolean isClaimed;

  Shape(ShapeTree tree, @Nullable Shape parent, @Nullable Property last, int size) {
    this.tree = tree;
    this.id = this instanceof Dictionary ? 0 : (IDS.incrementAndGet() * 0x9E37_79B9) >>> Short.SIZE;
    this.layout = this instanceof Dictionary ? null : this;
    this.parent = parent;
    this.last = last;
    this.size = size;
    this.hasOnlyPlainData =
        parent == null
            ? !(this instanceof Dictionary)
            : parent.hasOnlyPlainData && last != null && last.attributes == Attributes.ALL;
    this.extensible = parent == null || last != parent.last;
  }

  public final ShapeTree tree() {
    return tree;
  }

  public final int size() {
    return size;
  }

  public final boolean isExtensible() {
    return extensible;
  }

  /** Whether no object has this shape, which is only the {@link #layout} of built-ins. */
  public final boolean isBuiltinLayout() {
    return tree == ShapeTree.BUILTIN_LAYOUTS;
  }

  /** Whether every property is as an assignment makes it, and more can be added. */
  public final boolean isPlainData() {
    return hasOnlyPlainData && extensible;
  }

  /** Whether the object has yet to create the properties that this shape lists. */
  public final boolean isLazy() {
    return tree.lazy;
  }

  /** The least number of in-object slots that an object of this shape has. */
  public final int leastCapacity() {
    return ShapeTree.rung(Math.min(size, tree.capacity()));
  }

  public final @Nullable Property find(Object key) {
    if (size > MAX_LISTED) {
      if (cached(table) instanceof HashMap<?, ?> known) {
        return (Property) known.get(key);
      }
      if (++searches > SEARCHES_BEFORE_TABLE) {
        buildTable();
      }
    }
    int hash = key.hashCode();
    for (Property property = last; property != null; property = property.previous) {
      if (property.key == key || (property.hash == hash && property.key.equals(key))) {
        return property;
      }
    }
    return null;
  }

  private void buildTable() {
    Map<Object, Property> built = new HashMap<>(size * 2);
    for (Property property = last; property != null; property = property.previous) {
      built.put(property.key, property);
    }
    table = kept(built);
  }

  /** An object pays for its properties once, however many shapes on its way have listed them. */
  private Object kept(Object cache) {
    return size > Tuning.MAX_FIRMLY_CACHED_PROPERTIES ? new SoftReference<>(cache) : cache;
  }

  private @Nullable Object cached(@Nullable Object kept) {
    return size > Tuning.MAX_FIRMLY_CACHED_PROPERTIES && kept != null
        ? ((SoftReference<?>) kept).get()
        : kept;
  }

  /** The bytes of this shape and those before it, as far as no earlier call has given them. */
  public final long claimNewBytes() {
    long bytes = 0;
    for (Shape link = this; link != null && !link.isClaimed; link = link.parent) {
      link.isClaimed = true;
      boolean mayKeepTable =
          link.size > MAX_LISTED && link.size <= Tuning.MAX_FIRMLY_CACHED_PROPERTIES;
      bytes += Footprint.SHAPE + (mayKeepTable ? link.size * Footprint.HEADER : 0);
    }
    return bytes;
  }

  /** The property that was added last. */
  public final Property last() {
    return requireNonNull(last);
  }

  /** The properties in the order of their creation. Callers must not change the array. */
  public final Property[] properties() {
    Property[] all = (Property[]) cached(inOrder);
    if (all == null) {
      all = size == 0 ? NO_PROPERTIES : new Property[size];
      int index = size;
      for (Property property = last; property != null; property = property.previous) {
        all[--index] = property;
      }
      inOrder = kept(all);
    }
    return all;
  }

  /**
   * The names that {@code for-in} visits, or null when one is an array index, which changes their
   * order. Not for a dictionary. Callers must not change the array.
   */
  public final String @Nullable [] enumerableNames() {
    String[] names = (String[]) cached(enumerableNames);
    if (names == null) {
      List<String> found = new ArrayList<>();
      for (Property property : properties()) {
        if (property.key instanceof String name
            && (property.attributes & Attributes.ENUMERABLE) != 0) {
          if (Keys.arrayIndex(name) >= 0) {
            return null;
          }
          found.add(name);
        }
      }
      names = found.toArray(new String[0]);
      enumerableNames = kept(names);
    }
    return names;
  }

  public boolean mayHaveEnumerableNames() {
    String[] names = enumerableNames();
    return names == null || names.length > 0;
  }

  /** The shape after adding a property that this one lacks. */
  public final Shape with(Object key, int attributes) {
    Shape next = existingTransition(key, attributes);
    return next != null ? next : createTransition(key, attributes);
  }

  /** As {@link #with}, but null when the object looks like a hash table. */
  public final @Nullable Shape withComputed(Object key, int attributes) {
    Shape next = existingTransition(key, attributes);
    if (next != null) {
      return next;
    }
    Transitions known = transitions;
    boolean crowded = known != null && known.size() >= Tuning.MAX_COMPUTED_TRANSITIONS;
    return size >= Tuning.MAX_COMPUTED_PROPERTIES || (crowded && !isRepeated(key))
        ? null
        : createTransition(key, attributes);
  }

  /**
   * Any script can crowd a shape, so that alone must not make another's records hash tables. The
   * names of records come again at once, and those of hash tables don't.
   */
  private boolean isRepeated(Object key) {
    Transitions.dropDeadEdges();
    int hash = key.hashCode() * 31 + id;
    int index = (hash ^ (hash >>> Short.SIZE)) & (REFUSED.length - 1);
    boolean isRepeated = REFUSED[index] == hash;
    REFUSED[index] = hash;
    return isRepeated;
  }

  /** Whether the process may keep the key after the script that made it has gone. */
  public static boolean canShare(Object key) {
    String text = key instanceof Symbol symbol ? symbol.description() : key.toString();
    return text == null || text.length() <= NamePool.MAX_POOLED_LENGTH;
  }

  public final Shape withoutExtensions() {
    return extensible ? with(NOT_EXTENSIBLE, Attributes.NONE) : this;
  }

  /** The shape before {@code property} was added, or null unless that was the last change. */
  public final @Nullable Shape before(Property property) {
    return property == last && extensible ? parent : null;
  }

  /** The same slots, with other attributes for each property in order. */
  public final Shape withAttributes(int[] attributes) {
    Shape shape = tree.root();
    Property[] all = properties();
    for (int i = 0; i < all.length; i++) {
      shape = shape.with(all[i].key, attributes[i]);
    }
    return extensible ? shape : shape.withoutExtensions();
  }

  private @Nullable Shape existingTransition(Object key, int attributes) {
    Transitions known = transitions;
    return known == null ? null : known.find(key, attributes);
  }

  private Shape createTransition(Object key, int attributes) {
    Transitions.dropDeadEdges();
    synchronized (tree) {
      Shape next = existingTransition(key, attributes);
      if (next != null) {
        return next;
      }
      if (key == NOT_EXTENSIBLE) {
        next = new Shape(tree, this, last, size);
      } else {
        next =
            new Shape(
                tree, this, new Property(key, attributes, tree.slotFor(size), last), size + 1);
        next.extensible = extensible;
      }
      if (!canShare(key)) {
        return next;
      }
      Transitions known = transitions;
      if (known == null) {
        transitions = new Transitions(key, attributes, next);
      } else {
        known.add(key, attributes, next);
      }
      return next;
    }
  }
}
