package org.lambdajs.engine.bytecode.scope;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Progress;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.PatternElement;

/**
 * Collects the uses of names while the tree is walked, and ties them to declarations afterwards,
 * when everything that is hoisted has been seen.
 */
final class Resolver {
  /** What a use does with the variable. */
  enum Access {
    READ,
    /** A read of {@code arguments} that needs no object. */
    PEEK,
    WRITE,
    READ_WRITE,
    /** The initialiser of a {@code var} that runs at most once in a call. */
    INITIALIZE
  }

  private record Use(StaticScope scope, String name, int position, Access access) {}

  private final Progress progress;
  private final List<Use> uses = new ArrayList<>();
  private final List<StaticScope> scopes = new ArrayList<>();
  private final List<FunctionScope> functions = new ArrayList<>();
  private final List<StaticScope> evalSites = new ArrayList<>();
  private final List<FunctionScope> blockFunctions = new ArrayList<>();
  private final Set<String> globalsRead = new LinkedHashSet<>();

  /** The scopes around direct eval code are finished, and other threads may be reading them. */
  private final int sharedFunctionLevels;

  Resolver(@Nullable StaticScope evalSite, Progress progress) {
    this.progress = progress;
    sharedFunctionLevels = evalSite == null ? 0 : level(evalSite.function) + 1;
  }

  void addScope(StaticScope scope) {
    scopes.add(scope);
  }

  void addFunction(FunctionScope function) {
    functions.add(function);
    scopes.add(function.entry);
    if (function.parameters != function.body) {
      scopes.add(function.parameters);
    }
    scopes.add(function.body);
  }

  /** A plain function that sloppy code declares in a block. */
  void addBlockFunction(FunctionScope function) {
    blockFunctions.add(function);
  }

  void addUse(StaticScope scope, Expression.Identifier identifier, Access access) {
    if (identifier.name().equals("arguments")) {
      mentionArguments(scope.function);
    }
    progress.accept(Footprint.HEADER);
    uses.add(new Use(scope, identifier.name(), identifier.span().start(), access));
  }

  void addEvalSite(StaticScope site) {
    evalSites.add(site);
    mentionArguments(site.function);
    StaticScope target = site.strict ? null : site.variableScope();
    if (target != null && target.object == null) {
      target.object = target.declareHidden("eval variables");
    }
  }

  private void mentionArguments(FunctionScope user) {
    FunctionScope owner = user.thisOwner();
    if (!isShared(owner) && owner.form == FunctionScope.Form.FUNCTION) {
      owner.mentionsArguments = true;
    }
  }

  void resolve(FunctionScope top, boolean debuggable) {
    for (FunctionScope function : functions) {
      declareArguments(function);
    }
    for (FunctionScope function : blockFunctions) {
      progress.accept(Footprint.HEADER);
      Hoisting.hoistOutOfBlock(function);
    }
    for (Use use : uses) {
      progress.accept(Footprint.HEADER);
      resolve(use);
    }
    for (StaticScope site : evalSites) {
      progress.look();
      expose(site, top);
    }
    for (FunctionScope function : functions) {
      chooseArgumentsUse(function);
    }
    if (debuggable) {
      openToDebugger(top);
    }
    for (StaticScope scope : scopes) {
      scope.depth = (scope.parent == null ? 0 : scope.parent.depth) + (scope.slotCount > 0 ? 1 : 0);
    }
    for (Variable declared : top.body.named()) {
      globalsRead.remove(declared.name);
    }
    globalsRead.removeAll(top.outerVariables);
    globalsRead.removeAll(top.outerBlockFunctions);
    top.freeVariables = Collections.unmodifiableSet(globalsRead);
    top.usesOuterScope = top.outer != null;
  }

  private static void declareArguments(FunctionScope function) {
    if (function.mentionsArguments) {
      Variable variable = function.parameters.declare("arguments", Variable.Kind.ARGUMENTS);
      if (variable.kind == Variable.Kind.VAR) {
        variable.kind = Variable.Kind.ARGUMENTS;
        variable.initializedFrom = Variable.ALWAYS;
      }
      if (variable.kind == Variable.Kind.ARGUMENTS) {
        function.arguments = variable;
        if (function.body != function.parameters && function.body.own("arguments") != null) {
          variable.used = true;
          function.needsArgumentsObject = true;
        }
      }
    }
  }

