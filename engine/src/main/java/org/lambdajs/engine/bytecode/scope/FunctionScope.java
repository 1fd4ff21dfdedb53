package org.lambdajs.engine.bytecode.scope;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ast.ClassDefinition;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.Node;

/** What analysis found out about one unit of code. Immutable once analysis is over. */
public final class FunctionScope {
  /** Where the code comes from. All but a plain function have a made-up node. */
  public enum Form {
    SCRIPT,
    MODULE,
    EVAL,
    FUNCTION,
    DEFAULT_CONSTRUCTOR,
    /** The fields and static blocks of one side of a class. */
    INITIALIZER
  }

  /** How the function gets at {@code arguments}. */
  public enum ArgumentsUse {
    NONE,
    /** It only counts, indexes or forwards them, so no object is needed. */
    DIRECT,
    UNMAPPED,
    MAPPED
  }

  public final Form form;
  public final Function node;

  /** The scope in which the closure is made. */
  public final @Nullable StaticScope outer;

  /** Has the name of a function expression, {@code this} and their like, and owns the storage. */
  public final StaticScope entry;

  public final StaticScope parameters;

  /** The same as {@link #parameters} unless they contain expressions. */
  public final StaticScope body;

  /** The names of the {@code var} declarations that go to a scope outside this code. */
  public final Set<String> outerVariables;

  /** The names of the functions in blocks that also go there, if nothing is in the way. */
  public final Set<String> outerBlockFunctions;

  /** The earliest source offset of the enclosing code at which a closure can exist. */
  int createdAt;

  boolean usesOuterScope;
  boolean hoistsOutOfBlock;
  boolean mentionsArguments;
  boolean needsArgumentsObject;
  ArgumentsUse argumentsUse = ArgumentsUse.NONE;
  int loopDepth;

  /** Where the first {@code super()} statement of a constructor's body ends. */
  int superCalledAt = Variable.NEVER;

  @Nullable Variable home;
  @Nullable Variable self;
  @Nullable Variable newTarget;
  @Nullable Variable callee;
  @Nullable Variable arguments;
  @Nullable Variable importMeta;
  @Nullable ClassScope owningClass;
  Set<String> freeVariables = Set.of();
  private @Nullable IdentityHashMap<Node, Object> annotations;

  FunctionScope(Form form, Function node, @Nullable StaticScope outer, boolean splitsBody) {
    this.form = form;
    this.node = node;
    this.outer = outer;
    int start = node.span().start();
    int bodyStart = node.body().isEmpty() ? start : node.body().get(0).span().start();
    boolean strict = node.strict();
    StaticScope.Kind bodyKind = StaticScope.Kind.BODY;
    if (form == Form.SCRIPT) {
      bodyKind = StaticScope.Kind.GLOBAL;
    } else if (form == Form.EVAL && !strict) {
      bodyKind = StaticScope.Kind.BLOCK;
    }
    entry = new StaticScope(StaticScope.Kind.BLOCK, outer, this, strict, false, start);
    StaticScope head =
        splitsBody
            ? new StaticScope(StaticScope.Kind.PARAMETERS, entry, this, strict, true, start)
            : entry;
    body = new StaticScope(bodyKind, head, this, strict, true, bodyStart);
    parameters = splitsBody ? head : body;
    createdAt = start;
    outerVariables = declaresOutside() ? new LinkedHashSet<>() : Set.of();
    outerBlockFunctions = declaresOutside() ? new LinkedHashSet<>() : Set.of();
  }

  public boolean isTopLevel() {
    return form == Form.SCRIPT || form == Form.MODULE || form == Form.EVAL;
  }

  /** Whether its {@code var} declarations are globals, or belong to the caller of eval. */
  public boolean declaresOutside() {
    return form == Form.SCRIPT || (form == Form.EVAL && !node.strict());
  }

  public boolean isDerivedConstructor() {
    return node.kind() == FunctionKind.DERIVED_CONSTRUCTOR;
  }

