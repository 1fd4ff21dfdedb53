package org.lambdajs.interop.member;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.Misfit;
import org.lambdajs.interop.convert.Coercion;
import org.lambdajs.interop.convert.ElementTypes;
import org.lambdajs.interop.type.JavaType;

/** A parameter of a collection's or a map's method that takes its elements, keys or values. */
record ElementParameter(ElementTypes.Use use, Form form) {
  /** How the argument carries them. */
  enum Form {
    ONE,
    MANY,
    /** As the result of a function. */
    RESULT
  }

  /** Null for any other parameter. */
  static @Nullable ElementParameter of(
      Class<?> owner, String method, Class<?>[] parameters, int index) {
    Class<?> type = parameters[index];
    if (Map.class.isAssignableFrom(owner)) {
      return ofMap(method, type, index);
    }
    if (method.equals("replaceAll") && type == UnaryOperator.class) {
      return new ElementParameter(ElementTypes.Use.STORE_KEY, Form.RESULT);
    }
    if (!Collection.class.isAssignableFrom(owner)
        || (type != Object.class && type != Collection.class)) {
      return null;
    }
    Form form = type == Object.class ? Form.ONE : Form.MANY;
    return switch (method) {
      case "contains",
          "indexOf",
          "lastIndexOf",
          "remove",
          "removeElement",
          "removeFirstOccurrence",
          "removeLastOccurrence",
          "search",
          "count",
          "floor",
          "ceiling",
          "lower",
          "higher",
          "headSet",
          "tailSet",
          "subSet",
          "containsAll",
          "removeAll",
          "retainAll" ->
          new ElementParameter(ElementTypes.Use.FIND_KEY, form);
      case "add",
          "addFirst",
          "addLast",
          "addElement",
          "addIfAbsent",
          "offer",
          "offerFirst",
          "offerLast",
          "put",
          "putFirst",
          "putLast",
          "push",
          "set",
          "addAll" ->
          new ElementParameter(ElementTypes.Use.STORE_KEY, form);
      default -> null;
    };
  }

  private static @Nullable ElementParameter ofMap(String method, Class<?> type, int index) {
    if (type == Map.class) {
      return method.equals("putAll")
          ? new ElementParameter(ElementTypes.Use.STORE_VALUE, Form.MANY)
          : null;
    }
    boolean isFunction = type == Function.class || type == BiFunction.class;
    ElementTypes.Use use =
        switch (method) {
          case "get",
              "getOrDefault",
              "containsKey",
              "floorKey",
              "floorEntry",
              "ceilingKey",
              "ceilingEntry",
              "lowerKey",
              "lowerEntry",
              "higherKey",
              "higherEntry" ->
              index == 0 ? ElementTypes.Use.FIND_KEY : null;
          case "headMap", "tailMap", "subMap" -> ElementTypes.Use.FIND_KEY;
          case "containsValue" -> ElementTypes.Use.FIND_VALUE;
          case "remove" -> index == 0 ? ElementTypes.Use.FIND_KEY : ElementTypes.Use.FIND_VALUE;
          case "put",
              "putIfAbsent",
              "putFirst",
              "putLast",
              "replace",
              "replaceAll",
              "merge",
              "compute",
              "computeIfAbsent",
              "computeIfPresent" ->
              index == 0 && !isFunction ? ElementTypes.Use.STORE_KEY : ElementTypes.Use.STORE_VALUE;
          default -> null;
        };
    return use == null || (type != Object.class && !isFunction)
        ? null
        : new ElementParameter(use, isFunction ? Form.RESULT : Form.ONE);
  }

  /** Whether the type that the call resolved for the parameter leaves the elements' class open. */
  boolean isOpenIn(JavaType type) {
    List<JavaType> arguments = type.arguments();
    return form == Form.ONE
        ? type.raw == Object.class
        : arguments.isEmpty() || arguments.get(arguments.size() - 1).raw == Object.class;
  }

  @Nullable Object convert(Bridge bridge, Object target, Object value, JavaType type) {
    if (form == Form.ONE
        && bridge.wrappers().find(target) instanceof JavaObject known
        && (known.elementsTakenAsTheyAre & use.bitFor(value)) != 0) {
      return value;
    }
    return adapt(bridge, typesOf(bridge, target), value, type);
  }

  static ElementTypes typesOf(Bridge bridge, Object target) {
    return ((ElementTypes.Holder) bridge.wrap(target, JavaType.OBJECT)).elementTypes();
  }

  private @Nullable Object adapt(Bridge bridge, ElementTypes types, Object value, JavaType type) {
    try {
      return switch (form) {
        case ONE -> types.convert(bridge, value, use);
        case MANY -> {
          Object all = types.convertAll(bridge, value, use);
          yield all != null ? all : Coercion.convert(bridge, value, type);
        }
        case RESULT -> withResultOf(bridge, types, value, Coercion.convert(bridge, value, type));
      };
    } catch (Misfit misfit) {
      throw misfit;
    } catch (RuntimeException e) {
      throw JavaExceptions.toScript(bridge, e);
    }
  }

  @SuppressWarnings("unchecked") // A script's function takes any argument.
  private @Nullable Object withResultOf(
      Bridge bridge, ElementTypes types, Object value, @Nullable Object function) {
    if (value instanceof JavaObject || function == null) {
      return function;
    }
    Function<@Nullable Object, @Nullable Object> adapt =
        result ->
            result instanceof Integer || result instanceof Double || result instanceof Long
                ? bridge.<@Nullable Object>enter(
                    () -> types.convert(bridge, bridge.toScript(result), use))
                : result;
    if (function instanceof BiFunction<?, ?, ?> binary) {
      BiFunction<Object, Object, @Nullable Object> inner =
          (BiFunction<Object, Object, @Nullable Object>) binary;
      return (BiFunction<Object, Object, @Nullable Object>)
          (a, b) -> adapt.apply(inner.apply(a, b));
    }
    Function<@Nullable Object, @Nullable Object> inner =
        (Function<@Nullable Object, @Nullable Object>) function;
    return (UnaryOperator<@Nullable Object>) key -> adapt.apply(inner.apply(key));
  }
}
