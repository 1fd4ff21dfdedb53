package org.lambdajs.jsr223;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * The engine's own bindings, which hold their realm in a field. They answer to the reserved key
 * without listing it, so that a wrapper around them comes to the same realm.
 */
final class RealmBindings extends AbstractMap<String, @Nullable Object> implements Bindings {
  private static final Object NULL_VALUE = new Object();

  final LambdaJsEngine engine;

  /** Whether a name like a limit's was ever put, so that most calls need not look for one. */
  volatile boolean mayHoldLimit;

  private final Map<String, Object> values = new ConcurrentHashMap<>();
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
    Object stored = values.get(name);
    return stored == null ? Scopes.ABSENT : unmask(stored);
  }

  private static @Nullable Object unmask(@Nullable Object stored) {
    return stored == NULL_VALUE ? null : stored;
  }

  private static Object mask(@Nullable Object value) {
    return value == null ? NULL_VALUE : value;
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
        : unmask(values.get(checked(key)));
  }

  @Override
  public @Nullable Object put(String name, @Nullable Object value) {
    if (!RealmEntry.KEY.equals(name)) {
      if (CallLimits.mayName(checked(name))) {
        mayHoldLimit = true;
      }
      return unmask(values.put(name, mask(value)));
    }
    Session copied = RealmEntry.sessionOf(value);
    if (copied != null) {
      adopt(copied);
    }
    return null;
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    return unmask(values.remove(checked(key)));
  }

  /** Drops the realm too, with all else that scripts have left. */
  @Override
  public void clear() {
    values.clear();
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
        return new Unmasking(values.entrySet().iterator());
      }
    };
  }

  private record Unmasking(Iterator<Map.Entry<String, Object>> stored)
      implements Iterator<Map.Entry<String, @Nullable Object>> {
    @Override
    public boolean hasNext() {
      return stored.hasNext();
    }

    @Override
    public Map.Entry<String, @Nullable Object> next() {
      Map.Entry<String, Object> entry = stored.next();
      return new SimpleEntry<String, @Nullable Object>(entry.getKey(), unmask(entry.getValue())) {
        @Override
        public @Nullable Object setValue(@Nullable Object value) {
          entry.setValue(mask(value));
          return super.setValue(value);
        }
      };
    }

    @Override
    public void remove() {
      stored.remove();
    }
  }
}
