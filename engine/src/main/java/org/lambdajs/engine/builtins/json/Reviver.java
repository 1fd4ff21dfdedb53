package org.lambdajs.engine.builtins.json;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.OwnProperties;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Comparisons;

/** #sec-internalizejsonproperty */
final class Reviver {
  private final Realm realm;
  private final JsObject function;

  Reviver(Realm realm, JsObject function) {
    this.realm = realm;
    this.function = function;
  }

  Object revive(Parsed root) {
    JsObject holder = realm.newObject(1);
    holder.putOwn("", root.value(), Attributes.ALL);
    return revive(holder, "", root);
  }

  private Object revive(JsObject holder, Object key, @Nullable Parsed parsed) {
    realm.agent.charge(1);
    Object value = holder.get(realm, key);
    JsObject context = realm.newObject(1);
    Map<Object, Parsed> members = Map.of();
    if (parsed != null && Comparisons.sameValue(parsed.value(), value)) {
      members = parsed.members();
      String source = parsed.source();
      if (source != null) {
        context.putOwn("source", source, Attributes.ALL);
      }
    }
    if (value instanceof JsObject array && array.isArray(realm)) {
      long length = Properties.lengthOfArrayLike(realm, array);
      for (long i = 0; i < length; i++) {
        reviveMember(array, Keys.of(i), members);
      }
    } else if (value instanceof JsObject object) {
      for (Object name : OwnProperties.enumerableKeys(realm, object)) {
        reviveMember(object, name, members);
      }
    }
    return function.call(holder, Keys.toValue(key), value, context);
  }

  private void reviveMember(JsObject object, Object key, Map<Object, Parsed> members) {
    Object revived = revive(object, key, members.get(key));
    if (revived == UNDEFINED) {
      object.delete(realm, key);
    } else {
      object.createDataProperty(realm, key, revived);
    }
  }
}
