package org.lambdajs.inspector.frame;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.bytecode.FrameLayout;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.bytecode.scope.StaticScope;
import org.lambdajs.engine.bytecode.scope.Variable;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Scope;
import org.lambdajs.engine.runtime.module.Binding;
import org.lambdajs.engine.runtime.operation.ArgumentLists;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.syntax.ast.Expression;

/** Reads and writes the variables that one interpreted frame can see. */
public final class FrameVariables {
  final Frame frame;
  final FrameLayout layout;
  final @Nullable StaticScope innermost;

  /** The registers that can be trusted; null for all of them. */
  private final @Nullable BitSet current;

  private Object[] registers;
  private @Nullable List<ScopeObject> scopes;

  FrameVariables(Frame frame) {
    this.frame = frame;
    this.layout = requireNonNull(FrameLayout.of(frame.function.bytecode));
    this.innermost = layout.scopeAt(frame.pc);
    this.registers = frame.registers;
    this.current = frame.wasCompiled ? frame.function.liveness().after(frame.pc) : null;
  }

  /** For a frame at a point: empties what compiled code left behind, so that all can be trusted. */
  public static void forgetStale(Frame frame) {
    BitSet live = frame.function.liveness().before(frame.pc);
    for (int i = Bytecode.FIRST_PARAMETER_REGISTER; i < frame.registers.length; i++) {
      if (!live.get(i)) {
        frame.write(i, null);
      }
    }
    frame.wasCompiled = false;
  }

  /** A function that the client made may outlive the pause, and registers get other uses. */
  void release() {
    registers = registers.clone();
  }

  /** From the innermost outwards, without the global ones. */
  public List<ScopeObject> scopes() {
    if (scopes == null) {
      scopes = ScopeChain.of(this);
    }
    return scopes;
  }

  /** Undefined in an arrow function for which nothing has kept it. */
  public Object self() {
    Realm realm = frame.function.realm;
    FunctionScope owner = layout.function.thisOwner();
    Variable variable = owner.self();
    if (owner.isTopLevel()) {
      return owner.form == FunctionScope.Form.MODULE ? UNDEFINED : realm.globalObject();
    }
    if (variable != null || owner != layout.function) {
      return Root.orUndefined(variable == null ? null : read(variable));
    }
    Object received = ArgumentLists.thisOf(registers[Bytecode.THIS_REGISTER]);
    return owner.node.strict() ? received : Conversions.toThis(realm, received);
  }

  /** Whether the frame has a place for it. A closure has none for what no closure uses. */
  boolean reaches(Variable variable) {
    return variable.isCaptured()
        || (variable.scope.function == layout.function && registerOf(variable) >= 0);
  }

  private int registerOf(Variable variable) {
    return isDirectArguments(variable)
        ? frame.function.bytecode.argumentsRegister()
        : layout.registerOf(variable);
  }

  /** Whether it is {@code arguments} in a function that makes no object for that by itself. */
  private boolean isDirectArguments(Variable variable) {
    return variable == layout.function.arguments()
        && layout.function.argumentsUse() == FunctionScope.ArgumentsUse.DIRECT;
  }

  /** Null if it has no value yet, or nothing has kept it. */
  @Nullable Object read(Variable variable) {
    if (!variable.isCaptured()) {
      Object value = register(registerOf(variable));
      return value instanceof CallArguments direct ? direct.materialize(frame.callee) : value;
    }
    Scope holder = holderOf(variable);
    Object value = holder == null ? null : holder.get(variable.slot());
    return value instanceof Binding imported ? imported.scope().get(imported.slot()) : value;
  }

  /** Returns whether there is a place for the value. */
  boolean write(Variable variable, Object value) {
    boolean isKept = !isDirectArguments(variable) && store(variable, value);
    if (isKept) {
      writeAlias(variable, value);
    }
    return isKept;
  }

  /** Sloppy code that never assigns a parameter has not tied it to its index. */
  private void writeAlias(Variable variable, Object value) {
    FunctionScope function = layout.function;
    Variable arguments = function.arguments();
    if (arguments == null
        || !isDirectArguments(arguments)
        || function.node.strict()
        || variable.scope != function.parameters
        || !(register(registerOf(arguments)) instanceof CallArguments direct)) {
      return;
    }
    int index =
        function.node.parameters().stream()
            .map(each -> ((Expression.Identifier) each.target()).name())
            .toList()
            .lastIndexOf(variable.name);
    if (index >= 0 && index < direct.values.length) {
      direct.materialize(frame.callee).setOrThrow(frame.function.realm, index, value);
    }
  }

  private boolean store(Variable variable, Object value) {
    if (variable.isCaptured()) {
      Scope holder = holderOf(variable);
      if (holder != null) {
        holder.set(variable.slot(), value);
      }
      return holder != null;
    }
    int register = registerOf(variable);
    boolean isKept = register(register) != null;
    if (isKept) {
      registers[register] = value;
    }
    return isKept;
  }

  private @Nullable Object register(int index) {
    boolean isStale = current != null && index > Bytecode.THIS_REGISTER && !current.get(index);
    return index < 0 || isStale ? null : registers[index];
  }

  private @Nullable Scope holderOf(Variable variable) {
    StaticScope storage = variable.scope.storage;
    if (storage.function == layout.function) {
      return (Scope) register(layout.registerOf(storage));
    }
    int distance = requireNonNull(layout.function.outer).depth() - storage.depth();
    return requireNonNull(frame.callee.scope).ancestor(distance);
  }
}
