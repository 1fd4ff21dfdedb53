package org.lambdajs.engine.runtime;

import java.util.IdentityHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.heap.Unscoped;

/**
 * How often the parts of one source have run, in all realms and threads. The parts are nodes of its
 * tree, and all are added before any bytecode is generated.
 */
@Unscoped
public final class HitCounts {
  private final IdentityHashMap<Object, LongAdder> counters = new IdentityHashMap<>();

  /** The counter of a part, which is made if it has none. */
  public LongAdder add(Object part) {
    return counters.computeIfAbsent(part, unused -> new LongAdder());
  }

  public @Nullable LongAdder of(Object part) {
    return counters.get(part);
  }
}
