package org.lambdajs.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdajs.UncheckedScriptException;
import org.lambdajs.ValueConverter;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;

class ScriptServiceTest {
  public record Order(int quantity, double unitPrice) {}

  interface Tax {
    double gross(double net);
  }

  /** A listed bean that depends on a script, which depends on the listed beans. */
  public record Till(Tax tax) {
    public double charge(double net) {
      return tax.gross(net);
    }
  }

  public static class Planner {
    public DayOfWeek next() {
      return DayOfWeek.MONDAY;
    }
  }

  static class Beans {
    @Bean
    Tax tax(ScriptService scripts) {
      return scripts.implement("tax/vat", Tax.class);
    }

    @Bean
    Till till(Tax tax) {
      return new Till(tax);
    }

    @Bean
    ValueConverter<Duration> minutes() {
      return ValueConverter.of(
          Duration.class, Long.class, Duration::toMinutes, Duration::ofMinutes);
    }

    @Bean
    Planner planner() {
      return new Planner();
    }

    @Bean
    MeterRegistry registry() {
      return new SimpleMeterRegistry();
    }
  }

  @TempDir private Path root;
  private Path folder;
  private ConfigurableApplicationContext application;
  private ScriptService scripts;

  @BeforeEach
  void createFolder() throws IOException {
    folder = Files.createDirectory(root.resolve("my rules"));
  }

  @AfterEach
  void stop() {
    if (application != null) {
      application.close();
    }
  }

