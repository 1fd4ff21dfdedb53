package org.lambdajs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private static final String HOT_LOOP =
      "function next(x) { return x + 1 } [...Array(1e5).keys(), 'a'].map(next).length";

  @TempDir Path folder;

  private static Result run(String... arguments) {
    return Result.of("print('piped')", arguments);
  }

  private String file(String name, String text, Charset charset) throws IOException {
    return Files.write(folder.resolve(name), text.getBytes(charset)).toString();
  }

  private String file(String name, String text) throws IOException {
    return file(name, text, StandardCharsets.UTF_8);
  }

  @Test
  void theExampleRuns() {
    assertThat(run("../examples/discount.js", "--bind", "order=../examples/order.json"))
        .isEqualTo(
            new Result(
                0,
                """
                Order A-1042 for Zoë Meyer
                Subtotal                  171.30
                Bulk: Espresso beans       -7.50
                Tier: gold                 -8.57
                Total                     155.23
                """,
                ""));
  }

  @Test
  void scriptsRunInOrderInOneScopeAndOnlyInlineValuesArePrinted() throws IOException {
    Result result =
        run(
            file("a.js", "const a = 1; a"),
            "-",
            "-e",
            "({a, big: 2n})",
            "-e",
            "a / 1e7",
            "-e",
            "void 0");

    assertThat(result).isEqualTo(new Result(0, "piped\n{ a: 1, big: 2n }\n1e-7\n", ""));
  }

  @Test
  void withNoScriptAndNoTerminalTheInputIsTheScript() {
    assertThat(run()).isEqualTo(new Result(0, "piped\n", ""));
    assertThat(Result.of("print(1); null.x").status()).isEqualTo(1);
  }

  @Test
  void aCheckRunsNothingAndReportsEachScript() throws IOException {
    String sound = file("sound.mjs", "import './missing.js'; print(await 1)");
    String inner = file("inner.js", "print(1); function neverCalled() { let a; let a }");
    String pattern = file("pattern.js", "print(2); () => /(/");

    Result result = run("--check", inner, "nowhere.js", sound, pattern);

    assertThat(run("--check", sound, "-")).isEqualTo(new Result(0, "", ""));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(inner, "nowhere.js", pattern).doesNotContain(sound);
  }

  @Test
  void aCheckOfImportsReportsEachOneThatWouldFail() {
    Result result = run("--check-imports", "-e", "print(1); import('./a.js');\nimport('./b.js')");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("'./a.js'", "line 1, column 11", "'./b.js'", "line 2");
    assertThat(run("--check-imports", "-e", "print(1)")).isEqualTo(new Result(0, "", ""));
  }

  @Test
  void coverageIsWrittenEvenIfAScriptFails() throws IOException {
    String rule = file("rule.js", "oops;\nprint(1)");
    Path report = Path.of(rule).resolveSibling("lcov.info");

    assertThat(run("--coverage", report.toString(), rule).status()).isEqualTo(1);
    assertThat(Files.readAllLines(report)).contains("SF:" + rule, "DA:1,1", "DA:2,0");
    assertThat(run("--coverage", report.resolve("x").toString(), "-e", "1").err())
        .startsWith("lambdajs: cannot write");
  }

  @Test
  void anErrorShowsItsPlaceAndNoJavaTrace() throws IOException {
    String file = file("rule.js", "function city(o) {\n\treturn o.address.city;\n}\ncity({})");

    Result result = run(file);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err().replace(file, "rule.js"))
        .isEqualTo(
            """
            TypeError: Cannot read properties of undefined (reading 'city') in rule.js at line 2, column 19; o.address is undefined: test it first, or read from it with ?.
              \treturn o.address.city;
              \t                 ^
                at city (rule.js:2:19)
                at rule.js:4:1
            """);
  }

  @Test
  void aLongLineIsCutAroundThePlace() {
    List<String> lines =
        run("-e", "1;".repeat(500) + "@" + "2;".repeat(500)).err().lines().toList();

    assertThat(lines.get(1)).hasSizeLessThan(160).startsWith("  ...").endsWith("...");
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('@'));
  }

  @Test
  void controlCharactersInTheSourceDoNotReachTheTerminal() {
    assertThat(run("-e", "\033[31mred").err()).contains("  ?[31mred").doesNotContain("\033");
  }

  @Test
  void anUnhandledRejectionFailsTheRun() {
    Result result = run("-e", "(async () => { throw new Error('late') })()");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith("Unhandled promise rejection: Error: late");
  }

  @Test
  void anUnhandledRejectionGetsAdviceToo() {
    assertThat(run("-e", "(async total => totl)()").err()).contains("did you mean 'total'?");
  }

  @ParameterizedTest
  @CsvSource({
    "--colour, 2, there is no option --colour",
    "-e, 2, -e needs a value",
    "--bind=order, 2, --bind needs NAME=FILE.json",
    "--encoding=klingon, 2, there is no encoding 'klingon'",
    "-Dlambdajs.compile=often, 2, lambdajs.compile must be",
    "--ast=yes, 2, --ast takes no value",
    "--timeout=soon, 2, --timeout must be a positive duration",
    "--class-path=none.jar, 2, --class-path names none.jar",
    "., 1, cannot read .: it is a directory",
    "missing.js, 1, cannot read missing.js: there is no such file"
  })
  void aMistakeIsNamed(String argument, int status, String message) {
    Result result = run(argument);

    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).contains(message).doesNotContain("Exception");
  }

  @Test
  void brokenJsonIsReportedWithItsFileAndPlace() throws IOException {
    Result result = run("--bind", "a=" + file("a.json", "{\n  \"a\": 1,\n}"), "-e", "a");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("a.json: SyntaxError").contains("line 3 column 1");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aByteOrderMarkNamesTheEncoding(Charset charset) throws IOException {
    String script = file("a.js", "\uFEFF#!/usr/bin/env lambdajs\r\nprint(name + 'é')\r\n", charset);
    String data = file("a.json", "\uFEFF\"Zoë\"\r\n", charset);

    assertThat(run(script, "--bind", "name=" + data)).isEqualTo(new Result(0, "Zoëé\n", ""));
  }

  @Test
  void otherEncodingsMustBeNamed() throws IOException {
    String latin = file("a.js", "1;\nprint('Zoë')", StandardCharsets.ISO_8859_1);

    assertThat(run(latin).err())
        .contains("0xeb at line 2, column 10 is not valid UTF-8")
        .contains("--encoding");
    assertThat(run("--encoding", "windows-1252", latin).out()).isEqualTo("Zoë\n");
    assertThat(run(file("b.js", "1", StandardCharsets.UTF_16LE)).err())
        .contains("looks like UTF-16");
  }

  @Test
  void theTreeAndTheBytecodeAreShownInsteadOfRunning() {
    assertThat(run("--ast", "-e", "null.x + 1").out()).contains("Binary");
    assertThat(run("--bytecode", "-e", "function f(a) { return a + 1 } null.x").out())
        .containsIgnoringCase("add");
    assertThat(run("--bytecode", "-e", "(").err()).startsWith("SyntaxError");
  }

  @Test
  void theShapeShowsWhereEachPropertyIs() {
    assertThat(
            run(
                    "--shape",
                    "-e",
                    "function P() { this.x = 1; this.y = 'a' } for (var i = 0; i < 9; i++) new P")
                .out())
        .isEqualTo(
            """
            storage: Slots.Of2, with 2 in-object slots and 0 in the overflow store
            shape: 2 properties
              slot 0: x = 1
              slot 1: y = "a"
            """);
  }

  @Test
  void theCompilerSaysWhyItActsAndItsClassesCanBeSaved() throws IOException {
    Path classes = folder.resolve("classes");

    Result result =
        run(
            "-Dlambdajs.compile=tiered",
            "--trace-compile",
            "--dump-classes",
            classes.toString(),
            "-e",
            HOT_LOOP);

    assertThat(result.err()).contains("[compiler] compiled next").contains("[compiler] left");
    try (Stream<Path> files = Files.list(classes)) {
      assertThat(Files.readAllBytes(files.findFirst().orElseThrow())).startsWith(0xCA, 0xFE);
    }
    assertThat(run("-Dlambdajs.compile=never", "--trace-compile", "-e", HOT_LOOP).err()).isEmpty();
  }

  @Test
  void aScriptMaySetTheStatusAsInNode() {
    assertThat(run("--node", "-e", "void setTimeout(() => process.exitCode = 3, 2)"))
        .isEqualTo(new Result(3, "", ""));
    assertThat(run("--node", "-e", "void process")).isEqualTo(new Result(0, "", ""));
  }
}
