package org.lambdajs.inspector.value;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.reflect.ProxyObject;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.object.HostWrapper;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PrivateMembers;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.inspector.frame.ScopeObject;
import org.lambdajs.inspector.script.Script;
import org.lambdajs.inspector.script.Scripts;
import org.lambdajs.inspector.wire.Json;
import org.lambdajs.inspector.wire.Params;
import org.lambdajs.inspector.wire.Refusal;

/** Answers {@code Runtime.getProperties}. It runs no script, but does run a Java bean's getters. */
public final class PropertyListing {
  private static final int MAX_PROPERTIES = 100_000;

  private final RemoteValues values;
  private final Realm realm;
  private final Scripts scripts;
  private final JsObject object;

  public PropertyListing(RemoteValues values, Scripts scripts, JsObject object) {
    this.values = values;
    this.realm = values.realm;
    this.scripts = scripts;
    this.object = object;
  }

  public Map<String, Object> list(Params params) {
    boolean onlyAccessors = params.flag("accessorPropertiesOnly");
    boolean skipsIndexes = params.flag("nonIndexedPropertiesOnly");
    List<Object> properties = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    JsObject holder = object;
    while (holder != null && !(holder instanceof ProxyObject)) {
      for (Object key : keysOf(holder, skipsIndexes || onlyAccessors)) {
        Map<String, Object> property = seen.add(key) ? describe(holder, key, onlyAccessors) : null;
        if (property != null) {
          properties.add(property);
        }
      }
      holder = params.flag("ownProperties") ? null : holder.getPrototypeOf(realm);
    }
    return Json.object(
        "result", properties,
        "internalProperties", onlyAccessors ? null : internals(),
        "privateProperties", onlyAccessors ? null : privateFields());
  }

  /**
   * Clients ask for the elements of a long array in ranges, and listing them could fill the heap.
   */
  private List<Object> keysOf(JsObject holder, boolean skipsIndexes) {
    if (skipsIndexes && (holder.shape == JsArray.ROOT || holder.shape == TypedArray.ROOT)) {
      return holder instanceof JsArray ? List.of("length") : List.of();
    }
    List<Object> keys =
        holder instanceof TypedArray array && array.length() > MAX_PROPERTIES
            ? null
            : holder.ownKeys(realm);
    if (keys != null && skipsIndexes) {
      keys = keys.stream().filter(key -> !(key instanceof Integer)).toList();
    }
    if (keys == null || keys.size() > MAX_PROPERTIES) {
      throw new Refusal("The object has more than " + MAX_PROPERTIES + " properties to list");
    }
    return keys;
  }

  private @Nullable Map<String, Object> describe(
      JsObject holder, Object key, boolean onlyAccessors) {
    PropertyDescriptor own = holder.getOwnProperty(realm, key);
    // The getters of a Java object are its data.
    boolean isOfBean =
        own != null
            && own.isAccessor()
            && holder instanceof HostWrapper
            && !(own.getter() instanceof Closure);
    if (own == null || (onlyAccessors && (isOfBean || !own.isAccessor()))) {
      return null;
    }
    Map<String, Object> property =
        Json.object(
            "name", key.toString(),
            "symbol", key instanceof Symbol ? values.describe(key) : null,
            "configurable", own.isConfigurable(),
            "enumerable", own.isEnumerable(),
            "isOwn", holder == object);
    if (isOfBean) {
      property.put("writable", own.setter() != UNDEFINED);
      try {
        property.put("value", values.describe(holder.get(realm, key)));
      } catch (ThrownValue thrown) {
        property.put("value", values.describe(thrown.value()));
        property.put("wasThrown", true);
      }
    } else if (own.isAccessor()) {
      property.put("get", values.describe(own.getter()));
      property.put("set", values.describe(own.setter()));
    } else if (!(holder instanceof ScopeObject scope && scope.lacksValue(key))) {
      property.put("writable", own.isWritable());
      property.put("value", values.describe(own.value()));
    }
    return property;
  }

  private List<Object> internals() {
    List<Object> slots = new ArrayList<>();
    Script script = object instanceof Closure closure ? scripts.of(closure.instance) : null;
    if (script != null) {
      Map<String, Object> location =
          Json.object(
              "type", "object",
              "subtype", "internal#location",
              "description", "Object",
              "value", script.location(((Closure) object).info().start()));
      slots.add(Json.object("name", "[[FunctionLocation]]", "value", location));
    }
    InternalSlots.of(realm, object).forEach((name, value) -> slots.add(named(name, value)));
    JsObject prototype = object instanceof ProxyObject ? null : object.getPrototypeOf(realm);
    if (prototype != null) {
      slots.add(named("[[Prototype]]", prototype));
    }
    return slots;
  }

  private List<Object> privateFields() {
    List<Object> fields = new ArrayList<>();
    for (Object name : PrivateMembers.namesOf(object)) {
      Object value = PrivateMembers.get(realm, object, name);
      // A brand is its own value.
      if (value != name) {
        fields.add(named(name.toString(), value));
      }
    }
    return fields;
  }

  private Map<String, Object> named(String name, Object value) {
    return Json.object("name", name, "value", values.describe(value));
  }
}
