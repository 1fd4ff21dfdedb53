package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdajs.LambdaJsEngineFactory;

class FlightRecorderTest {
  private final ScriptEngine engine =
      LambdaJsEngineFactory.builder().maxSteps(5_000_000).build().getScriptEngine();

  @TempDir Path folder;

  private List<RecordedEvent> stop(Recording recording) throws IOException {
    recording.stop();
    recording.dump(folder.resolve("events.jfr"));
    return RecordingFile.readAllEvents(folder.resolve("events.jfr"));
  }

  private List<RecordedEvent> own(List<RecordedEvent> events, String type) {
    return events.stream()
        .filter(event -> event.getEventType().getName().equals("org.lambdajs." + type))
        .filter(event -> event.getThread().getJavaThreadId() == Thread.currentThread().getId())
        .toList();
  }

  @Test
  void aRecordingThatStartsLaterNamesEachEvaluationAndItsOutcome() throws Exception {
    engine.put(ScriptEngine.FILENAME, "rule.js");
    engine.eval("function price() { return 1 }");
    try (Recording recording = new Recording()) {
      recording.enable("org.lambdajs.Evaluation").withThreshold(Duration.ZERO);
      recording.start();
      ((Invocable) engine).invokeFunction("price");
      assertThatThrownBy(() -> engine.eval("throw 1")).isInstanceOf(ScriptException.class);
      assertThatThrownBy(() -> engine.eval("for (;;);")).isInstanceOf(ScriptException.class);
      assertThat(own(stop(recording), "Evaluation"))
          .extracting(event -> event.getString("script"), event -> event.getString("outcome"))
          .containsExactly(
              tuple("price()", "returned"),
              tuple("rule.js", "threw"),
              tuple("rule.js", "stopped: MAX_STEPS"));
    }
  }

  @Test
  void saysWhyCodeWasCompiledLeftAndDropped() throws Exception {
    engine.put(ScriptEngine.FILENAME, "rule.js");
    engine.eval("function twice(x) { return x + x }");
    try (Recording recording = new Recording()) {
      recording.start();
      for (int i = 0; i < 21_000; i++) {
        ((Invocable) engine).invokeFunction("twice", i < 20_000 ? (Object) i : "text");
      }
      List<RecordedEvent> events = stop(recording);
      for (String type : List.of("Compilation", "Exit", "Drop")) {
        assertThat(own(events, type).get(0).getString("function")).isEqualTo("twice");
        assertThat(own(events, type).get(0).getString("place")).startsWith("rule.js:1:");
      }
      assertThat(own(events, "Compilation").get(0).getString("reason")).isEqualTo("it is hot");
      assertThat(own(events, "Compilation").get(0).getInt("bytes")).isPositive();
      assertThat(own(events, "Exit").get(0).getString("reason")).contains("had not seen");
      assertThat(own(events, "Drop").get(0).getString("reason")).isEqualTo("it was left too often");
    }
  }
}
