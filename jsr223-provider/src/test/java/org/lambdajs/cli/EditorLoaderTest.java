package org.lambdajs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jline.nativ.JLineNativeLoader;
import org.jline.reader.LineReader;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdajs.cli.editor.LineEditor;

class EditorLoaderTest {
  private static final Map<String, Class<?>> PARTS =
      Map.of(
          "native", JLineNativeLoader.class,
          "terminal", Terminal.class,
          "terminal-jni", JniTerminalProvider.class,
          "reader", LineReader.class);

  @Test
  void theNestedJarsWinOverTheHostsOwn(@TempDir Path folder) throws Exception {
    Path nest = Files.createDirectories(folder.resolve("META-INF/lambdajs"));
    for (Map.Entry<String, Class<?>> part : PARTS.entrySet()) {
      URL jar = part.getValue().getProtectionDomain().getCodeSource().getLocation();
      Files.copy(Path.of(jar.toURI()), nest.resolve("jline-" + part.getKey() + ".jar"));
    }

    try (URLClassLoader host =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      ClassLoader loader = EditorLoader.over(host);

      assertThat(loader.loadClass(LineReader.class.getName()).getClassLoader()).isSameAs(loader);
      assertThat(loader.loadClass(LineEditor.class.getName()))
          .isNotSameAs(LineEditor.class)
          .isAssignableTo(Prompt.class);
      URL provider = loader.getResource("META-INF/jline/providers/jni");
      assertThat(provider).hasProtocol("lambdajs");
      assertThat(provider.openStream()).isNotEmpty();
    }
  }
}
