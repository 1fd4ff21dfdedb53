package org.lambdajs.engine.runtime.global;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Dictionary;

/** The global object. Its properties are cells, and the host's variables show through it. */
final class GlobalObject extends ExoticObject {
  private final Globals globals;

  GlobalObject(Globals globals, Dictionary properties, JsObject prototype) {
    super(properties, prototype);
    this.globals = globals;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    Object hosted = key instanceof String name ? globals.hostValue(name) : null;
    return hosted != null
        ? PropertyDescriptor.data(hosted, Attributes.ALL)
        : super.getOwnProperty(realm, key);
  }

  @Override
  public boolean defineOwnProperty(Realm realm, Object key, PropertyDescriptor descriptor) {
    boolean defined = super.defineOwnProperty(realm, key, descriptor);
    if (defined && key instanceof String name) {
      globals.noteDefined(name);
    }
    boolean isVariable =
        key instanceof String
            && (Storage.attributes(this, key) | Attributes.CONFIGURABLE) == Attributes.ALL;
    if (defined && !isVariable) {
      globals.notePrivateState();
    }
    return defined;
  }

  @Override
  public boolean delete(Realm realm, Object key) {
    boolean deleted = super.delete(realm, key);
    if (deleted && key instanceof String name) {
      globals.noteDeleted(name);
    }
    return deleted;
  }

  @Override
  public Recipe recipe(Capture capture) {
    return Recipe.of(copy -> copy.realm.globalObject());
  }
}
