package org.lambdajs.jsr223.nashorn;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.host.HostObject;

/** The keys or values of a Java collection, as a script's loop takes them. */
final class JavaItems implements Iterator<Object> {
  private final Bridge bridge;
  private final Iterator<?> items;

  private JavaItems(Bridge bridge, Iterator<?> items) {
    this.bridge = bridge;
    this.items = items;
  }

  /** Null for an object that is listed by its properties. */
  static @Nullable Iterator<Object> of(Bridge bridge, HostObject host, boolean values) {
    Realm realm = bridge.realm;
    if (host.target instanceof Map<?, ?> map) {
      try {
        return new JavaItems(bridge, values ? map.values().iterator() : map.keySet().iterator());
      } catch (RuntimeException e) {
        throw JavaExceptions.toScript(bridge, e);
      }
    }
    if (!values) {
      return host.isArray(realm) ? new Indexes(Properties.lengthOfArrayLike(realm, host)) : null;
    }
    // Going through the language's protocol leaves it to the access policy what can be iterated.
    return host.get(realm, Symbol.ITERATOR) == UNDEFINED
        ? null
        : new Steps(realm, IteratorRecord.of(realm, host));
  }

  @Override
  public boolean hasNext() {
    try {
      return items.hasNext();
    } catch (RuntimeException e) {
      throw JavaExceptions.toScript(bridge, e);
    }
  }

  @Override
  public Object next() {
    try {
      return bridge.toScript(items.next());
    } catch (RuntimeException e) {
      throw JavaExceptions.toScript(bridge, e);
    }
  }

  private static final class Indexes implements Iterator<Object> {
    private final long length;
    private int next;

    Indexes(long length) {
      this.length = length;
    }

    @Override
    public boolean hasNext() {
      return next < length;
    }

    @Override
    public Object next() {
      return next++;
    }
  }

  private static final class Steps implements Iterator<Object> {
    private final Realm realm;
    private final IteratorRecord iteration;
    private @Nullable Object ahead;

    Steps(Realm realm, IteratorRecord iteration) {
      this.realm = realm;
      this.iteration = iteration;
    }

    @Override
    public boolean hasNext() {
      if (ahead == null) {
        ahead = iteration.step(realm);
      }
      return ahead != null;
    }

    @Override
    public Object next() {
      Object value = hasNext() ? ahead : null;
      ahead = null;
      return requireNonNull(value);
    }
  }
}
