package org.lambdajs.it.webjars;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdajs.Compilation;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ModuleLoader;

/** Beside each script is a text file with what Node 20 prints for it, given the same packages. */
class PackagesTest {
  private static final Map<String, String> VERSIONS =
      Map.of(
          "acorn",
          "8.14.0",
          "decimal.js",
          "10.4.3",
          "js-yaml",
          "4.1.0",
          "marked",
          "15.0.12",
          "moment",
          "2.30.1",
          "typescript",
          "5.6.3");

  private static final ModuleLoader WEBJARS =
      ModuleLoader.classPath(PackagesTest.class.getClassLoader(), "META-INF/resources/webjars");

  static Stream<Arguments> scriptsInEveryTier() {
    return Stream.of(
            "acorn.mjs", "decimal.mjs", "marked.mjs", "js-yaml.cjs", "moment.cjs", "typescript.cjs")
        .flatMap(script -> Stream.of(Compilation.values()).map(tier -> Arguments.of(script, tier)));
  }

  @ParameterizedTest
  @MethodSource("scriptsInEveryTier")
  void printsWhatNodePrints(String script, Compilation tier) throws Exception {
    ScriptEngine engine =
        LambdaJsEngineFactory.builder()
            .compile(tier)
            .modules(PackagesTest::readFromWebJar)
            .commonJs(script.endsWith(".cjs"))
            .build()
            .getScriptEngine();
    StringWriter output = new StringWriter();
    engine.getContext().setWriter(output);
    engine.getContext().setErrorWriter(output);
    engine.put(ScriptEngine.FILENAME, script);

    engine.eval(resource(script));

    assertThat(output.toString())
        .isEqualToNormalizingNewlines(resource(script.replaceFirst("\\.\\w+$", ".txt")));
  }

  private static byte[] readFromWebJar(String path) throws IOException {
    String[] parts = path.split("/", 3);
    return parts.length == 3 && parts[0].equals("node_modules") && VERSIONS.containsKey(parts[1])
        ? WEBJARS.read(parts[1] + "/" + VERSIONS.get(parts[1]) + "/" + parts[2])
        : null;
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = PackagesTest.class.getResourceAsStream("/webjars/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
