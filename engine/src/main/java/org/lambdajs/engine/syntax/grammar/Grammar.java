package org.lambdajs.engine.syntax.grammar;

import java.util.List;
import java.util.Set;
import org.lambdajs.engine.runtime.Progress;
import org.lambdajs.engine.syntax.EvalContext;
import org.lambdajs.engine.syntax.ParseOptions;
import org.lambdajs.engine.syntax.Parser;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.Program;
import org.lambdajs.engine.syntax.ast.Span;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.lexer.Lexer;
import org.lambdajs.engine.syntax.lexer.Token;

/** One parse of one text: the state that the areas of the grammar share, and the goals. */
public final class Grammar {
  final Lexer lexer;
  final ParseOptions options;
  final boolean isModule;
  final PrivateNames privateNames = new PrivateNames();
  final CoverGrammar cover;
  final ExpressionParser expressions;
  final CallParser calls;
  final PrimaryParser primaries;
  final ObjectParser objects;
  final ArrowParser arrows;
  final PatternParser patterns;
  final FunctionParser functions;
  final StatementParser statements;
  final DeclarationParser declarations;
  final LoopParser loops;

  /** The innermost function, or the top level. */
  FunctionContext context;

  int depth;

  private Grammar(String text, ParseOptions options, Progress progress, boolean isModule) {
    Parser.checkLength(text.length());
    this.lexer = new Lexer(text, !isModule, progress);
    this.options = options;
    this.isModule = isModule;
    this.context = FunctionContext.topLevel(isModule);
    this.cover = new CoverGrammar(this);
    this.expressions = new ExpressionParser(this);
    this.calls = new CallParser(this);
    this.primaries = new PrimaryParser(this);
    this.objects = new ObjectParser(this);
    this.arrows = new ArrowParser(this);
    this.patterns = new PatternParser(this);
    this.functions = new FunctionParser(this);
    this.statements = new StatementParser(this);
    this.declarations = new DeclarationParser(this);
    this.loops = new LoopParser(this);
    lexer.advance();
  }

  public static Program script(String text, ParseOptions options, Progress progress) {
    Grammar grammar = new Grammar(text, options, progress, false);
    grammar.context.strict = options.strict();
    grammar.context.isAsync = options.topLevelAwait();
    return grammar.finish(grammar.statements.body(Token.END, true), Set.of());
  }

  public static Program module(String text, ParseOptions options, Progress progress) {
    Grammar grammar = new Grammar(text, options, progress, true);
    return grammar.finish(new ModuleParser(grammar).items(), Set.of());
  }

  public static Program eval(
      String text, ParseOptions options, Progress progress, EvalContext caller) {
    Grammar grammar = new Grammar(text, options, progress, false);
    grammar.context.inherit(caller);
    return grammar.finish(grammar.statements.body(Token.END, true), caller.privateNames());
  }

  /** Parses a text that is one function, whose parameter list must end at {@code parametersEnd}. */
  public static Function dynamicFunction(
      String text, ParseOptions options, Progress progress, int parametersEnd) {
    Grammar grammar = new Grammar(text, options, progress, false);
    Function function = grammar.functions.dynamicFunction(parametersEnd);
    grammar.privateNames.checkAllResolved(Set.of());
    return function;
  }

  private Program finish(List<Statement> body, Set<String> outerPrivateNames) {
    privateNames.checkAllResolved(outerPrivateNames);
    return new Program(
        new Span(0, lexer.end()), isModule, context.strict, context.lastSuspension >= 0, body);
  }
}
