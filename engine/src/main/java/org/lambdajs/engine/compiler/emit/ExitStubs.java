package org.lambdajs.engine.compiler.emit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.ir.ExitPoint;
import org.lambdajs.engine.compiler.ir.FrameState;
import org.lambdajs.engine.compiler.ir.Graph;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.link.CompiledUnit;
import org.lambdajs.engine.compiler.link.Exit;
import org.lambdajs.engine.compiler.link.ExitKind;
import org.lambdajs.engine.compiler.link.ExitPlan;

/**
 * The code behind all exits. Each saves only what is live, since a dead value in a shared stub
 * would defeat HotSpot's escape analysis; but exits share the common ends of their lists.
 */
final class ExitStubs {
  private final Graph graph;
  private final Schedule schedule;
  private final Locals locals;
  private final Counters counters;
  private final Code code;
  private final Map<ExitPoint, Label> branches = new HashMap<>();
  private final Map<ExitPoint, Label> handlers = new HashMap<>();

  /** Where the code stands that saves a list of locals, last one first, and then leaves. */
  private final Map<List<Locals.Local>, Label> tails = new HashMap<>();

  ExitStubs(Graph graph, Schedule schedule, Locals locals, Counters counters, Code code) {
    this.graph = graph;
    this.schedule = schedule;
    this.locals = locals;
    this.counters = counters;
    this.code = code;
  }

  Label branchTo(ExitPoint exit) {
    return branches.computeIfAbsent(exit, key -> new Label());
  }

  /** Makes an exception between the labels take the exit. */
  void catchInto(ExitPoint exit, Label from, Label to) {
    Class<?> caught = exit.kind == ExitKind.THROWN ? Throwable.class : RuntimeException.class;
    code.out.visitTryCatchBlock(
        from, to, handlers.computeIfAbsent(exit, key -> new Label()), Type.getInternalName(caught));
  }

  List<ExitPlan> write() {
    Map<Locals.Local, Integer> frequency = new HashMap<>();
    schedule
        .exits()
        .values()
        .forEach(
            values -> values.forEach(value -> frequency.merge(savedAs(value), 1, Integer::sum)));
    Comparator<Locals.Local> commonFirst =
        Comparator.<Locals.Local>comparingInt(local -> -frequency.getOrDefault(local, 0))
            .thenComparingInt(Locals.Local::index);
    List<ExitPlan> plans = new ArrayList<>();
    schedule
        .exits()
        .forEach(
            (exit, values) -> {
              List<Locals.Local> saved =
                  values.stream().map(this::savedAs).sorted(commonFirst).toList();
              begin(exit, plans.size());
              save(saved);
              plans.add(plan(exit, saved));
            });
    return plans;
  }

  /** The value's local, with the value's own type: a boolean is kept in an int's. */
  private Locals.Local savedAs(Node value) {
    return new Locals.Local(
        locals.of(value).index(), value.isPrimitive() ? value.type : Object.class);
  }

  private void begin(ExitPoint exit, int index) {
    Label handler = handlers.get(exit);
    if (handler != null) {
      code.place(handler, Throwable.class);
    }
    if (exit.kind == ExitKind.THROWN) {
      code.push(index);
      code.invoke(Exit.class, "begin", Throwable.class, int.class);
      return;
    }
    if (handler != null) {
      code.out.visitInsn(Opcodes.POP);
    }
    code.place(branchTo(exit));
    code.push(index);
    code.invoke(Exit.class, "begin", int.class);
  }

  private void save(List<Locals.Local> saved) {
    for (int count = saved.size(); count >= 0; count--) {
      Label label = new Label();
      Label shared = tails.putIfAbsent(saved.subList(0, count), label);
      if (shared != null) {
        code.jump(shared);
        return;
      }
      code.place(label, Exit.class);
      if (count > 0) {
        code.load(saved.get(count - 1));
        code.invoke(Exit.class, "save", saved.get(count - 1).type());
      }
    }
    counters.reportSteps();
    code.push(graph.unit, graph.unit.getClass());
    code.invoke(Exit.class, "finish", CompiledUnit.class);
    code.out.visitInsn(Opcodes.ARETURN);
  }

  private ExitPlan plan(ExitPoint exit, List<Locals.Local> saved) {
    List<ExitPlan.FramePlan> frames = new ArrayList<>();
    for (FrameState state = exit.state; state != null; state = state.caller()) {
      Map<Integer, ExitPlan.Recipe> registers = new HashMap<>();
      state.registers().forEach((register, value) -> registers.put(register, recipe(value, saved)));
      frames.add(
          0,
          new ExitPlan.FramePlan(
              state.pc(),
              recipe(state.callee(), saved),
              Map.copyOf(registers),
              optional(state.constructed(), saved)));
    }
    return new ExitPlan(
        exit.kind,
        exit.version,
        optional(schedule.depth(), saved),
        optional(graph.frame, saved),
        frames);
  }

  private ExitPlan.@Nullable Recipe optional(@Nullable Node value, List<Locals.Local> saved) {
    return value == null ? null : recipe(value, saved);
  }

  private ExitPlan.Recipe recipe(Node value, List<Locals.Local> saved) {
    if (schedule.isRebuiltByExits(value)) {
      return new ExitPlan.Arguments(
          requireNonNull(value.ingredients).stream().map(part -> recipe(part, saved)).toList());
    }
    Node origin = value.origin();
    return origin.isConstant()
        ? new ExitPlan.Known(origin.constant())
        : new ExitPlan.Saved(saved.size() - 1 - saved.indexOf(savedAs(origin)));
  }
}
