package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.Access;
import org.lambdajs.LambdaJsEngineFactory;

class FactoryTest {
  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngineFactory factory = new LambdaJsEngineFactory();

  @Test
  void theManagerFindsItByName() throws ScriptException {
    ScriptEngine engine = manager.getEngineByName("lambdajs");

    assertThat(engine.getFactory()).isInstanceOf(LambdaJsEngineFactory.class);
    assertThat(engine.eval("6 * 7")).isEqualTo(42);
  }

  @Test
  void itDescribesItself() {
    assertThat(factory.getNames()).contains("js", "javascript", "JavaScript", "ecmascript");
    assertThat(factory.getExtensions()).contains("js");
    assertThat(factory.getMimeTypes()).contains("text/javascript", "application/javascript");
    assertThat(factory.getParameter(ScriptEngine.LANGUAGE)).isEqualTo("ECMAScript");
    assertThat(factory.getParameter(ScriptEngine.NAME)).isEqualTo("lambdajs");
    assertThat(factory.getParameter("THREADING")).isEqualTo("MULTITHREADED");
    assertThat(factory.getParameter("other")).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "it's \"so\"", "a\\b\r\n", "\u2028\0</script>", "${x}` é 😀"})
  void anOutputStatementPrintsAnyText(String text) throws ScriptException {
    ScriptEngine engine = factory.getScriptEngine();
    StringWriter output = new StringWriter();
    engine.getContext().setWriter(output);

    engine.eval(factory.getOutputStatement(text));

    assertThat(output).hasToString(text + System.lineSeparator());
  }

  @Test
  void programsAndCallsAreValidSource() throws ScriptException {
    String program =
        factory.getProgram(
            "var o = {'add-up': (a, b) => a + b} // a comment",
            "[1].length",
            factory.getMethodCallSyntax("o", "add-up", "2", "3"));

    assertThat(factory.getScriptEngine().eval(program)).isEqualTo(5);
    assertThat(factory.getMethodCallSyntax("o", "f", "a", "b")).isEqualTo("o.f(a, b)");
  }

  @Test
  void theBuilderRefusesAWrongValueByName() {
    LambdaJsEngineFactory.Builder builder = LambdaJsEngineFactory.builder();

    assertThatThrownBy(() -> builder.set("lambdajs.access", "most"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("lambdajs.access must be data, objects or all, but is 'most'");
    assertThatThrownBy(() -> builder.set("colour", "red")).hasMessageContaining("no option colour");
    assertThatThrownBy(() -> builder.clock(null)).hasMessageContaining("lambdajs.clock");
    assertThatThrownBy(() -> builder.allowClasses("a..b")).hasMessageContaining("allowClasses");
    assertThatThrownBy(() -> builder.lockTimeout(Duration.ZERO))
        .hasMessageContaining("lockTimeout");
  }

  @Test
  void aPropertyIsReadWhenTheEngineIsMadeUnlessTheBuilderSetIt() throws ScriptException {
    ScriptEngineFactory built = LambdaJsEngineFactory.builder().timeZone(ZoneOffset.UTC).build();
    String hour = "new Date(0).getHours()";

    assertThat(madeWith("lambdajs.timeZone", "Asia/Tokyo", factory).eval(hour)).isEqualTo(9);
    assertThat(madeWith("lambdajs.timeZone", "Asia/Tokyo", built).eval(hour)).isEqualTo(0);
  }

  @Test
  void eachEvaluationNamesAWrongProperty() {
    ScriptEngine engine = madeWith("lambdajs.compile", "often", factory);

    for (int i = 0; i < 2; i++) {
      assertThatThrownBy(() -> engine.eval("1"))
          .isInstanceOf(ScriptException.class)
          .hasMessageContaining("lambdajs.compile must be tiered, always or never, but is 'often'");
    }
  }

  @Test
  void aMisspeltPropertyIsAFaultButAnUnrelatedOneIsNot() throws ScriptException {
    assertThatThrownBy(() -> madeWith("lambdajs.acess", "data", factory).eval("1"))
        .hasMessageContaining("is lambdajs.access meant?");
    assertThat(madeWith("lambdajs.version", "3", factory).eval("1")).isEqualTo(1);
  }

  @Test
  void aRuleCanBeReplayedExactly() throws ScriptException {
    ScriptEngine engine =
        LambdaJsEngineFactory.builder()
            .clock(Clock.fixed(Instant.parse("2030-01-31T23:30:00Z"), ZoneId.of("Europe/Oslo")))
            .locale(Locale.forLanguageTag("tr"))
            .randomSeed(7)
            .build()
            .getScriptEngine();

    assertThat(
            engine.eval(
                "new Date().toISOString() + new Date().getDate() + 'i'.toLocaleUpperCase()"))
        .isEqualTo("2030-01-31T23:30:00.000Z1İ");
    assertThat(engine.eval("[Math.random(), Math.random()]", engine.createBindings()))
        .isEqualTo(engine.eval("[Math.random(), Math.random()]", engine.createBindings()));
    assertThat(engine.eval("Math.random() === Math.random()")).isEqualTo(false);
  }

  @Test
  void classesComeFromTheGivenLoader() {
    ScriptEngine engine =
        LambdaJsEngineFactory.builder()
            .access(Access.ALL)
            .classLoader(ClassLoader.getPlatformClassLoader())
            .build()
            .getScriptEngine();

    assertThatThrownBy(() -> engine.eval("Java.type('" + Shop.class.getName() + "')"))
        .hasMessageContaining("There is no Java class");
  }

  private static ScriptEngine madeWith(String name, String value, ScriptEngineFactory maker) {
    String old = System.setProperty(name, value);
    try {
      return maker.getScriptEngine();
    } finally {
      System.getProperties().compute(name, (key, ours) -> old);
    }
  }
}
