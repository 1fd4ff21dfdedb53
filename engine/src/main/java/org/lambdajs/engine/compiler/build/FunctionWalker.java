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
import org.lambdajs.engine.bytecode.Sections;
import org.lambdajs.engine.compiler.ir.Condition;
import org.lambdajs.engine.compiler.ir.ExitPoint;
import org.lambdajs.engine.compiler.ir.FrameState;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.link.ExitKind;
import org.lambdajs.engine.compiler.link.ExitPlan;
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

  /** The paths that leave the compiled part of the function, by where they go on. */
  private final Map<Integer, Join> handedOver = new TreeMap<>();

  /** Set when only one of them is compiled. */
  private @Nullable Sections sections;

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

  void startInFrame(Node frame, EntryPoint entry) {
    pc = entry.pc;
    BitSet live = new BitSet();
    if (entry.kind == EntryPoint.Kind.SECTION) {
      sections = function.code().sections();
      start = pc;
      end = sections.endOf(pc);
      Arrays.stream(sections.entriesOf(pc)).forEach(at -> live.or(function.liveness().before(at)));
    } else {
      live.or(function.liveness().before(pc));
    }
    if (entry.kind == EntryPoint.Kind.LOOP && !function.bytecode.resumable()) {
      start = pc;
      end = code[pc + 1];
    }
    // At a call, the receiver and the parameters are never empty.
    int filled = entry.kind == EntryPoint.Kind.CALL ? function.bytecode.argumentsRegister() : 0;
    Node stored = g.finalField(frame, "registers");
    for (int register = live.nextSetBit(0);
        register >= 0;
        register = live.nextSetBit(register + 1)) {
      Node value = g.loadElement(stored, g.constant(register), false);
      registers[register] =
          value.withTypes(register < filled ? Seen.VALUE : Seen.VALUE | Seen.EMPTY);
      inFrame.put(register, value);
    }
  }

  /** Sends a section's code to whichever of its entries the frame is at. */
  private void dispatch(int[] entries) {
    Node at = g.loadField(requireNonNull(g.graph.frame), "pc");
    for (int i = 0; i < entries.length; i++) {
      boolean last = i == entries.length - 1;
      jumpIf(
          last ? g.constant(true) : g.test(Condition.INT_EQUAL, at, g.constant(entries[i])),
          entries[i]);
    }
  }

  /** Comes before any exit, since a frame that is rebuilt counts no call. */
  void countCall() {
    g.position = new Instruction(compilation, this, pc);
    countStep();
  }

  private void countStep() {
    if (!function.isBuiltin) {
      compilation.meters.countStep();
    }
  }

  /** For code that finds itself stale before its first instruction. */
  ExitPoint entryExit() {
    return sections == null
        ? new Instruction(compilation, this, pc).guardExit()
        : new ExitPoint(ExitKind.PART_ENDED, state(ExitPlan.SAME_PC, new BitSet()), 0);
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
    if (sections != null) {
      dispatch(sections.entriesOf(pc));
    }
    while (true) {
      closeLoops();
      if (pc >= end) {
        jumpIf(g.constant(true), pc);
        handedOver.forEach(this::handOver);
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
      LoopBuilder loop = loops.pop();
      loop.close(values -> offerCensus(loop, values));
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

  private void offerCensus(LoopBuilder loop, @Nullable Node[] values) {
    if (g.namesLocals && loop.allocates()) {
      @Nullable Node[] current = registers;
      registers = values;
      g.position = new Instruction(compilation, this, loop.head);
      HeldValues.offerCensus(g);
      registers = current;
    }
  }

  /** Otherwise the frame would keep, say, the first link of a queue that the loop has long left. */
  private void forgetInFrame(BitSet assigned) {
    Node frame = g.graph.frame;
    if (g.namesLocals && frame != null && caller == null && loops.isEmpty() && !inFrame.isEmpty()) {
      assigned.stream().forEach(inFrame::remove);
      g.meter(Frame.class, "forget", frame, g.constant(assigned.stream().toArray()));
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
    if (target < start || target >= end || isOpenLoop(target)) {
      g.jumpIf(condition, handedOver.computeIfAbsent(target, key -> new Join()), live(target));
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

  private boolean isOpenLoop(int at) {
    return sections != null && sections.isOpenLoop(at);
  }

  private void handOver(int target, Join join) {
    registers = g.bind(join);
    if (g.isReachable()) {
      g.effect(Frame.class, "handOverAt", writeBack(target), g.constant(target));
      g.returnValue(g.constant(null));
    }
  }

  /** Brings the frame's registers up to date for an instruction, and returns the frame. */
  private Node writeBack(int next) {
    Node frame = requireNonNull(g.graph.frame);
    Node stored = g.finalField(frame, "registers");
    changed(function.liveness().before(next))
        .forEach((register, value) -> g.storeElement(stored, g.constant(register), value));
    return frame;
  }

  private void translate(Instruction in) {
    if (in.trusts() && in.version() == 0 && PROFILED.contains(in.opcode)) {
      g.exit(in.exit(ExitKind.NEVER_RAN));
      return;
    }
    switch (in.opcode) {
      case LOOP -> startLoop(in);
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

  private void startLoop(Instruction in) {
    if (isOpenLoop(in.pc)) {
      jumpIf(g.constant(true), in.pc);
      return;
    }
    BitSet changing = function.liveness().assignedIn(in.pc, in.operand(0));
    forgetInFrame(changing);
    changing.and(function.liveness().before(in.pc));
    LoopBuilder loop = new LoopBuilder(in, path);
    compilation.meters.prepareLoop();
    loop.open(registers, changing);
    loops.push(loop);
    // An exit that the loop's entry made has the values from before the first turn.
    Instruction head = new Instruction(compilation, this, in.pc);
    g.position = head;
    if (g.isPortable()) {
      g.guard(
          g.effect(InterpretedFunction.class, "countTurn", g.frameFunction()),
          in.exit(ExitKind.PART_ENDED));
    }
    compilation.meters.startTurn(head);
    countStep();
  }

  private void branch(Instruction in, Node test, boolean jumpsOn) {
    Node taken = jumpsOn ? test : g.not(test);
    int target = in.operand(1);
    int ways = in.outcome();
    // A loop that is compiled on its own will end, though it may not have yet.
    boolean endsLoop = sections == null && target >= end && ways == Seen.NOT_TAKEN;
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
    if (!endsLoopIfEmpty(in)) {
      return false;
    }
    Node old = registers[in.operand(0)];
    registers[in.operand(0)] = g.constant(null);
    jumpIf(g.constant(true), code[pc + 2]);
    registers[in.operand(0)] = old;
    return true;
  }

  /** Whether the next instruction only jumps on an empty result of this one. */
  public boolean endsLoopIfEmpty(Instruction in) {
    return Opcode.of(code[pc]) == Opcode.JUMP_IF_EMPTY && code[pc + 1] == in.operand(0);
  }

  private void suspend(Instruction in) {
    g.effect(Frame.class, "suspendAt", writeBack(pc), g.constant(pc));
    g.returnValue(in.source(0));
  }
}
