package org.lambdajs.engine.runtime.object;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Strings;

/** The wrapper of a string, whose characters are its read-only elements. */
public final class StringObject extends ExoticObject {
  private static final Shape ROOT = ShapeTree.fixed(0).root();

  public final String value;

  /** The host's string or character, if a constructor of the host's made this wrapper. */
  public @Nullable Object hostBox;

  public StringObject(@Nullable JsObject prototype, String value) {
    super(ROOT, prototype);
    this.value = value;
    putOwn("length", value.length(), Attributes.NONE);
  }

  @Override
  public boolean isOrdinaryFor(Object key) {
    return !(key instanceof Integer index) || index >= value.length();
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    return isOrdinaryFor(key) ? super.getOwnProperty(realm, key) : character((Integer) key);
  }

  private PropertyDescriptor character(int index) {
    return PropertyDescriptor.data(Strings.of(value.charAt(index)), Attributes.ENUMERABLE);
  }

  @Override
  public boolean defineOwnProperty(Realm realm, Object key, PropertyDescriptor descriptor) {
    return isOrdinaryFor(key)
        ? super.defineOwnProperty(realm, key, descriptor)
        : descriptor.canReplace(character((Integer) key));
  }

  @Override
  public boolean delete(Realm realm, Object key) {
    return isOrdinaryFor(key) && super.delete(realm, key);
  }

  @Override
  public List<Object> ownKeys(Realm realm) {
    realm.agent.chargeAllocation((long) value.length() * Footprint.BOXED_NUMBER);
    List<Object> keys = new ArrayList<>();
    for (int i = 0; i < value.length(); i++) {
      realm.agent.charge(1);
      keys.add(i);
    }
    Storage.addKeysTo(this, keys);
    return keys;
  }

  @Override
  public Recipe recipe(Capture capture) {
    String text = value;
    Object box = hostBox;
    return Recipe.of(
        copy -> {
          StringObject wrapper = new StringObject(null, text);
          wrapper.hostBox = box;
          return wrapper;
        });
  }
}
