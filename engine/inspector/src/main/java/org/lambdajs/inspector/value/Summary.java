package org.lambdajs.inspector.value;

import static org.lambdajs.engine.runtime.value.Root.NULL;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.collection.MapObject;
import org.lambdajs.engine.builtins.collection.SetObject;
import org.lambdajs.engine.builtins.date.DateObject;
import org.lambdajs.engine.builtins.reflect.ProxyObject;
import org.lambdajs.engine.builtins.regexp.RegExpObject;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.GeneratorObject;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.binary.ArrayBufferObject;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.function.ArgumentsObject;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.JsFunction;
import org.lambdajs.engine.runtime.object.HostWrapper;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.engine.syntax.Parser;
import org.lambdajs.engine.syntax.ast.Expression;

/** What a client shows of a value before it looks inside. Making one runs no script. */
record Summary(
    String type, @Nullable String subtype, @Nullable String className, String description) {
  static Summary of(Realm realm, Object value) {
    if (value instanceof JsObject object) {
      return ofObject(realm, object);
    }
    String text;
    if (value instanceof Symbol symbol) {
      text = symbol.toString();
    } else if (value instanceof Double number && number.equals(-0.0)) {
      text = "-0";
    } else {
      text = Conversions.toStr(realm, value) + (BigInts.isBigInt(value) ? "n" : "");
    }
    return new Summary(Conversions.typeOf(value), value == NULL ? "null" : null, null, text);
  }

  private static Summary ofObject(Realm realm, JsObject object) {
    if (object instanceof ProxyObject) {
      return new Summary(Conversions.typeOf(object), "proxy", "Object", "Proxy(Object)");
    }
    if (object instanceof JsFunction function) {
      return new Summary("function", null, "Function", textOf(function));
    }
    String name = classNameOf(realm, object);
    if (object instanceof TypedArray array) {
      return sized("typedarray", name, array.length());
    }
    if (object.isArray(realm) || object instanceof ArgumentsObject) {
      Object length =
          object instanceof ArgumentsObject ? object.peek("length") : object.get(realm, "length");
      return sized(
          "array",
          name,
          length != null && Numbers.isNumber(length) ? (long) Numbers.unbox(length) : 0);
    }
    if (object instanceof MapObject map) {
      return sized("map", name, map.table.size());
    }
    if (object instanceof SetObject set) {
      return sized("set", name, set.table.size());
    }
    if (object instanceof ArrayBufferObject buffer) {
      return sized("arraybuffer", name, buffer.block.length());
    }
    return new Summary(Conversions.typeOf(object), subtypeOf(object), name, describe(object, name));
  }

  /** Clients take a function's name from its text, in which they can't read types. */
  private static String textOf(JsFunction function) {
    if (!(function instanceof Closure closure)
        || closure instanceof Closure.ClassConstructor
        || !Parser.isTypeScript(closure.instance.script.fileName())) {
      return function.sourceText();
    }
    FunctionCode code = (FunctionCode) closure.info();
    List<String> parameters =
        code.syntax().parameters().stream()
            .map(
                each ->
                    each.target() instanceof Expression.Identifier name ? name.name() : "\u2026")
            .toList();
    return "function " + code.name() + "(" + String.join(", ", parameters) + ") {\u2026}";
  }

  private static String classNameOf(Realm realm, JsObject object) {
    if (object instanceof HostWrapper wrapper) {
      Object target = wrapper.hostValue();
      Class<?> type = target instanceof Class<?> named ? named : target.getClass();
      for (Class<?> known : List.of(List.class, Set.class, Map.class)) {
        // The JDK's own have names such as List12.
        if (known.isAssignableFrom(type) && !Modifier.isPublic(type.getModifiers())) {
          return known.getSimpleName();
        }
      }
      return type.getSimpleName().isEmpty() ? type.getName() : type.getSimpleName();
    }
    if (object instanceof ArgumentsObject) {
      return "Arguments";
    }
    return object == realm.globalObject() ? "global" : Descriptions.className(object);
  }

  private static Summary sized(String subtype, String name, long size) {
    return new Summary("object", subtype, name, name + "(" + size + ")");
  }

  private static @Nullable String subtypeOf(JsObject object) {
    if (object instanceof ErrorObject) {
      return "error";
    }
    if (object instanceof PromiseObject) {
      return "promise";
    }
    if (object instanceof GeneratorObject) {
      return "generator";
    }
    return object instanceof DateObject ? "date" : object instanceof RegExpObject ? "regexp" : null;
  }

  private static String describe(JsObject object, String name) {
    if (object instanceof ErrorObject error) {
      Object stack = error.peek("stack");
      return stack != null && Strings.isString(stack)
          ? stack.toString()
          : ErrorObject.summary(error) + error.trace();
    }
    if (object instanceof DateObject date) {
      return Double.isNaN(date.time()) ? "Invalid Date" : date.isoText();
    }
    if (object instanceof RegExpObject regExp) {
      return regExp.pattern().toString();
    }
    String text = object.valueText();
    return text == null ? name : name + "(" + text + ")";
  }
}
