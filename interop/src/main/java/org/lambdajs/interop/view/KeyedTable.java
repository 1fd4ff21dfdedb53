package org.lambdajs.interop.view;

import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.collection.OrderedTable;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.interop.Bridge;

/** The table of a script's {@code Map} or {@code Set}, in Java values. The caller has the lock. */
record KeyedTable(Bridge bridge, OrderedTable table) {
  /** Java has only null for both undefined and null. */
  private Object keyFor(@Nullable Object key) {
    return key == null && !table.has(NULL) && table.has(UNDEFINED)
        ? UNDEFINED
        : bridge.toScript(key);
  }

  int size() {
    return table.size();
  }

  boolean contains(@Nullable Object key) {
    return table.has(keyFor(key));
  }

  @Nullable Object get(@Nullable Object key) {
    return bridge.toJava(Root.orUndefined(table.get(keyFor(key))));
  }

  void put(@Nullable Object key, @Nullable Object value) {
    table.put(bridge.realm, keyFor(key), bridge.toScript(value));
  }

  boolean add(@Nullable Object key) {
    int before = table.size();
    table.add(bridge.realm, keyFor(key));
    return table.size() > before;
  }

  boolean remove(@Nullable Object key) {
    return table.remove(keyFor(key));
  }

  List<@Nullable Object> keys() {
    List<@Nullable Object> keys = new ArrayList<>(table.size());
    OrderedTable.Cursor cursor = table.cursor();
    for (Object key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
      keys.add(bridge.toJava(key));
    }
    return keys;
  }
}
