package org.lambdajs.jsr223;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.jsr223.option.Option;

/**
 * The engine's own bindings, which hold their realm in a field. They answer to the reserved key
 * without listing it, so that a wrapper around them comes to the same realm.
 */
@Unscoped
final class RealmBindings extends AbstractMap<String, @Nullable Object> implements Bindings {
  /** Holds one name's value, so that a script reaches it again without a search. */
  static final class Slot {
    volatile @Nullable Object value;

    /** Whether the host has put a value since the realm last took one, if only the same again. */
    boolean isRenewed;

    Slot(@Nullable Object value) {
      this.value = value;
    }
  }

  final LambdaJsEngine engine;

  /** Whether a name like an option's was ever put, so that most calls need not look for one. */
  volatile boolean mayHoldOption;

  private final Map<String, Slot> values = new ConcurrentHashMap<>();

  /** Replaced after each name that comes or goes. */
  private volatile Object names = new Object();

  private volatile @Nullable Session session;

  RealmBindings(LambdaJsEngine engine) {
    this.engine = engine;
  }

  Session session() {
    Session known = session;
    return known != null ? known : adopt(new Session(engine, this));
  }

  private synchronized Session adopt(Session candidate) {
    Session known = session;
    if (known == null) {
      known = candidate;
      session = candidate;
    }
    return known;
  }

  /** The value, or {@link Scopes#ABSENT}. */
  @Nullable Object find(String name) {
    Slot slot = values.get(name);
    return slot == null ? Scopes.ABSENT : slot.value;
  }

  List<String> optionLikeNames() {
    List<String> found = new ArrayList<>();
    for (String name : values.keySet()) {
      if (name.startsWith(Option.PREFIX)) {
        found.add(name);
      }
    }
    return found;
  }

  /** While this stays the same, so does what {@link #slot} gives. */
  Object names() {
    return names;
  }

  @Nullable Slot slot(String name) {
    return values.get(name);
  }

  private static @Nullable Object valueOf(@Nullable Slot slot) {
    Object value = slot == null ? null : slot.value;
    return value == Scopes.ABSENT ? null : value;
  }

  private @Nullable Object store(String name, @Nullable Object value) {
    Slot slot = values.get(name);
    if (slot == null) {
      slot = values.putIfAbsent(name, new Slot(value));
      names = new Object();
    }
    if (slot == null) {
      return null;
    }
    Object old = valueOf(slot);
    slot.isRenewed = true;
    slot.value = value;
    return old;
  }

  private static String checked(@Nullable Object key) {
    String name = (String) requireNonNull(key, "key");
    if (name.isEmpty()) {
      throw new IllegalArgumentException("The name of a binding can't be empty");
    }
    return name;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return values.containsKey(checked(key)) || RealmEntry.KEY.equals(key);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return RealmEntry.KEY.equals(key)
        ? new RealmEntry(session())
        : valueOf(values.get(checked(key)));
  }

  @Override
  public @Nullable Object put(String name, @Nullable Object value) {
    if (!RealmEntry.KEY.equals(name)) {
      if (CallTerms.mayName(checked(name))) {
        mayHoldOption = true;
      }
      return store(name, value);
    }
    Session copied = RealmEntry.sessionOf(value);
    if (copied != null) {
      adopt(copied);
    }
    return null;
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    Slot removed = values.remove(checked(key));
    Object old = valueOf(removed);
    if (removed != null) {
      retire(removed);
    }
    return old;
  }

  /** A realm may still refer to the slot, and must not keep the value alive through it. */
  private void retire(Slot slot) {
    slot.value = Scopes.ABSENT;
    names = new Object();
  }

  /** Drops the realm too, with all else that scripts have left. */
  @Override
  public void clear() {
    for (String name : values.keySet()) {
      remove(name);
    }
    session = null;
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return values.size();
      }

      @Override
      public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
        return new Entries();
      }
    };
  }

  private final class Entries implements Iterator<Map.Entry<String, @Nullable Object>> {
    private final Iterator<Map.Entry<String, Slot>> stored = values.entrySet().iterator();
    private @Nullable Slot current;

    @Override
    public boolean hasNext() {
      return stored.hasNext();
    }

    @Override
    public Map.Entry<String, @Nullable Object> next() {
      Map.Entry<String, Slot> entry = stored.next();
      current = entry.getValue();
      return new SimpleEntry<String, @Nullable Object>(entry.getKey(), valueOf(entry.getValue())) {
        @Override
        public @Nullable Object setValue(@Nullable Object value) {
          entry.getValue().value = value;
          return super.setValue(value);
        }
      };
    }

    @Override
    public void remove() {
      stored.remove();
      retire(requireNonNull(current));
    }
  }
}
