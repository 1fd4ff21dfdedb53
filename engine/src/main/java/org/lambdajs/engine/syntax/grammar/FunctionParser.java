package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.PatternElement;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.lexer.Token;

/** The parameters and bodies of functions of every kind. */
final class FunctionParser extends GrammarArea {
  /** What is known of a function before its parameters. */
  private record Head(
      int start, FunctionKind kind, Expression.@Nullable Identifier name, FunctionContext inner) {}

  FunctionParser(Grammar grammar) {
    super(grammar);
  }

  Expression expression() {
    Head head = keywordHead(false);
    if (head.name() != null) {
      head.inner().checkBinding(head.name());
    }
    Function function = parametersAndBody(head);
    return new Expression.FunctionExpression(function.span(), function);
  }

  /** Gives an empty statement for the signature of an overload. */
  Statement declaration(boolean nameRequired) {
    Head head = keywordHead(nameRequired);
    if (head.name() != null) {
      grammar.context.checkBinding(head.name());
    }
    Parameters parameters = parameters(head.inner(), head.kind(), null);
    if (grammar.typeScript != null && !at(Token.LEFT_BRACE)) {
      return grammar.typeScript.statements.overload(head.start());
    }
    if (head.name() != null) {
      declare(head.name(), !head.inner().isAsync && !head.inner().isGenerator);
    }
    Function function = body(head, parameters, true);
    return new Statement.FunctionDeclaration(function.span(), function);
  }

  private void declare(Expression.Identifier name, boolean isPlain) {
    FunctionContext context = grammar.context;
    if (context.names.inOutermostBlock() && !(context.isTopLevel && context.inModule)) {
      context.names.declareVar(name);
    } else {
      context.names.declareInBlock(
          name,
          isPlain && !context.strict
              ? DeclaredNames.Kind.SLOPPY_FUNCTION
              : DeclaredNames.Kind.LEXICAL);
    }
  }

  Function method(MemberHead member, FunctionKind kind) {
    FunctionContext inner =
        grammar.context.nestedFunction(kind, member.isAsync(), member.isGenerator());
    return parametersAndBody(new Head(member.start(), kind, null, inner));
  }

  /** As {@link #method}, but null for the signature of an overload. */
  @Nullable Function classMethod(
      MemberHead member, FunctionKind kind, @Nullable TypeScriptMembers typed) {
    FunctionContext inner =
        grammar.context.nestedFunction(kind, member.isAsync(), member.isGenerator());
    boolean isConstructor =
        kind == FunctionKind.BASE_CONSTRUCTOR || kind == FunctionKind.DERIVED_CONSTRUCTOR;
    Parameters parameters = parameters(inner, kind, isConstructor ? typed : null);
    if (typed != null && !at(Token.LEFT_BRACE)) {
      semicolon();
      return null;
    }
    return body(new Head(member.start(), kind, null, inner), parameters, true);
  }

  /** Starts after the {@code =>}. */
  Function arrow(int start, boolean isAsync, Parameters parameters, boolean allowIn) {
    FunctionContext outer = grammar.context;
    FunctionContext inner = outer.nestedFunction(FunctionKind.ARROW, isAsync, false);
    Function function = body(new Head(start, FunctionKind.ARROW, null, inner), parameters, allowIn);
    outer.thisAssignments += inner.thisAssignments;
    return function;
  }

  Function staticBlock(int start) {
    FunctionContext inner = grammar.context.nestedFunction(FunctionKind.STATIC_BLOCK, false, false);
    return body(
        new Head(start, FunctionKind.STATIC_BLOCK, null, inner),
        new Parameters(List.of(), null),
        true);
  }

  /**
   * Each part is valid on its own exactly if the punctuation put between the parts keeps its role.
   */
  Function dynamicFunction(int parametersEnd) {
    FunctionContext inner = keywordHead(true).inner();
    Parameters parameters = parameters(inner, FunctionKind.NORMAL, null);
    if (lexer.previousEnd() != parametersEnd) {
      throw error("The parameters of a new Function must be complete on their own");
    }
    Function function = body(new Head(0, FunctionKind.NORMAL, null, inner), parameters, true);
    if (!at(Token.END)) {
      throw new ParseException(
          "Unexpected token '}' in the body of a new Function", lexer.previousEnd() - 1);
    }
    return function;
  }

