package org.lambdajs.inspector.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.operation.DynamicScopes;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Root;

/** The variables of one scope, as the live properties of an object. */
public final class ScopeObject extends ExoticObject {
  /** Where one variable is. */
  interface Slot {
    /** Null if it has no value. */
    @Nullable Object read();

    void write(Realm realm, Object value);

    /** As {@link #write}, but also to a constant that no compiled code can have relied on. */
    default void overwrite(Realm realm, Object value) {
      write(realm, value);
    }
  }

  /** The protocol's name for its kind. */
  public final String type;

  /** Null for a block. */
  public final @Nullable FunctionScope function;

  /** The object of a {@code with}, or the variables that eval code declared. */
  @Nullable JsObject dynamic;

  private final Map<String, Slot> slots = new HashMap<>();
  private final List<Object> listed = new ArrayList<>();

  ScopeObject(String type, @Nullable FunctionScope function) {
    super(null);
    this.type = type;
    this.function = function;
  }

  /** A name that is not listed still hides the same name further out. */
  void add(String name, Slot slot, boolean isListed) {
    if (slots.putIfAbsent(name, slot) == null && isListed) {
      listed.add(name);
    }
  }

  public boolean isWorthShowing() {
    return !listed.isEmpty() || dynamic != null || type.equals("local");
  }

  /** What the client is to look into. */
  public JsObject shown() {
    return type.equals("with") && dynamic != null ? dynamic : this;
  }

  /** The object that has the variable: this, the {@link #dynamic} one, or none. */
  public @Nullable JsObject holderOf(Realm realm, Object name) {
    if (slots.containsKey(name)) {
      return this;
    }
    return dynamic == null ? null : DynamicScopes.find(realm, dynamic, name);
  }

  /** For a value that the user edits in the list of variables. */
  public void edit(Realm realm, String name, Object value) {
    Slot slot = slots.get(name);
    if (slot != null) {
      slot.overwrite(realm, value);
    } else {
      shown().setOrThrow(realm, name, value);
    }
  }

  /** Whether it declares the name, which has no value to show. */
  public boolean lacksValue(Object name) {
    Slot slot = slots.get(name);
    return slot != null && slot.read() == null;
  }

  static ThrownValue unavailable(Realm realm, Object name) {
    return realm.referenceError(
        "'"
            + name
            + "' has no value here: it is not initialized yet,"
            + " or it was not kept because the code that is left never reads it");
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    Slot slot = slots.get(key);
    if (slot == null) {
      return dynamic == null ? null : dynamic.getOwnProperty(realm, key);
    }
    return PropertyDescriptor.data(Root.orUndefined(slot.read()), Attributes.ALL);
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    if (lacksValue(key)) {
      throw unavailable(realm, key);
    }
    return super.get(realm, key, receiver);
  }

  @Override
  public boolean set(Realm realm, Object key, Object value, Object receiver) {
    Slot slot = slots.get(key);
    if (slot == null) {
      return dynamic != null && dynamic.set(realm, key, value, dynamic);
    }
    slot.write(realm, value);
    return true;
  }

  @Override
  public List<Object> ownKeys(Realm realm) {
    List<Object> keys = new ArrayList<>(listed);
    if (dynamic != null) {
      keys.addAll(dynamic.ownKeys(realm));
    }
    return keys;
  }

  @Override
  public Recipe recipe(Capture capture) {
    throw capture.refusal("a debugger's view of a scope");
  }
}
