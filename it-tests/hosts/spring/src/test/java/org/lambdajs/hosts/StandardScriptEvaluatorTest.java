package org.lambdajs.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.FileSystemResource;
import org.springframework.scripting.ScriptCompilationException;
import org.springframework.scripting.support.ResourceScriptSource;
import org.springframework.scripting.support.StandardScriptEvaluator;
import org.springframework.scripting.support.StaticScriptSource;

class StandardScriptEvaluatorTest {
  private final StandardScriptEvaluator evaluator =
      new StandardScriptEvaluator(getClass().getClassLoader());

  @Test
  void findsTheEngineByTheExtensionOfAFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("sum.js"), "prices.reduce((a, b) => a + b)");
    ResourceScriptSource source = new ResourceScriptSource(new FileSystemResource(file));
    assertThat(evaluator.evaluate(source, Map.of("prices", List.of(1, 2, 39)))).isEqualTo(42);
  }

  @Test
  void aScriptDeclaresVariablesBesideArgumentsThatCannotChange() {
    evaluator.setLanguage("JavaScript");
    StaticScriptSource source =
        new StaticScriptSource("var twice = n * 2; function next() { return twice + 1; } next()");
    assertThat(evaluator.evaluate(source, Map.of("n", 20))).isEqualTo(41);
    assertThat(evaluator.evaluate(source, Map.of("n", 1))).isEqualTo(3);
  }

  @Test
  void aScriptSeesTheGlobalBindings() {
    evaluator.setEngineName("lambdajs");
    evaluator.setGlobalBindings(Map.of("currency", "EUR"));
    assertThat(evaluator.evaluate(new StaticScriptSource("`${n} ${currency}`"), Map.of("n", 5)))
        .isEqualTo("5 EUR");
  }

  @Test
  void aSyntaxErrorKeepsItsLine() {
    evaluator.setLanguage("js");
    assertThatThrownBy(() -> evaluator.evaluate(new StaticScriptSource("1;\nlet = = 2")))
        .isInstanceOf(ScriptCompilationException.class)
        .cause()
        .hasMessageContainingAll("SyntaxError", "line 2");
  }
}
