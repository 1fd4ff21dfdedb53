package org.lambdajs.engine.runtime.module;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Comparisons;
import org.lambdajs.engine.runtime.value.Symbol;

/** #sec-module-namespace-exotic-objects */
public final class Namespace extends ExoticObject {
  static final String MARK = "__esModule";

  private static final int EXPORT = Attributes.WRITABLE | Attributes.ENUMERABLE;

  private final ModuleRecord module;

  /** Whether it has {@link #MARK} beside the exports. */
  private final boolean isMarked;

  /** Found at first use, since a module may export its own namespace. */
  private @Nullable Map<String, Binding> exports;

  Namespace(ModuleRecord module, boolean isMarked) {
    super(null);
    this.module = module;
    this.isMarked = isMarked;
    putOwn(Symbol.TO_STRING_TAG, "Module", Attributes.NONE);
    shape = shape.withoutExtensions();
  }

  private Map<String, Binding> exports() {
    if (exports == null) {
      exports = Exports.all(module);
      if (isMarked) {
        exports.put(MARK, Binding.holding(true));
        exports = new LinkedHashMap<>(new TreeMap<>(exports));
      }
    }
    return exports;
  }

  private @Nullable Binding bindingOf(Object key) {
    return key instanceof Symbol ? null : exports().get(key.toString());
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    Binding binding = bindingOf(key);
    return binding == null
        ? super.getOwnProperty(realm, key)
        : PropertyDescriptor.data(binding.read(realm, key), EXPORT);
  }

  @Override
  public boolean defineOwnProperty(Realm realm, Object key, PropertyDescriptor descriptor) {
    if (key instanceof Symbol) {
      return super.defineOwnProperty(realm, key, descriptor);
    }
    PropertyDescriptor current = getOwnProperty(realm, key);
    return current != null
        && descriptor.canReplace(current)
        && (!descriptor.hasWritable() || descriptor.isWritable())
        && (!descriptor.hasValue() || Comparisons.sameValue(descriptor.value(), current.value()));
  }

  @Override
  public boolean hasProperty(Realm realm, Object key) {
    return bindingOf(key) != null || super.hasProperty(realm, key);
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    Binding binding = bindingOf(key);
    return binding == null ? super.get(realm, key, receiver) : binding.read(realm, key);
  }

  @Override
  public boolean set(Realm realm, Object key, Object value, Object receiver) {
    return false;
  }

  @Override
  public boolean delete(Realm realm, Object key) {
    return bindingOf(key) == null && super.delete(realm, key);
  }

  @Override
  public List<Object> ownKeys(Realm realm) {
    List<Object> keys = new ArrayList<>();
    for (String name : exports().keySet()) {
      keys.add(Keys.of(name));
    }
    keys.addAll(super.ownKeys(realm));
    return keys;
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<ModuleRecord> source = capture.need(module);
    boolean marked = isMarked;
    return Recipe.of(copy -> new Namespace(source.in(copy), marked));
  }
}
