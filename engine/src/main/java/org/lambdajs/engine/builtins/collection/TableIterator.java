package org.lambdajs.engine.builtins.collection;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.array.ArrayIterator;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.iteration.NativeIterator;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;

/** What the iterators of maps and sets share. */
public abstract class TableIterator extends NativeIterator {
  private final ArrayIterator.Kind kind;

  /** Null once it has reached the end, which later additions don't undo. */
  private OrderedTable.@Nullable Cursor cursor;

  TableIterator(JsObject prototype, OrderedTable table, ArrayIterator.Kind kind) {
    super(prototype);
    this.cursor = table.cursor();
    this.kind = kind;
  }

  @Override
  public final @Nullable Object advance(Realm realm) {
    if (cursor == null) {
      return null;
    }
    Object key = cursor.nextKey();
    if (key == null) {
      cursor = null;
      return null;
    }
    if (kind == ArrayIterator.Kind.ENTRIES) {
      return JsArray.pair(realm, key, cursor.value());
    }
    return kind == ArrayIterator.Kind.KEYS ? key : cursor.value();
  }

  public final boolean givesEntries() {
    return kind == ArrayIterator.Kind.ENTRIES;
  }

  /** What it has yet to give, which it still will. */
  public final JsArray preview(Realm realm) {
    OrderedTable.Cursor start = cursor;
    cursor = start == null ? null : start.copy();
    try {
      JsArray items = JsArray.empty(realm);
      for (Object item = advance(realm); item != null; item = advance(realm)) {
        realm.agent.charge(1);
        items.append(realm, item);
      }
      return items;
    } finally {
      cursor = start;
    }
  }

  @Override
  public final Recipe recipe(Capture capture) {
    throw capture.refusal("an iterator of a Map or Set");
  }
}
