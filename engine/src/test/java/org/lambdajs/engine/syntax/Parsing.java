package org.lambdajs.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.Statement;

/** The steps and assertions that the tests of the parser share. */
final class Parsing {
  static final Parser PARSER = new Parser(ParseOptions.DEFAULT);

  private Parsing() {}

  static Statement statement(String source) {
    return PARSER.parseScript(source).body().get(0);
  }

  static <T extends Expression> T expression(String source, Class<T> type) {
    return type.cast(((Statement.ExpressionStatement) statement(source)).expression());
  }

  static ParseException errorOf(Runnable parse) {
    ParseException error = catchThrowableOfType(ParseException.class, parse::run);
    assertThat(error).as("the syntax error").isNotNull();
    return error;
  }

  static void assertParses(String... sources) {
    for (String source : sources) {
      assertThat(PARSER.parseScript(source).span().end()).as(source).isEqualTo(source.length());
    }
  }

  /** A § in {@code marked} stands where the error must point. */
  static void assertRefused(String marked, String message) {
    ParseException error = errorOf(() -> PARSER.parseScript(marked.replace("§", "")));
    assertThat(error).as(marked).hasMessageContaining(message);
    assertThat(error.offset()).as(marked).isEqualTo(marked.indexOf('§'));
  }

  /** The expression with braces around each node that has children. */
  static String grouped(String source) {
    return grouped(source, expression(source, Expression.class));
  }

  private static String grouped(String source, Node node) {
    List<Node> children = new ArrayList<>();
    node.forEachChild(children::add);
    StringBuilder text = new StringBuilder();
    int at = node.span().start();
    for (Node child : children) {
      text.append(source, at, child.span().start()).append(grouped(source, child));
      at = child.span().end();
    }
    text.append(source, at, node.span().end());
    return children.isEmpty() ? text.toString() : "{" + text + "}";
  }
}
