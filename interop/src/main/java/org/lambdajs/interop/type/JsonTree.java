package org.lambdajs.interop.type;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.access.JdkGuard;

/** Reads the nodes of one class of Jackson 2 or 3, Gson, JSON-P or org.json, by reflection. */
public final class JsonTree {
  private static final ClassCache<Optional<JsonTree>> BY_CLASS =
      new ClassCache<>() {
        @Override
        protected Optional<JsonTree> create(Class<?> type, boolean outlivesEngine) {
          return Optional.ofNullable(recognise(type));
        }
      };

  /** What a node holds. */
  public enum Kind {
    OBJECT,
    ARRAY,
    LEAF
  }

  private enum Library {
    JACKSON,
    GSON,
    JSON_P,
    ORG_JSON
  }

  private final Library library;
  public final Kind kind;

  /** The library's public type through which the node is read. */
  private final Class<?> api;

  private final Map<String, Method> methods = new ConcurrentHashMap<>();

  private JsonTree(Library library, Kind kind, Class<?> api) {
    this.library = library;
    this.kind = kind;
    this.api = api;
  }

  /** Null for a class that is no node. */
  public static @Nullable JsonTree of(Class<?> type) {
    return type.getClassLoader() == null ? null : BY_CLASS.find(type).orElse(null);
  }

  private static @Nullable JsonTree recognise(Class<?> type) {
    if (Supertypes.endingIn(type, "jackson.databind.JsonNode") != null) {
      return among(
          type, Library.JACKSON, ".node.ObjectNode", ".node.ArrayNode", ".databind.JsonNode");
    }
    if (Supertypes.endingIn(type, "gson.JsonElement") != null) {
      return among(type, Library.GSON, "gson.JsonObject", "gson.JsonArray", "gson.JsonElement");
    }
    if (jsonValueIn(type) != null) {
      return among(type, Library.JSON_P, ".json.JsonObject", ".json.JsonArray", ".json.JsonValue");
    }
    return among(
        type,
        Library.ORG_JSON,
        "org.json.JSONObject",
        "org.json.JSONArray",
        "org.json.JSONObject$Null");
  }

  /** JSON-P's {@code JsonValue}, if the type is or extends it. */
  public static @Nullable Class<?> jsonValueIn(Class<?> type) {
    Class<?> found = Supertypes.endingIn(type, "jakarta.json.JsonValue");
    return found != null ? found : Supertypes.endingIn(type, "javax.json.JsonValue");
  }

  /** The names are those of the library's type for each {@link Kind}. */
  private static @Nullable JsonTree among(Class<?> type, Library library, String... names) {
    for (Kind kind : Kind.values()) {
      Class<?> api = Supertypes.endingIn(type, names[kind.ordinal()]);
      if (api != null) {
        return new JsonTree(library, kind, api);
      }
    }
    return null;
  }

  public boolean isJsonP() {
    return library == Library.JSON_P;
  }

  /** The names in an object. */
  public Iterator<?> names(Object node) {
    Object names =
        switch (library) {
          case JACKSON ->
              call(node, api.getName().contains("tools.jackson") ? "propertyNames" : "fieldNames");
          case GSON, JSON_P -> call(node, "keySet");
          case ORG_JSON -> call(node, "keys");
        };
    return names instanceof Iterable<?> all ? all.iterator() : (Iterator<?>) requireNonNull(names);
  }

  /** A node or a Java value; null where the object lacks the name. */
  public @Nullable Object member(Object node, String name) {
    return isJsonP() ? ((Map<?, ?>) node).get(name) : child(node, String.class, name);
  }

  public int size(Object node) {
    return (Integer) requireNonNull(call(node, library == Library.ORG_JSON ? "length" : "size"));
  }

  /** A node or a Java value. */
  public @Nullable Object element(Object node, int index) {
    return child(node, int.class, index);
  }

  /**
   * What a leaf holds: a string, a number, a boolean, null, or a Java object that was put there.
   */
  public @Nullable Object leaf(Object node) {
    return switch (library) {
      case JACKSON ->
          switch (String.valueOf(call(node, "getNodeType"))) {
            case "NUMBER" -> call(node, "numberValue");
            case "BOOLEAN" -> call(node, "booleanValue");
            case "STRING", "BINARY" ->
                call(node, api.getName().contains("tools.jackson") ? "asString" : "asText");
            case "POJO" -> callAs(".node.POJONode", node, "getPojo");
            default -> null;
          };
      case GSON -> Boolean.TRUE.equals(call(node, "isJsonNull")) ? null : gsonPrimitive(node);
      case JSON_P ->
          switch (String.valueOf(call(node, "getValueType"))) {
            case "NUMBER" -> callAs(".json.JsonNumber", node, "bigDecimalValue");
            case "STRING" -> callAs(".json.JsonString", node, "getString");
            case "TRUE" -> true;
            case "FALSE" -> false;
            default -> null;
          };
      case ORG_JSON -> null;
    };
  }

  private @Nullable Object gsonPrimitive(Object node) {
    if (Boolean.TRUE.equals(callAs("gson.JsonPrimitive", node, "isBoolean"))) {
      return call(node, "getAsBoolean");
    }
    if (Boolean.TRUE.equals(callAs("gson.JsonPrimitive", node, "isString"))) {
      return call(node, "getAsString");
    }
    Object number = requireNonNull(call(node, "getAsNumber"));
    // A parsed number is kept as its text.
    return JdkGuard.isJdk(number.getClass()) ? number : call(node, "getAsBigDecimal");
  }

  private @Nullable Object child(Object node, Class<?> keyType, Object key) {
    return invoke(method(api, library == Library.ORG_JSON ? "opt" : "get", keyType), node, key);
  }

  private @Nullable Object call(Object node, String name) {
    return invoke(method(api, name), node);
  }

  private @Nullable Object callAs(String subtype, Object node, String name) {
    Method known = methods.get(name);
    return invoke(
        known != null
            ? known
            : method(requireNonNull(Supertypes.endingIn(node.getClass(), subtype)), name),
        node);
  }

  /** A node has one kind, so a name stands for one method. */
  private Method method(Class<?> owner, String name, Class<?>... parameters) {
    Method method = methods.get(name);
    if (method == null) {
      try {
        method = owner.getMethod(name, parameters);
      } catch (NoSuchMethodException e) {
        throw new UnsupportedOperationException(
            "This version of " + owner.getName() + " lacks " + name, e);
      }
      methods.put(name, method);
    }
    return method;
  }

  private static @Nullable Object invoke(Method method, Object node, Object... arguments) {
    try {
      return method.invoke(node, arguments);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    }
  }
}
