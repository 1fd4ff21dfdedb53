package org.lambdajs.engine.bytecode.generator;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.bytecode.scope.StaticScope;
import org.lambdajs.engine.bytecode.scope.Variable;
import org.lambdajs.engine.syntax.ast.Node;

/** Enters and leaves scopes. Each scope object stays in a register while its scope lasts. */
final class Scopes extends Area {
  /** What is needed to leave a block. */
  record Entered(int mark, Exceptions.@Nullable Disposal disposal) {}

  /** The register of each scope object that this function makes or closes over, by its depth. */
  private final Map<Integer, Integer> objects = new HashMap<>();

  private final int closureDepth;
  private StaticScope current;

  Scopes(FunctionGenerator unit) {
    super(unit);
    StaticScope outer = unit.function.outer;
    closureDepth = outer == null ? 0 : outer.depth();
    current = unit.function.entry;
  }

  StaticScope current() {
    return current;
  }

  void enterFunction() {
    if (closureDepth > 0 && unit.function.usesOuterScope()) {
      int register = registers.allocate();
      code.emit(Opcode.CLOSURE_SCOPE, register);
      objects.put(closureDepth, register);
    }
    allocate(unit.function.entry);
  }

  /** Enters the scope that a node opens; null when it opens none. */
  @Nullable Entered enter(Node opener) {
    StaticScope scope = unit.function.scopeOf(opener);
    return scope == null ? null : enter(scope);
  }

  Entered enter(StaticScope scope) {
    int mark = registers.mark();
    allocate(scope);
    createFunctions();
    return new Entered(mark, beginDisposal());
  }

  void leave(@Nullable Entered entered) {
    if (entered != null) {
      if (entered.disposal != null) {
        unit.exceptions().endDisposal(entered.disposal);
      }
      registers.release(entered.mark);
      current = requireNonNull(current.parent);
      if (unit.debug != null) {
        unit.debug.layout.noteScope(code.offset(), current);
      }
    }
  }

  Exceptions.@Nullable Disposal beginDisposal() {
    return current.disposes()
        ? unit.exceptions().beginDisposal(current.disposesAsynchronously())
        : null;
  }

  /** Makes room for a scope's variables, and gives them the state that they start in. */
  void allocate(StaticScope scope) {
    current = scope;
    if (scope.slotCount() > 0) {
      int register = registers.allocate();
      code.emit(Opcode.NEW_SCOPE, register, objectAt(scope.depth() - 1), scope.slotCount());
      objects.put(scope.depth(), register);
    }
    for (Variable variable : scope.variables()) {
      boolean isIdle =
          !variable.isUsed()
              && (variable.kind() == Variable.Kind.CALLEE
                  || variable.kind() == Variable.Kind.ARGUMENTS);
      if (!variable.isCaptured() && !isIdle && !hasIncomingRegister(variable)) {
        registers.assign(variable, registers.allocate());
      }
      if (variable.isUsedEarly()) {
        clear(variable);
      }
    }
    Variable object = scope.object();
    if (object != null && !scope.isWith()) {
      int mark = registers.mark();
      unit.variables.initialize(object, compute(Operation.NEW_EVAL_VARIABLES));
      registers.release(mark);
    }
    if (unit.debug != null) {
      unit.debug.entered(scope, innermostObject());
    }
  }

  private boolean hasIncomingRegister(Variable variable) {
    return registers.homeOf(variable) != NONE;
  }

  private void clear(Variable variable) {
    if (variable.kind() != Variable.Kind.VAR) {
      if (!variable.isCaptured()) {
        code.emit(Opcode.LOAD_EMPTY, registers.homeOf(variable));
      }
    } else if (!Variables.readsEmptyAsUndefined(variable)) {
      unit.variables.initialize(variable, code.undefined());
    }
  }

  void createFunctions() {
    for (Map.Entry<String, FunctionScope> entry : current.functions().entrySet()) {
      String name = entry.getKey();
      Variable variable = requireNonNull(current.own(name));
      int mark = registers.mark();
      int closure = registers.orNew(registers.homeOf(variable));
      unit.definitions.closure(entry.getValue(), Definitions.nameOfVariable(name), closure);
      unit.variables.initialize(variable, closure);
      registers.release(mark);
    }
  }

  /** Gives the next turn of a loop its own copy of the current scope's variables. */
  void renew() {
    if (current.slotCount() > 0) {
      int object = innermostObject();
      code.emit(Opcode.COPY_SCOPE, object, object, current.slotCount());
    }
  }

  /** The scope object that a closure made here closes over, or undefined. */
  int innermostObject() {
    return objectAt(current.depth());
  }

  /** The scope object from which a captured variable is reached. */
  int baseOf(Variable variable) {
    return objectAt(Math.max(variable.scope.depth(), closureDepth));
  }

  /** How many parents above {@link #baseOf} the variable is. */
  int distanceTo(Variable variable) {
    return Math.max(closureDepth - variable.scope.depth(), 0);
  }

  private int objectAt(int depth) {
    Integer register = objects.get(depth);
    return register == null ? code.undefined() : register;
  }
}
