package org.lambdajs.engine.syntax.grammar;

import java.util.BitSet;
import java.util.List;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.Program;
import org.lambdajs.engine.syntax.lexer.Token;
import org.lambdajs.engine.syntax.typescript.References;
import org.lambdajs.engine.syntax.typescript.TypeSkipper;

/**
 * What a parse of TypeScript has besides the grammar of JavaScript, which calls it wherever a type
 * may stand. This class has the types in expressions and signatures.
 */
final class TypeScript extends GrammarArea {
  final TypeSkipper types;
  final TypeScriptStatements statements;
  final TypeScriptModules modules;
  final NamespaceParser namespaces;
  final References references = new References();

  /** What an earlier parse of this text found; it has no answers during the first. */
  final References earlier;

  /** The colons that proved to belong to a conditional, and not to an arrow function. */
  private final BitSet conditionalColons = new BitSet();

  /** Of the innermost arrow function that ended last and whose colon may be a conditional's. */
  private int doubtfulColon = -1;

  private int doubtfulEnd = -1;

  private TypeScript(Grammar grammar, References earlier) {
    super(grammar);
    this.earlier = earlier;
    this.types = new TypeSkipper(lexer);
    this.statements = new TypeScriptStatements(grammar, this);
    this.modules = new TypeScriptModules(grammar, this);
    this.namespaces = new NamespaceParser(grammar, this);
  }

  /**
   * What a name in a namespace means depends on declarations that may follow it. So a text in which
   * one proves to be a property is parsed a second time.
   */
  static Program program(Grammar grammar) {
    try {
      TypeScript parse = new TypeScript(grammar, new References());
      Program program = parse.resolvedProgram();
      if (parse.references.changesTree()) {
        parse = new TypeScript(grammar.again(), parse.references);
        program = parse.resolvedProgram();
      }
      parse.modules.dropUnusedImports();
      return program;
    } catch (ParseException error) {
      throw grammar.text.startsWith("@", error.offset())
          ? new ParseException(
              "Decorators are not supported; compile this file with tsc first", error.offset())
          : error;
    }
  }

  private Program resolvedProgram() {
    grammar.typeScript = this;
    Program program = grammar.program();
    references.resolve(program.body(), lexer.progress);
    return program;
  }

  /** Gives the expression that the name stands for. */
  Expression noteReference(Expression.Identifier name) {
    references.addMention(name);
    return earlier.qualified(name);
  }

  void require(boolean isSound) {
    if (!isSound) {
      throw expected(types.missing());
    }
  }

  void annotation() {
    require(types.annotation());
  }

  void typeParameters() {
    require(types.typeParameters());
  }

  void typeArguments() {
    if (types.atOpeningAngle()) {
      require(types.openArguments() && types.closingAngle());
    }
  }

  /** After the name of a variable. */
  void variableType() {
    if (!lexer.newlineBefore()) {
      eat(Token.NOT);
    }
    annotation();
  }

  void parameterType() {
    eat(Token.QUESTION);
    annotation();
  }

  void thisParameter() {
    if (eat(Token.THIS)) {
      annotation();
      separator(Token.RIGHT_PAREN);
    }
  }

  /** Passes {@code as T} or {@code satisfies T}, which bind as tightly as a comparison. */
  void skipAssertions(int floor) {
    while (at(Token.IDENTIFIER)
        && floor < Token.LESS.precedence()
        && !lexer.newlineBefore()
        && (eatWord("as") || eatWord("satisfies"))) {
      require(types.type());
    }
  }

  /** The {@code <T>} before an operand, up to its {@code >}. */
  void openAssertion() {
    lexer.advance();
    require(types.type());
    if (!at(Token.GREATER)) {
      throw expected("'>' to close a type assertion, since JSX is not supported");
    }
  }

  /** Passes a {@code !} or type arguments after an operand. */
  boolean skipSuffix() {
    if (at(Token.NOT)) {
      return !lexer.newlineBefore() && eat(Token.NOT);
    }
    if (!types.atOpeningAngle()) {
      return false;
    }
    int mark = lexer.previousEnd();
    try {
      if (types.openArguments() && eat(Token.GREATER) && mayFollowTypeArguments()) {
        return true;
      }
    } catch (ParseException notAType) {
      // Read as an expression, the text has other tokens, or gives the error again.
    }
    lexer.rewind(mark);
    return false;
  }

