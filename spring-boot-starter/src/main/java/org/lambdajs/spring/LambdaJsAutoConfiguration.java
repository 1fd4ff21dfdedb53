package org.lambdajs.spring;

import java.util.List;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.lambdajs.LambdaJsEngineFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/**
 * Gives an application an engine factory, an engine and a {@link ScriptService}, each unless it has
 * its own. The class is public only so that an application can exclude it, or order its own
 * configuration around it.
 */
@AutoConfiguration
@Import({ViewConfiguration.class, MicrometerMeter.class})
public final class LambdaJsAutoConfiguration {
  LambdaJsAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean(ScriptEngineFactory.class)
  LambdaJsEngineFactory lambdaJsEngineFactory(ApplicationContext context) {
    return EngineOptions.factoryFor(context);
  }

  @Bean
  Engines lambdaJsEngines(
      ObjectProvider<ScriptEngineFactory> factories, ApplicationContext context) {
    // The application's own factories may all be for other languages.
    return new Engines(
        factories
            .orderedStream()
            .filter(factory -> factory.getNames().contains("lambdajs"))
            .findFirst()
            .orElseGet(() -> EngineOptions.factoryFor(context)));
  }

  @Bean
  @ConditionalOnMissingBean
  ScriptEngine lambdaJsEngine(Engines engines) {
    return engines.create("engine");
  }

  @Bean
  @ConditionalOnMissingBean
  ScriptService lambdaJsScriptService(
      Engines engines, ObjectProvider<Meter> meter, ApplicationContext context) {
    Options options =
        Binder.get(context.getEnvironment()).bindOrCreate("lambdajs.scripts", Options.class);
    Bindings beans = new ListedBeans(context, options.beans());
    return new NamedScripts(
        engines,
        new ScriptFiles(context, options.locations()),
        new Surroundings(engines, beans, context, options.libraries()),
        meter.getIfAvailable(() -> (script, nanos, failed) -> {}),
        options.reload());
  }

  record Options(
      @DefaultValue(ScriptFiles.DEFAULT_LOCATION) List<String> locations,
      @DefaultValue List<String> beans,
      @DefaultValue List<String> libraries,
      boolean reload) {}
}
