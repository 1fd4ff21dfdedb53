package org.lambdajs.engine.runtime.heap;

import java.util.ArrayList;
import java.util.List;

/**
 * The host's own collections and builders that scripts have added to. The host keeps them alive, so
 * what they gain counts until the turn ends even if the script no longer refers to them.
 */
public final class HostCollections {
  private final Claims known = new Claims();
  private final List<Growth> growths = new ArrayList<>(0);

  private static final class Growth {
    final Claim claim;

    /** What it held before the script added to it; negative until that has been measured. */
    long before;

    Growth(Claim claim, long before) {
      this.claim = claim;
      this.before = before;
    }
  }

  /**
   * One that is not empty is first measured at the next census, so that adding to it stays cheap.
   */
  public void note(Object collection, boolean wasEmpty) {
    if (known.find(collection) == null) {
      growths.add(new Growth(known.of(collection), wasEmpty ? 0 : -1));
    }
  }

  void addTo(Census census, long enough) {
    growths.removeIf(growth -> growth.claim.refersTo(null));
    for (Growth growth : growths) {
      long start = census.finish(enough);
      if (start > enough) {
        return;
      }
      census.addHostCollection(growth.claim.get());
      long size = census.finish(Long.MAX_VALUE) - start;
      growth.before = growth.before < 0 ? size : Math.min(growth.before, size);
      census.addBytes(-growth.before);
    }
  }

  void clear() {
    if (!growths.isEmpty()) {
      growths.forEach(growth -> growth.claim.clear());
      growths.clear();
      known.purge();
    }
  }
}
