package org.lambdajs.interop.plain;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copy;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Indexes;
import org.lambdajs.interop.access.Level;
import org.lambdajs.interop.type.JsonTree;

/** A Java collection or array, or an array of a JSON tree, as a plain array. */
final class PlainArray extends PlainNode {
  private static final Shape ROOT = ShapeTree.fixed(0).root();
  private static final DirectMember LENGTH = new Length();

  /** What was read is kept in pages, so that one element of a long list costs little. */
  private static final int PAGE_SIZE = 256;

  private static final int UNKNOWN = -1;
  private static final @Nullable Object[][] NO_PAGES = {};

  private final @Nullable JsonTree tree;

  /** The source, or a copy of one that can't be read by index; null for arrays and trees. */
  @Unscoped private @Nullable List<?> list;

  private final PlainClass type;
  private @Nullable Map<Object, @Nullable Object> byPrimitive;
  private int length = UNKNOWN;
  private @Nullable Object[] @Nullable [] pages = NO_PAGES;

  /** All the elements, from the script's first write on. */
  private @Nullable JsArray written;

  PlainArray(Bridge bridge, Object source, PlainClass type, @Nullable JsonTree tree) {
    super(ROOT, bridge.realm.arrayPrototype(), bridge, source);
    this.tree = tree;
    this.type = type;
  }

  private int javaLength() {
    catchUp();
    if (length == UNKNOWN) {
      try {
        length = measure();
      } catch (RuntimeException e) {
        throw failure(e);
      }
    }
    return length;
  }

  private int measure() {
    if (tree != null) {
      return tree.size(source);
    }
    if (type.isIndexed) {
      List<?> indexed = (List<?>) source;
      list = indexed;
      return indexed.size();
    }
    if (source instanceof Collection<?> collection) {
      return collection.size();
    }
    return source.getClass().isArray() ? Array.getLength(source) : elements().size();
  }

  private List<?> elements() {
    if (list == null) {
      if (!(source instanceof Collection)) {
        bridge.policy().require(bridge.realm, Level.OBJECTS, type.host.name() + ".iterator");
      }
      List<@Nullable Object> copy = new ArrayList<>();
      for (Iterator<?> all = iterate(); all.hasNext(); ) {
        bridge.realm.agent.charge(1);
        bridge.realm.agent.chargeAllocation(Long.BYTES);
        copy.add(all.next());
      }
      list = copy;
    }
    return list;
  }

  private Iterator<?> iterate() {
    if (source instanceof BaseStream<?, ?> stream) {
      return stream.iterator();
    }
    if (source instanceof Enumeration<?> elements) {
      return elements.asIterator();
    }
    return source instanceof Iterable<?> iterable ? iterable.iterator() : (Iterator<?>) source;
  }

