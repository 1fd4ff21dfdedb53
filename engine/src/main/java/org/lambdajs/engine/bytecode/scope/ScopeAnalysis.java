package org.lambdajs.engine.bytecode.scope;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Progress;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.Program;
import org.lambdajs.engine.syntax.ast.Span;
import org.lambdajs.engine.syntax.ast.Statement;

/** One walk over a whole source text, which gives the scopes of all the functions in it. */
public final class ScopeAnalysis {
  /** The variable behind {@code export default}, when that has no name of its own. */
  public static final String DEFAULT_EXPORT = "*default*";

  final FunctionScope top;
  final Resolver resolver;
  final Progress progress;
  final StatementWalker statements = new StatementWalker(this);
  final ExpressionWalker expressions = new ExpressionWalker(this);
  final PatternWalker patterns = new PatternWalker(this);

  /** The scope that the walk is in. */
  StaticScope scope;

  private ScopeAnalysis(
      FunctionScope.Form form, Function node, @Nullable StaticScope evalSite, Progress progress) {
    this.progress = progress;
    resolver = new Resolver(evalSite, progress);
    top = new FunctionScope(form, node, evalSite, PatternWalker.hasParameterExpressions(node));
    scope = top.entry;
  }

  public static FunctionScope ofProgram(Program program, Progress progress, boolean debuggable) {
    FunctionScope.Form form =
        program.isModule() ? FunctionScope.Form.MODULE : FunctionScope.Form.SCRIPT;
    return new ScopeAnalysis(form, nodeOf(program, FunctionKind.NORMAL), null, progress)
        .run(debuggable);
  }

  /**
   * Throws a {@link ParseException} when a {@code var} collides with a declaration around the call.
   *
   * @param site the scope of the call, or null for an indirect eval
   */
  public static FunctionScope ofEval(
      Program program, @Nullable StaticScope site, Progress progress, boolean debuggable) {
    Function node = nodeOf(program, site == null ? FunctionKind.NORMAL : FunctionKind.ARROW);
    ScopeAnalysis analysis = new ScopeAnalysis(FunctionScope.Form.EVAL, node, site, progress);
    analysis.top.createdAt = Variable.ALWAYS;
    return analysis.run(debuggable);
  }

  /** For a function that sees only globals. */
  public static FunctionScope ofFunction(Function function, Progress progress, boolean debuggable) {
    return new ScopeAnalysis(FunctionScope.Form.FUNCTION, function, null, progress).run(debuggable);
  }

  private static Function nodeOf(Program program, FunctionKind kind) {
    return madeUp(
        program.span(), kind, program.hasTopLevelAwait(), program.strict(), program.body());
  }

  static Function madeUp(
      Span span, FunctionKind kind, boolean isAsync, boolean strict, List<Statement> body) {
    return new Function(span, kind, null, isAsync, false, strict, true, List.of(), null, body, 0);
  }

  private FunctionScope run(boolean debuggable) {
    resolver.addFunction(top);
    walk(top);
    if (top.form == FunctionScope.Form.MODULE) {
      ExportedVariables.expose(top);
    }
    resolver.resolve(top, debuggable);
    return top;
  }

  FunctionScope function() {
    return scope.function;
  }

  /** Makes the scopes of a function that is written in the current scope. */
  FunctionScope newFunction(FunctionScope.Form form, Function node) {
    boolean splitsBody = PatternWalker.hasParameterExpressions(node);
    FunctionScope function = new FunctionScope(form, node, scope, splitsBody);
    function().annotate(node, function);
    resolver.addFunction(function);
    return function;
  }

  void walkMethod(Function node, Variable home) {
    FunctionScope method = newFunction(FunctionScope.Form.FUNCTION, node);
    method.home = home;
    walk(method);
  }

  void walk(FunctionScope function) {
    StaticScope saved = scope;
    scope = function.parameters;
    patterns.declareParameters(function.node);
    scope = function.body;
    statements.walkAll(function.node.body());
    scope = saved;
  }

  /** Enters a new scope, which the generator will find by {@code opener}. */
  StaticScope open(Node opener) {
    StaticScope opened = open(opener.span().start(), scope.strict, false);
    function().annotate(opener, opened);
    return opened;
  }

  StaticScope open(int start, boolean strict, boolean sharesStorage) {
    scope =
        new StaticScope(StaticScope.Kind.BLOCK, scope, function(), strict, sharesStorage, start);
    resolver.addScope(scope);
    return scope;
  }

  void close() {
    scope = requireNonNull(scope.parent);
  }

  void use(Expression.Identifier identifier, Resolver.Access access) {
    resolver.addUse(scope, identifier, access);
  }
}
