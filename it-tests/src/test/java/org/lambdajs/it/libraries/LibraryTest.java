package org.lambdajs.it.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdajs.Checkpoint;
import org.lambdajs.ScriptArray;
import org.lambdajs.ScriptFunction;

/**
 * Each answer file holds what Node 20 gives for {@code job(orders)}, after the same two scripts.
 */
class LibraryTest {
  private static final String MODE = "lambdajs.compile";

  /** Enough for the libraries' inner functions to be compiled in the tiered mode. */
  private static final int ROUNDS = 150;

  public record Customer(String name, String city) {}

  public record Line(String product, int quantity, double price) {}

  public record Order(
      long id, Customer customer, boolean paid, Map<String, String> tags, List<Line> lines) {}

  @ParameterizedTest
  @CsvSource({
    "lodash, 4.17.21/lodash.js, tiered",
    "lodash, 4.17.21/lodash.js, always",
    "lodash, 4.17.21/lodash.js, never",
    "lodash, 4.17.21/lodash.min.js, tiered",
    "handlebars, 4.7.7/handlebars.js, tiered",
    "handlebars, 4.7.7/handlebars.js, always",
    "handlebars, 4.7.7/handlebars.js, never",
    "handlebars, 4.7.7/handlebars.min.js, tiered",
    "mustache, 4.2.0/mustache.js, tiered",
    "mustache, 4.2.0/mustache.js, always",
    "mustache, 4.2.0/mustache.js, never",
    "mustache, 4.2.0/mustache.min.js, tiered"
  })
  void aLibraryGivesNodesAnswerForScriptAndJavaData(String library, String file, String mode)
      throws Exception {
    ScriptEngine engine = engineFor(mode);
    engine.eval(read("META-INF/resources/webjars/" + library + "/" + file));
    engine.eval(read("libraries/" + library + "-job.js"));
    Object parsed =
        ((ScriptFunction) engine.eval("JSON.parse")).call(read("libraries/orders.json"));
    Object records = ((ScriptArray) parsed).as(Order[].class);
    String answer = read("libraries/" + library + "-answer.txt");

    for (int i = 0; i < ROUNDS; i++) {
      assertThat(((Invocable) engine).invokeFunction("job", parsed)).isEqualTo(answer);
      assertThat(((Invocable) engine).invokeFunction("job", List.of((Order[]) records)))
          .isEqualTo(answer);
    }
  }

  @ParameterizedTest
  @CsvSource({"tiered", "always", "never"})
  void librariesFromACheckpointGiveNodesAnswers(String mode) throws Exception {
    ScriptEngine engine = engineFor(mode);
    Bindings prepared = engine.createBindings();
    engine.eval(read("META-INF/resources/webjars/lodash/4.17.21/lodash.js"), prepared);
    engine.eval(read("META-INF/resources/webjars/handlebars/4.7.7/handlebars.js"), prepared);
    prepared.put("orders", engine.eval("(" + read("libraries/orders.json") + ")", prepared));
    Checkpoint libraries = Checkpoint.of(prepared);

    for (String library : List.of("lodash", "handlebars")) {
      Bindings warm = libraries.newBindings();
      engine.eval(read("libraries/" + library + "-job.js"), warm);
      CompiledScript job = ((Compilable) engine).compile("job(orders)");
      String answer = read("libraries/" + library + "-answer.txt");
      assertThat(job.eval(warm)).isEqualTo(answer);
      Checkpoint ready = Checkpoint.of(warm);
      // Compiling at once makes each realm's classes anew, and learns nothing from more rounds.
      for (int i = 0; i < (mode.equals("always") ? 3 : ROUNDS); i++) {
        Bindings copy = ready.newBindings();
        assertThat(job.eval(copy)).isEqualTo(answer);
        engine.eval("_.sumBy = _.prototype.value = Handlebars.helpers.each = null", copy);
      }
    }
  }

  private static ScriptEngine engineFor(String mode) {
    String old = System.setProperty(MODE, mode);
    try {
      return new ScriptEngineManager().getEngineByName("lambdajs");
    } finally {
      System.getProperties().compute(MODE, (key, ours) -> old);
    }
  }

  static String read(String resource) throws IOException {
    try (InputStream in = LibraryTest.class.getResourceAsStream("/" + resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }
}
