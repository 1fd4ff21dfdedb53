package org.lambdajs.interop.host;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Comparisons;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Indexes;
import org.lambdajs.interop.convert.JsonNodes;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.type.JsonTree;

/** A node of a JSON library's tree, whose properties and elements are its data. */
public final class HostTree extends HostObject {
  private final JsonTree tree;

  /**
   * Whether it is data alone, with methods that answer only to calls. A node that Java handed over
   * also has its getters, for names that the data lacks, and iterates over nodes.
   */
  private final boolean isData;

  /** In the wrapper that a realm keeps once it has read from JSON-P: the leaf that it read last. */
  @Unscoped private @Nullable Object lastLeaf;

  private HostTree(Bridge bridge, Object target, JsonTree tree, boolean isData) {
    super(
        bridge,
        target,
        tree.kind == JsonTree.Kind.ARRAY ? Intrinsic.ARRAY_PROTOTYPE : Intrinsic.OBJECT_PROTOTYPE);
    this.tree = tree;
    this.isData = isData || (tree.isJsonP() && tree.kind != JsonTree.Kind.LEAF);
  }

  /** The return type keeps the verifier from loading this class for other objects. */
  static HostObject of(Bridge bridge, Object node, boolean isData) {
    return new HostTree(bridge, node, requireNonNull(JsonTree.of(node.getClass())), isData);
  }

  private Object dataOf(@Nullable Object child) {
    JsonTree inner = child == null ? null : JsonTree.of(child.getClass());
    if (child == null || inner == null) {
      return JsonNodes.toScript(bridge, child);
    }
    if (inner.kind != JsonTree.Kind.LEAF) {
      bridge.realm.agent.chargeAllocation(Footprint.BUILT_IN);
      return new HostTree(bridge, child, inner, true);
    }
    if (inner.isJsonP()) {
      if (bridge.realm.state(HostTree.class) == null) {
        bridge.realm.setState(HostTree.class, bridge.wrap(child, JavaType.OBJECT));
      }
      ((HostTree) requireNonNull(bridge.realm.state(HostTree.class))).lastLeaf = child;
    }
    return JsonNodes.toScript(bridge, inner.leaf(child));
  }

  /** A leaf of JSON-P is a primitive, and keeps its node's methods, such as {@code getString}. */
  public static @Nullable JsObject findLeafMethod(Bridge bridge, Object receiver, String name) {
    if (receiver instanceof JsObject
        || receiver instanceof Symbol
        || receiver instanceof Root
        || !(bridge.realm.state(HostTree.class) instanceof HostTree earlier)
        || name.equals("equals")
        || name.equals("hashCode")
        || name.equals("getClass")) {
      return null;
    }
    Object last = earlier.lastLeaf;
    Object node =
        last != null && Comparisons.strictlyEqual(earlier.dataOf(last), receiver)
            ? last
            : JsonNodes.of(
                receiver, requireNonNull(JsonTree.jsonValueIn(earlier.target.getClass())));
    Object leaf = node == null ? null : bridge.wrap(node, JavaType.OBJECT);
    Overloads overloads = leaf instanceof HostObject host ? host.members().method(name) : null;
    HostMethod method = overloads == null ? null : HostMethod.of(bridge, overloads);
    return method == null
        ? null
        : (JsObject)
            Properties.invoke(bridge.realm, method, "bind", new Object[] {requireNonNull(leaf)});
  }

  /** Null where the data has no such key. */
  private @Nullable Object read(Object key) {
    try {
      if (tree.kind == JsonTree.Kind.OBJECT) {
        Object child = key instanceof Symbol ? null : tree.member(target, key.toString());
        return child == null ? null : dataOf(child);
      }
      if (tree.kind == JsonTree.Kind.ARRAY && key instanceof Integer index) {
        return index < tree.size(target) ? dataOf(tree.element(target, index)) : null;
      }
      return tree.kind == JsonTree.Kind.ARRAY && key.equals("length")
          ? (Object) tree.size(target)
          : null;
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    Object value = read(key);
    if (value != null) {
      return value;
    }
    if (!isData) {
      return super.get(realm, key, receiver);
    }
    if (isKeyed()) {
      value = key == Symbol.ITERATOR ? null : Protocols.find(this, key);
      return value != null ? value : inherited(realm, key, receiver);
    }
    value = inherited(realm, key, receiver);
    return value != UNDEFINED || key instanceof Symbol ? value : super.get(realm, key, receiver);
  }

  @Override
  public boolean isKeyed() {
    return tree.kind == JsonTree.Kind.OBJECT;
  }

  @Override
  public boolean isArray(Realm realm) {
    return tree.kind == JsonTree.Kind.ARRAY;
  }

  @Override
  public @Nullable DirectMember directMember(Object key, boolean portable) {
    return null;
  }

  @Override
  public boolean hasProperty(Realm realm, Object key) {
    return isKeyed()
        ? hasOwnProperty(realm, key) || requireNonNull(prototype).hasProperty(realm, key)
        : super.hasProperty(realm, key);
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    Object value = read(key);
    boolean isLength = !isKeyed() && key.equals("length");
    return value == null
        ? null
        : PropertyDescriptor.data(value, isLength ? Attributes.WRITABLE : Attributes.ALL);
  }

  @Override
  public List<Object> ownKeys(Realm realm) {
    try {
      if (isArray(realm)) {
        return Indexes.andLength(realm, tree.size(target));
      }
      return isKeyed() ? JsonNodes.keysOf(realm, tree, target) : new ArrayList<>();
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  @Override
  void assign(Realm realm, Object key, Object value) {
    throw refusalToChange(realm, key);
  }

  @Override
  public boolean delete(Realm realm, Object key) {
    if (hasOwnProperty(realm, key)) {
      throw refusalToChange(realm, key);
    }
    return true;
  }

  private ThrownValue refusalToChange(Realm realm, Object key) {
    return realm.typeError(
        "Cannot change '"
            + key
            + "' of a Java "
            + typeName()
            + "; use its own methods, or bind it as a plain value");
  }

  @Override
  public Object jsonValue(Realm realm) {
    return tree.kind == JsonTree.Kind.LEAF ? JavaValues.jsonOf(realm, dataOf(target), this) : this;
  }

  @Override
  String text() {
    return tree.kind == JsonTree.Kind.LEAF
        ? Conversions.toStr(bridge.realm, dataOf(target))
        : super.text();
  }

  @Override
  Object primitive(String hint) {
    Object data = tree.kind == JsonTree.Kind.LEAF ? dataOf(target) : this;
    if (data instanceof HostObject other && other != this) {
      return other.primitive(hint);
    }
    return data instanceof JsObject ? super.primitive(hint) : data;
  }

  /** A node has a wrapper for each time that it is read as data. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HostTree node && node.target == target;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(target);
  }

  @Override
  public Recipe recipe(Capture capture) {
    if (bridge.wrappers().find(target) == this) {
      return super.recipe(capture);
    }
    Object node = target;
    return Recipe.of(copy -> of(Bridge.of(copy), node, true));
  }
}
