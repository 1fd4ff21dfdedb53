package org.lambdajs.jsr223;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.jfr.Events;

/** Times a session's outermost turn for the Flight Recorder. */
final class RecordedTurn {
  private RecordedTurn() {}

  static @Nullable Object take(Turns turns, Turns.Work work) {
    Object event = Events.beginEvaluation();
    if (event == null) {
      return turns.performOutermost(work);
    }
    String outcome = "threw";
    try {
      Object result = turns.performOutermost(work);
      outcome = "returned";
      return result;
    } catch (Termination stop) {
      outcome = "stopped: " + stop.reason();
      throw stop;
    } finally {
      if (Events.endEvaluation(event)) {
        Events.commitEvaluation(event, nameOf(work), outcome);
      }
    }
  }

  private static String nameOf(Turns.Work work) {
    if (work instanceof ScriptRun script) {
      return script.fileName();
    } else if (work instanceof ModuleEvaluation module) {
      return module.fileName;
    } else if (work instanceof Invocation call) {
      return call.name() + "()";
    }
    return "<call from Java>";
  }
}
