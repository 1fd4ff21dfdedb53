package org.lambdajs.interop.plain;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.access.Level;
import org.lambdajs.interop.access.MemberFilter;
import org.lambdajs.interop.member.ClassMembers;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.member.StrictReads;

/** A bean or a record as a plain object. */
final class PlainBean extends PlainObject {
  private final PlainClass type;

  /** The one that gave the type. Another engine may run in this realm later. */
  private final @Nullable MemberFilter filter;

  private final @Nullable Object[] values;

  PlainBean(Bridge bridge, Object source, PlainClass type) {
    super(type.shape, bridge, source);
    this.type = type;
    this.filter = bridge.policy().members();
    this.values = new Object[type.getters.length];
  }

  private boolean isOpen(int index) {
    return bridge.policy().allows(type.levels[index])
        && (filter == bridge.policy().members()
            || type.under(bridge.policy()).indexOf(type.names.get(index)) >= 0);
  }

  private ClassMembers members() {
    return type.host.under(bridge.policy()).instanceMembers();
  }

  private Object read(int index) {
    catchUp();
    Object known = values[index];
    if (known != null && isCurrent(known)) {
      return known;
    }
    Object value = part(type.getters[index].readJava(bridge, source), known);
    values[index] = value;
    return value;
  }

  @Override
  @Nullable Object readJava(Object key) {
    int index = type.indexOf(key);
    if (index >= 0 && isOpen(index)) {
      return read(index);
    }
    if (index >= 0
        && type.levels[index] == Level.OBJECTS
        && !bridge.policy().allows(Level.OBJECTS)) {
      throw AccessPolicy.refusal(bridge.realm, Level.OBJECTS, type.host.name() + "." + key);
    }
    if (key instanceof String name) {
      members().hidden().refuseReading(bridge.realm, name);
    }
    return null;
  }

  @Override
  Object missing(Object key) {
    Overloads method = hasMethods && key instanceof String name ? members().method(name) : null;
    if (method != null) {
      return new PlainFunction(bridge, source, method);
    }
    if (bridge.rules().hasStrictReads) {
      StrictReads.check(
          bridge.realm, type.host, key, javaKeys().stream().map(Object::toString).toList());
    }
    return UNDEFINED;
  }

  @Override
  @Nullable Object javaPart(Object key) {
    int index = type.indexOf(key);
    return index >= 0 && isOpen(index) ? type.getters[index].readJava(bridge, source) : null;
  }

  private Set<String> hiddenData() {
    return members().hiddenData(bridge.policy());
  }

  @Override
  boolean javaHas(Object key) {
    int index = type.indexOf(key);
    return index >= 0 ? isOpen(index) : key instanceof String && hiddenData().contains(key);
  }

  @Override
  List<Object> javaKeys() {
    List<Object> keys = new ArrayList<>(hiddenData());
    for (int i = 0; i < values.length; i++) {
      if (isOpen(i)) {
        keys.add(type.names.get(i));
      }
    }
    return keys;
  }

  @Override
  public @Nullable DirectMember directMember(Object key, boolean portable) {
    int index = type.indexOf(key);
    return index < 0 || shape != type.shape
        ? null
        : new CachedProperty(
            key, index, portable && !type.host.outlivesEngine ? null : type.getters[index]);
  }

  /** As {@link #get}, for the property at an index. */
  Object readCached(Object key, int index) {
    return isUnwritten() && isOpen(index) ? read(index) : get(bridge.realm, key);
  }

  /**
   * Whether reading the property at an index is no more than calling its getter and {@link #keep}.
   */
  boolean isUnread(int index) {
    catchUp();
    return values[index] == null && isUnwritten() && isOpen(index);
  }

  Object keep(int index, @Nullable Object javaValue) {
    bridge.realm.agent.requireRunning();
    Object value =
        javaValue instanceof Integer
            ? javaValue
            : javaValue instanceof Double number
                ? Numbers.box(Numbers.canonical(number))
                : part(javaValue, null);
    values[index] = value;
    return value;
  }

  @Override
  void forget() {
    for (int i = 0; i < values.length; i++) {
      values[i] = doubt(values[i]);
    }
  }

  @Override
  Map<Object, PlainNode> children() {
    Map<Object, PlainNode> children = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof PlainNode child) {
        children.put(type.names.get(i), child);
      }
    }
    return children;
  }

  @Override
  void keepChild(Object key, PlainNode child) {
    int index = type.indexOf(key);
    if (index >= 0) {
      values[index] = child;
    }
  }
}
