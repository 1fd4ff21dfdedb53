package org.lambdajs.engine.runtime.shape;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.builtin.BuiltinMethod;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;

/**
 * The shape and the storage of one object whose properties are cells: a prototype, a built-in, the
 * global object, or an object used as a hash table. Code that depends on one of its names is told
 * when that name is added, removed or redefined.
 */
public final class Dictionary extends Shape implements Copyable {
  private static final ShapeTree TREE = ShapeTree.fixed(0);

  private final @Nullable LazyMembers members;
  private @Nullable SmallMap<Cell> cells;
  private @Nullable Map<Object, Assumption> watches;

  /** The shape that its object had before, if that was an ordinary one. */
  private @Nullable Shape former;

  private int initialCells;
  private boolean hadEnumerableName;

  public Dictionary(@Nullable LazyMembers members) {
    super(TREE, null, null, 0);
    this.members = members;
  }

  public void preventExtensions() {
    noteChange();
    extensible = false;
  }

  public @Nullable Cell cell(Object key) {
    Cell cell = members == null ? null : members.cell(key);
    return cell != null || cells == null ? cell : cells.get(key);
  }

  /** Whether the name exists, without creating a built-in for it. */
  public boolean has(Object key) {
    return (members != null && members.has(key)) || (cells != null && cells.get(key) != null);
  }

  public void assign(Cell cell, Object value) {
    if (members != null) {
      members.noteChange(cell.key);
      noteChange();
    }
    cell.set(value);
  }

  private void noteChange() {
    if (layout != null) {
      layout = null;
      requireNonNull(members).realm.noteChangedBuiltin();
    }
  }

  /** The built-in function that the name has in the table, or null. */
  public @Nullable BuiltinMethod method(Object key) {
    return members == null ? null : members.table.method(key);
  }

  /** Adds a property that is known to be absent. */
  public void add(Cell cell) {
    hadEnumerableName |=
        (cell.attributes & Attributes.ENUMERABLE) != 0 && cell.key instanceof String;
    if (cells == null) {
      cells = new SmallMap<>();
    }
    cells.put(cell.key, cell);
    changeLayout(cell.key);
  }

  /** Adds a property, or replaces one in its place. */
  public void put(Object key, Object value, int attributes) {
    Cell old = cell(key);
    if (old != null && old.attributes == attributes) {
      assign(old, value);
      return;
    }
    Cell cell = new Cell(key, attributes, value);
    if (members != null && members.replace(key, cell)) {
      hadEnumerableName |= (attributes & Attributes.ENUMERABLE) != 0 && key instanceof String;
      changeLayout(key);
    } else {
      add(cell);
    }
  }

  public void remove(Object key) {
    if ((members == null || !members.replace(key, null)) && cells != null) {
      cells.remove(key);
    }
    changeLayout(key);
  }

  /** Adds the names in the order of their creation. */
  public void addKeysTo(List<Object> keys) {
    if (members != null) {
      members.addKeysTo(keys);
    }
    if (cells != null) {
      cells.addKeysTo(keys);
    }
  }

  /** Holds while the name keeps its cell, or stays absent, and the object keeps its prototype. */
  public Assumption layoutOf(Object key) {
    if (watches != null && watches.size() >= Tuning.MAX_WATCHED_NAMES) {
      dropWatches();
    }
    if (watches == null) {
      watches = new HashMap<>();
    }
    Assumption watch = watches.get(key);
    if (watch == null) {
      watch = new Assumption("a property was added, removed or redefined", key);
      watches.put(key, watch);
    }
    return watch;
  }

  /** Tells the code that depends on a name that it now means something else. */
  public void changeLayout(Object key) {
    noteChange();
    Assumption watch = watches == null ? null : watches.remove(key);
    if (watch != null) {
      watch.invalidate();
    }
  }

  public void notePrototypeChange() {
    if (members != null) {
      members.notePrototypeChange();
      noteChange();
    }
    dropWatches();
  }

  private void dropWatches() {
    if (watches != null) {
      for (Assumption watch : watches.values()) {
        watch.invalidate();
      }
      watches = null;
    }
  }

  /** Whether this is a built-in whose members and prototype are as the realm made them. */
  public boolean isPristine() {
    return members != null && members.isPristine();
  }

  @Override
  public boolean mayHaveEnumerableNames() {
    return hadEnumerableName || (members != null && members.hasEnumerable());
  }

  public int cellCount() {
    return cells == null ? 0 : cells.size();
  }

  public boolean hasAdditions() {
    return cells != null && cells.size() > initialCells;
  }

  /** Says that the properties so far came with the built-in, and are no script's additions. */
  public void markAsMade() {
    initialCells = cells == null ? 0 : cells.size();
    layout = requireNonNull(members).table.layout;
  }

  /** An empty dictionary for an object that leaves its shape. */
  public static Dictionary replacing(Shape shape) {
    Dictionary dictionary = new Dictionary(null);
    dictionary.former = shape;
    return dictionary;
  }

  /** For an ordinary object whose properties come from a table, each when it is first read. */
  public static Dictionary deferred(LazyMembers members, Shape former, boolean extensible) {
    Dictionary dictionary = new Dictionary(members);
    dictionary.former = former;
    dictionary.extensible = extensible;
    return dictionary;
  }

  /** The shape that its object had before; null for a built-in and for the global object. */
  public @Nullable Shape former() {
    return former;
  }

  /** For a built-in. It has its cells as soon as it is made, so that globals can link to them. */
  @Override
  public Recipe recipe(Capture capture) {
    Ref<LazyMembers> table = capture.need(members);
    List<Ref<Cell>> added = new ArrayList<>();
    if (cells != null) {
      List<Object> keys = new ArrayList<>();
      cells.addKeysTo(keys);
      for (Object key : keys) {
        added.add(capture.need(cells.get(key)));
      }
    }
    Dictionary model = new Dictionary(null);
    model.takeFlagsOf(this);
    return Recipe.of(
        copy -> {
          Dictionary dictionary = new Dictionary(table.orNull(copy));
          dictionary.takeFlagsOf(model);
          if (!added.isEmpty()) {
            SmallMap<Cell> filled = new SmallMap<>();
            for (Ref<Cell> ref : added) {
              Cell cell = ref.in(copy);
              filled.put(cell.key, cell);
            }
            dictionary.cells = filled;
          }
          return dictionary;
        });
  }

  private void takeFlagsOf(Dictionary other) {
    layout = other.layout;
    extensible = other.extensible;
    initialCells = other.initialCells;
    hadEnumerableName = other.hadEnumerableName;
  }
}
