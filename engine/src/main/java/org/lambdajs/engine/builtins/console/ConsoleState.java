package org.lambdajs.engine.builtins.console;

import java.util.HashMap;
import java.util.Map;
import org.lambdajs.engine.runtime.Realm;

/** What one realm's console remembers between calls. */
final class ConsoleState {
  final Map<String, Long> counts = new HashMap<>();

  /** When each timer was started, by the host's {@code nanoTime}. */
  final Map<String, Long> timers = new HashMap<>();

  int groupDepth;

  private ConsoleState() {}

  static ConsoleState of(Realm realm) {
    if (realm.state(ConsoleState.class) instanceof ConsoleState known) {
      return known;
    }
    ConsoleState state = new ConsoleState();
    realm.setState(ConsoleState.class, state);
    return state;
  }
}
