package org.lambdajs.engine.runtime.shape;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Member;
import org.lambdajs.engine.runtime.builtin.MemberTable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;

/** One realm's copies of the members in a shared table, each made when it is first read. */
public final class LazyMembers implements Copyable {
  private static final Cell[] NO_CELLS = {};
  private static final Cell REMOVED = new Cell("removed", Attributes.NONE, null);

  final Realm realm;
  final MemberTable table;

  // Most built-ins give a short-lived realm one member or none, and need no room for all.
  private int firstIndex = -1;
  private @Nullable Cell first;
  private @Nullable Cell[] cells = NO_CELLS;

  private boolean pristine = true;

  public LazyMembers(Realm realm, MemberTable table) {
    this.realm = realm;
    this.table = table;
  }

  private @Nullable Cell at(int index) {
    if (index == firstIndex) {
      return first;
    }
    return index < cells.length ? cells[index] : null;
  }

  private void put(int index, Cell cell) {
    if (firstIndex < 0 || index == firstIndex) {
      firstIndex = index;
      first = cell;
      return;
    }
    if (cells.length == 0) {
      cells = new Cell[table.size()];
    }
    cells[index] = cell;
  }

  private int indexOf(Object key) {
    int index = table.indexOf(key);
    return index >= 0 && at(index) != REMOVED ? index : -1;
  }

  boolean has(Object key) {
    return indexOf(key) >= 0;
  }

  @Nullable Cell cell(Object key) {
    int index = indexOf(key);
    if (index < 0) {
      return null;
    }
    Cell cell = at(index);
    if (cell == null) {
      Member member = table.member(index);
      cell = new Cell(key, member.attributes(), member.create(realm));
      put(index, cell);
    }
    return cell;
  }

  /** Replaces or removes a member; false when there is none of that name. */
  boolean replace(Object key, @Nullable Cell cell) {
    int index = indexOf(key);
    if (index >= 0) {
      put(index, cell == null ? REMOVED : cell);
      pristine = false;
    }
    return index >= 0;
  }

  void noteChange(Object key) {
    pristine = pristine && !has(key);
  }

  void notePrototypeChange() {
    pristine = false;
  }

  boolean isPristine() {
    return pristine;
  }

  boolean hasEnumerable() {
    return table.hasEnumerable();
  }

  void addKeysTo(List<Object> keys) {
    for (int i = 0; i < table.size(); i++) {
      if (at(i) != REMOVED) {
        keys.add(table.member(i).key());
      }
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    MemberTable shared = table;
    boolean wasPristine = pristine;
    Map<Integer, Ref<Cell>> made = new HashMap<>();
    for (int i = 0; i < table.size(); i++) {
      Cell cell = at(i);
      if (cell != null) {
        made.put(i, capture.need(cell == REMOVED ? null : cell));
      }
    }
    return Recipe.of(
        copy -> {
          LazyMembers members = new LazyMembers(copy.realm, shared);
          members.pristine = wasPristine;
          for (Map.Entry<Integer, Ref<Cell>> entry : made.entrySet()) {
            Cell cell = entry.getValue().orNull(copy);
            members.put(entry.getKey(), cell == null ? REMOVED : cell);
          }
          return members;
        });
  }
}
