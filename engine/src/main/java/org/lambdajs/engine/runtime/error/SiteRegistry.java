package org.lambdajs.engine.runtime.error;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Numbers the sites of an agent's compiled code, without keeping that code alive. */
public final class SiteRegistry {
  private static final int MIN_PURGE_SIZE = 64;

  private final TreeMap<Integer, WeakReference<CallSite[]>> tables = new TreeMap<>();
  private int next;
  private int purgeSize = MIN_PURGE_SIZE;

  /** Returns the number of the first site. The code must hold the table while it can run. */
  public int register(CallSite[] table) {
    if (tables.size() >= purgeSize) {
      tables.values().removeIf(reference -> reference.get() == null);
      purgeSize = Math.max(MIN_PURGE_SIZE, tables.size() * 2);
    }
    int first = next;
    next += table.length;
    tables.put(first, new WeakReference<>(table));
    return first;
  }

  public @Nullable CallSite find(int number) {
    Map.Entry<Integer, WeakReference<CallSite[]>> entry = tables.floorEntry(number);
    if (entry == null) {
      return null;
    }
    CallSite[] table = entry.getValue().get();
    int index = number - entry.getKey();
    return table != null && index < table.length ? table[index] : null;
  }
}