  private void resolve(Use use) {
    FunctionScope user = use.scope.function;
    Variable variable = use.scope.lookUp(use.name);
    StaticScope end = variable == null ? null : variable.scope;
    boolean isDynamic = false;
    for (StaticScope scope = use.scope; scope != end && scope != null; scope = scope.parent) {
      if (scope.object != null) {
        isDynamic = true;
        scope.object.useFrom(user);
      }
    }
    if (variable == null) {
      if (use.access != Access.WRITE && use.access != Access.INITIALIZE) {
        globalsRead.add(use.name);
      }
      return;
    }
    variable.useFrom(user);
    if (!isShared(variable.scope.function)) {
      note(use, variable, isDynamic);
    }
  }

  private static void note(Use use, Variable variable, boolean isDynamic) {
    FunctionScope user = use.scope.function;
    boolean writes = use.access != Access.READ && use.access != Access.PEEK;
    boolean initializes =
        use.access == Access.INITIALIZE && variable.kind == Variable.Kind.VAR && !isDynamic;
    if (writes && !(initializes && variable.initializers++ == 0)) {
      variable.noteAssignment();
    }
    if (writes && user == variable.scope.function) {
      variable.noteWrite(use.position);
    }
    boolean onlyOverwrites = use.access == Access.WRITE && variable.kind == Variable.Kind.VAR;
    if (!initializes && !onlyOverwrites && !variable.isInitializedAt(user, use.position)) {
      variable.usedEarly = true;
    }
    if (variable.kind == Variable.Kind.ARGUMENTS && (use.access != Access.PEEK || isDynamic)) {
      variable.scope.function.needsArgumentsObject = true;
    }
  }

  /** Eval code may name anything that is visible at its call. */
  private void expose(StaticScope site, FunctionScope top) {
    FunctionScope owner = site.function.thisOwner();
    if (!isShared(owner)) {
      owner.declareSelf();
      owner.declareNewTarget();
      if (owner.isDerivedConstructor()) {
        owner.useSuperCallFrom(owner);
      }
    }
    site.function.reach(top);
    for (StaticScope scope = site; scope != null; scope = scope.parent) {
      if (isShared(scope.function)) {
        break;
      }
      if (scope.exposed && scope != scope.function.entry) {
        continue;
      }
      scope.exposed = true;
      for (Variable variable : scope.variables()) {
        variable.expose();
      }
    }
  }

  /**
   * A debugger may read or assign a variable at any statement. Those in registers stay there, so
   * that the code is as fast as any other until one attaches.
   */
  private void openToDebugger(FunctionScope top) {
    for (FunctionScope function : functions) {
      function.reach(top);
    }
    for (StaticScope scope : scopes) {
      for (Variable variable : scope.variables()) {
        boolean isOfClassOrWith =
            variable.kind == Variable.Kind.HIDDEN && scope != scope.function.entry;
        if (variable.isCaptured() || isOfClassOrWith) {
          variable.expose();
        }
        // Its register must not show what it held for another variable.
        variable.usedEarly |= variable.initializedFrom != Variable.ALWAYS;
      }
    }
  }

  private static void chooseArgumentsUse(FunctionScope function) {
    Variable arguments = function.arguments;
    if (arguments == null || !arguments.used) {
      return;
    }
    boolean aliases = !function.node.strict() && function.node.simpleParameters();
    boolean isDirect =
        !function.needsArgumentsObject
            && !arguments.isCaptured()
            && (aliases || function.node.strict());
    List<Variable> aliased = new ArrayList<>();
    if (aliases) {
      for (PatternElement parameter : function.node.parameters()) {
        String name = ((Expression.Identifier) parameter.target()).name();
        Variable variable = requireNonNull(function.parameters.own(name));
        isDirect &= !variable.assigned;
        aliased.add(variable);
      }
    }
    if (isDirect) {
      function.argumentsUse = FunctionScope.ArgumentsUse.DIRECT;
    } else if (aliased.isEmpty()) {
      function.argumentsUse = FunctionScope.ArgumentsUse.UNMAPPED;
    } else {
      function.argumentsUse = FunctionScope.ArgumentsUse.MAPPED;
      for (Variable variable : aliased) {
        variable.expose();
      }
    }
  }

  boolean isShared(FunctionScope function) {
    return sharedFunctionLevels > 0 && level(function) < sharedFunctionLevels;
  }

  private static int level(FunctionScope function) {
    int level = 0;
    for (FunctionScope inner = function; inner.outer != null; inner = inner.parent()) {
      level++;
    }
    return level;
  }
}
