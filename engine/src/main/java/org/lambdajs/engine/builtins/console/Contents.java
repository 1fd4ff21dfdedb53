package org.lambdajs.engine.builtins.console;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.collection.MapObject;
import org.lambdajs.engine.builtins.collection.OrderedTable;
import org.lambdajs.engine.builtins.collection.SetObject;
import org.lambdajs.engine.builtins.collection.WeakMapObject;
import org.lambdajs.engine.builtins.collection.WeakSetObject;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.binary.ArrayBufferObject;
import org.lambdajs.engine.runtime.binary.DataBlock;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.function.ArgumentsObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;

/** What an object holds apart from named properties: elements, entries or a result. */
final class Contents {
  private static final int MAX_ITEMS = 100;

  private final Realm realm;
  private final JsObject object;

  /** Null unless it is a map or a set. */
  private final @Nullable OrderedTable table;

  /** The length of a list, else -1. */
  private final long length;

  private boolean onlyNumbers = true;
  private boolean cutShort;

  Contents(Realm realm, JsObject object) {
    this.realm = realm;
    this.object = object;
    this.table = tableOf(object);
    this.length = listLength(realm, object);
  }

  private static @Nullable OrderedTable tableOf(JsObject object) {
    if (object instanceof MapObject map) {
      return map.table;
    }
    return object instanceof SetObject set ? set.table : null;
  }

  private static long listLength(Realm realm, JsObject object) {
    if (object instanceof TypedArray array) {
      return array.length();
    }
    return object.isArray(realm) ? Properties.lengthOfArrayLike(realm, object) : -1;
  }

  boolean isList() {
    return length >= 0;
  }

  boolean isEmpty() {
    if (table != null) {
      return table.size() == 0;
    }
    return length <= 0
        && !(object instanceof PromiseObject || object instanceof ArrayBufferObject || isWeak());
  }

  private boolean isWeak() {
    return object instanceof WeakMapObject || object instanceof WeakSetObject;
  }

  String opening() {
    if (object instanceof ArgumentsObject) {
      return "[Arguments] {";
    }
    if (isList()) {
      String title = Headings.title(realm, object, "(" + length + ")");
      return title.equals("Array(" + length + ")") ? "[" : title + " [";
    }
    String title = Headings.title(realm, object, table == null ? "" : "(" + table.size() + ")");
    return title.equals("Object") ? "{" : title + " {";
  }

  char closing() {
    return isList() ? ']' : '}';
  }

  List<String> describe(Inspector inspector) {
    List<String> entries = new ArrayList<>();
    if (isList()) {
      addElements(inspector, entries);
    } else if (table != null) {
      addEntries(inspector, table, entries);
    } else if (object instanceof ArrayBufferObject buffer) {
      entries.add(
          buffer.block.isDetached()
              ? "(detached)"
              : "[Uint8Contents]: <" + firstBytes(buffer.block) + ">");
      entries.add("byteLength: " + buffer.block.length());
    } else if (isWeak()) {
      entries.add("<items unknown>");
    } else if (object instanceof PromiseObject promise) {
      entries.add(
          switch (promise.state()) {
            case PENDING -> "<pending>";
            case FULFILLED -> inspector.describe(promise.result());
            case REJECTED -> "<rejected> " + inspector.describe(promise.result());
          });
    }
    return entries;
  }

  private void addEntries(Inspector inspector, OrderedTable from, List<String> entries) {
    OrderedTable.Cursor cursor = from.cursor();
    for (Object key = cursor.nextKey();
        key != null && entries.size() < MAX_ITEMS;
        key = cursor.nextKey()) {
      Object value = cursor.value();
      String keyText = inspector.describe(key);
      entries.add(
          object instanceof MapObject ? keyText + " => " + inspector.describe(value) : keyText);
    }
    if (from.size() > entries.size()) {
      entries.add(Layout.more(from.size() - entries.size(), "item"));
    }
  }

  private static String firstBytes(DataBlock block) {
    int shown = Math.min(block.length(), MAX_ITEMS);
    String rest = shown < block.length() ? " " + Layout.more(block.length() - shown, "byte") : "";
    return HexFormat.ofDelimiter(" ").formatHex(block.bytes(), 0, shown) + rest;
  }

  private void addElements(Inspector inspector, List<String> entries) {
    long index = 0;
    while (index < length && entries.size() < MAX_ITEMS) {
      PropertyDescriptor element = object.getOwnProperty(realm, Keys.of(index));
      onlyNumbers &= element != null && element.value() instanceof Number;
      long next = element == null ? endOfGap(index) : index + 1;
      entries.add(
          element == null
              ? "<" + Layout.counted(next - index, "empty item") + ">"
              : inspector.valueOf(element));
      index = next;
    }
    cutShort = index < length;
    if (cutShort) {
      entries.add(Layout.more(length - index, "item"));
    }
  }

  private long endOfGap(long start) {
    for (Object key : object.ownKeys(realm)) {
      if (Keys.arrayIndex(key) > start) {
        return Math.min(Keys.arrayIndex(key), length);
      }
    }
    return length;
  }

  /** The entries of a list joined into rows, or null if they are better left alone. */
  @Nullable List<String> inColumns(List<String> entries, int depth) {
    if (!isList()) {
      return null;
    }
    int count = cutShort ? MAX_ITEMS : entries.size();
    List<String> rows =
        Layout.rows(entries.subList(0, count), onlyNumbers && count <= length, depth);
    if (rows != null) {
      rows.addAll(entries.subList(count, entries.size()));
    }
    return rows;
  }
}
