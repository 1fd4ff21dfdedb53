package org.lambdajs.engine.compiler.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Liveness;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.compiler.ir.ExitPoint;
import org.lambdajs.engine.compiler.ir.FrameState;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.link.ExitKind;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.interpreter.feedback.Profile;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.error.CallSite;
import org.lambdajs.engine.runtime.function.CallArguments;

/** One instruction on its way into the graph: its operands, its feedback and its exits. */
public final class Instruction implements Position {
  public final Compilation compilation;
  public final GraphBuilder g;
  public final FunctionWalker walker;
  public final InterpretedFunction function;
  public final Opcode opcode;
  public final int pc;

  private final int[] code;
  private final @Nullable Profile profile;
  private @Nullable ExitPoint guardExit;
  private @Nullable CallSite site;

  Instruction(Compilation compilation, FunctionWalker walker, int pc) {
    this.compilation = compilation;
    this.g = compilation.builder();
    this.walker = walker;
    this.function = walker.function;
    this.code = function.bytecode.code();
    this.profile = compilation.profileOf(function);
    this.opcode = Opcode.of(code[pc]);
    this.pc = pc;
  }

  /** The function's first tier in the realm that runs the code. */
  public Node functionNode() {
    if (!g.isPortable()) {
      return g.constant(function);
    }
    return walker.caller == null
        ? g.frameFunction()
        : g.pure(InterpretedFunction.class, "of", g.finalField(walker.callee, "instance"));
  }

  public int length() {
    return opcode.length(code, pc);
  }

  /** Operands count from 0, and a result register counts too. */
  public int operand(int index) {
    return code[pc + 1 + index];
  }

  public Object constant(int index) {
    return function.bytecode.constants()[operand(index)];
  }

  public Node source(int index) {
    int operand = operand(index);
    return operand >= 0
        ? walker.register(operand)
        : g.constant(function.bytecode.constants()[~operand]);
  }

  /** The sources that follow the count at {@code index}. */
  public List<Node> sources(int index) {
    List<Node> sources = new ArrayList<>();
    for (int i = 1; i <= operand(index); i++) {
      sources.add(source(index + i));
    }
    return sources;
  }

  /** Whether the instruction may guess. If not, its feedback reads as anything at all. */
  public boolean trusts() {
    return compilation.speculates && profile != null && !profile.isMisleading(pc, length());
  }

  /** Whether a site with so many cases will likely meet more, and so should not leave for them. */
  public boolean keepsGrowing(int cases) {
    return cases >= Tuning.OPEN_POLYMORPHISM && profile != null && profile.hasFailed(pc);
  }

  public int outcome() {
    return trusts() ? profile().outcome(pc) : -1;
  }

  public int first() {
    return trusts() ? profile().first(pc) : -1;
  }

  public int second() {
    return trusts() ? profile().second(pc) : -1;
  }

  public Profile profile() {
    return requireNonNull(profile);
  }

  /** The types to expect of a value: what is known of it, narrowed by what was seen. */
  public int expected(Node value, int seen) {
    if (value.type == double.class) {
      return Seen.DOUBLE;
    }
    int known = g.refined(value).types & Seen.VALUE;
    return (known & seen) != 0 ? known & seen : known;
  }

  /** A double as an int, if the instruction only ever gave ints. */
  public Node narrowed(Node result) {
    return outcome() == Seen.INT ? Unboxing.toInt(g, result) : result;
  }

  int version() {
    return profile == null ? 0 : profile.version(pc, length());
  }

  ExitPoint exit(ExitKind kind) {
    return new ExitPoint(kind, walker.state(pc, function.liveness().before(pc)), version());
  }

  /** Leaves the code before this instruction, though no guess was wrong. */
  public void leaveIf(Node condition, ExitKind kind) {
    g.guard(g.not(condition), exit(kind));
  }

  @Override
  public ExitPoint guardExit() {
    if (guardExit == null) {
      guardExit = exit(ExitKind.WRONG_GUESS);
    }
    return guardExit;
  }

  @Override
  public @Nullable ExitPoint throwExit() {
    return isInTry()
        ? new ExitPoint(ExitKind.THROWN, walker.state(pc, function.liveness().onThrow(pc)), 0)
        : null;
  }

  private boolean isInTry() {
    return function.bytecode.handlerAt(pc) >= 0
        || (walker.caller != null && walker.caller.isInTry());
  }

  @Override
  public CallSite site() {
    if (site == null) {
      site =
          new CallSite(function.instance, pc, walker.caller == null ? null : walker.caller.site());
    }
    return site;
  }

  @Override
  public boolean isCall() {
    return opcode == Opcode.CALL || opcode == Opcode.CONSTRUCT;
  }

  @Override
  public Set<Node> heldValues(boolean withOperands) {
    Liveness liveness = function.liveness();
    BitSet live = !withOperands && opcode == Opcode.CALL ? liveness.after(pc) : liveness.before(pc);
    Set<Node> values = new LinkedHashSet<>();
    for (FrameState state = walker.state(pc, live); state != null; state = state.caller()) {
      values.add(state.callee());
      values.addAll(state.registers().values());
      if (state.constructed() != null) {
        values.add(state.constructed());
      }
    }
    return values;
  }

  /**
   * Builds a callee's body in place of this instruction's call, and returns its result.
   *
   * @param constructed as in {@code Frame}
   */
  public Node inline(
      InterpretedFunction target,
      Node callee,
      Node self,
      List<Node> arguments,
      @Nullable Node constructed) {
    compilation.meters.prepareStep();
    Node packed = null;
    if (target.bytecode.takesArguments()) {
      Node values = g.newArray(Object[].class, arguments);
      packed = g.allocate(CallArguments.class, values);
      packed.ingredients = arguments;
    }
    FunctionWalker inner = new FunctionWalker(compilation, target, callee, this, constructed);
    compilation.noteInlining();
    inner.startCall(self, arguments, packed);
    inner.countCall();
    inner.walk();
    g.position = this;
    return g.bindValue(inner.returns);
  }
}
