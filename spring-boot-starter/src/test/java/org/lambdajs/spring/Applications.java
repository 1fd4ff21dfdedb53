package org.lambdajs.spring;

import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;

/** Starts real Boot applications. */
final class Applications {
  private Applications() {}

  @EnableAutoConfiguration
  @Configuration(proxyBeanMethods = false)
  static class Plain {}

  static ConfigurableApplicationContext start(String... properties) {
    return start(Plain.class, properties);
  }

  static ConfigurableApplicationContext start(Class<?> beans, String... properties) {
    return builder(beans, properties).web(WebApplicationType.NONE).run();
  }

  static ConfigurableApplicationContext serve(Class<?> beans, String... properties) {
    return builder(beans, properties).properties("server.address=127.0.0.1", "server.port=0").run();
  }

  private static SpringApplicationBuilder builder(Class<?> beans, String... properties) {
    return new SpringApplicationBuilder(Plain.class, beans)
        .properties("spring.main.banner-mode=off", "logging.level.root=off")
        // A busy machine must not decide a test.
        .properties("lambdajs.timeout=5m")
        .properties(properties);
  }
}
