package org.lambdajs.interop.global;

import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.interop.host.HostType;
import org.lambdajs.interop.type.JavaType;

/** One of the functions of the {@code Java} global. */
public final class JavaGlobal extends NativeFunction {
  public static final String NAME = "Java";

  private static final List<Class<?>> PRIMITIVES =
      List.of(
          boolean.class,
          byte.class,
          char.class,
          short.class,
          int.class,
          long.class,
          float.class,
          double.class);

  private final Bridge bridge;
  private final String name;

  private JavaGlobal(Bridge bridge, String name) {
    super(bridge.realm, name, 1);
    this.bridge = bridge;
    this.name = name;
  }

  /** The realm's {@code Java} object. It is frozen, so it holds nothing that a realm must keep. */
  public static JsObject of(Bridge bridge) {
    Realm realm = bridge.realm;
    if (realm.state(NAME) instanceof JsObject known) {
      return known;
    }
    JsObject java = realm.newObject();
    for (String name : List.of("type", "from", "to", "extend", "super")) {
      java.putOwn(name, new JavaGlobal(bridge, name), Attributes.NONE);
    }
    java.preventExtensions(realm);
    realm.setState(NAME, java);
    return java;
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    realm.agent.requireHeadroom();
    bridge.expectLoading();
    Object first = CallArguments.at(arguments, 0);
    return switch (name) {
      case "type" -> HostType.of(bridge, classNamed(Conversions.toStr(realm, first)));
      case "from" -> from(first);
      case "to" -> to(first, CallArguments.at(arguments, 1));
      case "extend" -> ScriptSubclass.extend(bridge, arguments);
      default -> SuperMethods.of(bridge, first);
    };
  }

  private Class<?> classNamed(String className) {
    if (className.endsWith("[]")) {
      try {
        return classNamed(className.substring(0, className.length() - 2)).arrayType();
      } catch (IllegalArgumentException | UnsupportedOperationException tooDeep) {
        throw realm.rangeError("A Java array has at most 255 dimensions");
      }
    }
    for (Class<?> primitive : PRIMITIVES) {
      if (primitive.getName().equals(className)) {
        return primitive;
      }
    }
    return bridge.policy().open(realm, className);
  }

  private Object from(Object iterable) {
    return iterable instanceof Root
        ? NULL
        : JsArray.copyOf(realm, IteratorRecord.of(realm, iterable).toList(realm));
  }

  private Object to(Object value, Object typeOrName) {
    Class<?> type;
    if (typeOrName instanceof HostType given) {
      type = given.type;
    } else {
      type =
          typeOrName == UNDEFINED
              ? Object[].class
              : classNamed(Conversions.toStr(realm, typeOrName));
    }
    Object converted = bridge.toJava(value, JavaType.of(type), "Java.to");
    // A view would come straight back as the script's own object, which has no Java methods.
    if (converted instanceof ScriptValue) {
      if (converted instanceof Collection<?> view) {
        converted = view instanceof Set ? new LinkedHashSet<>(view) : new ArrayList<>(view);
      } else if (converted instanceof Map<?, ?> view) {
        converted = new LinkedHashMap<>(view);
      }
    }
    return bridge.toScript(converted);
  }

  @Override
  public Recipe recipe(Capture capture) {
    String function = name;
    return Recipe.of(copy -> new JavaGlobal(Bridge.of(copy), function));
  }
}
