package org.lambdajs.engine.interpreter;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.runtime.error.Activation;
import org.lambdajs.engine.runtime.error.CallSite;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Coroutine;
import org.lambdajs.engine.runtime.function.FunctionInstance;

/**
 * One call's registers. The same format serves coroutines, entering compiled code in the middle,
 * and leaving it.
 */
public final class Frame extends Activation implements Coroutine {
  public final InterpretedFunction function;
  public final Closure callee;

  /** An empty register is null; the bytecode checks wherever one can be. */
  public final Object[] registers;

  public Object resumedValue = UNDEFINED;
  public int resumedMode;

  /** The compiled code that is about to take over at {@code pc}, or has. */
  @Nullable FrameCode compiled;

  /** The call that the instruction at {@code pc} made, which the interpreter must run first. */
  public @Nullable Frame pendingCall;

  /** Set by leaving compiled code: what the instruction at {@code pc} threw. */
  public @Nullable Throwable thrown;

  /** For a pending call that constructs: the new object, or undefined in a derived constructor. */
  public @Nullable Object constructed;

  /** Whether compiled code has come to the end of its part, rather than to a wrong guess. */
  boolean isHandedOver;

  /**
   * For a debugger: compiled code keeps only the registers up to date that are still to be read.
   */
  public boolean wasCompiled;

  private boolean suspended;

  public Frame(InterpretedFunction function, Closure callee, Object self) {
    this.function = function;
    this.callee = callee;
    this.registers = new Object[function.bytecode.registerCount()];
    registers[Bytecode.CALLEE_REGISTER] = callee;
    registers[Bytecode.THIS_REGISTER] = self;
  }

  @Override
  public FunctionInstance function() {
    return function.instance;
  }

  @Override
  public CallSite place() {
    return pc < 0 && compiled instanceof FrameCode.Portable code
        ? code.sites.get(~pc).in(function.instance.script)
        : new CallSite(function.instance, pc, null);
  }

  void receive(Object[] arguments) {
    Bytecode bytecode = function.bytecode;
    for (int i = 0; i < bytecode.parameterCount(); i++) {
      registers[Bytecode.FIRST_PARAMETER_REGISTER + i] = CallArguments.at(arguments, i);
    }
    if (bytecode.takesArguments()) {
      registers[bytecode.argumentsRegister()] = new CallArguments(arguments);
    }
  }

  void receive(int count, Object a, Object b, Object c, Object d) {
    Bytecode bytecode = function.bytecode;
    for (int i = 0; i < bytecode.parameterCount(); i++) {
      registers[Bytecode.FIRST_PARAMETER_REGISTER + i] =
          switch (i) {
            case 0 -> a;
            case 1 -> b;
            case 2 -> c;
            case 3 -> d;
            default -> UNDEFINED;
          };
    }
    if (bytecode.takesArguments()) {
      registers[bytecode.argumentsRegister()] =
          new CallArguments(CallArguments.pack(count, a, b, c, d));
    }
  }

  /** The last of the calls that are pending from this frame, or itself. */
  public Frame innermost() {
    return pendingCall == null ? this : pendingCall.innermost();
  }

  /** Compiled code has taken these registers over, so their old values must not stay alive. */
  public void forget(int[] taken) {
    for (int register : taken) {
      write(register, null);
    }
  }

  /** Whether its registers and {@code pc} are its own, and not those of compiled code. */
  public boolean isInterpreted() {
    return compiled == null;
  }

  public void handOverAt(int nextPc) {
    pc = nextPc;
    isHandedOver = true;
  }

  public void suspendAt(int resumePc) {
    pc = resumePc;
    suspended = true;
    held = null;
  }

  @Override
  public Object resume(int mode, Object value) {
    function.realm.agent.stack.progress++;
    resumedMode = mode;
    resumedValue = value;
    suspended = false;
    compiled = function.enterAt(this, pc, false);
    return Interpreter.run(this);
  }

  @Override
  public Location awaitingPlace() {
    return Location.of(function.instance, pc - 1, true);
  }

  @Override
  public boolean isFinished() {
    return !suspended;
  }

  /** The value of a source operand. */
  public Object read(int operand) {
    return operand >= 0 ? registers[operand] : function.bytecode.constants()[~operand];
  }

  @SuppressWarnings("NullAway") // Registers may be empty; see their declaration.
  public void write(int register, @Nullable Object value) {
    registers[register] = value;
  }
}
