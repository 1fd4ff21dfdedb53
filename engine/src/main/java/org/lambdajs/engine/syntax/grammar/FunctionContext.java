package org.lambdajs.engine.syntax.grammar;

import java.util.HashMap;
import java.util.Map;
import org.lambdajs.engine.syntax.EvalContext;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.FunctionKind;

/** What is allowed in one function, field initializer or top level, and what was seen in it. */
final class FunctionContext {
  static final String MISPLACED_AWAIT =
      "await is only valid in async functions and at the top level of modules";

  final boolean inModule;
  final DeclaredNames names = new DeclaredNames();

  /** The labels around the current statement, each with whether it labels a loop. */
  final Map<String, Boolean> labels = new HashMap<>();

  boolean strict;
  boolean isTopLevel;
  boolean isAsync;
  boolean isGenerator;
  boolean isStaticBlock;
  boolean allowsNewTarget;
  boolean allowsSuperProperty;
  boolean allowsSuperCall;
  boolean forbidsArguments;
  int openLoops;
  int openSwitches;
  int thisAssignments;

  /**
   * The offset of the last yield or await, by which parameters are checked once they are known to
   * be parameters.
   */
  int lastSuspension = -1;

  /** The offset of the last {@code await} that was a name, for the same purpose. */
  int lastAwaitName = -1;

  private FunctionContext(boolean inModule, boolean strict) {
    this.inModule = inModule;
    this.strict = strict;
  }

  static FunctionContext topLevel(boolean isModule) {
    FunctionContext context = new FunctionContext(isModule, isModule);
    context.isTopLevel = true;
    context.isAsync = isModule;
    return context;
  }

  void inherit(EvalContext caller) {
    strict = caller.strict();
    allowsNewTarget = caller.inFunction();
    allowsSuperProperty = caller.inMethod();
    allowsSuperCall = caller.inDerivedConstructor();
    forbidsArguments = caller.inClassFieldInitializer();
  }

  FunctionContext nestedFunction(FunctionKind kind, boolean async, boolean generator) {
    FunctionContext inner = new FunctionContext(inModule, strict);
    boolean arrow = kind == FunctionKind.ARROW;
    inner.isAsync = async;
    inner.isGenerator = generator;
    inner.isStaticBlock = kind == FunctionKind.STATIC_BLOCK;
    inner.allowsNewTarget = !arrow || allowsNewTarget;
    inner.allowsSuperProperty = arrow ? allowsSuperProperty : kind != FunctionKind.NORMAL;
    inner.allowsSuperCall = arrow ? allowsSuperCall : kind == FunctionKind.DERIVED_CONSTRUCTOR;
    inner.forbidsArguments = arrow ? forbidsArguments : inner.isStaticBlock;
    return inner;
  }

  FunctionContext nestedFieldInitializer() {
    FunctionContext inner = nestedFunction(FunctionKind.METHOD, false, false);
    inner.forbidsArguments = true;
    return inner;
  }

  void checkReference(Expression.Identifier identifier) {
    checkNotReserved(identifier);
    if (forbidsArguments && identifier.name().equals("arguments")) {
      throw GrammarArea.error(
          "'arguments' is not allowed in a class field initializer or static block", identifier);
    }
  }

  void checkBinding(Expression.Identifier identifier) {
    checkNotReserved(identifier);
    checkAssignable(identifier);
  }

  void checkAssignable(Expression.Identifier identifier) {
    String name = identifier.name();
    if (strict && (name.equals("eval") || name.equals("arguments"))) {
      throw GrammarArea.error(
          "'" + name + "' can't be declared or assigned in strict mode", identifier);
    }
  }

  /** #sec-identifiers-static-semantics-early-errors */
  void checkNotReserved(Expression.Identifier identifier) {
    switch (identifier.name()) {
      case "await" -> {
        refuseIf(inModule, identifier, "a module");
        refuseIf(isAsync, identifier, "an async function");
        refuseIf(isStaticBlock, identifier, "a static block");
        lastAwaitName = identifier.span().start();
      }
      case "yield" -> {
        refuseIf(isGenerator, identifier, "a generator");
        refuseIf(strict, identifier, "strict mode, and an operator only in a generator");
      }
      default -> checkNotReservedInStrictMode(identifier);
    }
  }

  void checkNotReservedInStrictMode(Expression.Identifier identifier) {
    if (strict) {
      boolean reserved =
          switch (identifier.name()) {
            case "implements",
                "interface",
                "let",
                "package",
                "private",
                "protected",
                "public",
                "static",
                "yield" ->
                true;
            default -> false;
          };
      refuseIf(reserved, identifier, "strict mode");
    }
  }

  private static void refuseIf(boolean reserved, Expression.Identifier identifier, String where) {
    if (reserved) {
      throw GrammarArea.error(
          "'" + identifier.name() + "' is a reserved word in " + where, identifier);
    }
  }
}
