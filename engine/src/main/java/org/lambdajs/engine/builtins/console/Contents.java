package org.lambdajs.engine.builtins.console;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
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

  /** The length of a list, else -1. */
  private final long length;

  private boolean onlyNumbers = true;
  private boolean cutShort;

  Contents(Realm realm, JsObject object) {
    this.realm = realm;
    this.object = object;
    this.length = listLength(realm, object);
  }

  private static long listLength(Realm realm, JsObject object) {
    return object.isArray(realm) ? Properties.lengthOfArrayLike(realm, object) : -1;
  }

  boolean isList() {
    return length >= 0;
  }

  boolean isEmpty() {
    return length <= 0 && !(object instanceof PromiseObject);
  }

  String opening() {
    if (object instanceof ArgumentsObject) {
      return "[Arguments] {";
    }
    if (isList()) {
      String title = Headings.title(realm, object, "(" + length + ")");
      return title.equals("Array(" + length + ")") ? "[" : title + " [";
    }
    String title = Headings.title(realm, object, "");
    return title.equals("Object") ? "{" : title + " {";
  }

  char closing() {
    return isList() ? ']' : '}';
  }

  List<String> describe(Inspector inspector) {
    List<String> entries = new ArrayList<>();
    if (isList()) {
      addElements(inspector, entries);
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
