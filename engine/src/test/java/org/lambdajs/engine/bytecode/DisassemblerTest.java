package org.lambdajs.engine.bytecode;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lambdajs.engine.Engine;

class DisassemblerTest {
  private static String listing(String script) {
    return Disassembler.print(Engine.compile(script));
  }

  @Test
  void aListingShowsEachFunctionWithItsLines() {
    String script =
        """
            (function sum(a) {
              let s = 0;
              for (let i = 0; i < a.length; i++)
                s += a[i];
              return s;
            })
            """;

    assertThat(listing(script))
        .isEqualTo(
            """
            top level at 1:1 (parameters: 0, registers: 3)
              line 1     0  MOVE r2, undefined
                         3  NEW_CLOSURE r2, function sum, undefined
                         7  RETURN r2

            function sum at 1:2 (parameters: 1, registers: 6)
              line 2     0  MOVE r3, 0
              line 3     3  MOVE r4, 0
                         6  LOOP @32
                         8  GET_PROPERTY r5, r2, "length"
                        12  LESS r5, r4, r5
                        16  JUMP_IF_FALSE r5, @32
              line 4    19  GET_ELEMENT r5, r2, r4
                        23  ADD r3, r3, r5
              line 3    27  INCREMENT r4, r4
                        30  JUMP @6
              line 5    32  RETURN r3
            """);
  }

  @Test
  void handlersAndOperationsAreNamed() {
    assertThat(listing("try { /a/g } catch {}"))
        .contains("NEW_REGEXP, (/a/g)")
        .containsPattern("catch @\\d+ to @\\d+ at @\\d+ in r\\d+");
  }

  @Test
  void onlyCapturedVariablesNeedAScope() {
    assertThat(listing("(function (a) { { let b = a; } return () => 1; })"))
        .doesNotContain("NEW_SCOPE");
    assertThat(listing("(function (a) { return () => a; })"))
        .contains("NEW_SCOPE", "GET_CAPTURED_CONSTANT");
  }

  @Test
  void aCheckThatCannotFailIsLeftOut() {
    assertThat(listing("{ const a = 1, f = () => a + f; a; }")).doesNotContain("CHECK_INITIALIZED");
  }

  @Test
  void forwardingArgumentsMakesNoObject() {
    assertThat(listing("(function (a) { return arguments.length && f.apply(a, arguments); })"))
        .contains("ARGUMENT_COUNT", "APPLY_ARGUMENTS")
        .doesNotContain("MAPPED_ARGUMENTS");
  }
}
