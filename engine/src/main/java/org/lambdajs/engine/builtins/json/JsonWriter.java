package org.lambdajs.engine.builtins.json;

import static org.lambdajs.engine.runtime.value.Conversions.toNumber;
import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.JsonSubstitute;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.PrimitiveObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.StringObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.NumberPrinter;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;

/** #sec-json.stringify, without recursion. */
public final class JsonWriter {
  private static final int MAX_GAP = 10;

  private final Realm realm;
  private final JsonOutput out;
  private final @Nullable JsObject replacer;
  private final @Nullable List<Object> chosenKeys;
  private final String gap;
  private @Nullable OpenContainer innermost;

  private JsonWriter(Realm realm, Object replacer, Object space) {
    this.realm = realm;
    this.out = new JsonOutput(realm);
    this.replacer = Calls.isCallable(replacer) ? (JsObject) replacer : null;
    this.chosenKeys =
        replacer instanceof JsObject list && !list.isCallable() && list.isArray(realm)
            ? keysIn(realm, list)
            : null;
    this.gap = gap(realm, space);
  }

  /** What {@code JSON.stringify} gives; null for undefined. */
  public static @Nullable String write(Realm realm, Object value, Object replacer, Object space) {
    return realm.agent.pin(new JsonWriter(realm, replacer, space)).document(value);
  }

  private static List<Object> keysIn(Realm realm, JsObject list) {
    Set<Object> keys = new LinkedHashSet<>();
    long length = Properties.lengthOfArrayLike(realm, list);
    for (long i = 0; i < length; i++) {
      realm.agent.charge(1);
      Object item = list.get(realm, i);
      if (Strings.isString(item)
          || item instanceof StringObject
          || Numbers.isNumber(PrimitiveObject.unwrap(item))) {
        keys.add(Keys.of(toStr(realm, item)));
      }
    }
    return new ArrayList<>(keys);
  }

  private static String gap(Realm realm, Object space) {
    Object value = unboxed(realm, space);
    if (Numbers.isNumber(value)) {
      return " ".repeat(Math.max(0, Math.min((int) Numbers.unbox(value), MAX_GAP)));
    }
    return Strings.isString(value)
        ? value.toString().substring(0, Math.min(Strings.length(value), MAX_GAP))
        : "";
  }

  private static Object unboxed(Realm realm, Object value) {
    if (value instanceof PrimitiveObject wrapper && !(wrapper.value instanceof Symbol)) {
      return Numbers.isNumber(wrapper.value) ? Numbers.box(toNumber(realm, value)) : wrapper.value;
    }
    return value instanceof StringObject ? toStr(realm, value) : value;
  }

  private @Nullable String document(Object root) {
    JsObject holder = realm.newObject(1);
    if (replacer != null) {
      // Nothing else gets to see the holder.
      holder.putOwn("", root, Attributes.ALL);
    }
    Object value = replaced(holder, "", root);
    if (isOmitted(value)) {
      return null;
    }
    begin(value);
    while (innermost != null) {
      advance(innermost);
    }
    return out.finish();
  }

  private void advance(OpenContainer container) {
    realm.agent.charge(1);
    Object member = container.next(realm);
    if (member == null) {
      close(container);
      return;
    }
    boolean replaceable = replacer != null || mayHaveToJson(member);
    Object value = replaceable ? replaced(container.object, container.key(), member) : member;
    boolean omitted = isOmitted(value);
    if (omitted && !container.isArray) {
      return;
    }
    if (!container.isEmpty) {
      out.append(',');
    }
    container.isEmpty = false;
    newLine(container.depth);
    if (!container.isArray) {
      out.quote(container.key().toString());
      out.append(':');
      if (!gap.isEmpty()) {
        out.append(' ');
      }
    }
    begin(omitted ? NULL : value);
  }

  private static boolean mayHaveToJson(Object value) {
    return value instanceof JsObject || BigInts.isBigInt(value);
  }

  /** What is written in place of a member, after {@code toJSON} and the replacer. */
  private Object replaced(JsObject holder, Object key, Object member) {
    Object value = member;
    if (member instanceof JsonSubstitute hosted) {
      value = hosted.jsonValue(realm);
    } else if (BigInts.isBigInt(member) && holder instanceof JsonSubstitute) {
      // To the host it is a number like any other, such as a long id.
      value = new RawJson(realm, member.toString());
    } else if (mayHaveToJson(member)
        && Properties.get(realm, member, "toJSON") instanceof JsObject method
        && method.isCallable()) {
      value = method.call(member, Keys.toValue(key));
    }
    if (replacer != null) {
      value = replacer.call(holder, Keys.toValue(key), value);
    }
    return unboxed(realm, value);
  }

  private static boolean isOmitted(Object value) {
    return value == UNDEFINED || value instanceof Symbol || Calls.isCallable(value);
  }

  /** Writes all of a primitive, or the start of an object. */
  private void begin(Object value) {
    if (Strings.isString(value)) {
      out.quote(value.toString());
    } else if (value instanceof Double number) {
      out.append(Double.isFinite(number) ? NumberPrinter.print(number) : "null");
    } else if (value instanceof RawJson raw) {
      out.append(raw.text);
    } else if (value instanceof JsObject object) {
      open(object);
    } else if (BigInts.isBigInt(value) && realm.agent.host.writesBigIntsAsJson()) {
      out.append(Conversions.toStr(realm, value));
    } else if (BigInts.isBigInt(value)) {
      throw realm.typeError(
          "Do not know how to serialize a BigInt; convert it in a replacer, or use JSON.rawJSON");
    } else {
      out.append(value.toString());
    }
  }

  private void open(JsObject object) {
    if (innermost != null) {
      JsonParser.checkDepth(realm, innermost.depth);
      realm.agent.charge(innermost.depth);
      for (OpenContainer outer = innermost; outer != null; outer = outer.parent) {
        if (outer.object == object) {
          throw realm.typeError(
              "Converting circular structure to JSON: property '"
                  + innermost.key()
                  + "' leads back to "
                  + Descriptions.of(object));
        }
      }
    }
    innermost = new OpenContainer(realm, object, innermost, chosenKeys);
    out.append(innermost.isArray ? '[' : '{');
  }

  private void close(OpenContainer container) {
    if (!container.isEmpty) {
      newLine(container.depth - 1);
    }
    out.append(container.isArray ? ']' : '}');
    innermost = container.parent;
  }

  private void newLine(int depth) {
    if (!gap.isEmpty()) {
      out.append('\n');
      for (int i = 0; i < depth; i++) {
        out.append(gap);
      }
    }
  }
}
