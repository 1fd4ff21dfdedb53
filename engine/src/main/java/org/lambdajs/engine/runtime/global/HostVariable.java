package org.lambdajs.engine.runtime.global;

import org.jspecify.annotations.Nullable;

/** What the host has, or may come to have, under one name. */
public interface HostVariable {
  /** What {@link #refresh} gives when the host has removed the variable. */
  Object REMOVED = new Object();

  /** The current value of a name that no script declared, as an Item; null when there is none. */
  @Nullable Object lookup();

  /**
   * The host's value for a script's variable, asked once in each outermost call that uses it. Null
   * means that the host has nothing new since the last exchange, so the variable keeps its Item.
   */
  @Nullable Object refresh();

  /** Takes the value of a variable that the outermost call assigned. */
  void publish(Object value);

  /** Hears that a script deleted the name. */
  void remove();
}
