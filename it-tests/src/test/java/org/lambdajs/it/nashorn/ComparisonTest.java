package org.lambdajs.it.nashorn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdajs.Access;
import org.lambdajs.Compilation;
import org.lambdajs.LambdaJsEngineFactory;
import org.openjdk.nashorn.api.scripting.NashornScriptEngineFactory;

/** Nashorn itself and each of our tiers must give the same answers. */
class ComparisonTest {
  static List<Named<ScriptEngine>> engines() {
    List<Named<ScriptEngine>> engines = new ArrayList<>();
    engines.add(Named.of("Nashorn", new NashornScriptEngineFactory().getScriptEngine()));
    for (Compilation tier : Compilation.values()) {
      LambdaJsEngineFactory factory =
          LambdaJsEngineFactory.builder().nashorn(true).access(Access.ALL).compile(tier).build();
      engines.add(Named.of(tier.name(), factory.getScriptEngine()));
    }
    return engines;
  }

  /** The file has "== name", a script, and "=> answer", again and again. */
  static List<Arguments> scripts() throws IOException {
    List<Arguments> scripts = new ArrayList<>();
    try (InputStream in = ComparisonTest.class.getResourceAsStream("/nashorn/scripts.txt")) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
      for (String section : text.substring("== ".length()).split("\n== ")) {
        String[] parts = section.split("\n=> ");
        String[] script = parts[0].split("\n", 2);
        for (Named<ScriptEngine> engine : engines()) {
          scripts.add(Arguments.of(engine, Named.of(script[0], script[1]), parts[1].strip()));
        }
      }
    }
    return scripts;
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("scripts")
  void givesTheAnswer(ScriptEngine engine, String script, String answer) throws ScriptException {
    engine.put("result", engine.eval(script));
    assertThat(engine.eval("String(result)")).isEqualTo(answer);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void variablesStayOutOfForeignBindings(ScriptEngine engine) throws ScriptException {
    Bindings bindings = new SimpleBindings();
    bindings.put("given", "host");
    bindings.put("kept", "host");
    engine.eval("var own = given + '!'; given = 'script'; function f() own; delete kept", bindings);
    assertThat(bindings)
        .containsOnlyKeys("given", "kept", "nashorn.global")
        .containsEntry("given", "host");
    assertThat(engine.eval("[f(), given].join()", bindings)).isEqualTo("host!,script");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void variablesReachTheEnginesOwnBindings(ScriptEngine engine) throws ScriptException {
    Bindings bindings = engine.createBindings();
    engine.eval("var own = 'script'", bindings);
    assertThat(bindings.get("own")).isEqualTo("script");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void importsLastBetweenEvaluations(ScriptEngine engine) throws ScriptException {
    Bindings bindings = new SimpleBindings();
    engine.eval("load('nashorn:mozilla_compat.js'); importPackage(java.util)", bindings);
    assertThat(engine.eval("new ArrayList()", bindings)).isInstanceOf(ArrayList.class);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void loadsPathsFilesAndUrls(ScriptEngine engine, @TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("count.js"), "++count");
    engine.put("path", file.toString());
    engine.put("url", file.toUri().toString());
    String script =
        "var count = 0; [load(path), load(new java.io.File(path)), load(url), load(new java.net.URL(url))].join()";
    assertThat(engine.eval(script)).isEqualTo("1,2,3,4");
  }
}
