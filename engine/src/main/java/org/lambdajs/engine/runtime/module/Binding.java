package org.lambdajs.engine.runtime.module;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Scope;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;

/**
 * A variable of some module. The slot of an import holds one, which is what keeps it live.
 *
 * @param getter for an export of CommonJS, the name of the getter that the first read runs. The
 *     object that has it is in the next slot.
 */
public record Binding(Scope scope, int slot, @Nullable String getter) implements Copyable {
  Binding(Scope scope, int slot) {
    this(scope, slot, null);
  }

  static Binding deferred(JsObject exports, String getter) {
    Scope scope = Scope.create(null, 2);
    scope.set(1, exports);
    return new Binding(scope, 0, getter);
  }

  /** A variable that no source text declares. */
  static Binding empty() {
    return new Binding(Scope.create(null, 1), 0);
  }

  static Binding holding(Object value) {
    Binding binding = empty();
    binding.initialize(value);
    return binding;
  }

  void initialize(Object value) {
    scope.set(slot, value);
  }

  public Object read(Realm realm, Object name) {
    Object value = scope.get(slot);
    return value != null ? value : readFirst(realm, name);
  }

  private Object readFirst(Realm realm, Object name) {
    if (getter == null || !(scope.get(slot + 1) instanceof JsObject exports)) {
      throw realm.uninitialized(name);
    }
    Object value;
    try {
      value = exports.get(realm, Keys.of(getter));
    } catch (ThrownValue unavailable) {
      // It may load what is missing here, which must not fail a listing of the namespace.
      value = UNDEFINED;
    }
    initialize(value);
    return value;
  }

  boolean isSame(Binding other) {
    return scope == other.scope && slot == other.slot;
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<Scope> variables = capture.need(scope);
    int index = slot;
    String unread = getter;
    return Recipe.of(copy -> new Binding(variables.in(copy), index, unread));
  }
}
