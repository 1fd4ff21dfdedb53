package org.lambdajs.engine.runtime.heap;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Says that an object from outside the realm counts for a scope, and what no walk can see of it.
 */
public final class Claim extends WeakReference<Object> {
  /** The least that it takes. */
  public long bytes;

  /** What it was made from, and may still refer to. */
  public @Nullable Object parts;

  final int hash;
  @Nullable Claim next;

  Claim(Object claimed, int hash) {
    super(claimed);
    this.hash = hash;
  }
}
