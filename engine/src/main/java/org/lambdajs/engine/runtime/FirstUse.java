package org.lambdajs.engine.runtime;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A part of the engine that loads classes or data when the process first uses it. That takes no
 * script's time, so {@link Loading} takes it off the clock. A script must not be able to make more
 * of these than the engine has parts.
 */
public final class FirstUse {
  // Threads may race for this, which at worst excuses one use more.
  private int usesLeft;

  public FirstUse() {
    this(1);
  }

  /** For a part whose first few uses each load some more of it. */
  public FirstUse(int uses) {
    usesLeft = uses;
  }

  /** Comes just before the part is used. */
  public void expect(Agent agent) {
    if (usesLeft > 0) {
      begin(agent, Tuning.WORK_WHILE_LOADING);
    }
  }

  /** As above, for work that runs no script and lasts until {@link Agent#endLoading}. */
  public void expectUntilEnd(Agent agent) {
    if (usesLeft > 0) {
      begin(agent, Long.MAX_VALUE);
    }
  }

  private void begin(Agent agent, long work) {
    if (agent.loading == null) {
      agent.loading = new Loading(agent);
    }
    agent.loading.begin(this, work);
  }

  /** Parts of one kind, such as the data of each locale. Scripts must not make up the names. */
  public static final class ByName {
    private final Map<String, FirstUse> parts = new ConcurrentHashMap<>();
    private final int uses;

    public ByName(int uses) {
      this.uses = uses;
    }

    public FirstUse of(String name) {
      FirstUse part = parts.get(name);
      if (part == null) {
        parts.putIfAbsent(name, new FirstUse(uses));
        return of(name);
      }
      return part;
    }
  }

  /**
   * Other threads that need the part wait for the first, so a use counts only when it has ended.
   */
  void end() {
    usesLeft = Math.max(usesLeft - 1, 0);
  }
}