  /** {@code a < b > c} compares, and {@code a<b>(c)} calls. */
  private boolean mayFollowTypeArguments() {
    return switch (lexer.token()) {
      case LEFT_PAREN, TEMPLATE_PART, TEMPLATE_END -> true;
      case PLUS, MINUS, LESS, GREATER -> false;
      case IDENTIFIER -> lexer.newlineBefore() || lexer.isWord("as") || lexer.isWord("satisfies");
      case NUMBER, BIGINT, STRING, PRIVATE_NAME, LEFT_BRACKET, LEFT_BRACE -> lexer.newlineBefore();
      case NOT, TILDE, INCREMENT, DECREMENT, TYPEOF, VOID, DELETE -> lexer.newlineBefore();
      case THIS, SUPER, NULL, TRUE, FALSE, FUNCTION, CLASS, NEW, IMPORT -> lexer.newlineBefore();
      default -> true;
    };
  }

  /** Passes {@code <T>} if a parenthesis follows, as it does in a generic arrow function. */
  boolean skipArrowTypeParameters() {
    if (!at(Token.LESS)) {
      return false;
    }
    int mark = lexer.previousEnd();
    try {
      if (types.typeParameters() && at(Token.LEFT_PAREN)) {
        return true;
      }
    } catch (ParseException notAType) {
      // As in skipSuffix.
    }
    lexer.rewind(mark);
    return false;
  }

  /** Whether this {@code ?} marks a parameter as optional, and starts no conditional. */
  boolean atOptionalMark() {
    Token next = lexer.peek().token();
    return next == Token.COLON || next == Token.COMMA || next == Token.RIGHT_PAREN;
  }

  /** Takes the type and the default value after an item that only an arrow's parameter can have. */
  Expression typedParameter(Expression item) {
    if ((!at(Token.QUESTION) && !at(Token.COLON)) || item instanceof Expression.Assignment) {
      return item;
    }
    int typeStart = lexer.start();
    parameterType();
    CoverGrammar cover = grammar.cover;
    Expression parameter = item;
    int position = lexer.start();
    if (item instanceof Expression.Spread) {
      if (at(Token.COMMA)) {
        cover.noteCommaAfterSpread(item);
      }
    } else if (eat(Token.ASSIGN)) {
      Pattern target = cover.toAssignmentTarget(item, CoverGrammar.INVALID_TARGET);
      Expression value = grammar.expressions.assignment();
      parameter = new Expression.Assignment(spanFrom(item.span().start()), target, value, position);
    }
    cover.noteErrorUnlessPattern(
        "Only a parameter has a type after a colon; add => for a function, or use 'as'", typeStart);
    return parameter;
  }

  /**
   * After a list in parentheses, passes a return type if {@code =>} follows it.
   *
   * @return the offset of the colon, or -1 if there is no such type
   */
  int skipArrowReturnType(List<Expression> items) {
    int colon = lexer.start();
    if (!at(Token.COLON) || conditionalColons.get(colon)) {
      return -1;
    }
    if (items.isEmpty() || grammar.cover.errorUnlessPattern != null) {
      require(types.returnAnnotation());
      return colon;
    }
    int mark = lexer.previousEnd();
    try {
      if (types.returnAnnotation() && at(Token.ARROW)) {
        grammar.arrows.toParameters(items).names();
        return colon;
      }
    } catch (ParseException notAnArrow) {
      // The colon is then a conditional's or a case's.
    }
    lexer.rewind(mark);
    return -1;
  }

  void noteArrowWithReturnType(int colon) {
    if (doubtfulEnd != lexer.previousEnd()) {
      doubtfulEnd = lexer.previousEnd();
      doubtfulColon = colon;
    }
  }

  /** In {@code a ? (b) : c => d}, only the lack of another colon shows that (b) is no arrow. */
  Expression trueBranch() {
    int mark = lexer.previousEnd();
    while (true) {
      Expression branch = grammar.expressions.assignment();
      if (at(Token.COLON) || doubtfulEnd != lexer.previousEnd()) {
        return branch;
      }
      conditionalColons.set(doubtfulColon);
      doubtfulEnd = -1;
      lexer.rewind(mark);
    }
  }
}
