package org.lambdajs.engine.compiler.build;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.compiler.ir.ExitPoint;
import org.lambdajs.engine.compiler.ir.FrameState;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.link.ExitKind;
import org.lambdajs.engine.interpreter.EntryPoint;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.value.Root;

/** Follows one function's bytecode, compiled or inlined, with a node for each register. */
public final class FunctionWalker {
  /** The instructions that leave feedback whenever they run. */
  private static final Set<Opcode> PROFILED = EnumSet.range(Opcode.ADD, Opcode.IN);

  static {
    PROFILED.addAll(EnumSet.range(Opcode.JUMP_IF_TRUE, Opcode.JUMP_IF_NOT_EMPTY));
    PROFILED.addAll(EnumSet.range(Opcode.GET_CAPTURED, Opcode.DEFINE_PRIVATE));
    PROFILED.addAll(EnumSet.of(Opcode.CALL, Opcode.CONSTRUCT, Opcode.GET_SUPER));
  }

  public final InterpretedFunction function;
  public final Node callee;

  /** The call that this function is inlined at. */
  public final @Nullable Instruction caller;

  /** Tells this inlining of the function from others, the same way in each build. */
  final String path;

  final Join returns = new Join();

  private final Compilation compilation;
  private final GraphBuilder g;
  private final int[] code;
  private final @Nullable Node constructed;
  private final @Nullable FrameState callerState;
  private final TreeMap<Integer, Join> pending = new TreeMap<>();
  private final Deque<LoopBuilder> loops = new ArrayDeque<>();

  /** What the registers of a frame that was taken over hold, and so need not be written back. */
  private final Map<Integer, Node> inFrame = new HashMap<>();

  private @Nullable Node[] registers;
  private int pc;
  private int start;
  private int end;

  FunctionWalker(
      Compilation compilation,
      InterpretedFunction function,
      Node callee,
      @Nullable Instruction caller,
      @Nullable Node constructed) {
    this.compilation = compilation;
    this.g = compilation.builder();
    this.function = function;
    this.code = function.bytecode.code();
    this.callee = callee;
    this.caller = caller;
    this.constructed = constructed;
    this.path =
        caller == null
            ? ""
            : caller.walker.path + "/" + caller.pc + ":" + function.instance.info.start();
    this.callerState =
        caller == null
            ? null
            : caller.walker.state(caller.pc, caller.function.liveness().after(caller.pc));
    this.registers = new Node[function.bytecode.registerCount()];
    this.end = code.length;
    Arrays.fill(registers, g.constant(null));
  }

  void startCall(Node self, List<Node> arguments, @Nullable Node packed) {
    registers[Bytecode.CALLEE_REGISTER] = callee;
    registers[Bytecode.THIS_REGISTER] = self;
    for (int i = 0; i < function.bytecode.parameterCount(); i++) {
      registers[Bytecode.FIRST_PARAMETER_REGISTER + i] =
          i < arguments.size() ? arguments.get(i) : g.constant(UNDEFINED);
    }
    if (packed != null) {
      registers[function.bytecode.argumentsRegister()] = packed;
    }
  }

  /** A coroutine's code runs on to its next suspension; any other ends with the entered loop. */
  void startInFrame(Node frame, int entryPc) {
    pc = Math.max(entryPc, 0);
    if (entryPc != EntryPoint.CALL && !function.bytecode.resumable()) {
      start = entryPc;
      end = code[entryPc + 1];
    }
    Node stored = g.finalField(frame, "registers");
    function.liveness().before(pc).stream()
        .forEach(
            register ->
                inFrame.put(
                    register,
                    g.loadElement(stored, g.constant(register), false)
                        .withTypes(Seen.VALUE | Seen.EMPTY)));
    inFrame.forEach((register, value) -> registers[register] = value);
    if (entryPc == EntryPoint.CALL) {
      // The receiver and the parameters are never empty.
      inFrame.forEach(
          (register, value) ->
              value.types &= register < function.bytecode.argumentsRegister() ? Seen.VALUE : ~0);
    }
  }

  /** Comes before any exit, since a frame that is rebuilt counts no call. */
  void countCall() {
    g.position = new Instruction(compilation, this, pc);
    compilation.countStep();
  }

  /** For code that finds itself stale before its first instruction. */
  ExitPoint entryExit() {
    return new Instruction(compilation, this, pc).guardExit();
  }

  Node register(int index) {
    return requireNonNull(registers[index]);
  }

  FrameState state(int at, BitSet live) {
    return new FrameState(at, callee, changed(live), constructed, callerState);
  }

  private Map<Integer, Node> changed(BitSet live) {
    Map<Integer, Node> values = new LinkedHashMap<>();
    for (int register = live.nextSetBit(0);
        register >= 0;
        register = live.nextSetBit(register + 1)) {
      if (register(register) != inFrame.get(register)) {
        values.put(register, register(register));
      }
    }
    return values;
  }

  void walk() {
    while (true) {
      closeLoops();
      if (pc >= end) {
        jumpIf(g.constant(true), pc);
        return;
      }
      Join join = pending.remove(pc);
      if (join != null && !join.edges.isEmpty()) {
        g.jump(join, live(pc));
        registers = g.bind(join);
      }
      Instruction instruction = new Instruction(compilation, this, pc);
      pc += instruction.length();
      if (g.isReachable()) {
        g.position = instruction;
        translate(instruction);
      }
    }
  }

