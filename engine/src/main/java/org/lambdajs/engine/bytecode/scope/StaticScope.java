package org.lambdajs.engine.bytecode.scope;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.EvalContext;

/** A region of the source text in which names are declared. Immutable once analysis is over. */
public final class StaticScope {
  enum Kind {
    /** The top of a script, whose declarations are globals. */
    GLOBAL,
    /** The parameters of a function that has expressions among them. */
    PARAMETERS,
    /** Where a function's {@code var} declarations go. */
    BODY,
    BLOCK
  }

  public final @Nullable StaticScope parent;
  public final FunctionScope function;
  public final boolean strict;

  /**
   * The scope whose object has the captured variables: this one, or one entered together with it.
   */
  public final StaticScope storage;

  final Kind kind;

  /** The source offset at which the scope is entered. */
  final int start;

  int slotCount;
  int depth;
  boolean exposed;
  boolean isWith;
  boolean disposes;
  boolean disposesAsynchronously;
  @Nullable Variable object;
  Map<String, PrivateMember> privateMembers = Map.of();
  private Map<String, Variable> byName = Map.of();
  private List<Variable> variables = List.of();
  private Map<String, FunctionScope> functions = Map.of();

  StaticScope(
      Kind kind,
      @Nullable StaticScope parent,
      FunctionScope function,
      boolean strict,
      boolean sharesStorage,
      int start) {
    this.kind = kind;
    this.parent = parent;
    this.function = function;
    this.strict = strict;
    this.storage = sharesStorage ? requireNonNull(parent).storage : this;
    this.start = start;
  }

  /** The declaration that a name means here, or null for a global. */
  public @Nullable Variable lookUp(String name) {
    for (StaticScope scope = this; scope != null; scope = scope.parent) {
      Variable variable = scope.byName.get(name);
      if (variable != null) {
        return scope.kind == Kind.GLOBAL ? null : variable;
      }
    }
    return null;
  }

  public PrivateMember privateMember(String name) {
    StaticScope scope = this;
    while (!scope.privateMembers.containsKey(name)) {
      scope = requireNonNull(scope.parent);
    }
    return requireNonNull(scope.privateMembers.get(name));
  }

  public @Nullable Variable own(String name) {
    return byName.get(name);
  }

  /** The variables that are not globals, hidden ones included. */
  public List<Variable> variables() {
    return variables;
  }

  /** The functions to create on entry; of several with one name, the last. */
  public Map<String, FunctionScope> functions() {
    return functions;
  }

  /**
   * Holds the object that is asked for a name which this scope does not declare: that of a {@code
   * with} statement, or the one that receives the variables of sloppy eval code.
   */
  public @Nullable Variable object() {
    return object;
  }

  public boolean isWith() {
    return isWith;
  }

  public boolean isGlobal() {
    return kind == Kind.GLOBAL;
  }

  /** Whether it has a {@code using} declaration of either kind. */
  public boolean disposes() {
    return disposes;
  }

  public boolean disposesAsynchronously() {
    return disposesAsynchronously;
  }

  /** The size of its scope object; zero when it needs none. */
  public int slotCount() {
    return slotCount;
  }

  /** How many scope objects are in the chain here. */
  public int depth() {
    return depth;
  }

  /** What the parser must know to read eval code that is called from here. */
  public EvalContext evalContext() {
    Set<String> privateNames = new HashSet<>();
    for (StaticScope scope = this; scope != null; scope = scope.parent) {
      privateNames.addAll(scope.privateMembers.keySet());
    }
    FunctionScope owner = function.thisOwner();
    return new EvalContext(
        strict,
        !owner.isTopLevel(),
        owner.home != null,
        owner.isDerivedConstructor(),
        owner.form == FunctionScope.Form.INITIALIZER,
        privateNames);
  }

  /** Where a {@code var} declared here goes, or null for the global object. */
  public @Nullable StaticScope variableScope() {
    StaticScope scope = this;
    while (scope != null && scope.kind == Kind.BLOCK) {
      scope = scope.parent;
    }
    return scope == null || scope.kind == Kind.GLOBAL ? null : scope;
  }

  /** Gives the existing variable when the name is declared again. */
  Variable declare(String name, Variable.Kind variableKind) {
    Variable variable = byName.get(name);
    if (variable == null) {
      variable = new Variable(name, variableKind, this);
      if (byName.isEmpty()) {
        byName = new LinkedHashMap<>();
      }
      byName.put(name, variable);
      if (kind != Kind.GLOBAL) {
        add(variable);
      }
    }
    return variable;
  }

  Variable declareHidden(String description) {
    Variable variable = new Variable(description, Variable.Kind.HIDDEN, this);
    add(variable);
    return variable;
  }

  void declareFunction(String name, FunctionScope declared) {
    if (functions.isEmpty()) {
      functions = new LinkedHashMap<>();
    }
    functions.remove(name);
    functions.put(name, declared);
  }

  /** Everything declared by name, in order, globals included. */
  public Collection<Variable> named() {
    return byName.values();
  }

  private void add(Variable variable) {
    if (variables.isEmpty()) {
      variables = new ArrayList<>();
    }
    variables.add(variable);
  }
}