  private @Nullable Object javaElement(int index) {
    try {
      if (tree != null) {
        return tree.element(source, index);
      }
      return list == null && source.getClass().isArray()
          ? Array.get(source, index)
          : elements().get(index);
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  /** For an index below the length. */
  private Object read(int index) {
    @Nullable Object[] page = pageFor(index, length);
    Object known = page[index % PAGE_SIZE];
    if (known != null && isCurrent(known)) {
      return known;
    }
    Object value = part(javaElement(index), known);
    page[index % PAGE_SIZE] = value;
    return value;
  }

  private @Nullable Object[] pageFor(int index, int expectedLength) {
    int number = index / PAGE_SIZE;
    if (number >= pages.length) {
      pages =
          pages == NO_PAGES
              ? new Object[number + 1][]
              : Arrays.copyOf(pages, Math.max(number + 1, 2 * pages.length));
    }
    @Nullable Object[] page = pages[number];
    if (page == null || page.length <= index % PAGE_SIZE) {
      int size = Math.min(PAGE_SIZE, expectedLength - number * PAGE_SIZE);
      bridge.realm.agent.chargeAllocation((long) size * Long.BYTES);
      page = page == null ? new Object[size] : Arrays.copyOf(page, size);
      pages[number] = page;
    }
    return page;
  }

  @Override
  @Nullable Object javaPart(Object key) {
    return key instanceof Integer index && index < javaLength() ? javaElement(index) : null;
  }

  /** The script may have moved the element. */
  @Override
  public @Nullable Object originalOf(Object key, Object item) {
    Object inPlace = super.originalOf(key, item);
    if (inPlace != null || item instanceof JsObject) {
      return inPlace;
    }
    if (byPrimitive == null) {
      byPrimitive = new HashMap<>();
      for (int i = 0; i < javaLength(); i++) {
        bridge.realm.agent.charge(1);
        bridge.realm.agent.chargeAllocation(Footprint.PROPERTY);
        Object element = javaElement(i);
        Object shown = PlainValues.of(bridge, element);
        if (!(shown instanceof JsObject)) {
          byPrimitive.putIfAbsent(shown, element);
        }
      }
    }
    return byPrimitive.get(item);
  }

  private JsArray written() {
    if (written == null) {
      JsArray all = JsArray.withLength(bridge.realm, bridge.realm.arrayPrototype(), 0);
      for (int i = 0, count = javaLength(); i < count; i++) {
        bridge.realm.agent.charge(1);
        all.createDataProperty(bridge.realm, i, read(i));
      }
      written = all;
      pages = NO_PAGES;
      noteChange();
    }
    return written;
  }

  @Override
  public boolean isArray(Realm realm) {
    return true;
  }

  @Override
  public Object get(Realm realm, long index) {
    return written == null && index >= 0 && index < javaLength()
        ? read((int) index)
        : super.get(realm, index);
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    if (hasOwnProperty(realm, key)) {
      if (written != null) {
        return written.get(realm, key, receiver);
      }
      return key instanceof Integer index ? read(index) : javaLength();
    }
    return prototype == null ? UNDEFINED : prototype.get(realm, key, receiver);
  }

  @Override
  public @Nullable DirectMember directMember(Object key, boolean portable) {
    return key.equals("length") && shape == ROOT ? LENGTH : null;
  }

  private static final class Length extends DirectMember {
    @Override
    public Object valueFor(Realm realm, Object self) {
      PlainArray array = (PlainArray) self;
      return array.written == null
          ? (Object) array.javaLength()
          : array.written.get(realm, "length");
    }
  }

  @Override
  public boolean hasOwnProperty(Realm realm, Object key) {
    if (written != null) {
      return written.hasOwnProperty(realm, key);
    }
    return key instanceof Integer index ? index < javaLength() : key.equals("length");
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    if (written != null) {
      return written.getOwnProperty(realm, key);
    }
    int attributes = key instanceof Integer ? Attributes.ALL : Attributes.WRITABLE;
    return hasOwnProperty(realm, key) ? PropertyDescriptor.data(get(realm, key), attributes) : null;
  }

  @Override
  public List<Object> ownKeys(Realm realm) {
    return written != null ? written.ownKeys(realm) : Indexes.andLength(realm, javaLength());
  }

  @Override
  public boolean defineOwnProperty(Realm realm, Object key, PropertyDescriptor descriptor) {
    return written().defineOwnProperty(realm, key, descriptor);
  }

  @Override
  public boolean delete(Realm realm, Object key) {
    return !hasOwnProperty(realm, key) || written().delete(realm, key);
  }

  @Override
  public boolean isExtensible(Realm realm) {
    return written == null || written.isExtensible(realm);
  }

  @Override
  public boolean preventExtensions(Realm realm) {
    return written().preventExtensions(realm);
  }

  @Override
  public JsObject forSplicing() {
    return written();
  }

  @Override
  void forget() {
    length = UNKNOWN;
    byPrimitive = null;
    list = type.isReadOnce ? list : null;
    for (@Nullable Object[] page : pages) {
      for (int i = 0; page != null && i < page.length; i++) {
        page[i] = doubt(page[i]);
      }
    }
  }

  @Override
  Map<Object, PlainNode> children() {
    Map<Object, PlainNode> children = new HashMap<>();
    for (int number = 0; number < pages.length; number++) {
      @Nullable Object[] page = pages[number];
      for (int i = 0; page != null && i < page.length; i++) {
        if (page[i] instanceof PlainNode child) {
          children.put(number * PAGE_SIZE + i, child);
        }
      }
    }
    return children;
  }

  @Override
  void keepChild(Object key, PlainNode child) {
    int index = (Integer) key;
    pageFor(index, Integer.MAX_VALUE)[index % PAGE_SIZE] = child;
  }

  @Override
  BiConsumer<PlainNode, Copy> captureWrites(Capture capture) {
    Ref<JsArray> elements = capture.ref(written);
    return (node, copy) -> ((PlainArray) node).written = elements.orNull(copy);
  }
}
