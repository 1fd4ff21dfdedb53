package org.lambdajs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ReplTest {
  /** What Ctrl-C does. */
  private static final String INTERRUPT =
      "Java.type('java.lang.Thread').currentThread().interrupt()";

  @TempDir Path folder;

  private static Result enter(String... lines) {
    return Result.of(String.join("\n", lines), "-i", "--access=all");
  }

  private static List<String> answersTo(String... lines) {
    Result result = enter(lines);
    assertThat(result.err()).isEmpty();
    return result.out().lines().toList();
  }

  @Test
  void eachValueIsShownAsItWouldBeWritten() {
    assertThat(answersTo("'1'", "", ".5", "null", "void 0", "2n", "new Map([[1, [2]]])"))
        .containsExactly("'1'", "0.5", "null", "undefined", "2n", "Map(1) { 1 => [ 2 ] }");
  }

  @Test
  void aPromiseIsShownAndNotAwaited() {
    assertThat(answersTo("new Promise(() => {})")).containsExactly("Promise { <pending> }");
  }

  @Test
  void bracesAreAnObjectIfTheyCanBe() {
    assertThat(answersTo("{a: 1, b: 2,", " c: 3}", "{ let a = 4; a }"))
        .containsExactly("{ a: 1, b: 2, c: 3 }", "4");
  }

  @Test
  void anEntryGoesOnUntilItIsWhole() {
    assertThat(answersTo("function f(", "a) {", "return a +", "1 }", "f(1)", "`a", "b` /*", "*/"))
        .containsExactly("undefined", "2", "'a\\nb'");
  }

  @Test
  void anErrorEndsOnlyItsEntry() {
    Result result = enter("let a = 1", "a +* 2", "'open", "a.b.c", "a", "a(");

    assertThat(result.status()).isZero();
    assertThat(result.out()).isEqualTo("undefined\n1\n");
    assertThat(result.err())
        .containsSubsequence(
            "Unexpected token '*'", "Unterminated string", "TypeError", "Unexpected end of input");
  }

  @ParameterizedTest
  @ValueSource(strings = {"never", "always"})
  void whatAnAwaitingEntryDeclaresStays(String tier) {
    Result result =
        Result.of(
            """
            const later = v => new Promise(r => setTimeout(r, 1, v))
            let {a} = await later({a: 1}); var b = await 2; class C {}; function f() { return a }
            for await (const n of [later(3)]) b += n
            a = 7; [f(), b, C.name]
            const c = await later(4)
            c = 5
            """,
            "-i",
            "--compile",
            tier);

    assertThat(result.out().lines()).contains("5", "[ 7, 5, 'C' ]");
    assertThat(result.err()).startsWith("TypeError: Assignment to constant variable 'c'");
  }

  @Test
  void aFailureAfterAnAwaitHasItsPlaceAndTheNameCanBeDeclaredAgain() {
    Result result = enter("const a = (await 0, nothing)", "const a = 1", "a");

    assertThat(result.err())
        .startsWith("ReferenceError: nothing is not defined in <repl> at line 1, column 21")
        .doesNotContain("Unhandled");
    assertThat(result.out()).isEqualTo("undefined\n1\n");
  }

  @Test
  void aFailingTimerDoesNotEndAnAwait() {
    Result result = enter("setTimeout(() => null.x); await new Promise(r => setTimeout(r, 1, 8))");

    assertThat(result.err()).startsWith("TypeError");
    assertThat(result.out()).isEqualTo("8\n");
  }

  @Test
  void anAwaitThatNothingCanSettleDoesNotHoldUpAPipe() {
    Result result = enter("await new Promise(() => {})", "1");

    assertThat(result.err()).contains("a top-level await never finished");
    assertThat(result.out()).isEqualTo("1\n");
  }

  @Test
  void anInterruptStopsTheScriptAndKeepsTheScope() {
    Result result = enter("let a = 1", "a = 2; " + INTERRUPT + "; for (;;);", "a");

    assertThat(result.err()).startsWith("The script was interrupted in <repl> at line 1");
    assertThat(result.out()).isEqualTo("undefined\n2\n");
  }

  @Test
  void scriptsComeFirstAndFilesCanBeLoadedAndImported() throws IOException {
    Path script = Files.writeString(folder.resolve("my rule.js"), "const b = a + 1");
    Files.writeString(folder.resolve("tax.mjs"), "export const rate = 3");

    Result result =
        Result.of(
            ".load " + script + "\nb * (await import('./tax.mjs')).rate\n.exit\nprint('late')",
            "--modules=" + folder,
            "-e",
            "const a = 1",
            "-i");

    assertThat(result).isEqualTo(new Result(0, "6\n", ""));
  }

  @Test
  void aWrongCommandNamesTheRightOnes() {
    assertThat(enter(".quit").err()).contains("there is no command .quit", ".exit");
    assertThat(enter("\uFEFF.help\r").out()).contains(".load FILE", "Ctrl-C");
  }

  @Test
  void anImportStatementDeclaresConstants() throws IOException {
    Files.writeString(folder.resolve("tax.mjs"), "export const rate = await 3; export default 2");

    Result result =
        Result.of(
            """
            import two, {
              rate as r } from './tax.mjs'
            import * as all from './tax.mjs'; two * r * all.rate
            import { none } from './tax.mjs'
            r = 1
            """,
            "--modules=" + folder,
            "-i");

    assertThat(result.out()).isEqualTo("undefined\n18\n");
    assertThat(result.err()).contains("has no export named 'none'", "Assignment to constant");
  }
}