  private void start(String... properties) {
    List<String> all =
        new ArrayList<>(
            List.of("lambdajs.scripts.locations=file:" + folder + ",classpath:scripts"));
    all.addAll(List.of(properties));
    application = Applications.start(Beans.class, all.toArray(new String[0]));
    scripts = application.getBean(ScriptService.class);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name + ".js"), text);
  }

  private <T> T run(String name, Class<T> type) {
    return scripts.run(name, Map.of(), type);
  }

  private String library(String name, String text) throws IOException {
    return "file:" + Files.writeString(root.resolve(name), text);
  }

  @Test
  void plainValuesConvertersAndStrictReadsAreConfigured() throws IOException {
    write("wait", "day === 'FRIDAY' && planner.next() === 'MONDAY' ? limit + 1 : 0");
    write("typo", "order.quantty");
    start("lambdajs.values=plain", "lambdajs.strict-reads=true", "lambdajs.scripts.beans=planner");
    assertThat(
            scripts.run(
                "wait",
                Map.of("day", DayOfWeek.FRIDAY, "limit", Duration.ofHours(1)),
                Duration.class))
        .isEqualTo(Duration.ofMinutes(61));
    assertThatThrownBy(() -> scripts.run("typo", Map.of("order", new Order(1, 2)), Object.class))
        .hasMessageContaining("did you mean 'quantity'?");
  }

  @Test
  void aResultHasItsRealContentOrFails() throws IOException {
    write("refuse", "(async () => { await null; return false })()");
    write("order", "(async () => ({quantity: 1, unitPrice: 2}))()");
    write("waiting", "new Promise(() => {})");
    write("error", "new Error('no')");
    write("map", "new Map([['quantity', 1], ['unitPrice', 2]])");
    write("day", "'2030-01-31'");
    start();
    assertThat(run("refuse", boolean.class)).isFalse();
    assertThat(List.of(run("order", Order.class), run("map", Order.class)))
        .containsOnly(new Order(1, 2));
    assertThatThrownBy(() -> run("waiting", Order.class))
        .hasMessageContaining("declare CompletionStage<Order>");
    assertThat(run("error", Map.class).toString()).contains("message=no");
    assertThat(run("day", LocalDate.class)).isEqualTo(LocalDate.of(2030, 1, 31));
  }

  @Test
  void typeScriptRunsUnlessItsOutputIsBesideIt() throws IOException {
    Files.writeString(folder.resolve("fee.ts"), "enum Fee { Low = 2 } (n as number) * Fee.Low");
    Files.writeString(folder.resolve("net.mts"), "export const gross = (net: number) => net * 3");
    Files.writeString(folder.resolve("built.ts"), "'source'");
    Files.writeString(folder.resolve("built.js"), "'output'");
    Files.writeString(folder.resolve("host.d.ts"), "export const n: number");
    start();

    assertThat(scripts.run("fee", Map.of("n", 21), int.class)).isEqualTo(42);
    assertThat(scripts.implement("net", Tax.class).gross(2)).isEqualTo(6);
    assertThat(scripts.run("built", Map.of(), String.class)).isEqualTo("output");
  }

  @Test
  void eachCallStartsWithItsOwnCopyOfTheLibraries() throws IOException {
    String first =
        library("first.js", "registry.counter('loads').increment(); const tally = { n: 0 }");
    String second = library("second.js", "tally.n = 10; function next() { return ++tally.n }");
    write("count", "next() + step + registry.counter('loads').count()");
    write("counter", "function gross(net) { return net + next() }");
    start("lambdajs.scripts.libraries=" + first + "," + second, "lambdajs.scripts.beans=registry");
    Tax counter = scripts.implement("counter", Tax.class);
    for (int i = 0; i < 2; i++) {
      assertThat(scripts.run("count", Map.of("step", 100), int.class)).isEqualTo(112);
      assertThat(counter.gross(0.5)).isEqualTo(11.5);
    }
  }

  @Test
  void aLibraryThatIsMissingFailsOrCannotBeCopiedStopsTheStart() throws IOException {
    String property = "lambdajs.scripts.libraries=";
    assertThatThrownBy(() -> start(property + "classpath:none.js"))
        .hasStackTraceContaining(
            "lambdajs.scripts.libraries lists classpath:none.js, which can't be read");
    String throwing = library("throwing.js", "\nnull.x");
    assertThatThrownBy(() -> start(property + throwing))
        .hasStackTraceContaining("throwing.js at line 2");
    String waiting = library("waiting.js", "var ready = new Promise(() => {})");
    assertThatThrownBy(() -> start(property + waiting))
        .hasStackTraceContaining("a pending promise at ready");
  }

  @Test
  void runsScriptsFromTheClassPathByDefault() {
    application = Applications.start();
    scripts = application.getBean(ScriptService.class);
    assertThat(scripts.run("total", Map.of("order", new Order(3, 1.5)), double.class))
        .isEqualTo(4.5);
    assertThatThrownBy(() -> run("totals", Object.class))
        .hasMessage("There is no script 'totals'; there are [tax/vat, total]");
  }

  @Test
  void theEarlierLocationWins() throws IOException {
    write("total", "'mine'");
    start();
    assertThat(run("total", String.class)).isEqualTo("mine");
  }

  @Test
  void convertsTheResult() throws IOException {
    write("order", "({ quantity: 2, unitPrice: 0.5 })");
    write("list", "[1, 2]");
    write("whole", "7");
    write("price", "19.9");
    write("nothing", "undefined");
    start();
    assertThat(run("order", Order.class)).isEqualTo(new Order(2, 0.5));
    assertThat(run("list", long[].class)).containsExactly(1, 2);
    assertThat(run("whole", Long.class)).isEqualTo(7L);
    assertThat(run("price", BigDecimal.class)).isEqualTo(new BigDecimal("19.9"));
    assertThat(run("nothing", String.class)).isNull();
    assertThatThrownBy(() -> run("price", int.class)).hasMessageContaining("19.9");
  }

  @Test
  void eachCallHasItsOwnScope() throws IOException {
    write("count", "globalThis.calls = (globalThis.calls ?? 0) + 1; calls + n");
    start();
    assertThat(
            IntStream.range(0, 500)
                .parallel()
                .map(n -> scripts.run("count", Map.of("n", n), int.class) - n))
        .containsOnly(1);
  }

  @Test
  void aBrokenScriptFailsTheStartWithFileAndLine() throws IOException {
    write("broken", "1;\n2;\nlet = = 3;");
    assertThatThrownBy(this::start).hasMessageContainingAll("SyntaxError", "broken.js at line 3");
  }

  @Test
  void aMissingLocationOrBeanFailsTheStart() {
    assertThatThrownBy(() -> start("lambdajs.scripts.locations=classpath:rules/"))
        .hasMessageContaining("classpath:rules/, which doesn't exist");
    assertThatThrownBy(() -> start("lambdajs.scripts.beans=safe"))
        .hasMessageContaining("'safe', but no bean has that name");
  }

  @Test
  void aFileIsReadByItsByteOrderMarkAndAnInvalidOneIsNotUsed() throws IOException {
    Path file = folder.resolve("rule.js");
    Files.writeString(file, "#!/bin/lambdajs\r\n'é'", StandardCharsets.UTF_16);
    start("lambdajs.scripts.reload=true");
    assertThat(run("rule", String.class)).isEqualTo("é");
    Files.writeString(file, "'ü'", StandardCharsets.ISO_8859_1);
    assertThat(run("rule", String.class)).isEqualTo("é");
  }

  @Test
  void aChangeIsIgnoredUnlessReloadingIsOn() throws IOException {
    write("rule", "1");
    start();
    write("rule", "2");
    assertThat(run("rule", int.class)).isEqualTo(1);
  }

  @Test
  void reloadingTakesGoodEditsAndOutlivesBrokenOnes() throws IOException {
    write("rule", "1");
    start("lambdajs.scripts.reload=true");
    write("rule", "2");
    assertThat(run("rule", int.class)).isEqualTo(2);
    write("rule", "(");
    assertThat(run("rule", int.class)).isEqualTo(2);
    Files.delete(folder.resolve("rule.js"));
    assertThat(run("rule", int.class)).isEqualTo(2);
    write("rule", "3");
    assertThat(run("rule", int.class)).isEqualTo(3);
    write("added", "4");
    assertThat(run("added", int.class)).isEqualTo(4);
  }

  @Test
  void anInterfaceFollowsEditsThatStillImplementIt() throws IOException {
    write("rule", "function gross(net) { return net + 1; }");
    start("lambdajs.scripts.reload=true");
    Tax tax = scripts.implement("rule", Tax.class);
    assertThat(tax.gross(1)).isEqualTo(2);
    write("rule", "({ gross: (net) => net + 2 })");
    assertThat(tax.gross(1)).isEqualTo(3);
    write("rule", "function gros(net) { return net + 3; }");
    assertThat(tax.gross(1)).isEqualTo(3);
  }

  @Test
  void aFunctionImplementsAFunctionalInterface() throws IOException {
    write("half", "(x) => x / 2");
    start();
    assertThat(scripts.implement("half", DoubleUnaryOperator.class).applyAsDouble(3))
        .isEqualTo(1.5);
  }

  @Test
  void aScriptThatLacksAMethodIsRefused() {
    start();
    assertThatThrownBy(() -> scripts.implement("tax/vat", Runnable.class))
        .hasMessage("tax/vat.js must have a function for each method of java.lang.Runnable");
  }

  @Test
  void scriptsSeeOnlyTheListedBeans() throws IOException {
    write("beans", "[till.charge(8), typeof registry, typeof environment].join()");
    start("lambdajs.scripts.beans=till");
    assertThat(run("beans", String.class)).isEqualTo("10,undefined,undefined");
  }

  @Test
  void callsAreTimedAndFailuresCounted() throws IOException {
    write("check", "if (n < 0) throw new RangeError('negative');");
    start();
    scripts.run("check", Map.of("n", 1), void.class);
    assertThatThrownBy(() -> scripts.run("check", Map.of("n", -1), void.class))
        .isInstanceOf(UncheckedScriptException.class)
        .hasMessageContaining("RangeError: negative in check.js at line 1");
    application.getBean(Tax.class).gross(1);

    MeterRegistry registry = application.getBean(MeterRegistry.class);
    assertThat(registry.timer("lambdajs.script.calls", "script", "check").count()).isEqualTo(2);
    assertThat(registry.counter("lambdajs.script.failures", "script", "check").count())
        .isEqualTo(1);
    assertThat(registry.timer("lambdajs.script.calls", "script", "tax/vat").count()).isEqualTo(1);
  }

  @Test
  void theConsoleGoesToTheLog() throws IOException {
    write("talk", "console.log('sum', 1 + 1); console.error('oh');");
    start("logging.level.org.lambdajs.script=info");
    var events = new ListAppender<ILoggingEvent>();
    events.start();
    var logger = (Logger) LoggerFactory.getLogger("org.lambdajs.script.talk");
    logger.addAppender(events);
    run("talk", void.class);
    assertThat(events.list).map(Object::toString).containsExactly("[INFO] sum 2", "[WARN] oh");
  }
}
