package org.lambdajs.engine.builtins.json;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;

/**
 * Parses JSON without recursion. The members of all open objects and arrays wait on one stack, so
 * that each is made in its final size when it closes.
 */
public final class JsonParser {
  private static final int MIN_CACHE_SIZE = 4;
  private static final int MAX_CACHE_SIZE = 512;

  private final Realm realm;
  private final JsonScanner in;
  private final RecordBuilder records;

  /** Whether values are wrapped in {@link Parsed}. */
  private final boolean keepsSources;

  private Object[] members = new Object[16];
  private int size;

  /** For each open array, where its members start; for an object, the complement of that. */
  private int[] starts = new int[8];

  private int depth;

  private JsonParser(Realm realm, String text, boolean keepsSources) {
    // Setting up a large cache would cost a short text more than parsing it.
    int cacheSize =
        Math.max(
            MIN_CACHE_SIZE, Math.min(Integer.highestOneBit(text.length() / 4), MAX_CACHE_SIZE));
    this.realm = realm;
    this.in = new JsonScanner(realm, text, cacheSize);
    this.records = new RecordBuilder(realm, cacheSize);
    this.keepsSources = keepsSources;
    realm.agent.chargeAllocation(text.length());
  }

  /** What {@code JSON.parse(text)} gives. */
  public static Object parse(Realm realm, String text) {
    return new JsonParser(realm, text, false).document();
  }

  static Parsed parseWithSources(Realm realm, String text) {
    return (Parsed) new JsonParser(realm, text, true).document();
  }

  private Object document() {
    do {
      realm.agent.charge(1);
      descend();
    } while (ascend());
    if (in.peek() != JsonScanner.END) {
      throw in.unexpected("the end of the text");
    }
    return members[0];
  }

  /** Opens objects and arrays until it has read a primitive, or one that is empty. */
  private void descend() {
    int first = in.peek();
    while (first == '{' || first == '[') {
      in.skip((char) first);
      open(first == '{' ? ~size : size);
      if (in.skip(first == '{' ? '}' : ']')) {
        close();
        return;
      }
      if (first == '{') {
        push(in.key());
      }
      first = in.peek();
    }
    int start = in.position();
    Object value = in.primitive(first);
    push(keepsSources ? new Parsed(value, in.textFrom(start), Map.of()) : value);
  }

  /** Closes objects and arrays until a value must follow; false when the outermost is closed. */
  private boolean ascend() {
    while (depth > 0) {
      boolean inObject = starts[depth - 1] < 0;
      if (in.skip(',')) {
        if (inObject) {
          push(in.key());
        }
        return true;
      }
      if (!in.skip(inObject ? '}' : ']')) {
        throw in.unexpected(inObject ? "',' or '}'" : "',' or ']'");
      }
      close();
    }
    return false;
  }

  private void open(int start) {
    checkDepth(realm, depth);
    if (depth == starts.length) {
      starts = Arrays.copyOf(starts, depth * 2);
    }
    starts[depth++] = start;
  }

  /** Refuses to open one more level than {@code depth} if that is too many. */
  static void checkDepth(Realm realm, int depth) {
    if (depth >= Tuning.MAX_JSON_DEPTH) {
      throw realm.rangeError(
          "JSON is nested too deeply: the limit is " + Tuning.MAX_JSON_DEPTH + " levels");
    }
  }

  private void close() {
    boolean isObject = starts[--depth] < 0;
    int from = isObject ? ~starts[depth] : starts[depth];
    Map<Object, Parsed> parsed = keepsSources ? unwrap(from, isObject) : null;
    JsObject value =
        isObject
            ? records.build(members, from, size)
            : JsArray.wrap(realm, Arrays.copyOfRange(members, from, size));
    size = from;
    push(parsed == null ? value : new Parsed(value, null, parsed));
  }

  private Map<Object, Parsed> unwrap(int from, boolean isObject) {
    Map<Object, Parsed> byKey = new HashMap<>();
    for (int i = from; i < size; i++) {
      if (members[i] instanceof Parsed parsed) {
        byKey.put(isObject ? members[i - 1] : Integer.valueOf(i - from), parsed);
        members[i] = parsed.value();
      }
    }
    return byKey;
  }

  private void push(Object member) {
    if (size == members.length) {
      members = Arrays.copyOf(members, size * 2);
    }
    members[size++] = member;
  }
}
