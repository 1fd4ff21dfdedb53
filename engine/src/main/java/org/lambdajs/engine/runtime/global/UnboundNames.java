package org.lambdajs.engine.runtime.global;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.shape.SmallMap;

/**
 * The names that scripts mentioned and the realm doesn't define. A scope that lives long meets any
 * number of them, so each is kept only while code links to it.
 */
final class UnboundNames {
  private final Map<String, WeakReference<GlobalName>> weak = new WeakHashMap<>();
  private int nextSize;

  /** Takes over the unbound ones among the names, if those have doubled since the last time. */
  void relieve(SmallMap<GlobalName> names) {
    if (names.size() < nextSize) {
      return;
    }
    List<Object> keys = new ArrayList<>();
    names.addKeysTo(keys);
    for (Object key : keys) {
      GlobalName known = requireNonNull(names.get(key));
      if (known.lexical == null && !known.isProperty && !known.scriptOwned && !known.isUsed) {
        weak.put(known.name, new WeakReference<>(known));
        names.remove(key);
      }
    }
    nextSize = 2 * names.size();
  }

  /** Gives a name back, if it is still in use. */
  @Nullable GlobalName take(String name) {
    WeakReference<GlobalName> reference = weak.remove(name);
    return reference == null ? null : reference.get();
  }
}
