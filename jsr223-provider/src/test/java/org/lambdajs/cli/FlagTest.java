package org.lambdajs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.jsr223.option.Option;

class FlagTest {
  private static List<Flag> flagsOf(Option option) {
    return Arrays.stream(Flag.values()).filter(flag -> flag.option == option).toList();
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"EXECUTOR", "TASK_DECORATOR", "USAGE"})
  void everyOptionThatTextCanGiveHasOneFlag(Option option) {
    assertThat(flagsOf(option)).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void thePageOfOptionsHasARowWithEachOnesBuilderMethodAndFlag(Option option) throws IOException {
    String name = option.key().substring("lambdajs.".length());
    String flag = flagsOf(option).stream().map(Flag::longName).findFirst().orElse("");

    assertThat(LambdaJsEngineFactory.Builder.class.getMethods())
        .anyMatch(method -> method.getName().equals(name));
    assertThat(Files.readAllLines(Path.of("../docs/options.md")))
        .anySatisfy(row -> assertThat(row).contains("`" + name + "(", flag));
  }

  @ParameterizedTest
  @EnumSource
  void theHelpAndTheManualListEveryFlag(Flag flag) throws IOException {
    String page = flag.option == null ? "command-line.md" : "options.md";

    assertThat(Result.of("", "--help").out()).contains(flag.longName());
    assertThat(Files.readString(Path.of("../docs", page))).contains(flag.longName());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --clock=2030-01-31T12:00:00Z | new Date().getUTCFullYear()     | 2030
          --time-zone=+02:00           | new Date(0).getHours()          | 2
          --locale=de                  | 0.5.toLocaleString()            | 0,5
          --nashorn                    | typeof Packages                 | object
          --nashorn=false              | typeof Packages                 | undefined
          --common-js                  | typeof require                  | function
          --no-timers                  | typeof setTimeout               | undefined
          --access=data                | Java.type('java.util.List')     | needs lambdajs.access
          --allow-classes=java.text.*  | Java.type('java.text.Bidi')     | [Java type
          --max-steps=10               | for (;;);                       | maxSteps, which is 10
          --max-memory=1KB             | 'a'.repeat(1e6).split('')       | maxMemory, which is 1024
          """)
  void aFlagReachesTheEngine(String flag, String script, String answer) {
    Result result = Result.of("", flag, "-e", "print(eval(\"" + script + "\"))");

    assertThat((result.out() + result.err()).lines().findFirst().orElseThrow()).contains(answer);
  }

  @Test
  void theClassPathIsWhereJavaTypeLooks(@TempDir Path folder) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Tax.java"), "public class Tax { public static int RATE = 19; }");
    ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString());

    Result result =
        Result.of("Java.type('Tax').RATE", "-i", "--class-path=" + folder, "--allow-classes=Tax");

    assertThat(result).isEqualTo(new Result(0, "19\n", ""));
  }
}
