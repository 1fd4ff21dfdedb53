package org.lambdajs.modules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ModuleLoader;

class WebJarsTest {
  @TempDir Path folder;
  private URLClassLoader classPath;

  @BeforeEach
  void makeJars() throws IOException {
    URL[] jars = {
      jar("org.webjars.npm/a", "1.0.0", "webjars/a/1.0.0"),
      jar("org.webjars.npm/s__b", "2.0.0", "webjars/s__b/2.0.0"),
      jar("org.webjars.npm/e", "5.0.0", "webjars/e/5.0.0/e-v5.0.0"),
      jar("org.mvnpm/c", "3.0.0-1", "_static/c/3.0.0"),
      jar("org.mvnpm.at.s/d", "4.0.0", "_static/at/s/d/4.0.0")
    };
    classPath = new URLClassLoader(jars, null);
  }

  @AfterEach
  void closeJars() throws IOException {
    classPath.close();
  }

  private URL jar(String coordinates, String version, String home) throws IOException {
    Path file = folder.resolve(version + ".jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      jar.putNextEntry(new JarEntry("META-INF/maven/" + coordinates + "/pom.properties"));
      jar.write(("version=" + version).getBytes(UTF_8));
      jar.putNextEntry(new JarEntry("META-INF/resources/" + home + "/package.json"));
      jar.write("{}".getBytes(UTF_8));
      jar.putNextEntry(new JarEntry("META-INF/resources/" + home + "/index.js"));
      jar.write(("module.exports = '" + version + "'").getBytes(UTF_8));
    }
    return file.toUri().toURL();
  }

  private static ScriptEngine engine(ModuleLoader loader) {
    return LambdaJsEngineFactory.builder().modules(loader).node(true).build().getScriptEngine();
  }

  @Test
  void eachKindOfJarIsAPackage() throws ScriptException {
    ScriptEngine engine = engine(ModuleLoader.webJars(classPath));

    assertThat(engine.eval("['a', '@s/b', 'c', '@s/d', 'e'].map(name => require(name)).join()"))
        .isEqualTo("1.0.0,2.0.0,3.0.0-1,4.0.0,5.0.0");
    assertThatThrownBy(() -> engine.eval("require('f')")).hasMessageContaining("has that package");
  }

  @Test
  void theHostsOwnFilesComeFirst() throws ScriptException {
    ModuleTree own =
        new ModuleTree()
            .with("lib.js", "module.exports = require('a') + require('c')")
            .with("node_modules/c/index.js", "module.exports = ' mine'");

    assertThat(engine(ModuleLoader.webJars(classPath, own)).eval("require('./lib')"))
        .isEqualTo("1.0.0 mine");
  }

  @Test
  void theOptionAddsThemToADirectory() throws Exception {
    Files.writeString(folder.resolve("lib.js"), "module.exports = require('a')");
    ScriptEngine engine =
        LambdaJsEngineFactory.builder()
            .classLoader(classPath)
            .set("lambdajs.modules", "webjars:" + folder)
            .commonJs(true)
            .build()
            .getScriptEngine();

    assertThat(engine.eval("require('./lib')")).isEqualTo("1.0.0");
  }

  @Test
  void noOtherResourceCanBeRead() throws IOException {
    ModuleLoader loader = ModuleLoader.webJars(classPath);

    assertThat(loader.read("META-INF/maven/org.webjars.npm/a/pom.properties")).isNull();
    assertThat(loader.read("node_modules/a/../a/1.0.0/index.js")).isNull();
  }
}
