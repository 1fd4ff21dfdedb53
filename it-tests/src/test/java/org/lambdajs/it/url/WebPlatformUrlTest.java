package org.lambdajs.it.url;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.testing.TestRealm;

/** Reads the data from WPT_URL_DIR, or else from the copy in a checkout of ada-url/ada. */
class WebPlatformUrlTest {
  private static Path data() {
    String named = System.getenv("WPT_URL_DIR");
    return named != null && !named.isEmpty()
        ? Path.of(named)
        : Path.of(System.getProperty("user.home"), ".cache", "lambdajs", "ada", "tests", "wpt");
  }

  @BeforeAll
  static void requireData() {
    if (!Files.isRegularFile(data().resolve("urltestdata.json"))) {
      String advice =
          "there is no urltestdata.json in "
              + data()
              + "; clone https://github.com/ada-url/ada to ~/.cache/lambdajs/ada, or name the"
              + " folder in WPT_URL_DIR";
      String banner = "*".repeat(80);
      System.err.printf("%s%nTHE URL DATA WAS SKIPPED: %s%n%s%n", banner, advice, banner);
      abort(advice);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "urltestdata.json, parsing",
    "urltestdata-javascript-only.json, parsing",
    "setters_tests.json, setters",
    "percent-encoding.json, encoding",
    "toascii.json, domains",
    "IdnaTestV2.json, domains",
    "IdnaTestV2-removed.json, domains"
  })
  void everyCasePasses(String file, String kind) throws IOException {
    TestRealm realm = new TestRealm(CompileMode.TIERED);
    try (InputStream runner = getClass().getResourceAsStream("/url/runner.js")) {
      realm.run(new String(runner.readAllBytes(), StandardCharsets.UTF_8));
    }
    realm.run("var outcome = run(" + kind + ", " + Files.readString(data().resolve(file)) + ")");

    System.out.println(file + ": " + realm.text("`${outcome.passed} of ${outcome.total} pass`"));
    assertThat(realm.text("outcome.failures.join('\\n')")).isEmpty();
    assertThat(Integer.parseInt(realm.text("outcome.passed"))).isPositive();
  }
}