  private Head keywordHead(boolean nameRequired) {
    int start = lexer.start();
    boolean isAsync = eatWord("async");
    expect(Token.FUNCTION);
    boolean isGenerator = eat(Token.STAR);
    if (nameRequired && atParameters()) {
      throw error("Function statements require a function name");
    }
    Expression.Identifier name = atParameters() ? null : uncheckedIdentifier();
    return new Head(
        start,
        FunctionKind.NORMAL,
        name,
        grammar.context.nestedFunction(FunctionKind.NORMAL, isAsync, isGenerator));
  }

  private Function parametersAndBody(Head head) {
    return body(head, parameters(head.inner(), head.kind(), null), true);
  }

  /** {@code owner} is given for a constructor in TypeScript, whose parameters may be fields. */
  private Parameters parameters(
      FunctionContext inner, FunctionKind kind, @Nullable TypeScriptMembers owner) {
    descend();
    TypeScript typeScript = grammar.typeScript;
    if (typeScript != null) {
      typeScript.typeParameters();
    }
    FunctionContext outer = grammar.context;
    grammar.context = inner;
    int start = lexer.start();
    expect(Token.LEFT_PAREN);
    if (typeScript != null) {
      typeScript.thisParameter();
    }
    List<PatternElement> elements = new ArrayList<>();
    boolean hasComma = false;
    while (!grammar.patterns.atRestOr(Token.RIGHT_PAREN)) {
      if (owner != null) {
        owner.parameterModifiers();
      }
      elements.add(grammar.patterns.element(true));
      hasComma |=
          at(Token.COMMA) && (typeScript == null || lexer.peek().token() != Token.RIGHT_PAREN);
      separator(Token.RIGHT_PAREN);
    }
    Pattern rest = grammar.patterns.rest(Token.RIGHT_PAREN);
    expect(Token.RIGHT_PAREN);
    checkNoSuspensionSince(start, inner);
    if (kind == FunctionKind.GETTER && (!elements.isEmpty() || rest != null)) {
      throw new ParseException("A getter must have no parameters", start);
    }
    if (kind == FunctionKind.SETTER && (elements.isEmpty() || hasComma)) {
      throw new ParseException("A setter must have exactly one parameter, and no rest", start);
    }
    if (typeScript != null) {
      typeScript.require(typeScript.types.returnAnnotation());
    }
    grammar.context = outer;
    ascend();
    return new Parameters(elements, rest);
  }

  static void checkNoSuspensionSince(int parametersStart, FunctionContext context) {
    if (context.lastSuspension >= parametersStart) {
      throw new ParseException(
          "yield and await are not allowed in parameters", context.lastSuspension);
    }
  }

  private Function body(Head head, Parameters parameters, boolean allowIn) {
    descend();
    FunctionContext outer = grammar.context;
    FunctionContext inner = head.inner();
    grammar.context = inner;
    boolean simple = parameters.isSimple();
    List<Expression.Identifier> names = parameters.names();
    Expression.Identifier duplicate = null;
    for (Expression.Identifier name : names) {
      if (!inner.names.declareVar(name) && duplicate == null) {
        duplicate = name;
      }
    }
    List<Statement> body;
    if (!at(Token.LEFT_BRACE) && allowsExpressionBody(head.kind())) {
      Expression result = grammar.expressions.assignment(allowIn, false);
      body = List.of(new Statement.Return(result.span(), result));
    } else {
      expect(Token.LEFT_BRACE);
      body = grammar.statements.body(Token.RIGHT_BRACE, simple);
      expect(Token.RIGHT_BRACE);
    }
    if (duplicate != null && (inner.strict || !simple || head.kind() != FunctionKind.NORMAL)) {
      throw error("Duplicate parameter name '" + duplicate.name() + "'", duplicate);
    }
    if (inner.strict && !outer.strict) {
      checkAgainAsStrict(head, names);
    }
    grammar.context = outer;
    ascend();
    return new Function(
        spanFrom(head.start()),
        head.kind(),
        head.name(),
        inner.isAsync,
        inner.isGenerator,
        inner.strict,
        simple,
        parameters.elements(),
        parameters.rest(),
        body,
        inner.thisAssignments);
  }

  private boolean allowsExpressionBody(FunctionKind kind) {
    return kind == FunctionKind.ARROW
        || (grammar.options.extensions()
            && (kind == FunctionKind.NORMAL
                || kind == FunctionKind.GETTER
                || kind == FunctionKind.SETTER));
  }

  /** A directive in the body also governs the names before it. */
  private static void checkAgainAsStrict(Head head, List<Expression.Identifier> parameterNames) {
    if (head.name() != null) {
      head.inner().checkNotReservedInStrictMode(head.name());
      head.inner().checkAssignable(head.name());
    }
    for (Expression.Identifier name : parameterNames) {
      head.inner().checkBinding(name);
    }
  }
}
