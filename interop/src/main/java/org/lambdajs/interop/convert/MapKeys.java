package org.lambdajs.interop.convert;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.access.Level;
import org.lambdajs.interop.access.MemberFilter;
import org.lambdajs.interop.cost.Charges;
import org.lambdajs.interop.type.ClassCache;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.type.ScalarType;
import org.lambdajs.interop.type.ValueClasses;

/** Takes the keys of one Java map for property keys, which are text. */
public final class MapKeys {
  /** From {@link #find}. */
  public static final Object ABSENT = new Object();

  private static final ClassCache<Set<String>> METHOD_NAMES =
      new ClassCache<>() {
        @Override
        protected Set<String> create(Class<?> type, boolean outlivesEngine) {
          Set<String> names = new HashSet<>();
          for (Method method : type.getMethods()) {
            names.add(method.getName());
          }
          return names;
        }
      };

  private final Bridge bridge;
  @Unscoped private final Map<?, ?> map;
  private final JavaType declared;
  private final boolean isPlain;

  /** The size of the map when all its keys were last put into {@link #byText}. */
  private int indexedSize = -1;

  private @Nullable JavaType observed;

  /** For keys that a script knows only by their text, as of the last search or listing. */
  private @Nullable Map<String, Object> byText;

  public MapKeys(Bridge bridge, Map<?, ?> map, JavaType declared, boolean isPlain) {
    this.isPlain = isPlain;
    this.bridge = bridge;
    this.map = map;
    this.declared = declared;
  }

  /** Whether a call, or the language, asks any map for the name. A search would make loops slow. */
  private boolean isMethodName(String text) {
    return text.equals("then")
        || text.equals("toJSON")
        || text.equals("hasOwnProperty")
        || METHOD_NAMES.find(map.getClass()).contains(text);
  }

  /** Without a declaration, the first key shows what the keys are. Other maps may be lazy. */
  public JavaType type(Object key) {
    if (declared != JavaType.OBJECT
        || !(observed != null
            || key instanceof Integer
            || JdkGuard.isJdk(map.getClass())
            || startsWithDigit(key.toString()))) {
      return declared;
    }
    if (observed == null) {
      Object first = firstKey();
      if (first == null) {
        return declared;
      }
      observed = JavaType.of(ElementTypes.classOf(first));
    }
    return observed;
  }

  private static boolean startsWithDigit(String text) {
    return !text.isEmpty() && Character.isDigit(text.charAt(0));
  }

  private @Nullable Object firstKey() {
    try {
      Iterator<?> keys = map.keySet().iterator();
      return keys.hasNext() ? keys.next() : null;
    } catch (UnsupportedOperationException unlistable) {
      return null;
    }
  }

  private boolean holds(Object candidate) {
    try {
      return map.containsKey(candidate);
    } catch (ClassCastException | IllegalArgumentException notAKey) {
      return false;
    }
  }

  /** The map's key for a property key, or {@link #ABSENT}. */
  public Object find(Object key) {
    if (key instanceof Symbol) {
      return ABSENT;
    }
    String text = key.toString();
    if (holds(text)) {
      return text;
    }
    if (key instanceof Integer && holds(key)) {
      return key;
    }
    Object listed = byText == null ? null : byText.get(text);
    if (listed != null && holds(listed) && text.equals(textOf(listed))) {
      return listed;
    }
    JavaType type = type(key);
    if (type.raw.isAssignableFrom(String.class)) {
      return ABSENT;
    }
    boolean isMethod = key instanceof String && isMethodName(text);
    if (isMethod && type.scalar() != ScalarType.ENUM) {
      return ABSENT;
    }
    Object converted = Coercion.tryConvert(bridge, Containers.keyAsValue(bridge, key, type), type);
    if (converted != null && (holds(converted) || !bridge.rules().hasConverters())) {
      return holds(converted) ? converted : ABSENT;
    }
    // Keys with a text form were found above, unless the map is of several classes.
    boolean hasTextForm = type.scalar() != ScalarType.OTHER || ValueClasses.isValueClass(type.raw);
    return isMethod || (hasTextForm && indexedSize == map.size()) ? ABSENT : search(text);
  }

  /** As {@link #find}, for the key whose text is exactly the property key. */
  public Object findByText(Object key) {
    String text = key.toString();
    Object found = find(key);
    if (found == ABSENT && observed == null && declared == JavaType.OBJECT && !isMethodName(text)) {
      // A library's map of enums or ids is not asked for its keys until one is missed.
      Object first = firstKey();
      observed = first == null ? null : JavaType.of(ElementTypes.classOf(first));
      found = observed == null ? ABSENT : find(key);
    }
    return found == ABSENT || found instanceof String || text.equals(textOf(found))
        ? found
        : ABSENT;
  }

  private Object search(String text) {

    boolean isFirst = indexedSize != map.size();
    Map<String, Object> index = isFirst || byText == null ? new HashMap<>() : byText;
    byText = index;
    bridge.realm.agent.charge(map.size());
    Object found = ABSENT;
    for (Object candidate : map.keySet()) {
      String name = candidate == null ? null : textOf(candidate);
      if (name != null && (isFirst || name.equals(text))) {
        index.putIfAbsent(name, candidate);
        found = found == ABSENT && name.equals(text) ? candidate : found;
      }
    }
    indexedSize = map.size();
    return found;
  }

  /** Null where that would run code of the host's that the policy keeps from scripts. */
  public @Nullable String textOf(@Nullable Object key) {
    Object shown = key != null && bridge.rules().hasConverters() ? bridge.applyConverter(key) : key;
    if (!(shown instanceof String || shown instanceof Number || shown instanceof Enum)) {
      shown = key;
    }
    if (shown instanceof Enum<?> constant) {
      return constant.name();
    }
    if (shown != null
        && Primitives.toScript(shown) == null
        && !ValueClasses.isValue(shown)
        && (!bridge.policy().allows(Level.OBJECTS) || bridge.hidesTextOf(shown))) {
      return null;
    }
    if (isPlain && shown instanceof Date && !ValueClasses.isLocalSqlValue(shown)) {
      return ValueClasses.isoTextOf(shown);
    }
    Charges.forText(bridge.realm, shown);
    return String.valueOf(shown);
  }

  /** All the keys, in the map's order. */
  public List<Object> list() {
    List<Object> keys = new ArrayList<>();
    for (Object key : map.keySet()) {
      bridge.realm.agent.charge(1);
      String text = textOf(key);
      if (text == null) {
        String what = "The text of a key of the class " + key.getClass().getSimpleName();
        bridge.policy().require(bridge.realm, Level.OBJECTS, what);
        throw bridge.realm.typeError(what + MemberFilter.REFUSAL);
      }
      if (key != null && !(key instanceof String)) {
        byText = byText == null ? new HashMap<>() : byText;
        byText.put(text, key);
      }
      keys.add(Keys.of(text));
    }
    return keys;
  }
}
