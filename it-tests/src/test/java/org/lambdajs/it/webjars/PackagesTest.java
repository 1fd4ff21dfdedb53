package org.lambdajs.it.webjars;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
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
  private static final ModuleLoader WEBJARS =
      ModuleLoader.webJars(PackagesTest.class.getClassLoader());

  static Stream<Arguments> scriptsInEveryTier() {
    return Stream.of(
            "acorn.mjs",
            "decimal.mjs",
            "marked.mjs",
            "js-yaml.cjs",
            "moment.cjs",
            "typescript.cjs",
            "node/react.mjs",
            "node/vue.mjs",
            "node/ejs.mjs",
            "node/jsonwebtoken.mjs")
        .flatMap(script -> Stream.of(Compilation.values()).map(tier -> Arguments.of(script, tier)));
  }

  @ParameterizedTest
  @MethodSource("scriptsInEveryTier")
  void printsWhatNodePrints(String script, Compilation tier) throws Exception {
    ScriptEngine engine =
        LambdaJsEngineFactory.builder()
            .compile(tier)
            .modules(WEBJARS)
            .commonJs(script.endsWith(".cjs"))
            .node(script.startsWith("node/"))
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

  private static String resource(String name) throws IOException {
    try (InputStream in = PackagesTest.class.getResourceAsStream("/webjars/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
