package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ast.DeclarationKind;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.Span;
import org.lambdajs.engine.syntax.ast.Statement;

/**
 * Turns {@code catch (e if test)} clauses into one plain clause. It tries them in turn, each in a
 * block that binds its parameter, and throws the value again if none took it.
 */
final class ConditionalCatches {
  /** The name of the hidden parameter and of the label, which no script can spell. */
  private final String hidden;

  private final int start;
  private final List<Statement> attempts = new ArrayList<>();
  private int end;

  ConditionalCatches(int start) {
    this.start = start;
    this.hidden = "catch " + start;
  }

  void add(Statement.CatchClause clause, @Nullable Expression condition) {
    Span span = clause.span();
    end = span.end();
    List<Statement> steps = new ArrayList<>();
    Pattern parameter = clause.parameter();
    if (parameter != null) {
      Span place = parameter.span();
      Statement.Declarator binding = new Statement.Declarator(place, parameter, caught());
      steps.add(new Statement.VariableDeclaration(place, DeclarationKind.LET, List.of(binding)));
    }
    Statement taken =
        new Statement.Block(span, List.of(clause.body(), new Statement.Break(span, hidden)));
    steps.add(condition == null ? taken : new Statement.If(span, condition, taken, null));
    attempts.add(new Statement.Block(span, steps));
  }

  Statement.CatchClause merged() {
    Span span = new Span(start, end);
    attempts.add(new Statement.Throw(span, caught()));
    Statement all = new Statement.Labelled(span, hidden, new Statement.Block(span, attempts));
    return new Statement.CatchClause(span, caught(), new Statement.Block(span, List.of(all)));
  }

  private Expression.Identifier caught() {
    return new Expression.Identifier(new Span(start, start), hidden);
  }
}
