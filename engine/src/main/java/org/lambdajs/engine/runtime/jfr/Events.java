package org.lambdajs.engine.runtime.jfr;

import jdk.jfr.Category;
import jdk.jfr.DataAmount;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.FlightRecorder;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;
import jdk.jfr.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * Writes the events. Only for use once {@link Recorder#isOn} holds; no signature names a type of
 * the recorder, so that callers link without it.
 */
public final class Events {
  // An event that no recording wants is never allocated: these answer for their types.
  private static final Evaluation EVALUATION = new Evaluation();
  private static final Compilation COMPILATION = new Compilation();
  private static final Exit EXIT = new Exit();
  private static final Drop DROP = new Drop();

  private Events() {}

  static void register() {
    FlightRecorder.register(Evaluation.class);
    FlightRecorder.register(Compilation.class);
    FlightRecorder.register(Exit.class);
    FlightRecorder.register(Drop.class);
  }

  /** Returns the running event, or null if no recording wants it. */
  public static @Nullable Object beginEvaluation() {
    return EVALUATION.isEnabled() ? begin(new Evaluation()) : null;
  }

  /** Stops the event's clock, and says whether it ran for long enough to be written. */
  public static boolean endEvaluation(Object running) {
    Evaluation event = (Evaluation) running;
    event.end();
    return event.shouldCommit();
  }

  public static void commitEvaluation(Object ended, String script, String outcome) {
    Evaluation event = (Evaluation) ended;
    event.script = script;
    event.outcome = outcome;
    event.commit();
  }

  /** Returns the running event, or null if no recording wants it. */
  public static @Nullable Object beginCompilation() {
    return COMPILATION.isEnabled() ? begin(new Compilation()) : null;
  }

  public static void endCompilation(
      Object running, String function, String place, String reason, int bytes) {
    Compilation event = (Compilation) running;
    event.bytes = bytes;
    commit(event, function, place, reason);
  }

  public static void exited(String function, String place, String reason) {
    if (EXIT.isEnabled()) {
      commit(new Exit(), function, place, reason);
    }
  }

  public static void dropped(String function, String place, String reason) {
    if (DROP.isEnabled()) {
      commit(new Drop(), function, place, reason);
    }
  }

  private static Event begin(Event event) {
    event.begin();
    return event;
  }

  private static void commit(CodeEvent event, String function, String place, String reason) {
    event.function = function;
    event.place = place;
    event.reason = reason;
    event.commit();
  }

  @Name("org.lambdajs.Evaluation")
  @Label("Script Evaluation")
  @Description("A call from Java into a script, with the promise jobs that it left")
  @Category("LambdaJS")
  @Threshold("10 ms")
  static final class Evaluation extends Event {
    @Label("Script")
    String script = "";

    @Label("Outcome")
    String outcome = "";
  }

  @Category("LambdaJS")
  @StackTrace(false)
  abstract static class CodeEvent extends Event {
    @Label("Function")
    String function = "";

    @Label("Place")
    String place = "";

    @Label("Reason")
    String reason = "";
  }

  @Name("org.lambdajs.Compilation")
  @Label("Script Compilation")
  @Description("Hot code became a class")
  static final class Compilation extends CodeEvent {
    @Label("Class Size")
    @Description("Zero if the code was too large for one class")
    @DataAmount
    int bytes;
  }

  @Name("org.lambdajs.Exit")
  @Label("Exit from Compiled Code")
  @Description("Compiled code met something that it was not built for")
  static final class Exit extends CodeEvent {}

  @Name("org.lambdajs.Drop")
  @Label("Dropped Code")
  @Description("Compiled code was discarded, and is compiled again if it stays hot")
  static final class Drop extends CodeEvent {}
}