  /** A coroutine can resume inside a loop. The rest of that turn is built first, then the loop. */
  private void closeLoops() {
    while (!loops.isEmpty() && loops.element().end <= pc) {
      Join after = new Join();
      g.jump(after, registers);
      loops.pop().close();
      if (!after.edges.isEmpty()) {
        registers = g.bind(after);
      }
    }
    Integer head = pending.lowerKey(pc);
    if (head != null && code[head + 1] <= pc) {
      jumpIf(g.constant(true), pc);
      pc = head;
    }
  }

  private @Nullable Node[] live(int target) {
    @Nullable Node[] values = new Node[registers.length];
    function.liveness().before(target).stream()
        .forEach(register -> values[register] = registers[register]);
    return values;
  }

  private void jumpIf(Node condition, int target) {
    if (!g.isReachable() || Boolean.FALSE.equals(g.answer(condition))) {
      return;
    }
    if (target < start || target >= end) {
      ExitPoint exit =
          new ExitPoint(ExitKind.LOOP_ENDED, state(target, function.liveness().before(target)), 0);
      if (g.answer(condition) != null) {
        g.exit(exit);
      } else {
        g.guard(g.not(condition), exit);
      }
      return;
    }
    for (LoopBuilder loop : loops) {
      if (loop.head == target) {
        g.jumpIf(condition, loop.backEdges, live(target));
        return;
      }
    }
    g.jumpIf(condition, pending.computeIfAbsent(target, key -> new Join()), live(target));
  }

  private void translate(Instruction in) {
    if (in.trusts() && in.version() == 0 && PROFILED.contains(in.opcode)) {
      g.exit(in.exit(ExitKind.NEVER_RAN));
      return;
    }
    switch (in.opcode) {
      case LOOP -> openLoop(in);
      case JUMP -> jumpIf(g.constant(true), in.operand(0));
      case JUMP_IF_TRUE, JUMP_IF_FALSE ->
          branch(
              in,
              Unboxing.truthy(g, in.source(0), in.expected(in.source(0), in.first())),
              in.opcode == Opcode.JUMP_IF_TRUE);
      case JUMP_IF_NULLISH, JUMP_IF_NOT_NULLISH ->
          branch(in, isNullish(g, in.source(0)), in.opcode == Opcode.JUMP_IF_NULLISH);
      case JUMP_IF_EMPTY, JUMP_IF_NOT_EMPTY ->
          branch(in, g.isEmpty(in.source(0)), in.opcode == Opcode.JUMP_IF_EMPTY);
      case RETURN -> {
        if (caller == null) {
          g.returnValue(in.source(0));
        } else {
          g.jump(returns, in.source(0));
        }
      }
      case SUSPEND -> suspend(in);
      default -> {
        Node result = compilation.lowering.lower(in);
        if (in.opcode.hasResult()) {
          registers[in.operand(0)] = requireNonNull(result);
        }
      }
    }
  }

  public static Node isNullish(GraphBuilder g, Node value) {
    return (g.refined(value).types & Seen.NULLISH) == 0
        ? g.constant(false)
        : g.instanceOf(value, Root.class);
  }

  private void openLoop(Instruction in) {
    BitSet changing = function.liveness().assignedIn(in.pc, in.operand(0));
    changing.and(function.liveness().before(in.pc));
    LoopBuilder loop = new LoopBuilder(in, path);
    loop.open(registers, changing);
    loops.push(loop);
    if (g.isPortable()) {
      g.guard(
          g.effect(InterpretedFunction.class, "countTurn", g.frameFunction()),
          in.exit(ExitKind.LOOP_ENDED));
    }
    compilation.countStep();
  }

  private void branch(Instruction in, Node test, boolean jumpsOn) {
    Node taken = jumpsOn ? test : g.not(test);
    int target = in.operand(1);
    int ways = in.outcome();
    // Leaving a loop that is compiled on its own is an exit anyway, and no wrong guess.
    boolean endsLoop = target >= end && ways == Seen.NOT_TAKEN;
    if (g.answer(taken) != null || endsLoop || (ways != Seen.TAKEN && ways != Seen.NOT_TAKEN)) {
      jumpIf(taken, target);
      return;
    }
    boolean usual = ways == Seen.TAKEN;
    g.guard(usual ? taken : g.not(taken), exitForOtherWay(in, usual != jumpsOn));
    jumpIf(g.constant(usual), target);
  }

  /** A tested boolean has a known value on the way out, so the exit needn't compute it. */
  private ExitPoint exitForOtherWay(Instruction in, boolean tested) {
    int register = in.operand(0);
    Node value = in.source(0);
    if (register < 0 || value.type != boolean.class) {
      return in.exit(ExitKind.NEVER_RAN);
    }
    registers[register] = g.constant(tested);
    ExitPoint exit = in.exit(ExitKind.NEVER_RAN);
    registers[register] = value;
    return exit;
  }

  /**
   * If the next instruction only jumps on an empty result of this one, sends the current path there
   * with that result. The other paths then need no box that could be empty.
   */
  public boolean jumpAsEmpty(Instruction in) {
    if (Opcode.of(code[pc]) != Opcode.JUMP_IF_EMPTY || code[pc + 1] != in.operand(0)) {
      return false;
    }
    Node old = registers[in.operand(0)];
    registers[in.operand(0)] = g.constant(null);
    jumpIf(g.constant(true), code[pc + 2]);
    registers[in.operand(0)] = old;
    return true;
  }

  private void suspend(Instruction in) {
    Node frame = requireNonNull(g.graph.frame);
    Node stored = g.finalField(frame, "registers");
    changed(function.liveness().before(pc))
        .forEach((register, value) -> g.storeElement(stored, g.constant(register), value));
    g.effect(Frame.class, "suspendAt", frame, g.constant(pc));
    g.returnValue(in.source(0));
  }
}
