package org.lambdajs.engine.builtins.console;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.date.DateObject;
import org.lambdajs.engine.builtins.regexp.RegExpObject;
import org.lambdajs.engine.builtins.url.SearchParamsObject;
import org.lambdajs.engine.builtins.url.UrlObject;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PrimitiveObject;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.object.StringObject;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;

/** What stands before an object's properties: its class, or all that a date or function shows. */
final class Headings {
  private Headings() {}

  /** The name of the nearest constructor on the prototype chain; null when there is no chain. */
  static @Nullable String className(JsObject object) {
    int links = 0;
    for (JsObject link = object.prototype;
        link != null && links++ < Tuning.MAX_UNCHARGED_PROTOTYPES;
        link = link.prototype) {
      if (Storage.read(link, "constructor") instanceof JsObject constructor
          && !text(constructor, "name").isEmpty()) {
        return text(constructor, "name");
      }
    }
    return object.prototype == null ? null : "Object";
  }

  /** Such as {@code Point}, {@code Map(2)} or {@code Object [Generator]}. */
  static String title(Realm realm, JsObject object, String size) {
    String name = className(object);
    if (name == null) {
      name = "[" + (object.isArray(realm) ? "Array" : "Object") + size + ": null prototype]";
    }
    String tag = text(object, Symbol.TO_STRING_TAG);
    String sized = object.prototype == null ? name : name + size;
    return tag.isEmpty() || tag.equals(name) ? sized : sized + " [" + tag + "]";
  }

  /** Such as {@code Temporal.PlainTime <12:00:00>}. */
  static String tagged(JsObject object, String value) {
    return (text(object, Symbol.TO_STRING_TAG) + " <" + value + ">").stripLeading();
  }

  /** The text for an object that is more than its properties, or null. */
  static @Nullable String summary(Realm realm, JsObject object, int depth) {
    if (object.isCallable()) {
      return function(object);
    }
    if (object instanceof ErrorObject) {
      return error(object).replace("\n", "\n" + Layout.indentation(depth));
    }
    if (object instanceof DateObject date) {
      return date.isoText();
    }
    if (object instanceof RegExpObject regexp) {
      return regexp.pattern().toString();
    }
    if (object instanceof UrlObject url) {
      return "[URL: " + url.href(realm) + "]";
    }
    if (object instanceof SearchParamsObject parameters) {
      return "[URLSearchParams: " + parameters.serialize(realm) + "]";
    }
    if (object instanceof StringObject string) {
      return "[String: " + Literals.of(string.value, depth) + "]";
    }
    return object instanceof PrimitiveObject wrapper
        ? "[" + Descriptions.className(object) + ": " + Literals.of(wrapper.value, depth) + "]"
        : null;
  }

  private static String function(JsObject function) {
    String name = text(function, "name");
    if (function instanceof Closure.ClassConstructor) {
      String parent = function.prototype == null ? "" : text(function.prototype, "name");
      return "[class "
          + (name.isEmpty() ? "(anonymous)" : name)
          + (parent.isEmpty() ? "" : " extends " + parent)
          + "]";
    }
    String kind = className(function);
    return "["
        + (kind == null ? "Function" : kind)
        + (name.isEmpty() ? " (anonymous)" : ": " + name)
        + "]";
  }

  private static String error(JsObject error) {
    String stack = text(error, "stack");
    if (stack.isEmpty()) {
      stack = ErrorObject.summary(error);
    }
    // A subclass that sets no name has a stack that starts with the name it inherits.
    String name = text(error, "name");
    String className = className(error);
    if (className != null
        && !name.isEmpty()
        && className.endsWith(name)
        && stack.startsWith(name)) {
      stack = className + stack.substring(name.length());
    }
    return stack.contains("\n    at ") ? stack : "[" + stack + "]";
  }

  /** A data property that is a string, else the empty string. */
  static String text(JsObject object, Object key) {
    Object value = object.peek(key);
    return value != null && Strings.isString(value) ? value.toString() : "";
  }
}
