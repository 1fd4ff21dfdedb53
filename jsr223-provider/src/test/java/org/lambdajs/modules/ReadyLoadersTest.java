package org.lambdajs.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.lambdajs.modules.ModuleTree.evaluate;
import static org.lambdajs.modules.ModuleTree.imported;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ModuleLoader;

class ReadyLoadersTest {
  @TempDir Path folder;
  private Path root;

  @BeforeEach
  void layOutFiles() throws IOException {
    root = folder.resolve("root");
    layOut(folder);
    Files.createSymbolicLink(root.resolve("out.js"), folder.resolve("outside.js"));
    Files.createSymbolicLink(root.resolve("up"), folder);
    Files.createSymbolicLink(root.resolve("alias.js"), root.resolve("lib/index.js"));
  }

  private static void layOut(Path top) throws IOException {
    Files.createDirectories(top.resolve("root/lib"));
    Files.writeString(top.resolve("outside.js"), "export default 'outside'");
    Files.writeString(top.resolve("root/lib/index.js"), "export { default } from './a b.js'");
    Files.writeString(top.resolve("root/lib/a b.js"), "export default import.meta.url");
  }

  private static ScriptEngine engine(ModuleLoader loader) {
    return LambdaJsEngineFactory.builder().modules(loader).build().getScriptEngine();
  }

  private void assertConfined(ScriptEngine engine, String ofLinks) {
    Path outside = folder.resolve("outside.js");
    Map.of(
            "../outside.js",
            "leads out of the loader's root",
            "p/../../../outside.js",
            "leads out of the loader's root",
            "./out.js",
            ofLinks,
            "./up/outside.js",
            ofLinks,
            "./..\\\\outside.js",
            "backslash",
            "./%2e%2e/outside.js",
            "leads out",
            outside.toString(),
            "there is no file",
            outside.toUri().toString(),
            "outside the loader's root")
        .forEach(
            (specifier, reason) ->
                assertThatThrownBy(() -> imported(engine, "main.mjs", specifier))
                    .hasMessageContaining(reason));
    assertThat(failureOf(engine, "outside")).isEqualTo(failureOf(engine, "missing"));
  }

  private static String failureOf(ScriptEngine engine, String name) {
    return catchThrowable(() -> imported(engine, "main.mjs", "./up/" + name + ".js"))
        .toString()
        .replace(name, "");
  }

  @Test
  void aDirectoryRefusesEveryWayOut() {
    ScriptEngine engine = engine(ModuleLoader.directory(root));
    assertConfined(engine, "link that leads out");
    assertThatThrownBy(() -> imported(engine, "main.mjs", root.toUri() + "%2e%2e/outside.js"))
        .hasMessageContaining("leads out");
    assertThatThrownBy(() -> imported(engine, folder + "/main.mjs", "./outside.js"))
        .hasMessageContaining("that file lies outside");
  }

  @Test
  void aLinkInsideTheRootIsFollowed() throws ScriptException {
    ScriptEngine engine = engine(ModuleLoader.directory(root));
    String url = root.resolve("lib/a b.js").toUri().toString();
    assertThat(imported(engine, "main.mjs", "./alias.js")).isEqualTo(url);
    assertThat(imported(engine, root + "/lib/main.mjs", "./a b.js")).isEqualTo(url);
    assertThat(imported(engine, "main.mjs", url)).isEqualTo(url);
  }

  @Test
  void filesAreDecodedAsTheCommandLineDecodesThem() throws Exception {
    Files.writeString(root.resolve("wide.js"), "export default 'é'", StandardCharsets.UTF_16);
    Files.writeString(root.resolve("old.js"), "'é'", StandardCharsets.ISO_8859_1);
    ScriptEngine engine =
        LambdaJsEngineFactory.builder()
            .set("lambdajs.modules", root.toString())
            .build()
            .getScriptEngine();
    assertThat(imported(engine, "main.mjs", "./wide.js")).isEqualTo("é");
    assertThatThrownBy(() -> evaluate(engine, "main.mjs", "import './old.js'"))
        .hasMessageContaining("in old.js, the byte 0xe9 at line 1, column 2");
  }

  @Test
  void aDirectoryOnTheClassPathRefusesEveryWayOut() throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      ScriptEngine engine = engine(ModuleLoader.classPath(loader, "/root/"));
      assertThat(imported(engine, "main.mjs", "./lib")).isEqualTo("classpath:/root/lib/a%20b.js");
      assertConfined(engine, "there is no file");
    }
  }

  @Test
  void aJarIsATreeToo() throws Exception {
    Path jar = folder.resolve("scripts.jar");
    try (FileSystem entries = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      layOut(entries.getPath("/"));
    }
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      ScriptEngine engine =
          LambdaJsEngineFactory.builder()
              .classLoader(loader)
              .set("lambdajs.modules", "classpath:root")
              .build()
              .getScriptEngine();
      assertThat(imported(engine, "root/main.mjs", "./lib"))
          .isEqualTo("classpath:/root/lib/a%20b.js");
      assertThatThrownBy(() -> imported(engine, "main.mjs", "../outside.js"))
          .hasMessageContaining("leads out");
    }
  }
}
