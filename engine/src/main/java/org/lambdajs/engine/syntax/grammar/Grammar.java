package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.EvalContext;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ParseOptions;
import org.lambdajs.engine.syntax.Parser;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.PatternElement;
import org.lambdajs.engine.syntax.ast.Program;
import org.lambdajs.engine.syntax.ast.Span;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.lexer.Lexer;
import org.lambdajs.engine.syntax.lexer.Token;

/** One parse of one text: the state that the areas of the grammar share, and the goals. */
public final class Grammar {
  private final Parser parser;
  final String text;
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

  /** Null in JavaScript. */
  @Nullable TypeScript typeScript;

  int depth;

  /** Null unless the whole text is the body of a function. */
  private @Nullable List<PatternElement> bodyParameters;

  private boolean awaitsAtTopLevel;

  private Grammar(String text, Parser parser, boolean isModule) {
    Parser.checkLength(text.length());
    this.parser = parser;
    this.options = parser.options();
    this.lexer = new Lexer(text, !isModule && !options.typeScript(), parser.progress());
    this.text = text;
    this.isModule = isModule;
    this.awaitsAtTopLevel = options.topLevelAwait();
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
  }

  public static Program script(String text, Parser parser) {
    return new Grammar(text, parser, false).parse();
  }

  public static Program module(String text, Parser parser) {
    return new Grammar(text, parser, true).parse();
  }

  /** A script, unless it imports or exports something. */
  public static Program scriptOrModule(String text, Parser parser) {
    try {
      return script(text, parser);
    } catch (ParseException asScript) {
      boolean failedAtModuleSyntax = asScript.getMessage().endsWith("outside a module");
      try {
        Program module = module(text, parser);
        if (failedAtModuleSyntax || ModuleParser.importsOrExports(module)) {
          return module;
        }
      } catch (ParseException asModule) {
        if (failedAtModuleSyntax || asModule.offset() > asScript.offset()) {
          throw asModule;
        }
      }
      throw asScript;
    }
  }

  public static Function functionBody(
      String text, Parser parser, List<String> names, boolean isAsync) {
    Span nowhere = new Span(0, 0);
    List<PatternElement> parameters = new ArrayList<>();
    for (String name : names) {
      parameters.add(new PatternElement(nowhere, new Expression.Identifier(nowhere, name), null));
    }
    Grammar grammar = new Grammar(text, parser, false);
    grammar.bodyParameters = parameters;
    grammar.awaitsAtTopLevel = isAsync;
    Program body = grammar.parse();
    return new Function(
        body.span(),
        FunctionKind.NORMAL,
        null,
        isAsync,
        false,
        body.strict(),
        true,
        parameters,
        null,
        body.body(),
        0);
  }

  private Program parse() {
    return options.typeScript() ? TypeScript.program(this) : program();
  }

  /** A parse of the same text for the same goal, from the start. */
  Grammar again() {
    Grammar fresh = new Grammar(text, parser, isModule);
    fresh.bodyParameters = bodyParameters;
    fresh.awaitsAtTopLevel = awaitsAtTopLevel;
    return fresh;
  }

  Program program() {
    lexer.advance();
    if (isModule) {
      return finish(new ModuleParser(this).items(), Set.of());
    }
    context.strict = options.strict();
    context.isAsync = awaitsAtTopLevel;
    if (bodyParameters != null) {
      context = context.nestedFunction(FunctionKind.NORMAL, awaitsAtTopLevel, false);
      for (PatternElement parameter : bodyParameters) {
        context.names.declareVar((Expression.Identifier) parameter.target());
      }
    }
    return finish(statements.body(Token.END, true), Set.of());
  }

  public static Program eval(String text, Parser parser, EvalContext caller) {
    Grammar grammar = new Grammar(text, parser, false);
    grammar.lexer.advance();
    grammar.context.inherit(caller);
    return grammar.finish(grammar.statements.body(Token.END, true), caller.privateNames());
  }

  /** Parses a text that is one function, whose parameter list must end at {@code parametersEnd}. */
  public static Function dynamicFunction(String text, Parser parser, int parametersEnd) {
    Grammar grammar = new Grammar(text, parser, false);
    grammar.lexer.advance();
    Function function = grammar.functions.dynamicFunction(parametersEnd);
    grammar.privateNames.checkAllResolved(Set.of());
    parser.noteUrls(grammar.lexer);
    return function;
  }

  private Program finish(List<Statement> body, Set<String> outerPrivateNames) {
    privateNames.checkAllResolved(outerPrivateNames);
    parser.noteUrls(lexer);
    parser.noteModuleOfTypes(typeScript != null && typeScript.modules.isEsModule());
    return new Program(
        new Span(0, lexer.end()), isModule, context.strict, context.lastSuspension >= 0, body);
  }
}
