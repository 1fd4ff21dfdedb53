package org.lambdajs.inspector.script;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;

/** What one client has set in one script. Scripts' threads read it without a lock. */
public final class ScriptView {
  public final Script script;

  /** Whether the client wants a pause before it first runs, to read its map and set breakpoints. */
  public final AtomicBoolean pausesBeforeRunning = new AtomicBoolean();

  final Map<Integer, List<Breakpoint>> breakpoints = new ConcurrentHashMap<>();
  volatile boolean isIgnored;

  /** Rising offsets, at each of which ignoring starts or ends. */
  private volatile int[] ignoredRanges = {};

  ScriptView(Script script) {
    this.script = script;
  }

  public List<Breakpoint> breakpointsAt(int offset) {
    return breakpoints.isEmpty() ? List.of() : breakpoints.getOrDefault(offset, List.of());
  }

  public void ignoreRanges(int[] bounds) {
    ignoredRanges = bounds;
  }

  /** Whether only a breakpoint may pause here. */
  public boolean ignores(int offset) {
    int found = Arrays.binarySearch(ignoredRanges, offset);
    return isIgnored || (found >= 0 ? found + 1 : -found - 1) % 2 == 1;
  }
}
