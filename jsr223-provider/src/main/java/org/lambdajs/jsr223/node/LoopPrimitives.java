package org.lambdajs.jsr223.node;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Map;
import java.util.function.Consumer;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.jsr223.timer.Timers;

/** Queues callbacks, and holds the context that follows them. */
final class LoopPrimitives {
  static final Map<String, Primitives.Body> ALL =
      Map.of(
          "addTick", action(call -> EventPhases.of(call.realm()).addTick(call.function(0))),
          "addTimeout", action(call -> EventPhases.of(call.realm()).addTimeout(call.function(0))),
          "addImmediate",
              action(call -> EventPhases.of(call.realm()).addImmediate(call.function(0))),
          "noteTimer", action(call -> EventPhases.of(call.realm()).noteTimer()),
          "scheduled", LoopPrimitives::scheduled,
          "setWanted", action(LoopPrimitives::setWanted),
          "context", call -> Root.orUndefined(call.realm().agent.asyncContext),
          "observeJobs", action(LoopPrimitives::observeJobs),
          "setContext", action(LoopPrimitives::setContext));

  private LoopPrimitives() {}

  private static Primitives.Body action(Consumer<Call> action) {
    return call -> {
      action.accept(call);
      return UNDEFINED;
    };
  }

  /** The engine's own {@code setTimeout} or one of its siblings; undefined without a scheduler. */
  private static Object scheduled(Call call) {
    Timers timers = NodeHost.of(call.realm()).timers();
    String name = call.text(0);
    return timers == null || !Timers.isFunctionName(name) ? UNDEFINED : timers.function(name);
  }

  private static void setWanted(Call call) {
    Timers timers = NodeHost.of(call.realm()).timers();
    if (timers != null) {
      timers.setWanted(call.integer(0), call.flag(1));
    }
  }

  private static void observeJobs(Call call) {
    call.realm().agent.jobObserver = call.has(0) ? call.function(0) : null;
  }

  private static void setContext(Call call) {
    // The job queue clears the context when the host's call ends.
    call.realm().agent.jobs();
    call.realm().agent.asyncContext = call.has(0) ? call.value(0) : null;
  }
}
