package org.lambdajs.engine.bytecode.generator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.bytecode.scope.StaticScope;
import org.lambdajs.engine.bytecode.scope.Variable;
import org.lambdajs.engine.runtime.global.GlobalDeclarations;

/** The declarations of a script or of sloppy eval code, which go to a scope outside it. */
final class OuterDeclarations extends Area {
  private final FunctionScope function;

  OuterDeclarations(FunctionGenerator unit) {
    super(unit);
    function = unit.function;
  }

  void instantiate() {
    StaticScope target = function.body.variableScope();
    if (target == null) {
      declareGlobals();
    } else {
      declareIn(target, function.outerBlockFunctions);
      declareIn(target, function.outerVariables);
      for (Map.Entry<String, FunctionScope> entry : function.body.functions().entrySet()) {
        int mark = registers.mark();
        unit.variables.assignHoisted(entry.getKey(), createFunction(entry));
        registers.release(mark);
      }
    }
  }

  private void declareIn(StaticScope target, Set<String> names) {
    int mark = registers.mark();
    int object = unit.variables.readUnchecked(requireNonNull(target.object()), NONE);
    for (String name : names) {
      if (target.own(name) == null) {
        perform(Operation.DECLARE_EVAL_VARIABLE, object, code.constant(name));
      }
    }
    registers.release(mark);
  }

  private void declareGlobals() {
    List<String> lets = new ArrayList<>();
    List<String> constants = new ArrayList<>();
    if (function.body.isGlobal()) {
      for (Variable variable : function.body.named()) {
        (variable.kind() == Variable.Kind.CONST ? constants : lets).add(variable.name);
      }
    }
    Map<String, FunctionScope> functions = function.body.functions();
    List<String> variables = new ArrayList<>();
    for (String name : function.outerVariables) {
      if (!functions.containsKey(name)) {
        variables.add(name);
      }
    }
    List<String> blockFunctions = new ArrayList<>();
    for (String name : function.outerBlockFunctions) {
      if (!function.outerVariables.contains(name)) {
        blockFunctions.add(name);
      }
    }
    if (lets.size() + constants.size() + function.outerVariables.size() + blockFunctions.size()
        == 0) {
      return;
    }
    int declarations =
        code.constant(
            new GlobalDeclarations(
                lets,
                constants,
                variables,
                new ArrayList<>(functions.keySet()),
                blockFunctions,
                function.form == FunctionScope.Form.EVAL));
    perform(Operation.CHECK_GLOBALS, declarations);
    for (Map.Entry<String, FunctionScope> entry : functions.entrySet()) {
      int mark = registers.mark();
      int name = code.constant(entry.getKey());
      perform(Operation.DECLARE_GLOBAL_FUNCTION, declarations, name, createFunction(entry));
      registers.release(mark);
    }
    perform(Operation.DECLARE_GLOBALS, declarations);
  }

  private int createFunction(Map.Entry<String, FunctionScope> entry) {
    int closure = registers.allocate();
    unit.definitions.closure(entry.getValue(), entry.getKey(), closure);
    return closure;
  }
}
