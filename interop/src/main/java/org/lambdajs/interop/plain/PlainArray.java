package org.lambdajs.interop.plain;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copy;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.function.DirectMember;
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
  private @Nullable List<?> list;

  private int length = UNKNOWN;
  private @Nullable Object[] @Nullable [] pages = NO_PAGES;

  /** All the elements, from the script's first write on. */
  private @Nullable JsArray written;

  PlainArray(Bridge bridge, Object source, @Nullable JsonTree tree) {
    super(ROOT, bridge.realm.arrayPrototype(), bridge, source);
    this.tree = tree;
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
    if (source instanceof Collection<?> collection) {
      list = source instanceof RandomAccess && source instanceof List<?> indexed ? indexed : null;
      return collection.size();
    }
    return source instanceof Iterable ? elements().size() : Array.getLength(source);
  }

  private List<?> elements() {
    if (list == null) {
      if (!(source instanceof Collection)) {
        bridge
            .policy()
            .require(bridge.realm, Level.OBJECTS, source.getClass().getSimpleName() + ".iterator");
      }
      List<@Nullable Object> copy = new ArrayList<>();
      for (Object element : (Iterable<?>) source) {
        bridge.realm.agent.charge(1);
        bridge.realm.agent.chargeAllocation(Long.BYTES);
        copy.add(element);
      }
      list = copy;
    }
    return list;
  }

  private @Nullable Object javaElement(int index) {
    try {
      if (tree != null) {
        return tree.element(source, index);
      }
      return list != null || source instanceof Iterable
          ? elements().get(index)
          : Array.get(source, index);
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
      pages = Arrays.copyOf(pages, Math.max(number + 1, 2 * pages.length));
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

  private JsArray written() {
    if (written == null) {
      JsArray all = JsArray.withLength(bridge.realm, bridge.realm.arrayPrototype(), 0);
      for (int i = 0, count = javaLength(); i < count; i++) {
        bridge.realm.agent.charge(1);
        all.createDataProperty(bridge.realm, i, read(i));
      }
      written = all;
      pages = NO_PAGES;
      list = null;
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
    list = null;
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
