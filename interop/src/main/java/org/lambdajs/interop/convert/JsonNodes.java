package org.lambdajs.interop.convert;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.cost.Charges;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.type.JsonTree;
import org.lambdajs.interop.type.ScalarType;

/** The leaves and names of JSON trees as a script's values, and back. */
public final class JsonNodes {
  private JsonNodes() {}

  /** A decimal that no double holds stays a decimal, so that no digit is lost. */
  public static Object toScript(Bridge bridge, @Nullable Object leaf) {
    if (leaf instanceof BigDecimal decimal) {
      Charges.forKey(bridge.realm, decimal);
      if (decimal.scale() == 0) {
        return Primitives.ofJsonNumber(decimal.toBigInteger());
      }
      Object exact = Scalars.fromDecimal(decimal, ScalarType.DOUBLE);
      return bridge.toScript(exact != null ? exact : decimal);
    }
    return leaf instanceof Number number ? Primitives.ofJsonNumber(number) : bridge.toScript(leaf);
  }

  /** The property keys of a node that is an object. */
  public static List<Object> keysOf(Realm realm, JsonTree tree, Object node) {
    List<Object> keys = new ArrayList<>();
    for (Iterator<?> names = tree.names(node); names.hasNext(); ) {
      realm.agent.charge(1);
      keys.add(Keys.of(names.next().toString()));
    }
    return keys;
  }

  /**
   * The value of JSON-P for a primitive, if the type is one of JSON-P's and takes it; else null.
   */
  public static @Nullable Object of(Object value, Class<?> wanted) {
    Class<?> api = wanted.isInterface() ? JsonTree.jsonValueIn(wanted) : null;
    if (api == null) {
      return null;
    }
    Object content =
        value instanceof Boolean || Strings.isString(value)
            ? Primitives.toJava(value)
            : Scalars.convert(value, JavaType.of(BigDecimal.class));
    if (content == null) {
      return null;
    }
    try {
      Object node =
          content instanceof Boolean flag
              ? api.getField(flag ? "TRUE" : "FALSE").get(null)
              : Class.forName(api.getPackageName() + ".Json", true, api.getClassLoader())
                  .getMethod("createValue", content.getClass())
                  .invoke(null, content);
      return wanted.isInstance(node) ? node : null;
    } catch (ReflectiveOperationException noProvider) {
      return null;
    }
  }
}
