package org.lambdajs.engine.runtime.heap;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scope's {@link Claim claims}, by the identity of their objects, which it doesn't keep alive.
 */
public final class Claims {
  private static final int MIN_CAPACITY = 8;

  private @Nullable Claim[] buckets = new Claim[MIN_CAPACITY];
  private int size;

  public @Nullable Claim find(Object object) {
    if (size == 0) {
      return null;
    }
    int hash = System.identityHashCode(object);
    Claim claim = buckets[hash & (buckets.length - 1)];
    while (claim != null && !(claim.hash == hash && claim.refersTo(object))) {
      claim = claim.next;
    }
    return claim;
  }

  /** The object's claim, which is made if it has none. */
  public Claim of(Object object) {
    Claim claim = find(object);
    if (claim == null) {
      if (size >= buckets.length) {
        purge();
      }
      claim = new Claim(object, System.identityHashCode(object));
      link(claim);
    }
    return claim;
  }

  private void link(Claim claim) {
    int index = claim.hash & (buckets.length - 1);
    claim.next = buckets[index];
    buckets[index] = claim;
    size++;
  }

  /** Parts may lead back to their object, which then would never go. */
  void releaseUnseen(Census census) {
    for (Claim first : buckets) {
      for (Claim claim = first; claim != null; claim = claim.next) {
        if (claim.parts != null && !census.hasSeen(claim.get())) {
          claim.parts = null;
        }
      }
    }
  }

  /** Drops the claims whose objects are gone, and with them their parts. */
  void purge() {
    List<Claim> living = new ArrayList<>();
    for (Claim first : buckets) {
      for (Claim claim = first; claim != null; claim = claim.next) {
        if (!claim.refersTo(null)) {
          living.add(claim);
        }
      }
    }
    buckets = new Claim[Math.max(MIN_CAPACITY, Integer.highestOneBit(living.size()) * 4)];
    size = 0;
    living.forEach(this::link);
  }
}
