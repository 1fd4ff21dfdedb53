package org.lambdajs.spring;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.script.ScriptTemplateConfigurer;
import org.springframework.web.servlet.view.script.ScriptTemplateViewResolver;

/** Handlebars pages, over HTTP. */
@Timeout(300)
class ViewTest {
  private static final String HANDLEBARS = "webjars/handlebars/4.7.7/handlebars.js";
  private static final String RENDER = "views/render.js";

  private final HttpClient client = HttpClient.newHttpClient();
  private ConfigurableApplicationContext application;

  @Controller
  static class Pages {
    private final CyclicBarrier barrier = new CyclicBarrier(2);

    @GetMapping("/pages/{name}")
    ModelAndView page(@PathVariable String name, @RequestParam(defaultValue = "") String text) {
      return new ModelAndView(name, Map.of("text", text, "barrier", barrier));
    }

    /** Shows why a view failed. */
    @Bean
    Filter failures() {
      return (request, response, chain) -> {
        try {
          chain.doFilter(request, response);
        } catch (ServletException e) {
          response.getWriter().write(NestedExceptionUtils.getMostSpecificCause(e).toString());
        }
      };
    }
  }

  static class OwnConfigurer extends Pages {
    @Bean
    ScriptTemplateConfigurer configurer() {
      ScriptTemplateConfigurer configurer = new ScriptTemplateConfigurer("javascript");
      configurer.setResourceLoaderPath("classpath:,classpath:META-INF/resources/");
      configurer.setScripts(HANDLEBARS, RENDER);
      configurer.setRenderFunction("render");
      return configurer;
    }

    @Bean
    ScriptTemplateViewResolver resolver() {
      ScriptTemplateViewResolver resolver = new ScriptTemplateViewResolver("templates/", ".html");
      resolver.setOrder(0);
      return resolver;
    }
  }

  @AfterEach
  void stop() {
    application.close();
  }

  private void serve(String property) {
    application =
        Applications.serve(
            Pages.class,
            "lambdajs.view.scripts=" + HANDLEBARS + "," + RENDER,
            "lambdajs.view.render-function=render",
            "spring.application.name=shop",
            property);
  }

  private CompletableFuture<String> get(String page) {
    String port = application.getEnvironment().getProperty("local.server.port");
    URI address = URI.create("http://127.0.0.1:" + port + "/pages/" + page);
    return client
        .sendAsync(HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofString())
        .thenApply(response -> response.body().strip());
  }

  @Test
  void userTextIsEscaped() throws Exception {
    serve("");
    assertThat(get("echo?text=%3Cb%3EA%26B%3C/b%3E").get())
        .isEqualTo("<p>&lt;b&gt;A&amp;B&lt;/b&gt;</p>");
  }

  @Test
  void twoRequestsRenderAtOnce() throws Exception {
    serve("");
    // Each page waits, inside the script, until the other is there too.
    CompletableFuture<String> first = get("meet");
    CompletableFuture<String> second = get("meet");
    assertThat(List.of(first.get(), second.get())).containsExactlyInAnyOrder("0", "1");
  }

  @Test
  void theLimitsHold() throws Exception {
    serve("lambdajs.max-steps=5000000");
    assertThat(get("spin").get()).contains("lambdajs.maxSteps");
    assertThat(get("echo?text=a").get()).isEqualTo("<p>a</p>");
  }

  @Test
  void theLimitsHoldWithTheApplicationsOwnConfigurer() throws Exception {
    application = Applications.serve(OwnConfigurer.class, "lambdajs.max-steps=5000000");
    assertThat(get("spin").get()).contains("lambdajs.maxSteps");
    assertThat(get("echo?text=a").get()).isEqualTo("<p>a</p>");
  }

  @Test
  void theApplicationContextIsClosed() throws Exception {
    serve("");
    assertThat(get("application").get()).contains("it needs lambdajs.access=all");
    assertThat(get("type").get()).isEqualTo("undefined");
  }

  @Test
  void fullAccessOpensTheApplicationContext() throws Exception {
    serve("lambdajs.access=all");
    assertThat(get("application").get()).isEqualTo("shop");
    assertThat(get("type").get()).isEqualTo("object");
  }
}
