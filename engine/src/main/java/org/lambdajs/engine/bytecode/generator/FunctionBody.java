package org.lambdajs.engine.bytecode.generator;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.assembly.Label;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.bytecode.scope.Variable;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.PatternElement;

/** The frame of a function: its entry, its parameters, and what happens when its body ends. */
final class FunctionBody extends Area {
  private final FunctionScope function;
  private final Function node;

  FunctionBody(FunctionGenerator unit) {
    super(unit);
    function = unit.function;
    node = function.node;
  }

  void generate() {
    if (unit.debug != null) {
      unit.debug.entry();
    }
    layOutFrame();
    code.at(node);

    if (function.isDerivedConstructor()) {
      generateDerivedConstructor();
    } else if (function.form == FunctionScope.Form.MODULE) {
      generateModule();
    } else if (node.isAsync() && !node.isGenerator()) {
      int start = unit.coroutines().beginAsync();
      enter();
      run();
      unit.coroutines().endAsync(start);
    } else {
      enter();
      run();
    }
  }

  private void layOutFrame() {
    int incoming = Bytecode.FIRST_PARAMETER_REGISTER + node.parameters().size();
    for (int i = 0; i < incoming; i++) {
      registers.allocate();
    }
    if (node.rest() != null
        || function.argumentsUse() != FunctionScope.ArgumentsUse.NONE
        || forwardsArguments()) {
      unit.arguments = registers.allocate();
    }
    if (node.isAsync()) {
      unit.driver = registers.allocate();
    }
    if (function.form == FunctionScope.Form.SCRIPT || function.form == FunctionScope.Form.EVAL) {
      unit.completion = registers.allocate();
      code.move(unit.completion, code.undefined());
    }
    for (int i = 0; i < node.parameters().size(); i++) {
      if (node.parameters().get(i).target() instanceof Expression.Identifier name) {
        keepInPlace(function.parameters.own(name.name()), Bytecode.FIRST_PARAMETER_REGISTER + i);
      }
    }
    if (!function.isDerivedConstructor()) {
      keepInPlace(function.self(), Bytecode.THIS_REGISTER);
    }
  }

  /** A captured variable that never changes can still be read from the register it came in. */
  private void keepInPlace(@Nullable Variable variable, int register) {
    if (variable != null
        && !variable.isUsedEarly()
        && (!variable.isCaptured() || variable.isConstant())) {
      registers.assign(variable, register);
    }
  }

  private boolean forwardsArguments() {
    return function.form == FunctionScope.Form.DEFAULT_CONSTRUCTOR
        && function.isDerivedConstructor();
  }

  /** Everything up to the first statement. */
  private void enter() {
    unit.scopes.enterFunction();
    bindReceiver();
    if (node.kind() == FunctionKind.BASE_CONSTRUCTOR) {
      unit.classes().initializeInstance(function, Bytecode.THIS_REGISTER);
    }
    unit.scopes.allocate(function.parameters);
    bindArguments();
    bindParameters();
    if (function.body != function.parameters) {
      unit.scopes.allocate(function.body);
      copyShadowedParameters();
    }
    if (function.declaresOutside()) {
      new OuterDeclarations(unit).instantiate();
    } else {
      unit.scopes.createFunctions();
    }
  }

  private void run() {
    countHit(node);
    if (node.isGenerator()) {
      unit.coroutines().startGenerator();
    }
    Exceptions.Disposal disposal = unit.scopes.beginDisposal();
    if (function.form == FunctionScope.Form.INITIALIZER) {
      unit.classes().runElements();
    } else if (forwardsArguments()) {
      unit.invocations.forwardToSuper();
    }
    unit.statements.generateAll(node.body());
    if (disposal != null) {
      unit.exceptions().endDisposal(disposal);
    }
    int result = unit.completion == NONE ? code.undefined() : unit.completion;
    if (unit.debug != null) {
      unit.debug.ending(result);
    }
    unit.control.returnValue(result);
  }

  /** A module suspends once its variables exist, so that it can be linked before it runs. */
  private void generateModule() {
    enter();
    int mark = registers.mark();
    Variable meta = function.importMeta();
    if (meta != null) {
      unit.variables.initialize(meta, compute(Operation.NEW_IMPORT_META));
    }
    int coroutine = registers.allocate();
    code.emit(Opcode.CURRENT_COROUTINE, coroutine);
    int scope = unit.scopes.innermostObject();
    code.emit(Opcode.SUSPEND, compute(Operation.NEW_MODULE_FRAME, coroutine, scope));
    registers.release(mark);
    if (node.isAsync()) {
      int start = unit.coroutines().beginAsync();
      run();
      unit.coroutines().endAsync(start);
    } else {
      run();
    }
  }

