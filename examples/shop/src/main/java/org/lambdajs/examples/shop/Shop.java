package org.lambdajs.examples.shop;

import org.lambdajs.spring.ScriptService;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class Shop {
  public static void main(String[] arguments) {
    SpringApplication.run(Shop.class, arguments);
  }

  @Bean
  Pricing pricing(ScriptService scripts) {
    return scripts.implement("pricing", Pricing.class);
  }
}
