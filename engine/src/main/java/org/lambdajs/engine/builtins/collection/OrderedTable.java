package org.lambdajs.engine.builtins.collection;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Comparisons;

/**
 * The hash table of a Map or a Set. Entries stand in arrays in the order of their insertion, and
 * buckets chain them by index. A removed entry leaves a gap until the arrays are next rebuilt.
 */
public final class OrderedTable implements Copyable {
  private static final int MIN_CAPACITY = 4;

  /** As in V8. */
  private static final int MAX_SIZE = 1 << 24;

  private static final int BYTES_PER_ENTRY = 20;

  /** In a large table, moving an entry misses the caches. */
  private static final int UNITS_PER_MOVE = 4;

  private static final int[] NO_BUCKETS = {0};
  private static final long[] NO_LINKS = {};
  private static final Object[] NO_ITEMS = {};

  /** One for a set, whose values are its keys, and two for a map. */
  private final int width;

  /** For each bucket, one more than the index of its first entry. */
  private int[] buckets = NO_BUCKETS;

  /**
   * For each entry, its hash above, and one more than the index of the bucket's next entry below.
   */
  private long[] links = NO_LINKS;

  private @Nullable Object[] items = NO_ITEMS;

  /** All entries before this are gaps, so that using a Map as a queue doesn't rescan them. */
  private int first;

  private int end;
  private int size;

  /** Zero while Java's own hash codes, which strings cache, spread the keys well enough. */
  private long seed;

  /** Null while no cursor depends on the present positions. */
  private @Nullable Layout layout;

  /** The positions of entries between two rebuilds, and how they then moved. */
  private static final class Layout {
    private @Nullable Layout next;

    /** The gaps that the rebuild closed, in rising order; null if it dropped all entries. */
    private int @Nullable [] gaps;

    int moved(int position) {
      if (gaps == null) {
        return 0;
      }
      int found = Arrays.binarySearch(gaps, position);
      return position - (found >= 0 ? found : -found - 1);
    }
  }

  OrderedTable(boolean hasValues) {
    this.width = hasValues ? 2 : 1;
  }

  public int size() {
    return size;
  }

  /** The key, once it is paid for: finding a long string takes as long as reading it. */
  static Object charged(Realm realm, Object key) {
    Comparisons.chargeReading(realm, key);
    return key;
  }

  public boolean has(Object key) {
    return indexOf(KeyHashes.canonical(key)) >= 0;
  }

  public @Nullable Object get(Object key) {
    int index = indexOf(KeyHashes.canonical(key));
    return index < 0 ? null : items[(index + 1) * width - 1];
  }

  private int hash(Object key) {
    if (seed != 0) {
      return KeyHashes.seeded(key, seed);
    }
    int code =
        key instanceof Integer integer
            ? integer
            : key instanceof String text ? text.hashCode() : key.hashCode();
    return code ^ (code >>> Short.SIZE);
  }

  private int indexOf(Object key) {
    int hash = hash(key);
    int index = firstIn(hash);
    while (index >= 0 && !matches(index, hash, key)) {
      index = after(index);
    }
    return index;
  }

  private int firstIn(int hash) {
    return buckets[hash & (buckets.length - 1)] - 1;
  }

  private int after(int index) {
    return (int) links[index] - 1;
  }

  private int hashAt(int index) {
    return (int) (links[index] >>> Integer.SIZE);
  }

  private boolean matches(int index, int hash, Object key) {
    if (hashAt(index) != hash) {
      return false;
    }
    Object stored = items[index * width];
    return key == stored || key.equals(stored);
  }

  /** For a set. */
  public void add(Realm realm, Object key) {
    Object canonical = KeyHashes.canonical(key);
    put(realm, canonical, canonical);
  }

  /** For a map. */
  public void put(Realm realm, Object key, Object value) {
    Object canonical = KeyHashes.canonical(charged(realm, key));
    int hash = hash(canonical);
    int chainLength = 0;
    for (int index = firstIn(hash); index >= 0; index = after(index)) {
      if (matches(index, hash, canonical)) {
        items[(index + 1) * width - 1] = value;
        return;
      }
      chainLength++;
    }
    if (end == links.length) {
      makeRoom(realm);
    }
    append(hash, canonical, value);
    if (chainLength > Tuning.MAX_HASH_CHAIN && seed == 0) {
      reseed();
    }
  }

  private void append(int hash, @Nullable Object key, @Nullable Object value) {
    int index = end++;
    items[index * width] = key;
    items[(index + 1) * width - 1] = value;
    setLink(index, hash, firstIn(hash));
    buckets[hash & (buckets.length - 1)] = index + 1;
    size++;
  }

  private void setLink(int index, int hash, int next) {
    links[index] = ((long) hash << Integer.SIZE) | (next + 1);
  }

  private void makeRoom(Realm realm) {
    if (size >= MAX_SIZE) {
      throw realm.rangeError("A Map or Set cannot have more than " + MAX_SIZE + " entries");
    }
    int capacity =
        size < links.length / 2 ? links.length : Math.max(MIN_CAPACITY, links.length * 2);
    realm.agent.chargeAllocation((long) capacity * BYTES_PER_ENTRY);
    realm.agent.chargeUnstoppable((long) size * UNITS_PER_MOVE);
    rebuild(capacity);
  }

