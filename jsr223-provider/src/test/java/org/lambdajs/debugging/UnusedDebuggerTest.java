package org.lambdajs.debugging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

/** Each test has the whole engine in a class loader of its own. */
class UnusedDebuggerTest {
  private static final String SCRIPT =
      """
      async function f(n) { debugger; try { throw n } catch (e) { return await e } }
      class Sum { #total = 0; add(n) { for (const x of [n]) this.#total += x; return this.#total } }
      const sum = new Sum();
      for (let i = 0; i < 20000; i++) sum.add(i);
      f(eval('1')); console.log(sum.add(0)); print(1); sum.add(0)
      """;

  private static final class Recording extends URLClassLoader {
    final Set<String> loaded = ConcurrentHashMap.newKeySet();

    private final String missingPackage;

    Recording(String missingPackage) throws IOException {
      super(classPath(), ClassLoader.getPlatformClassLoader());
      this.missingPackage = missingPackage;
    }

    private static URL[] classPath() throws IOException {
      List<URL> entries = new ArrayList<>();
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
        entries.add(Path.of(entry).toUri().toURL());
      }
      return entries.toArray(URL[]::new);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (name.startsWith(missingPackage)) {
        throw new ClassNotFoundException(name);
      }
      loaded.add(name);
      return super.findClass(name);
    }

    Object evaluate(String inspect) throws ScriptException {
      System.getProperties().compute("lambdajs.inspect", (key, old) -> inspect);
      try {
        ScriptEngine engine = new ScriptEngineManager(this).getEngineByName("lambdajs");
        engine.getContext().setWriter(new StringWriter());
        return engine.eval(SCRIPT);
      } finally {
        System.clearProperty("lambdajs.inspect");
      }
    }
  }

  @Test
  void noClassOfItIsLoadedWithoutTheOption() throws Exception {
    try (Recording loader = new Recording("none")) {
      assertThat(loader.evaluate(null)).isEqualTo(199_990_000);

      assertThat(loader.loaded)
          .contains("org.lambdajs.engine.compiler.lower.Lowerings")
          .noneMatch(
              Pattern.compile(
                      "\\.inspector\\.|websocket|slf4j|\\.Debug|Inspect(ion|Address)|Frame(Layout|Site)")
                  .asPredicate());
    }
  }

  @Test
  void aMissingArtifactIsNamedWhenTheOptionAsksForIt() throws Exception {
    try (Recording loader = new Recording("org.lambdajs.inspector.")) {
      assertThat(loader.evaluate("false")).isEqualTo(199_990_000);

      assertThatThrownBy(() -> loader.evaluate("0"))
          .hasMessage(
              "lambdajs.inspect needs the debugger; add the dependency org.lambdajs:lambdajs-inspector");
    }
  }
}
