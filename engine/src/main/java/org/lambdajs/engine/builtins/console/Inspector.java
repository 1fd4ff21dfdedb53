package org.lambdajs.engine.builtins.console;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.reflect.ProxyObject;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.JsonSubstitute;
import org.lambdajs.engine.runtime.object.OwnProperties;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.object.StringObject;
import org.lambdajs.engine.runtime.value.BigInts;

/** Describes a value for a person, as Node does. It calls no getter and no proxy trap. */
public final class Inspector {
  static final int DEFAULT_DEPTH = 2;

  /** An object with more levels than this inside it is not put on one line. */
  private static final int MAX_LEVELS_ON_A_LINE = 2;

  private final Realm realm;
  private final int maxDepth;

  /** The objects that are being described, outermost first. */
  private final List<JsObject> open = new ArrayList<>();

  /** The objects that turned out to contain themselves; each is numbered by its place here. */
  private final List<JsObject> circular = new ArrayList<>();

  private int depthOfLastObject;

  private Inspector(Realm realm, int maxDepth) {
    this.realm = realm;
    this.maxDepth = maxDepth;
  }

  public static String inspect(Realm realm, Object value) {
    return inspect(realm, value, DEFAULT_DEPTH);
  }

  /** Objects nested deeper than {@code maxDepth} are only named. */
  public static String inspect(Realm realm, Object value, int maxDepth) {
    realm.agent.requireHeadroom();
    return new Inspector(realm, maxDepth).describe(value);
  }

  String describe(Object value) {
    realm.agent.charge(1);
    Object shown = value;
    while (shown instanceof ProxyObject proxy) {
      realm.agent.charge(1);
      shown = proxy.target();
      if (shown == null) {
        return "<Revoked Proxy>";
      }
    }
    if (shown instanceof BigInteger big) {
      return BigInts.print(realm, big, 10) + "n";
    }
    if (!(shown instanceof JsObject object)) {
      return charged(Literals.of(shown, open.size()));
    }
    String valueText = object.valueText();
    if (valueText != null) {
      return object instanceof JsonSubstitute ? valueText : Headings.tagged(object, valueText);
    }
    String ownText = realm.agent.host.describe(object, maxDepth - open.size());
    if (ownText != null) {
      return charged(ownText.replace("\n", "\n" + "  ".repeat(open.size())));
    }
    if (open.contains(object)) {
      if (!circular.contains(object)) {
        circular.add(object);
      }
      return "[Circular *" + (circular.indexOf(object) + 1) + "]";
    }
    String text = charged(describeObject(object));
    return circular.contains(object)
        ? "<ref *" + (circular.indexOf(object) + 1) + "> " + text
        : text;
  }

  private String charged(String text) {
    realm.agent.chargeAllocation(text.length());
    return text;
  }

  private String describeObject(JsObject object) {
    int depth = open.size();
    Contents contents = new Contents(realm, object);
    String summary = Headings.summary(realm, object, depth);
    List<Object> keys = shownKeys(object, contents, summary);
    if (keys.isEmpty() && contents.isEmpty()) {
      return summary != null ? summary : contents.opening() + contents.closing();
    }
    if (depth > maxDepth) {
      String title = Headings.title(realm, object, "");
      return object.prototype == null ? title : "[" + title + "]";
    }
    depthOfLastObject = depth;
    open.add(object);
    List<String> entries = contents.describe(this);
    for (Object key : keys) {
      entries.add(charged(property(object, key)));
    }
    open.remove(depth);
    String opening = summary != null ? summary + " {" : contents.opening();
    List<String> rows = contents.inColumns(entries, depth);
    boolean shallow = depthOfLastObject - depth <= MAX_LEVELS_ON_A_LINE;
    String line =
        rows == null && shallow
            ? Layout.oneLine(opening, entries, contents.closing(), depth)
            : null;
    return line != null
        ? line
        : Layout.manyLines(opening, rows == null ? entries : rows, contents.closing(), depth);
  }

  private List<Object> shownKeys(JsObject object, Contents contents, @Nullable String summary) {
    if (object.shape == JsArray.ROOT || object.shape == TypedArray.ROOT) {
      // It has no named property, and listing all its indexes could take long.
      return List.of();
    }
    boolean skipIndexes = contents.isList() || object instanceof StringObject;
    List<Object> keys = new ArrayList<>();
    for (Object key : object.ownKeys(realm)) {
      if (!(skipIndexes && key instanceof Integer)
          && OwnProperties.isEnumerable(realm, object, key)) {
        keys.add(key);
      }
    }
    if (object instanceof ErrorObject && summary != null) {
      for (String name : List.of("name", "message", "stack")) {
        if (summary.contains(Headings.text(object, name))) {
          keys.remove(name);
        }
      }
      for (String name : List.of("cause", "errors", "error", "suppressed")) {
        if (!keys.contains(name) && object.hasOwnProperty(realm, name)) {
          keys.add(name);
        }
      }
    }
    return keys;
  }

  private String property(JsObject object, Object key) {
    if (object instanceof JsonSubstitute) {
      // The getters of a host's object are its data.
      Object value;
      try {
        value = object.get(realm, key);
      } catch (ThrownValue thrown) {
        // A line of a log must not end the script.
        return Literals.name(key, true) + ": <unreadable>";
      }
      return Literals.name(key, true) + ": " + describe(value);
    }
    PropertyDescriptor property = object.getOwnProperty(realm, key);
    return property == null
        ? Literals.name(key, true) + ": undefined"
        : Literals.name(key, property.isEnumerable()) + ": " + valueOf(property);
  }

  String valueOf(PropertyDescriptor property) {
    if (property.getter() != UNDEFINED) {
      return property.setter() != UNDEFINED ? "[Getter/Setter]" : "[Getter]";
    }
    return property.setter() != UNDEFINED ? "[Setter]" : describe(property.value());
  }
}
