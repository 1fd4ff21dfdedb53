package org.lambdajs.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.syntax.Parsing.PARSER;
import static org.lambdajs.engine.syntax.Parsing.assertParses;
import static org.lambdajs.engine.syntax.Parsing.assertRefused;
import static org.lambdajs.engine.syntax.Parsing.errorOf;
import static org.lambdajs.engine.syntax.Parsing.expression;
import static org.lambdajs.engine.syntax.Parsing.grouped;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.syntax.ast.Expression;

class LexicalGrammarTest {
  private static double number(String source) {
    return expression(source, Expression.NumberLiteral.class).value();
  }

  private static String string(String source) {
    return expression(source, Expression.StringLiteral.class).value();
  }

  @Test
  void readsNumbersInEveryNotation() {
    assertThat(
            List.of("1_000", "0xfF", "0b101", "0o17", "017", "019", "08.5", ".5e1", "1.e-2", "0"))
        .map(LexicalGrammarTest::number)
        .containsExactly(1000.0, 255.0, 5.0, 15.0, 15.0, 19.0, 8.5, 5.0, 0.01, 0.0);
  }

  @Test
  void roundsLongIntegersToEven() {
    assertThat(number("0x20000000000001")).isEqualTo(0x1p53);
    assertThat(number("9007199254740995")).isEqualTo(9007199254740996.0);
    assertThat(number("0x" + "0".repeat(5000) + "1")).isEqualTo(1);
    assertThat(number("9".repeat(5000))).isInfinite();
  }

  @Property(tries = 200, seed = "1")
  void readsBackAnyDouble(@ForAll long bits) {
    double value = Math.abs(Double.longBitsToDouble(bits));
    if (Double.isFinite(value)) {
      assertThat(number(Double.toString(value))).isEqualTo(value);
    }
  }

  @Test
  void readsLongBigInts() {
    BigInteger value = BigInteger.valueOf(7).pow(9000);
    assertThat(expression(value + "n", Expression.BigIntLiteral.class).value()).isEqualTo(value);
    assertThat(expression("0x" + value.toString(16) + "n", Expression.BigIntLiteral.class).value())
        .isEqualTo(value);
  }

  @Test
  void refusesMalformedNumbers() {
    assertRefused("1§__0", "only between two digits");
    assertRefused("0§_1", "leading 0");
    assertRefused("0b§2", "digit in base 2");
    assertRefused("3§in x", "'i' can't follow");
    assertRefused("1.5§n", "'n' can't follow");
    assertRefused("'use strict'; §010", "Octal literals");
  }

  @Test
  void cooksEscapesInStrings() {
    assertThat(string("'\\x41\\u0042\\u{1F600}\\101\\8\\q\\\r\n\\t\\0'")).isEqualTo("AB😀A8q\t\0");
    assertRefused("'§\\u{110000}'", "Invalid Unicode escape");
    assertRefused("'§\\01'; 'use strict'", "Octal escape sequences");
    assertRefused("§'a\nb'", "Unterminated string");
  }

  @Test
  void keepsTheRawTextOfTemplates() {
    Expression.Template template =
        expression("tag`a\\n\r\n${{}}\\u${1}`", Expression.TaggedTemplate.class).template();
    assertThat(template.cooked()).containsExactly("a\n\n", null, "");
    assertThat(template.raw()).containsExactly("a\\n\n", "\\u", "");
    assertRefused("`§\\u`", "Invalid Unicode escape");
  }

  @Test
  void poolsNamesButNotLongStrings() {
    assertThat(expression("l\\u0065ngth", Expression.Identifier.class).name()).isSameAs("length");
    assertThat(string("'length'")).isSameAs("length");
    String source = "'" + "x".repeat(1000) + "'";
    assertThat(string(source)).isEqualTo(string(source)).isNotSameAs(string(source));
  }

  @Test
  void allowsUnicodeNamesAndEscapedKeywordsOnlyAsProperties() {
    assertParses("var größe, 𠮷, ℘; a.\\u0069f");
    assertRefused("§\\u0069f (a) {}", "must not contain escaped characters");
  }

  @Test
  void namesCharactersFromWordProcessors() {
    assertRefused("x = §“hi”", "curly quote “ (U+201C); replace it with a straight \"");
    assertRefused("x = 'hi§’", "curly quote");
    assertRefused("x = 1 §– 2", "typographic dash");
    assertRefused("x = §" + (char) 0x200B + "1", "invisible character U+200B");
  }

  @Test
  void skipsHashbangAndHtmlComments() {
    assertThat(PARSER.parseScript("#!/bin/js\na <!-- b\n/*\n*/--> c\nd --> e").body()).hasSize(2);
    assertThat(errorOf(() -> PARSER.parseModule("<!-- a"))).hasMessageContaining("'<'");
    assertRefused("a §/* b", "Unterminated comment");
  }

  @Test
  void tellsDivisionFromRegularExpressions() {
    assertThat(grouped("a / b / c")).isEqualTo("{{a / b} / c}");
    Expression.RegExpLiteral literal = expression("/=[/]\\//gi", Expression.RegExpLiteral.class);
    assertThat(literal.pattern()).isEqualTo("=[/]\\/");
    assertThat(literal.flags()).isEqualTo("gi");
  }

  @Test
  void asksTheValidatorAboutRegularExpressions() {
    Parser parser =
        new Parser(
            ParseOptions.DEFAULT.withRegExpValidator(
                (pattern, flags, progress) -> pattern + " with " + flags));
    ParseException error = errorOf(() -> parser.parseScript("x = /(/u"));
    assertThat(error).hasMessage("( with u");
    assertThat(error.offset()).isEqualTo(4);
    assertThat(error.getStackTrace()).isEmpty();
  }
}
