package org.lambdajs.engine.bytecode.generator;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.assembly.Label;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.bytecode.scope.StaticScope;
import org.lambdajs.engine.bytecode.scope.Variable;
import org.lambdajs.engine.syntax.ast.Expression;

/** Reads and writes variables, wherever they live. */
final class Variables extends Area {
  Variables(FunctionGenerator unit) {
    super(unit);
  }

  /**
   * A captured {@code var} with one initialiser stays empty until that runs, so that its slot is a
   * constant to the compiler.
   */
  static boolean readsEmptyAsUndefined(Variable variable) {
    return variable.kind() == Variable.Kind.VAR && variable.isCaptured() && variable.isConstant();
  }

  @Nullable Variable lookUp(String name) {
    return unit.scopes.current().lookUp(name);
  }

  /** Returns the source that has the value, which is {@code wish} only if that is convenient. */
  int read(Expression.Identifier identifier, int wish, boolean underTypeof) {
    if (!isDynamic(identifier)) {
      return readStatic(identifier, wish, underTypeof);
    }
    int destination = registers.orNew(wish);
    int mark = registers.mark();
    readResolved(identifier, findHolder(identifier, NONE), destination, underTypeof);
    registers.release(mark);
    return destination;
  }

  /** Whether a {@code with} object or eval code may have the name. */
  boolean isDynamic(Expression.Identifier identifier) {
    for (StaticScope scope = unit.scopes.current(); scope != null; scope = scope.parent) {
      if (scope.own(identifier.name()) != null) {
        return false;
      }
      if (scope.object() != null) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns a new register with the object that has a dynamic name, or empty.
   *
   * @param self if not {@link #NONE}, receives the {@code this} for a call of the name
   */
  int findHolder(Expression.Identifier identifier, int self) {
    int holder = registers.allocate();
    int name = code.constant(identifier.name());
    Label found = new Label();
    code.at(identifier);
    StaticScope scope = unit.scopes.current();
    for (; scope != null && scope.own(identifier.name()) == null; scope = scope.parent) {
      Variable object = scope.object();
      if (object != null) {
        code.operation(Operation.FIND_BINDING, holder, readUnchecked(object, holder), name);
        if (self != NONE) {
          code.move(self, scope.isWith() ? holder : code.undefined());
        }
        code.jump(Opcode.JUMP_IF_NOT_EMPTY, holder, found);
      }
    }
    if (self != NONE) {
      code.move(self, code.undefined());
    }
    code.bind(found);
    return holder;
  }

  void readResolved(
      Expression.Identifier identifier, int holder, int destination, boolean underTypeof) {
    Label absent = new Label();
    Label done = new Label();
    code.jump(Opcode.JUMP_IF_EMPTY, holder, absent);
    int name = code.constant(identifier.name());
    code.at(identifier);
    code.operation(Operation.GET_BINDING, destination, holder, name, code.constant(isStrict()));
    code.jump(done);
    code.bind(absent);
    code.move(destination, readStatic(identifier, destination, underTypeof));
    code.bind(done);
  }

  /** The value of a global that can never change or be hidden, or null. */
  @Nullable Object fixedValue(Expression.Identifier identifier) {
    Object value =
        switch (identifier.name()) {
          case "undefined" -> UNDEFINED;
          case "NaN" -> Double.NaN;
          case "Infinity" -> Double.POSITIVE_INFINITY;
          default -> null;
        };
    return value != null && lookUp(identifier.name()) == null && !isDynamic(identifier)
        ? value
        : null;
  }

  private int readStatic(Expression.Identifier identifier, int wish, boolean underTypeof) {
    Variable variable = lookUp(identifier.name());
    if (variable != null) {
      return read(variable, identifier.span().start(), wish);
    }
    Object fixed = fixedValue(identifier);
    if (fixed != null) {
      return code.constant(fixed);
    }
    int destination = registers.orNew(wish);
    code.at(identifier)
        .emit(Opcode.GET_GLOBAL, destination, code.global(identifier.name()), underTypeof ? 1 : 0);
    return destination;
  }

  int read(Variable variable, int position, int wish) {
    if (variable.kind() == Variable.Kind.IMPORT) {
      int destination = registers.scratch(wish);
      int binding = readUnchecked(variable, destination);
      code.at(position)
          .operation(Operation.READ_IMPORT, destination, binding, code.constant(variable.name));
      return destination;
    }
    if (!needsCheck(variable, position)) {
      return readUnchecked(variable, wish);
    }
    int source = readUnchecked(variable, registers.spare(wish));
    if (variable.kind() == Variable.Kind.VAR) {
      Label present = new Label();
      code.jump(Opcode.JUMP_IF_NOT_EMPTY, source, present);
      code.move(source, code.undefined());
      code.bind(present);
    } else {
      code.at(position).emit(Opcode.CHECK_INITIALIZED, source, code.index(variable.name));
    }
    return source;
  }

  private boolean needsCheck(Variable variable, int position) {
    return (variable.kind() != Variable.Kind.VAR || readsEmptyAsUndefined(variable))
        && !variable.isInitializedAt(unit.function, position);
  }

  int readUnchecked(Variable variable, int wish) {
    int home = registers.homeOf(variable);
    if (home != NONE) {
      return home;
    }
    int destination = registers.orNew(wish);
    code.emit(
        variable.isConstant() ? Opcode.GET_CAPTURED_CONSTANT : Opcode.GET_CAPTURED,
        destination,
        unit.scopes.baseOf(variable),
        unit.scopes.distanceTo(variable),
        variable.slot());
    return destination;
  }

  int readThis(int position, int wish) {
    return read(requireNonNull(unit.function.thisOwner().self()), position, wish);
  }

  /** Stores with no checks. */
  void initialize(Variable variable, int source) {
    int home = registers.homeOf(variable);
    if (home != NONE) {
      code.move(home, source);
    }
    if (variable.isCaptured()) {
      code.emit(
          Opcode.SET_CAPTURED,
          unit.scopes.baseOf(variable),
          unit.scopes.distanceTo(variable),
          variable.slot(),
          source);
    }
  }

  void initializeIfUsed(Variable variable, int source) {
    if (variable.isUsed()) {
      initialize(variable, source);
    }
  }

  /** Ends the dead zone of something that the current scope declares. */
  void initialize(String name, int source) {
    Variable variable = lookUp(name);
    if (variable == null) {
      perform(Operation.INITIALIZE_GLOBAL, code.constant(name), source);
    } else {
      initialize(variable, source);
    }
  }

  /** The register that an assignment to the name may simply write to, or {@link #NONE}. */
  int writableRegister(Expression.Identifier identifier) {
    Variable variable = lookUp(identifier.name());
    return variable == null
            || variable.isCaptured()
            || isReadOnly(variable)
            || needsCheck(variable, identifier.span().start())
            || isDynamic(identifier)
        ? NONE
        : registers.homeOf(variable);
  }

  private static boolean isReadOnly(Variable variable) {
    return variable.kind() == Variable.Kind.CONST
        || variable.kind() == Variable.Kind.CALLEE
        || variable.kind() == Variable.Kind.IMPORT;
  }

  /** Assigns; {@code holder} is the result of {@link #findHolder}, or {@link #NONE}. */
  void assign(Expression.Identifier identifier, int holder, int source) {
    Label done = new Label();
    if (holder != NONE) {
      Label absent = new Label();
      code.jump(Opcode.JUMP_IF_EMPTY, holder, absent);
      int name = code.constant(identifier.name());
      perform(Operation.SET_BINDING, holder, name, source, code.constant(isStrict()));
      code.jump(done);
      code.bind(absent);
    }
    assignStatic(identifier, source);
    code.bind(done);
  }

  private void assignStatic(Expression.Identifier identifier, int source) {
    Variable variable = lookUp(identifier.name());
    if (variable == null) {
      code.emit(Opcode.SET_GLOBAL, code.global(identifier.name()), source, strictFlag());
      return;
    }
    int position = identifier.span().start();
    if (variable.kind() != Variable.Kind.VAR && needsCheck(variable, position)) {
      int mark = registers.mark();
      read(variable, position, NONE);
      registers.release(mark);
    }
    if (!isReadOnly(variable)) {
      initialize(variable, source);
    } else if (variable.kind() != Variable.Kind.CALLEE || isStrict()) {
      throwTypeError("Assignment to constant variable '" + variable.name + "'");
    }
  }

  /** Assigns to a {@code var}, whatever else has the name in the scopes between. */
  void assignHoisted(String name, int source) {
    StaticScope target = unit.function.body.variableScope();
    Variable variable = target == null ? null : target.own(name);
    if (variable != null) {
      initialize(variable, source);
    } else if (target == null) {
      perform(Operation.ASSIGN_HOISTED_GLOBAL, code.constant(name), source);
    } else {
      int mark = registers.mark();
      int object = readUnchecked(requireNonNull(target.object()), NONE);
      code.emit(Opcode.SET_PROPERTY, object, code.index(name), source, 0);
      registers.release(mark);
    }
  }

  void delete(Expression.Identifier identifier, int destination) {
    Label done = new Label();
    int name = code.constant(identifier.name());
    if (isDynamic(identifier)) {
      int holder = findHolder(identifier, NONE);
      Label absent = new Label();
      code.jump(Opcode.JUMP_IF_EMPTY, holder, absent);
      code.operation(Operation.DELETE, destination, holder, name, code.constant(false));
      code.jump(done);
      code.bind(absent);
    }
    if (lookUp(identifier.name()) == null) {
      code.operation(Operation.DELETE_GLOBAL, destination, name);
    } else {
      code.move(destination, code.constant(false));
    }
    code.bind(done);
  }

  /** Whether the expression is {@code arguments} in a function that makes no object for it. */
  boolean isDirectArguments(Expression expression) {
    return unit.function.argumentsUse() == FunctionScope.ArgumentsUse.DIRECT
        && expression instanceof Expression.Identifier identifier
        && lookUp(identifier.name()) == unit.function.arguments();
  }
}
