package org.lambdajs.engine.compiler.emit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.ir.Block;
import org.lambdajs.engine.compiler.ir.Graph;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.ir.Op;
import org.lambdajs.engine.compiler.link.BoundUnit;

/** Writes a graph's blocks, and the jumps and moves between them. */
final class BodyWriter {
  private final Graph graph;
  private final Schedule schedule;
  private final Locals locals;
  private final Code code;
  private final Counters counters;
  private final ExitStubs exits;
  private final TreeWriter trees;
  private final Map<Block, Label> labels = new HashMap<>();

  /** Where each loop's back edge goes, past the place that polling returns to. */
  private final Map<Block, Label> innerHeads = new HashMap<>();

  BodyWriter(Graph graph, Code code, int firstFreeLocal) {
    this.graph = graph;
    this.code = code;
    this.schedule = new Schedule(graph);
    this.locals = new Locals(graph, schedule, firstFreeLocal);
    this.counters = new Counters(graph, locals, code);
    this.exits = new ExitStubs(graph, schedule, locals, counters, code);
    int firstSite = graph.unit instanceof BoundUnit bound ? bound.registerSites(graph.sites) : 0;
    this.trees = new TreeWriter(schedule, locals, code, exits, firstSite);
  }

  /** {@code parameters} are the frame's entries for the receiver and the parameters. */
  void write(List<Object> parameters) {
    prologue(parameters);
    List<Block> blocks = graph.blocks.stream().filter(block -> !isSkipped(block)).toList();
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      code.place(label(block));
      List<Node> roots = schedule.roots(block);
      int first = 0;
      if (block.isLoopHead) {
        if (block.afterPoll != null) {
          first = roots.indexOf(block.afterPoll) + 1;
          roots.subList(0, first).forEach(this::statement);
        }
        // Two heads make HotSpot see an inner loop that is free of the call that polls.
        code.out.visitInsn(Opcodes.NOP);
        code.place(innerHeads.computeIfAbsent(block, key -> new Label()));
      }
      roots.subList(first, roots.size() - 1).forEach(this::statement);
      end(block, i + 1 < blocks.size() ? blocks.get(i + 1) : null);
    }
    graph.unit.setExits(exits.write());
  }

  private void statement(Node root) {
    switch (root.op) {
      case COUNT_STEP -> counters.countStep();
      case REPORT_STEPS -> counters.reportSteps();
      default -> trees.statement(root);
    }
  }

  private void prologue(List<Object> parameters) {
    List<Object> frame = new ArrayList<>(parameters);
    for (Locals.Local local : locals.all()) {
      Class<?> type = local.type();
      if (type == int.class) {
        code.push(counters.initialValue(local));
        frame.add(Opcodes.INTEGER);
      } else if (type.isPrimitive()) {
        code.out.visitInsn(type == long.class ? Opcodes.LCONST_0 : Opcodes.DCONST_0);
        frame.add(type == long.class ? Opcodes.LONG : Opcodes.DOUBLE);
      } else {
        code.push(null, type);
        frame.add(Type.getInternalName(type));
      }
      code.store(local);
    }
    code.out.visitFrame(Opcodes.F_FULL, frame.size(), frame.toArray(), 0, new Object[0]);
  }

  /** A block that would only jump on. */
  private boolean isSkipped(Block block) {
    return block != graph.blocks.get(0)
        && !block.isLoopHead
        && block.end().op == Op.GOTO
        && block.nodes.isEmpty()
        && moves(block).isEmpty();
  }

  private Block resolve(Block block) {
    return isSkipped(block) ? resolve(block.successors.get(0)) : block;
  }

  private Label label(Block block) {
    return labels.computeIfAbsent(resolve(block), key -> new Label());
  }

  /** The successor's phis whose values are not in place already. */
  private List<Node> moves(Block block) {
    return block.successors.get(0).phis.stream()
        .filter(
            phi ->
                !schedule.needsLocal(phi.inputs[block.edge])
                    || !locals.of(phi.inputs[block.edge]).equals(locals.of(phi)))
        .toList();
  }

  private void end(Block block, @Nullable Block next) {
    Node end = block.end();
    switch (end.op) {
      case GOTO -> {
        move(block);
        jump(block.successors.get(0), next);
      }
      case LOOP_BACK -> loopBack(block);
      case BRANCH -> {
        boolean inverted = resolve(block.successors.get(0)) == next;
        trees.branch(end, end.expected != inverted, label(block.successors.get(inverted ? 1 : 0)));
        jump(block.successors.get(inverted ? 0 : 1), next);
      }
      case RETURN -> {
        trees.push(end.inputs[0]);
        counters.reportTurns();
        code.out.visitInsn(Opcodes.ARETURN);
      }
      case EXIT -> code.jump(exits.branchTo(requireNonNull(end.exit)));
      default -> {
        code.out.visitInsn(Opcodes.ACONST_NULL);
        code.out.visitInsn(Opcodes.ATHROW);
      }
    }
  }

  private void jump(Block target, @Nullable Block next) {
    if (resolve(target) != next) {
      code.jump(label(target));
    }
  }

  /** Going through the stack makes all the moves at once. */
  private void move(Block block) {
    List<Node> phis = moves(block);
    phis.forEach(phi -> trees.push(phi.inputs[block.edge]));
    for (int i = phis.size() - 1; i >= 0; i--) {
      code.store(locals.of(phis.get(i)));
    }
  }

  private void loopBack(Block block) {
    Block head = block.successors.get(0);
    move(block);
    Locals.Local turns = counters.fuel;
    if (turns == null) {
      // Portable code counts each turn at the head of the loop.
      code.jump(requireNonNull(innerHeads.get(head)));
      return;
    }
    counters.countTurn(requireNonNull(innerHeads.get(head)));
    counters.reportSteps();
    code.push(graph.unit, BoundUnit.class);
    Arrays.stream(block.end().inputs).forEach(trees::push);
    code.invoke(BoundUnit.class, "poll", int.class, int.class);
    code.store(turns);
    code.jump(label(head));
  }
}