  /** Reads {@code this} after all {@code finally} blocks. If it is unset, the caller throws. */
  private void generateDerivedConstructor() {
    ControlFlow.Cleanup cleanup = unit.control.beginCleanup();
    enter();
    run();
    unit.control.endCleanup(cleanup);
    code.bind(cleanup.exitTo(ControlFlow.RETURN));
    Label other = new Label();
    jumpUnlessSame(cleanup.value, UNDEFINED, other);
    Variable self = requireNonNull(function.self());
    int instance = unit.variables.readUnchecked(self, NONE);
    code.jump(Opcode.JUMP_IF_EMPTY, instance, other);
    code.emit(Opcode.RETURN, instance);
    code.bind(other);
    code.emit(Opcode.RETURN, cleanup.value);
  }

  private void bindReceiver() {
    int receiver = Bytecode.THIS_REGISTER;
    Variable newTarget = function.newTarget();
    if (newTarget != null) {
      int mark = registers.mark();
      int value = function.isDerivedConstructor() ? receiver : code.undefined();
      if (FunctionCode.receivesConstruction(function)) {
        value = compute(Operation.NEW_TARGET_OF, receiver);
        code.operation(Operation.THIS_OF, receiver, receiver);
      }
      unit.variables.initialize(newTarget, value);
      registers.release(mark);
    }
    Variable self = function.self();
    if (self != null && function.isDerivedConstructor()) {
      if (!self.isCaptured()) {
        code.emit(Opcode.LOAD_EMPTY, registers.homeOf(self));
      }
    } else if (self != null) {
      if (!node.strict() && !function.isTopLevel()) {
        code.emit(Opcode.COERCE_THIS, receiver, receiver);
      }
      unit.variables.initialize(self, receiver);
    }
    for (Variable variable : function.entry.variables()) {
      if (variable == function.callee() || variable.kind() == Variable.Kind.CALLEE) {
        unit.variables.initializeIfUsed(variable, Bytecode.CALLEE_REGISTER);
      }
    }
  }

  private void bindArguments() {
    FunctionScope.ArgumentsUse use = function.argumentsUse();
    if (use == FunctionScope.ArgumentsUse.NONE || use == FunctionScope.ArgumentsUse.DIRECT) {
      return;
    }
    int mark = registers.mark();
    int object =
        use == FunctionScope.ArgumentsUse.MAPPED
            ? compute(
                Operation.NEW_MAPPED_ARGUMENTS,
                unit.arguments,
                unit.scopes.innermostObject(),
                code.constant(parameterSlots()))
            : compute(
                Operation.NEW_UNMAPPED_ARGUMENTS,
                unit.arguments,
                code.constant(!node.strict() && node.simpleParameters()));
    unit.variables.initialize(requireNonNull(function.arguments()), object);
    registers.release(mark);
  }

  private int[] parameterSlots() {
    int[] slots = new int[node.parameters().size()];
    Set<String> seen = new HashSet<>();
    for (int i = slots.length - 1; i >= 0; i--) {
      String name = ((Expression.Identifier) node.parameters().get(i).target()).name();
      slots[i] = seen.add(name) ? requireNonNull(function.parameters.own(name)).slot() : -1;
    }
    return slots;
  }

  private void bindParameters() {
    int mark = registers.mark();
    for (int i = 0; i < node.parameters().size(); i++) {
      PatternElement parameter = node.parameters().get(i);
      int register = Bytecode.FIRST_PARAMETER_REGISTER + i;
      if (!node.simpleParameters()) {
        unit.patterns().applyDefault(register, parameter.target(), parameter.initializer());
        unit.assignments.bind(parameter.target(), register, true);
      } else {
        String name = ((Expression.Identifier) parameter.target()).name();
        Variable variable = requireNonNull(function.parameters.own(name));
        int home = registers.homeOf(variable);
        // Of two parameters with one name, the last has the variable.
        if (home == register || home == NONE) {
          unit.variables.initialize(variable, register);
        }
      }
    }
    Pattern rest = node.rest();
    if (rest != null) {
      int count = code.constant(node.parameters().size());
      unit.assignments.bind(rest, compute(Operation.REST_ARGUMENTS, unit.arguments, count), true);
    }
    registers.release(mark);
  }

  private void copyShadowedParameters() {
    for (Variable variable : function.body.variables()) {
      if (variable.kind() == Variable.Kind.VAR) {
        Variable parameter = function.parameters.own(variable.name);
        int mark = registers.mark();
        if (parameter != null) {
          unit.variables.initialize(variable, unit.variables.readUnchecked(parameter, NONE));
        } else if (variable.name.equals("arguments")) {
          unit.variables.initialize(variable, code.undefined());
        }
        registers.release(mark);
      }
    }
  }
}
