package org.lambdajs.spring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.LambdaJsEngineFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.web.servlet.view.script.ScriptTemplateConfig;
import org.springframework.web.servlet.view.script.ScriptTemplateConfigurer;
import org.springframework.web.servlet.view.script.ScriptTemplateViewResolver;

/** Has Spring MVC's script views render with the starter's engines, one for each thread. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(ScriptTemplateConfigurer.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
final class ViewConfiguration {
  private static final String RENDER_FUNCTION = "lambdajs.view.render-function";

  /** The second holds the WebJars, which Spring lets no script path name in full. */
  private static final String RESOURCE_ROOTS = "classpath:,classpath:META-INF/resources/";

  /** Ahead of Boot's last resort, which claims every name. */
  private static final int RESOLVER_ORDER = Ordered.LOWEST_PRECEDENCE - 10;

  private final Options options;

  ViewConfiguration(Environment environment) {
    this.options = Binder.get(environment).bindOrCreate("lambdajs.view", Options.class);
  }

  @Bean
  @ConditionalOnProperty(RENDER_FUNCTION)
  @ConditionalOnMissingBean(ScriptTemplateConfig.class)
  ScriptTemplateConfigurer lambdaJsViewConfigurer() {
    ScriptTemplateConfigurer configurer = new ScriptTemplateConfigurer();
    configurer.setResourceLoaderPath(RESOURCE_ROOTS);
    configurer.setScripts(options.scripts().toArray(new String[0]));
    configurer.setRenderFunction(options.renderFunction());
    return configurer;
  }

  @Bean
  @ConditionalOnProperty(RENDER_FUNCTION)
  @ConditionalOnMissingBean
  ScriptTemplateViewResolver lambdaJsViewResolver() {
    ScriptTemplateViewResolver resolver =
        new ScriptTemplateViewResolver(options.prefix(), options.suffix());
    resolver.setOrder(RESOLVER_ORDER);
    return resolver;
  }

  /** It serves the application's own configurer too, unless that has chosen another engine. */
  @Bean
  static BeanPostProcessor lambdaJsViewEngines(ObjectProvider<Engines> engines) {
    return new BeanPostProcessor() {
      @Override
      public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof ScriptTemplateConfigurer configurer && wantsOurEngine(configurer)) {
          Engines source = engines.getObject();
          configurer.setEngineName(null);
          configurer.setEngineSupplier(() -> source.create("view"));
          if (configurer.isSharedEngine() == null) {
            configurer.setSharedEngine(false);
          }
        }
        return bean;
      }
    };
  }

  private static boolean wantsOurEngine(ScriptTemplateConfigurer configurer) {
    String name = configurer.getEngineName();
    return configurer.getEngine() == null
        && configurer.getEngineSupplier() == null
        && (name == null || new LambdaJsEngineFactory().getNames().contains(name));
  }

  record Options(
      @Nullable String renderFunction,
      @DefaultValue List<String> scripts,
      @DefaultValue("templates/") String prefix,
      @DefaultValue(".html") String suffix) {}
}
