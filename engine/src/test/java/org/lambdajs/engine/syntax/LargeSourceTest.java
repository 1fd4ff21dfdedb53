package org.lambdajs.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.lambdajs.engine.syntax.Parsing.PARSER;
import static org.lambdajs.engine.syntax.Parsing.assertParses;
import static org.lambdajs.engine.syntax.Parsing.errorOf;
import static org.lambdajs.engine.syntax.Parsing.statement;

import java.util.concurrent.FutureTask;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeSourceTest {
  @Test
  void parsesManyDeclarations() {
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < 100_000; i++) {
      source.append(i % 2 == 0 ? "let v" : "var v").append(i).append(";\n");
    }
    assertThat(PARSER.parseScript(source.toString()).body().size()).isEqualTo(100_000);
  }

  @Test
  void longChainsAreNotNesting() {
    assertParses(
        "a" + " + a".repeat(10_000),
        "a" + ".b()".repeat(10_000),
        "if (a) b; else ".repeat(10_000) + "c");
    assertThat(AstPrinter.print(statement("a" + " + a".repeat(10_000)))).hasLineCount(20_002);
  }

  @Test
  void nestedArrowsAndPatternsAreReadOnce() {
    assertParses(
        "(a = ".repeat(200) + "1" + ") => 1".repeat(200),
        "async (".repeat(200) + ")".repeat(200),
        "[".repeat(200) + "a" + "] = b".repeat(200));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(",
        "[",
        "({a:",
        "a?.(",
        "!",
        "new ",
        "a`${",
        "a=>",
        "a=",
        "a**",
        "a?b:",
        "async(",
        "({a(b=",
        "(class extends ",
        "{",
        "if(a)",
        "function f(){",
        "class A{static{"
      })
  void deepNestingNamesTheLimit(String opener) throws Exception {
    FutureTask<ParseException> parse =
        new FutureTask<>(() -> errorOf(() -> PARSER.parseScript(opener.repeat(10_000))));
    new Thread(null, parse, "parse", 1 << 20).start();
    assertThat(parse.get()).hasMessageContaining("the limit is " + Parser.MAX_NESTING + " levels");
  }

  @Test
  void hugeBigIntNamesTheLimit() {
    assertThat(errorOf(() -> PARSER.parseScript("1".repeat(300_001) + "n")))
        .hasMessageContaining("limit of 300000 digits");
  }

  @Property(tries = 2000, seed = "1")
  void anyTextParsesOrFailsInsideItself(@ForAll("fragments") String source) {
    ParseException error =
        catchThrowableOfType(ParseException.class, () -> PARSER.parseScript(source));
    if (error != null) {
      assertThat(error.offset()).isBetween(0, source.length());
    }
  }

  @Provide
  Arbitrary<String> fragments() {
    return Arbitraries.of(
            "a 1 0x . ' ` ${ \\ \\u { } ( ) [ ] / * = => , ... # : \n async class let".split(" "))
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }
}
