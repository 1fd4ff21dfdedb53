package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.PatternElement;
import org.lambdajs.engine.syntax.ast.PatternProperty;
import org.lambdajs.engine.syntax.ast.PropertyKey;
import org.lambdajs.engine.syntax.lexer.Token;

/** #sec-destructuring-binding-patterns */
final class PatternParser extends GrammarArea {
  PatternParser(Grammar grammar) {
    super(grammar);
  }

  static List<Expression.Identifier> boundNames(Pattern pattern) {
    if (pattern instanceof Expression.Identifier identifier) {
      return List.of(identifier);
    }
    List<Expression.Identifier> names = new ArrayList<>();
    addBoundNames(pattern, names);
    return names;
  }

  /**
   * Also refuses the targets that only an assignment may have, which reach here as the parameters
   * of an arrow.
   */
  static void addBoundNames(@Nullable Pattern pattern, List<Expression.Identifier> names) {
    if (pattern == null) {
      return;
    }
    if (pattern instanceof Expression.Identifier identifier) {
      names.add(identifier);
    } else if (pattern instanceof Pattern.ArrayPattern array) {
      for (PatternElement element : array.elements()) {
        if (element != null) {
          addBoundNames(element.target(), names);
        }
      }
      addBoundNames(array.rest(), names);
    } else if (pattern instanceof Pattern.ObjectPattern object) {
      for (PatternProperty property : object.properties()) {
        addBoundNames(property.target(), names);
      }
      addBoundNames(object.rest(), names);
    } else {
      throw error("A parameter must be a name or a destructuring pattern", pattern);
    }
  }

  Pattern binding() {
    if (!at(Token.LEFT_BRACKET) && !at(Token.LEFT_BRACE)) {
      return bindingIdentifier();
    }
    descend();
    Pattern pattern = at(Token.LEFT_BRACKET) ? array() : object();
    ascend();
    return pattern;
  }

  PatternElement element(boolean isParameter) {
    int start = lexer.start();
    Pattern target = binding();
    if (isParameter && grammar.typeScript != null) {
      grammar.typeScript.parameterType();
    }
    Expression initializer = initializer();
    return new PatternElement(spanFrom(start), target, initializer);
  }

  /** The rest element, if one stands here; it must be the last thing before {@code closer}. */
  @Nullable Pattern rest(Token closer) {
    int start = lexer.start();
    if (!eat(Token.ELLIPSIS)) {
      return null;
    }
    Pattern rest = closer == Token.RIGHT_BRACE ? bindingIdentifier() : binding();
    if (closer == Token.RIGHT_PAREN && grammar.typeScript != null) {
      grammar.typeScript.annotation();
    }
    if (at(Token.COMMA)) {
      throw new ParseException(CoverGrammar.REST_MUST_BE_LAST, start);
    }
    if (at(Token.ASSIGN)) {
      throw error("A rest element can't have a default value");
    }
    return rest;
  }

  boolean atRestOr(Token closer) {
    return at(closer) || at(Token.ELLIPSIS);
  }

  private @Nullable Expression initializer() {
    return eat(Token.ASSIGN) ? grammar.expressions.assignment() : null;
  }

  private Pattern array() {
    int start = lexer.start();
    lexer.advance();
    List<@Nullable PatternElement> elements = new ArrayList<>();
    while (!atRestOr(Token.RIGHT_BRACKET)) {
      elements.add(at(Token.COMMA) ? null : element(false));
      separator(Token.RIGHT_BRACKET);
    }
    Pattern rest = rest(Token.RIGHT_BRACKET);
    expect(Token.RIGHT_BRACKET);
    return new Pattern.ArrayPattern(spanFrom(start), elements, rest);
  }

  private Pattern object() {
    int start = lexer.start();
    lexer.advance();
    List<PatternProperty> properties = new ArrayList<>();
    while (!atRestOr(Token.RIGHT_BRACE)) {
      properties.add(property());
      separator(Token.RIGHT_BRACE);
    }
    Pattern rest = rest(Token.RIGHT_BRACE);
    expect(Token.RIGHT_BRACE);
    return new Pattern.ObjectPattern(spanFrom(start), properties, rest);
  }

  private PatternProperty property() {
    int start = lexer.start();
    boolean startsWithIdentifier = at(Token.IDENTIFIER);
    PropertyKey key = grammar.objects.key();
    Pattern target;
    if (startsWithIdentifier && !at(Token.COLON)) {
      Expression.Identifier name =
          new Expression.Identifier(key.span(), ((PropertyKey.Named) key).name());
      grammar.context.checkBinding(name);
      target = name;
    } else {
      expect(Token.COLON);
      target = binding();
    }
    Expression initializer = initializer();
    return new PatternProperty(spanFrom(start), key, target, initializer);
  }
}
