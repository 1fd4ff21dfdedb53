package org.lambdajs.engine.runtime.module;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.function.Scope;

/** A variable of some module. The slot of an import holds one, which is what keeps it live. */
public record Binding(Scope scope, int slot) implements Copyable {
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
    if (value == null) {
      throw realm.uninitialized(name);
    }
    return value;
  }

  boolean isSame(Binding other) {
    return scope == other.scope && slot == other.slot;
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<Scope> variables = capture.need(scope);
    int index = slot;
    return Recipe.of(copy -> new Binding(variables.in(copy), index));
  }
}
