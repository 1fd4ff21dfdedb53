package org.lambdajs.interop.plain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.BaseStream;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.interop.MarkedValue;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.interop.SymbolView;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.access.Level;
import org.lambdajs.interop.convert.Optionals;
import org.lambdajs.interop.member.BeanProperty;
import org.lambdajs.interop.member.CallPlan;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.type.ClassCache;

/** What the instances of one Java class are as plain data. All realms share it. */
@Unscoped
public final class PlainClass {
  private static final ClassCache<PlainClass> CACHE =
      new ClassCache<>() {
        @Override
        protected PlainClass create(Class<?> type, boolean outlivesEngine) {
          return new PlainClass(HostClass.of(type));
        }
      };

  /** The kind of value. */
  public enum Form {
    /** An object of a script's, or a value that the host has marked. */
    SPECIAL,
    /** An {@code Optional} or an atomic reference. */
    HOLDER,
    TEXT,
    TREE,
    MAP,
    SEQUENCE,
    STAGE,
    FUNCTION,
    BEAN
  }

  final HostClass host;
  public final Form form;

  /** Stands for the class in inline caches, without holding it. */
  final Shape shape = ShapeTree.fixed(0).root();

  /** Of a bean or a record, in the order of its JSON. */
  public final List<String> names = new ArrayList<>();

  final CallPlan[] getters;
  final Level[] levels;
  final boolean hasJsonMethod;

  /** Whether it is a list whose elements are quick to reach by index. */
  final boolean isIndexed;

  /** Whether it is a stream or an iterator. */
  final boolean isReadOnce;

  private final Map<String, Integer> indexes = new HashMap<>();

  /** The forms of the same class under the hosts' filters. */
  private final Map<HostClass, PlainClass> narrowed = new ConcurrentHashMap<>();

  private PlainClass(HostClass host) {
    this.host = host;
    isIndexed =
        List.class.isAssignableFrom(host.type) && RandomAccess.class.isAssignableFrom(host.type);
    isReadOnce =
        BaseStream.class.isAssignableFrom(host.type)
            || Iterator.class.isAssignableFrom(host.type)
            || Enumeration.class.isAssignableFrom(host.type);
    Form found = isReadOnce && !host.isScriptSubclass ? Form.SEQUENCE : formOf(host);
    List<BeanProperty> properties = new ArrayList<>();
    if (found == Form.BEAN) {
      for (Map.Entry<String, BeanProperty> entry : host.instanceMembers().properties().entrySet()) {
        BeanProperty property = entry.getValue();
        // As for Jackson, a record's further getters are a part of its data.
        if (property.getter() != null
            && (property.enumerable()
                || (host.type.isRecord() && !entry.getKey().equals("class")))) {
          indexes.put(entry.getKey(), names.size());
          names.add(entry.getKey());
          properties.add(property);
        }
      }
    }
    getters = new CallPlan[properties.size()];
    levels = new Level[properties.size()];
    for (int i = 0; i < getters.length; i++) {
      getters[i] = requireNonNull(properties.get(i).getter()).plan(null);
      levels[i] = properties.get(i).level();
    }
    boolean isOnlyIterable =
        found == Form.BEAN
            && names.isEmpty()
            && (host.unexposed.isEmpty() || host.instanceMembers().method("iterator") != null)
            && Iterable.class.isAssignableFrom(host.type)
            && !JdkGuard.isJdk(host.type);
    form = isOnlyIterable ? Form.SEQUENCE : found;
    hasJsonMethod =
        !JdkGuard.isJdk(host.type)
            && found != Form.SPECIAL
            && host.instanceMembers().method("toJSON") != null;
  }

  public static PlainClass of(Class<?> type, AccessPolicy policy) {
    return CACHE.find(type).under(policy);
  }

  /** The same class for the engine that is running, which may not be the one that found it. */
  PlainClass under(AccessPolicy policy) {
    HostClass seen = host.under(policy);
    if (seen == host) {
      return this;
    }
    PlainClass whole = CACHE.find(host.type);
    return seen.unexposed.isEmpty() ? whole : whole.narrowed.computeIfAbsent(seen, PlainClass::new);
  }

  private static Form formOf(HostClass host) {
    Class<?> type = host.type;
    if (ScriptValue.class.isAssignableFrom(type)
        || SymbolView.class.isAssignableFrom(type)
        || type == MarkedValue.class
        || host.isScriptSubclass) {
      return Form.SPECIAL;
    } else if (Optionals.isOptional(type)
        || type == AtomicReference.class
        || type == AtomicBoolean.class) {
      return Form.HOLDER;

    } else if (JsonText.covers(type)) {
      return Form.TEXT;
    }
    return switch (host.sort) {
      case TREE -> Form.TREE;
      case MAP -> Form.MAP;
      case LIST -> Form.SEQUENCE;
      case STAGE -> Form.STAGE;
      case FUNCTION -> type.isRecord() ? Form.BEAN : Form.FUNCTION;
      case OTHER -> Collection.class.isAssignableFrom(type) ? Form.SEQUENCE : Form.BEAN;
    };
  }

  /** The place of a property in {@link #names}, or -1. */
  int indexOf(Object key) {
    return key instanceof String ? indexes.getOrDefault(key, -1) : -1;
  }
}
