package org.lambdajs.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.syntax.Parsing.PARSER;
import static org.lambdajs.engine.syntax.Parsing.expression;
import static org.lambdajs.engine.syntax.Parsing.grouped;
import static org.lambdajs.engine.syntax.Parsing.statement;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.syntax.ast.ClassElement;
import org.lambdajs.engine.syntax.ast.DeclarationKind;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.Statement;

class SyntaxTreeTest {
  private static Function function(String source) {
    return expression(source, Expression.FunctionExpression.class).function();
  }

  @Test
  void operatorsGroupByPrecedence() {
    assertThat(grouped("a - b - c * d ** e ** f")).isEqualTo("{{a - b} - {c * {d ** {e ** f}}}}");
    assertThat(grouped("a || b && c | d == e << f"))
        .isEqualTo("{a || {b && {c | {d == {e << f}}}}}");
    assertThat(grouped("a = b ? c : d += -e++")).isEqualTo("{a = {b ? c : {d += {-{e++}}}}}");
    assertThat(grouped("new new a.b().c(d)(e)")).isEqualTo("{{new {{new {a.b}()}.c}(d)}(e)}");
    assertThat(grouped("a?.5:b")).isEqualTo("{a?.5:b}");
  }

  @Test
  void parenthesesEndAnOptionalChain() {
    assertThat(expression("a?.b.c", Expression.OptionalChain.class).chain())
        .isInstanceOf(Expression.Member.class);
    assertThat(expression("(a?.b).c", Expression.Member.class).object())
        .isInstanceOf(Expression.OptionalChain.class);
  }

  @Test
  void parenthesizedNameIsNoPlainTarget() {
    assertThat(expression("f = 1", Expression.Assignment.class).target())
        .isInstanceOf(Expression.Identifier.class);
    assertThat(expression("(f) = 1", Expression.Assignment.class).target())
        .isInstanceOf(Pattern.Target.class);
  }

  @Test
  void callsPointAtTheNameThatIsCalled() {
    assertThat(expression("order.total()", Expression.Call.class).position()).isEqualTo(6);
    assertThat(expression("f()()", Expression.Call.class).position()).isEqualTo(3);
  }

  @Test
  void printsLiteralsThatBecamePatterns() {
    assertThat(AstPrinter.print(expression("[{a = 1}, , ...b.c] = 'x'", Expression.class)))
        .isEqualTo(
            """
        Assignment 0..25 position=20
          target: ArrayPattern 0..19
            elements[0]: PatternElement 1..8
              target: ObjectPattern 1..8
                properties[0]: PatternProperty 2..7
                  key: Named 2..3 name="a"
                  target: Identifier 2..3 name="a"
                  initializer: NumberLiteral 6..7 value=1.0
            elements[1]: null
            rest: Target 15..18
              expression: Member 15..18 name="c" position=17
                object: Identifier 15..16 name="b"
          value: StringLiteral 22..25 value="x"
        """);
  }

  @Test
  void tellsAsyncArrowsFromCalls() {
    Function arrow = function("async (a, {b = 1}, ...c) => await a");
    assertThat(arrow.kind()).isEqualTo(FunctionKind.ARROW);
    assertThat(arrow.isAsync()).isTrue();
    assertThat(arrow.simpleParameters()).isFalse();
    assertThat(arrow.parameters()).hasSize(2);
    assertThat(arrow.body()).singleElement().isInstanceOf(Statement.Return.class);
    assertThat(expression("async (a, ...c,)", Expression.Call.class).arguments()).hasSize(2);
  }

  @Test
  void methodSourceLeavesOutStatic() {
    String source = "(class { static async *m() { } })";
    ClassElement element =
        expression(source, Expression.ClassExpression.class).definition().elements().get(0);
    Function method = ((ClassElement.Method) element).function();
    assertThat(source.substring(method.span().start(), method.span().end()))
        .isEqualTo("async *m() { }");
    assertThat(method.strict()).isTrue();
  }

  @Test
  void onlyAnExactDirectiveMakesCodeStrict() {
    assertThat(
            List.of(
                "'a'; 'use strict'",
                "'use\\x20strict'",
                "('use strict')",
                "'use strict' + 1",
                "; 'use strict'"))
        .map(source -> PARSER.parseScript(source).strict())
        .containsExactly(true, false, false, false, false);
  }

  @Test
  void countsAssignmentsToThis() {
    assertThat(
            function("(function () { this.a = 1; () => this.b = 2; function g() { this.c = 3 } })")
                .thisAssignments())
        .isEqualTo(2);
  }

  @Test
  void insertsSemicolonsAtLineBreaks() {
    assertThat(PARSER.parseScript("a\n++b\ndo ; while (c) d\nasync\nfunction f() {}").body())
        .hasSize(6);
    assertThat(function("(function () { return\n1 })").body()).hasSize(2);
  }

  @Test
  void normalizesLegacyPlacesOfFunctions() {
    assertThat(((Statement.If) statement("if (a) function f() {}")).ifTrue())
        .isInstanceOf(Statement.Block.class);
    assertThat(statement("a: b: function f() {}"))
        .isInstanceOf(Statement.FunctionDeclaration.class);
  }

  @Test
  void usingIsADeclarationOnlyBeforeAName() {
    assertThat(((Statement.ForOf) statement("for (using of of);")).head())
        .isInstanceOf(Expression.Identifier.class);
    Statement first = function("async () => { await using a = b }").body().get(0);
    assertThat(((Statement.VariableDeclaration) first).kind())
        .isEqualTo(DeclarationKind.AWAIT_USING);
  }
}
