package org.lambdajs.engine.builtins.console;

import java.util.HashMap;
import java.util.Map;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;

/** What one realm's console remembers between calls. */
final class ConsoleState implements Copyable {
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

  @Override
  public Recipe recipe(Capture capture) {
    Map<String, Long> counted = Map.copyOf(counts);
    Map<String, Long> started = Map.copyOf(timers);
    int depth = groupDepth;
    return Recipe.of(
        copy -> new ConsoleState(),
        (state, copy) -> {
          state.counts.putAll(counted);
          state.timers.putAll(started);
          state.groupDepth = depth;
        });
  }
}