  /** Whether it, or a function inside it, uses a variable from outside it. */
  public boolean usesOuterScope() {
    return usesOuterScope;
  }

  /** Whether it is declared in a block and also assigned to a {@code var}, as Annex B has it. */
  public boolean hoistsOutOfBlock() {
    return hoistsOutOfBlock;
  }

  /** The nearest code that is neither an arrow function nor direct eval code. */
  public FunctionScope thisOwner() {
    FunctionScope owner = this;
    while (owner.node.kind() == FunctionKind.ARROW) {
      owner = owner.parent();
    }
    return owner;
  }

  public ArgumentsUse argumentsUse() {
    return argumentsUse;
  }

  public @Nullable Variable arguments() {
    return arguments;
  }

  public @Nullable Variable self() {
    return self;
  }

  public @Nullable Variable newTarget() {
    return newTarget;
  }

  /** Holds a derived constructor itself, for {@code super()}. */
  public @Nullable Variable callee() {
    return callee;
  }

  public @Nullable Variable home() {
    return home;
  }

  /** Holds {@code import.meta}, if any code of this source text uses it. */
  public @Nullable Variable importMeta() {
    return outer == null ? importMeta : parent().importMeta();
  }

  /** Whether the script or eval code that this is part of declares the global. */
  public boolean isDeclaredGlobally(String name) {
    return outer == null
        ? outerVariables.contains(name) || body.own(name) != null
        : parent().isDeclaredGlobally(name);
  }

  /** The class of a constructor or an initialiser. */
  public @Nullable ClassScope owningClass() {
    return owningClass;
  }

  /** Of top-level code: the globals that it and its functions read, and it does not declare. */
  public Set<String> freeVariables() {
    return freeVariables;
  }

  /** The scope that a node of this code opens, or null when it declares nothing. */
  public @Nullable StaticScope scopeOf(Node opener) {
    return (StaticScope) annotationOf(opener);
  }

  public FunctionScope nested(Function function) {
    return (FunctionScope) requireNonNull(annotationOf(function));
  }

  public ClassScope nested(ClassDefinition definition) {
    return (ClassScope) requireNonNull(annotationOf(definition));
  }

  private @Nullable Object annotationOf(Node annotated) {
    return annotations == null ? null : annotations.get(annotated);
  }

  void annotate(Node annotated, Object scope) {
    if (annotations == null) {
      annotations = new IdentityHashMap<>(4);
    }
    annotations.put(annotated, scope);
  }

  FunctionScope parent() {
    return requireNonNull(outer).function;
  }

  /** Makes every closure between this code and {@code owner} keep its scope. */
  void reach(FunctionScope owner) {
    for (FunctionScope inner = this; inner != owner; inner = inner.parent()) {
      if (!inner.usesOuterScope) {
        inner.usesOuterScope = true;
      }
    }
  }

  Variable declareSelf() {
    if (self == null) {
      self = entry.declareHidden("this");
      if (isDerivedConstructor()) {
        self.initializedFrom = superCalledAt;
      }
    }
    return self;
  }

  Variable declareNewTarget() {
    if (newTarget == null) {
      newTarget = entry.declareHidden("new.target");
    }
    return newTarget;
  }

  Variable declareImportMeta() {
    if (importMeta == null) {
      importMeta = entry.declareHidden("import.meta");
    }
    return importMeta;
  }

  /** Notes that {@code user} has all that it takes to call this constructor's parent. */
  void useSuperCallFrom(FunctionScope user) {
    if (callee == null) {
      callee = entry.declareHidden("constructor");
    }
    callee.useFrom(user);
    declareSelf().useFrom(user);
    declareNewTarget().useFrom(user);
    ClassScope.Side instances = requireNonNull(owningClass).instances;
    if (instances.initializer != null) {
      instances.initializerVariable.useFrom(user);
    }
  }
}