  private void reseed() {
    seed = ThreadLocalRandom.current().nextLong() | 1;
    rehash();
  }

  private void rehash() {
    for (int index = first; index < end; index++) {
      Object key = items[index * width];
      if (key != null) {
        setLink(index, hash(key), -1);
      }
    }
    rebuild(links.length);
  }

  private void rebuild(int capacity) {
    long[] newLinks = new long[capacity];
    int[] newBuckets = new int[capacity];
    @Nullable Object[] newItems = new Object[capacity * width];
    if (layout != null && size < end) {
      startLayout(layout, gaps());
    }
    long[] oldLinks = links;
    @Nullable Object[] oldItems = items;
    int oldFirst = first;
    int oldEnd = end;
    reset(newBuckets, newLinks, newItems);
    for (int index = oldFirst; index < oldEnd; index++) {
      Object key = oldItems[index * width];
      if (key != null) {
        append((int) (oldLinks[index] >>> Integer.SIZE), key, oldItems[(index + 1) * width - 1]);
      }
    }
  }

  private void reset(int[] newBuckets, long[] newLinks, @Nullable Object[] newItems) {
    buckets = newBuckets;
    links = newLinks;
    items = newItems;
    first = 0;
    end = 0;
    size = 0;
  }

  private int[] gaps() {
    int[] gaps = new int[end - size];
    int count = 0;
    for (int index = 0; index < end; index++) {
      if (items[index * width] == null) {
        gaps[count++] = index;
      }
    }
    return gaps;
  }

  private void startLayout(Layout old, int @Nullable [] gaps) {
    layout = new Layout();
    old.gaps = gaps;
    old.next = layout;
  }

  public boolean remove(Object key) {
    Object canonical = KeyHashes.canonical(key);
    int hash = hash(canonical);
    int previous = -1;
    for (int index = firstIn(hash); index >= 0; index = after(index)) {
      if (matches(index, hash, canonical)) {
        if (previous < 0) {
          buckets[hash & (buckets.length - 1)] = after(index) + 1;
        } else {
          setLink(previous, hashAt(previous), after(index));
        }
        vacate(index);
        return true;
      }
      previous = index;
    }
    return false;
  }

  private void vacate(int index) {
    items[index * width] = null;
    items[(index + 1) * width - 1] = null;
    size--;
    while (first < end && items[first * width] == null) {
      first++;
    }
    if (size < links.length / 8 && links.length > MIN_CAPACITY * 8) {
      rebuild(links.length / 2);
    }
  }

  public void clear() {
    if (layout != null && end > 0) {
      startLayout(layout, null);
    }
    reset(NO_BUCKETS, NO_LINKS, NO_ITEMS);
  }

  OrderedTable copy(Realm realm) {
    realm.agent.chargeAllocation((long) links.length * BYTES_PER_ENTRY);
    OrderedTable copy = new OrderedTable(width == 2);
    copy.imitate(this, items.clone());
    return copy;
  }

  private void imitate(OrderedTable other, @Nullable Object[] ownItems) {
    reset(other.buckets.clone(), other.links.clone(), ownItems);
    first = other.first;
    end = other.end;
    size = other.size;
    seed = other.seed;
  }

  public Cursor cursor() {
    if (layout == null) {
      layout = new Layout();
    }
    return new Cursor(layout);
  }

  /** Walks the entries in order, and sees every change that is made meanwhile. */
  public final class Cursor {
    private Layout known;
    private int position;

    private Cursor(Layout known) {
      this.known = known;
    }

    Cursor copy() {
      Cursor copy = new Cursor(known);
      copy.position = position;
      return copy;
    }

    /** The next key, or null when there is none at present. */
    public @Nullable Object nextKey() {
      while (known.next != null) {
        position = known.moved(position);
        known = known.next;
      }
      position = Math.max(position, first);
      while (position < end) {
        Object key = items[position++ * width];
        if (key != null) {
          return key;
        }
      }
      return null;
    }

    /** The value of the key just returned, before the table changes again. */
    public Object value() {
      return requireNonNull(items[position * width - 1]);
    }
  }

  /** An object's hash is its identity, so only a table with such keys is hashed again. */
  @Override
  public Recipe recipe(Capture capture) {
    boolean hasValues = width == 2;
    @Nullable Object[] entries = new Object[items.length];
    boolean hasObjectKeys = false;
    for (int i = 0; i < end * width; i++) {
      Object item = items[i];
      if (item != null) {
        boolean isKey = i % width == 0;
        hasObjectKeys |= isKey && item instanceof JsObject;
        entries[i] = capture.via(hasValues && isKey ? "key" : "value").item(item);
      }
    }
    OrderedTable model = new OrderedTable(hasValues);
    model.imitate(this, entries);
    boolean hashesAgain = hasObjectKeys;
    return Recipe.of(
        copy -> new OrderedTable(hasValues),
        (table, copy) -> {
          table.imitate(model, copy.items(entries));
          if (hashesAgain) {
            table.rehash();
          }
        });
  }
}
