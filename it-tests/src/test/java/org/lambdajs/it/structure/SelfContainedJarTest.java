package org.lambdajs.it.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.script.ScriptEngineManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SelfContainedJarTest {
  private static final Path JAR = Path.of("../jsr223-provider/target/lambdajs-all.jar");

  private URLClassLoader loader;

  @BeforeEach
  void open() throws IOException {
    assumeTrue(Files.exists(JAR), "the self-contained jar was not packaged");
    loader =
        new URLClassLoader(new URL[] {JAR.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
  }

  @AfterEach
  void close() throws IOException {
    if (loader != null) {
      loader.close();
    }
  }

  @Test
  void theRelocatedIcuFindsEachKindOfItsData() throws Exception {
    String script =
        """
        [
          (2).toLocaleString('de', {style: 'currency', currency: 'USD', currencyDisplay: 'name'}),
          Temporal.ZonedDateTime.from('2024-07-01T12:00[Europe/Berlin]').toLocaleString('de'),
          Temporal.PlainDate.from('2024-07-01[u-ca=islamic-umalqura]').year,
          new Intl.DurationFormat('de', {style: 'long'}).format({hours: 2}),
          new Intl.DisplayNames('de', {type: 'language'}).of('fr-BE'),
          new Intl.Locale('cnr').maximize(),
          new Intl.Segmenter('ja', {granularity: 'word'}).segment('今日は').containing(0).segment,
          'ä'.localeCompare('z', 'sv'),
          /\\p{Script=Greek}/u.test('λ'),
        ].join('|')
        """;

    assertThat(new ScriptEngineManager(loader).getEngineByName("lambdajs").eval(script))
        .isEqualTo(
            "2,00 US-Dollar|1.7.2024, 12:00:00 MESZ|1445|2 Stunden|Französisch (Belgien)"
                + "|sr-Latn-ME|今日|1|true");
  }

  @Test
  void jlineIsNestedAndComesWithItsLicence() {
    assertThat(loader.findResource("org/jline/reader/LineReader.class")).isNull();
    assertThat(loader.findResource("META-INF/jline/providers/jni")).isNull();
    assertThat(loader.findResource("META-INF/licenses/JLine")).isNotNull();
    for (String part : new String[] {"native", "terminal", "terminal-jni", "reader"}) {
      assertThat(loader.findResource("META-INF/lambdajs/jline-" + part + ".jar")).isNotNull();
    }
  }

  @Test
  void theDebuggerListensAndItsRelocatedLibrariesKeepQuiet() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-jar", JAR.toString(), "--inspect-brk=0", "-e", "1").start();
    try (BufferedReader errors = process.errorReader()) {
      URI address =
          URI.create(
              errors
                  .lines()
                  .filter(line -> line.contains("ws:"))
                  .findFirst()
                  .orElseThrow()
                  .replaceFirst(".* ", ""));
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .build()
          .newWebSocketBuilder()
          .buildAsync(address, new WebSocket.Listener() {})
          .get();

      assertThat(errors.readLine()).isEqualTo("Debugger attached.");
    } finally {
      process.destroyForcibly();
    }
    assertThat(loader.findResource("org/slf4j/Logger.class")).isNull();
    assertThat(loader.findResource("META-INF/licenses/Java-WebSocket")).isNotNull();
  }

  @Test
  void icuIsRelocatedAndComesWithItsLicence() {
    assertThat(loader.findResource("com/ibm/icu/util/ULocale.class")).isNull();
    assertThat(loader.findResource("META-INF/licenses/ICU4J")).isNotNull();
  }
}
