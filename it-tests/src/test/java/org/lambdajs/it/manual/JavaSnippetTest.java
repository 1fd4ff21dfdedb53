package org.lambdajs.it.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdajs.Limit;

/**
 * Compiles and runs each Java snippet. When its last line declares a variable and ends with a
 * comment, the comment is that variable's value.
 */
class JavaSnippetTest {
  private static final Pattern STATED_VALUE = Pattern.compile("(\\w+) = .*; +// (.*)\\s*\\z");

  /** These need Spring or an OSGi framework, whose modules' tests make the same calls. */
  private static final Pattern NEEDS_A_CONTAINER =
      Pattern.compile("scripts\\.(run|implement)\\(|getServiceReferences");

  private static final String CLASS =
      """
      import java.nio.file.*;
      import java.time.*;
      import java.util.*;
      import javax.script.*;
      import org.lambdajs.*;

      public class Example extends org.lambdajs.it.manual.Setting {
        public Example() throws ScriptException {}

        protected Object run() throws Exception {
          %s
          return %s;
        }
      }
      """;

  @TempDir private Path folder;

  static List<Snippet> snippets() throws IOException {
    List<Snippet> snippets = new ArrayList<>(Snippet.in(Snippet.README, "java"));
    try (Stream<Path> files = Files.list(Snippet.CHECKOUT.resolve("docs"))) {
      files
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .forEach(page -> snippets.addAll(Snippet.in(page, "java")));
    }
    snippets.removeIf(snippet -> NEEDS_A_CONTAINER.matcher(snippet.code()).find());
    return snippets;
  }

  @Test
  void theReadmeStatesTheValueOfItsExample() {
    assertThat(Snippet.in(Snippet.README, "java").get(0).code()).containsPattern(STATED_VALUE);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("snippets")
  void aSnippetDoesWhatItSays(Snippet snippet) throws Exception {
    Matcher stated = STATED_VALUE.matcher(snippet.code());
    boolean statesValue = stated.find();
    compile(snippet, statesValue ? stated.group(1) : "null");

    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, Setting.class.getClassLoader())) {
      Setting example = (Setting) loader.loadClass("Example").getConstructor().newInstance();
      Object value = example.run();

      if (statesValue) {
        assertThat(value).as("%s", snippet).hasToString(stated.group(2));
      }
      if (snippet.code().contains("stop.getLimit()")) {
        assertThat(example.log.arguments()).startsWith(Limit.TIMEOUT);
      }
    }
  }

  private void compile(Snippet snippet, String result) throws IOException {
    // One snippet reads the working directory, and in another a rule is text that never ends.
    String code =
        snippet
            .code()
            .replace("Path.of(\"scripts\")", "scripts")
            .replace("engine.eval(rule,", "engine.eval(endless,");
    Path file = Files.writeString(folder.resolve("Example.java"), CLASS.formatted(code, result));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, "-proc:none", "-encoding", "UTF-8", file.toString());
    assertThat(status).as("%s compiles: %s", snippet, messages).isZero();
  }
}
