package org.lambdajs.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lambdajs.spring.Applications.start;

import java.io.IOException;
import java.net.URL;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.lambdajs.Access;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.jsr223.option.Option;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.UrlResource;

class AutoConfigurationTest {
  private static final String HOARD =
      "Array.from({ length: 260 }, () => new ArrayBuffer(1e6)).length";

  @Test
  void theDependencyAloneGivesAFactoryAndAnEngine() throws Exception {
    try (var application = start()) {
      ScriptEngine engine = application.getBean(ScriptEngine.class);
      assertThat(engine.eval("6 * 7")).isEqualTo(42);
      assertThat(engine.getFactory()).isSameAs(application.getBean(ScriptEngineFactory.class));
    }
  }

  static class OwnBeans {
    @Bean
    ScriptEngineFactory ownFactory() {
      return LambdaJsEngineFactory.builder().access(Access.DATA).build();
    }

    @Bean
    ScriptEngine ownEngine(ScriptEngineFactory factory) {
      return factory.getScriptEngine();
    }
  }

  @Test
  void theApplicationsOwnBeansWin() {
    try (var application = start(OwnBeans.class)) {
      assertThat(application.getBeanNamesForType(ScriptEngineFactory.class))
          .containsExactly("ownFactory");
      assertThat(application.getBeanNamesForType(ScriptEngine.class)).containsExactly("ownEngine");
      assertThat(application.getBean(Engines.class).create("test").getFactory())
          .isSameAs(application.getBean("ownFactory"));
    }
  }

  @Test
  void propertiesSetTheOptions() throws Exception {
    try (var application =
        start(
            "lambdajs.clock=2030-01-31T12:00:00Z",
            "lambdajs.timeZone=Asia/Tokyo",
            "lambdajs.max-steps=5000",
            "lambdajs.allow-classes[0]=java.util.BitSet")) {
      ScriptEngine engine = application.getBean(ScriptEngine.class);
      assertThat(engine.eval("new Date().getHours()")).isEqualTo(21);
      assertThat(engine.eval("new (Java.type('java.util.BitSet'))().cardinality()")).isEqualTo(0);
      assertThatThrownBy(() -> engine.eval("while (true);"))
          .hasMessageContaining("lambdajs.maxSteps");
    }
  }

  @Test
  void nodesModulesFitTheDefaultLimits() throws Exception {
    try (var application = start("lambdajs.node=true", "lambdajs.env=REGION=eu, TIER=2")) {
      String script =
          "require('module').builtinModules.forEach(name => require(name)); process.env.REGION";
      assertThat(application.getBean(ScriptEngine.class).eval(script)).isEqualTo("eu");
      String crypto =
          """
          const { scryptSync, getDiffieHellman } = require('crypto');
          scryptSync('a', 'b', 32).length + getDiffieHellman('modp14').generateKeys().length
          """;
      assertThat(application.getBean(ScriptEngine.class).eval(crypto)).isEqualTo(288);
    }
  }

  @Test
  void aSystemPropertyMayBeSpeltAsBootSpellsIt() {
    System.setProperty("lambdajs.max-steps", "5000");
    try (var application = start()) {
      assertThatThrownBy(() -> application.getBean(ScriptEngine.class).eval("while (true);"))
          .hasMessageContaining("lambdajs.maxSteps")
          .hasMessageNotContaining("not an option");
    } finally {
      System.clearProperty("lambdajs.max-steps");
    }
  }

  @Test
  void thereIsATimeLimitByDefault() {
    assertThat(EngineOptions.read(new Binder(new MapConfigurationPropertySource())))
        .containsEntry(Option.TIMEOUT, "PT10S");
  }

  @Test
  void theTimeLimitStopsAnEndlessLoop() {
    try (var application = start("lambdajs.timeout=50")) {
      assertThatThrownBy(() -> application.getBean(ScriptEngine.class).eval("while (true);"))
          .hasMessageContaining("lambdajs.timeout");
    }
  }

  @Test
  void thereIsALimitOnLiveMemoryByDefault() throws ScriptException {
    try (var application = start()) {
      ScriptEngine engine = application.getBean(ScriptEngine.class);
      assertThat(engine.eval("for (let i = 0; i < 300; i++) new ArrayBuffer(1e6); 1")).isEqualTo(1);
      assertThatThrownBy(() -> engine.eval(HOARD)).hasMessageContaining("lambdajs.maxHeap");
    }
  }

  @Test
  void aLimitOnAllocationTakesThePlaceOfTheDefault() throws ScriptException {
    try (var application = start("lambdajs.max-memory=1GB")) {
      assertThat(application.getBean(ScriptEngine.class).eval(HOARD)).isEqualTo(260);
    }
  }

  @Test
  void aBadValueFailsTheStart() {
    assertThatThrownBy(() -> start("lambdajs.access=most"))
        .hasMessageContaining("lambdajs.access must be data, objects or all");
  }

  @Test
  void theMetadataDescribesEveryOption() throws IOException {
    String path = "META-INF/spring-configuration-metadata.json";
    StringBuilder metadata = new StringBuilder();
    for (URL file : Collections.list(getClass().getClassLoader().getResources(path))) {
      metadata.append(new UrlResource(file).getContentAsString(UTF_8));
    }
    List<String> missing =
        Arrays.stream(Option.values())
            .filter(option -> option != Option.CLASS_LOADER && option != Option.SCHEDULER)
            .filter(option -> option != Option.COVERAGE && option != Option.USAGE)
            .filter(option -> option != Option.EXECUTOR && option != Option.TASK_DECORATOR)
            .map(EngineOptions::propertyOf)
            .filter(name -> metadata.indexOf('"' + name + '"') < 0)
            .toList();
    assertThat(missing).as("options that the starter's %s lacks", path).isEmpty();
  }
}
