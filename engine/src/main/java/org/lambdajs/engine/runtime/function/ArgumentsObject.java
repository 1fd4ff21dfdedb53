package org.lambdajs.engine.runtime.function;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.object.Accessor;
import org.lambdajs.engine.runtime.object.Elements;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Symbol;

/** The {@code arguments} object. In sloppy code its indexes alias the parameters. */
public final class ArgumentsObject extends ExoticObject {
  private static final Shape ROOT = ShapeTree.fixed(0).root();
  private static final int[] NO_SLOTS = {};
  private static final int UNMAPPED = -1;

  private final @Nullable Scope scope;
  private final int[] slots;

  private ArgumentsObject(
      Closure callee, Object[] values, boolean showsCallee, @Nullable Scope scope, int[] slots) {
    super(ROOT, callee.realm.objectPrototype());
    this.scope = scope;
    this.slots = slots;
    Realm realm = callee.realm;
    realm.agent.chargeAllocation(Footprint.BUILT_IN + Footprint.ofObject(values.length));
    elements = new Elements(Arrays.copyOf(values, values.length));
    putOwn("length", values.length, Attributes.HIDDEN);
    if (showsCallee) {
      putOwn("callee", callee, Attributes.HIDDEN);
    } else {
      JsObject thrower = realm.intrinsic(Intrinsic.THROW_TYPE_ERROR);
      putOwn("callee", new Accessor(thrower, thrower), Attributes.ACCESSOR);
    }
    putOwn(Symbol.ITERATOR, realm.intrinsic(Intrinsic.ARRAY_VALUES), Attributes.HIDDEN);
  }

  private ArgumentsObject(@Nullable Scope scope, int[] slots) {
    super(ROOT, null);
    this.scope = scope;
    this.slots = slots;
  }

  public static ArgumentsObject unmapped(Closure callee, Object[] values, boolean showsCallee) {
    return new ArgumentsObject(callee, values, showsCallee, null, NO_SLOTS);
  }

  /** {@code slots} has each parameter's slot in the scope, or -1 for a shadowed duplicate. */
  public static ArgumentsObject mapped(Closure callee, Object[] values, Scope scope, int[] slots) {
    int count = Math.min(slots.length, values.length);
    return new ArgumentsObject(callee, values, true, scope, Arrays.copyOf(slots, count));
  }

  private int slotOf(Object key) {
    return key instanceof Integer index && index < slots.length ? slots[index] : UNMAPPED;
  }

  private Object parameter(int slot) {
    return requireNonNull(requireNonNull(scope).get(slot));
  }

  @Override
  public boolean isOrdinaryFor(Object key) {
    return slotOf(key) == UNMAPPED;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    PropertyDescriptor stored = super.getOwnProperty(realm, key);
    int slot = slotOf(key);
    return stored == null || slot == UNMAPPED
        ? stored
        : PropertyDescriptor.data(parameter(slot), stored.attributes());
  }

  @Override
  public boolean defineOwnProperty(Realm realm, Object key, PropertyDescriptor descriptor) {
    int slot = slotOf(key);
    if (!super.defineOwnProperty(realm, key, descriptor)) {
      return false;
    }
    if (slot != UNMAPPED) {
      if (descriptor.hasValue()) {
        requireNonNull(scope).set(slot, descriptor.value());
      }
      if (descriptor.isAccessor() || (descriptor.hasWritable() && !descriptor.isWritable())) {
        slots[(Integer) key] = UNMAPPED;
      }
    }
    return true;
  }

  @Override
  public boolean delete(Realm realm, Object key) {
    boolean deleted = super.delete(realm, key);
    if (deleted && slotOf(key) != UNMAPPED) {
      slots[(Integer) key] = UNMAPPED;
    }
    return deleted;
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<Scope> parameters = capture.need(scope);
    int[] mapping = slots.clone();
    return Recipe.of(copy -> new ArgumentsObject(parameters.orNull(copy), mapping.clone()));
  }
}
