package org.lambdajs.examples.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ExecutableJarIT {
  private static final Pattern STARTED = Pattern.compile("Tomcat started on port (\\d+)");

  private Process shop;

  private void start(String... options) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-jar", "target/shop.jar", "--server.port=0", "--lambdajs.timeout=5m"));
    command.addAll(List.of(options));
    shop = new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  @AfterEach
  void stop() throws InterruptedException {
    shop.destroyForcibly().waitFor();
  }

  @Test
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void theJarPricesAnOrderAndRendersItsPage() throws Exception {
    start();
    BufferedReader log = shop.inputReader();
    String port = await(log, STARTED).group(1);
    URI page = URI.create("http://127.0.0.1:" + port + "/?customer=%3CAda%3E&quantity=6");

    String html =
        HttpClient.newHttpClient()
            .send(HttpRequest.newBuilder(page).build(), HttpResponse.BodyHandlers.ofString())
            .body();

    assertThat(html)
        .contains(
            "A quote for &lt;Ada&gt;", "6 x tea: 27.00", "Bulk discount: 2.70", "Total: 24.30");
    assertThat(await(log, Pattern.compile("script\\.pricing +: (.*)")).group(1))
        .isEqualTo("6 x tea: 270 cents off");
  }

  @Test
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aWebJarInsideTheJarIsAPackage(@TempDir Path folder) throws Exception {
    Path library =
        Files.writeString(
            folder.resolve("library.js"),
            "console.log('found', require('handlebars/handlebars.js').VERSION, Buffer.of(1))");
    start(
        "--lambdajs.node=true",
        "--lambdajs.modules=webjars:",
        "--lambdajs.scripts.libraries=" + library.toUri());

    assertThat(await(shop.inputReader(), Pattern.compile("found (\\d.*)")).group(1))
        .isEqualTo("4.7.7 <Buffer 01>");
  }

  private static Matcher await(BufferedReader log, Pattern pattern) throws IOException {
    StringBuilder seen = new StringBuilder();
    for (String line = log.readLine(); line != null; line = log.readLine()) {
      Matcher matcher = pattern.matcher(line);
      if (matcher.find()) {
        return matcher;
      }
      seen.append(line).append('\n');
    }
    throw new AssertionError("The shop ended before it logged " + pattern + ":\n" + seen);
  }
}
