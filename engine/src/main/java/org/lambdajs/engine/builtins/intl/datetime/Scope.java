package org.lambdajs.engine.builtins.intl.datetime;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;

/** Which components a kind of value can show, and which it shows when none is asked for. */
enum Scope {
  DATE(Component.WEEKDAY, Component.DAY),
  YEAR_MONTH(Component.ERA, Component.MONTH),
  MONTH_DAY(Component.MONTH, Component.DAY),
  TIME(Component.DAY_PERIOD, Component.FRACTION),
  DATE_TIME(Component.WEEKDAY, Component.FRACTION);

  private final Component first;
  private final Component last;

  Scope(Component first, Component last) {
    this.first = first;
    this.last = last;
  }

  /** Those of the components that it can show. */
  Map<Component, String> select(Map<Component, String> components) {
    Map<Component, String> selected = new EnumMap<>(components);
    selected.keySet().retainAll(EnumSet.range(first, last));
    return selected;
  }

  /** An era alone is not enough. */
  boolean isAskedFor(Map<Component, String> components) {
    return select(components).keySet().stream().anyMatch(component -> component != Component.ERA);
  }

  void addDefaults(Map<Component, String> components) {
    for (Component component : EnumSet.range(first, last)) {
      switch (component) {
        case YEAR, MONTH, DAY, HOUR, MINUTE, SECOND -> components.put(component, Component.NUMERIC);
        default -> {}
      }
    }
  }
}
