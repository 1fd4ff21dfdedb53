package org.lambdajs.engine.compiler.emit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.ir.Block;
import org.lambdajs.engine.compiler.ir.Graph;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.ir.Op;

/**
 * Gives each value a JVM local. A local has one type for the whole method and is set on entry, so
 * that every stack map frame is the same; values of one type whose lives don't overlap share it.
 */
final class Locals {
  /** One local; a long or double takes two indexes. */
  record Local(int index, Class<?> type) {
    // JDK 17 remembers the last record whose equals it generated, which pins our class loader.
    @Override
    public boolean equals(Object other) {
      return other instanceof Local local && index == local.index && type == local.type;
    }

    @Override
    public int hashCode() {
      return index;
    }
  }

  private final Graph graph;
  private final Schedule schedule;
  private final List<Local> all = new ArrayList<>();
  private final Map<Node, Local> assigned = new HashMap<>();
  private final Map<Node, Node> phiOf = new HashMap<>();
  private final Map<Block, Set<Node>> liveIn = new HashMap<>();
  private int next;

  Locals(Graph graph, Schedule schedule, int firstFree) {
    this.graph = graph;
    this.schedule = schedule;
    this.next = firstFree;
    for (Block block : graph.blocks) {
      liveIn.put(block, new HashSet<>());
      block.phis.forEach(phi -> Arrays.stream(phi.inputs).forEach(input -> phiOf.put(input, phi)));
    }
    computeLiveness();
    graph.blocks.forEach(this::assign);
  }

  List<Local> all() {
    return all;
  }

  Local of(Node value) {
    return value.op == Op.PARAMETER
        ? new Local((Integer) requireNonNull(value.detail), value.type)
        : requireNonNull(assigned.get(value));
  }

  /** A local that no value shares. */
  Local reserve(Class<?> type) {
    Local local = new Local(next, type);
    next += Type.getType(type).getSize();
    all.add(local);
    return local;
  }

  private Set<Node> liveOut(Block block) {
    Set<Node> live = new HashSet<>();
    for (Block successor : block.successors) {
      live.addAll(requireNonNull(liveIn.get(successor)));
      for (Node phi : successor.phis) {
        if (schedule.needsLocal(phi.inputs[block.edge])) {
          live.add(phi.inputs[block.edge]);
        }
      }
    }
    if (block.end().op == Op.LOOP_BACK) {
      schedule.addReads(block.end(), live);
    }
    return live;
  }

  private void computeLiveness() {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = graph.blocks.size() - 1; i >= 0; i--) {
        Block block = graph.blocks.get(i);
        Set<Node> live = liveOut(block);
        List<Node> roots = schedule.roots(block);
        for (int j = roots.size() - 1; j >= 0; j--) {
          live.remove(roots.get(j));
          schedule.addReads(roots.get(j), live);
        }
        block.phis.forEach(live::remove);
        changed |= requireNonNull(liveIn.get(block)).addAll(live);
      }
    }
  }

  private void assign(Block block) {
    List<Node> roots = schedule.roots(block);
    Deque<List<Node>> dying = new ArrayDeque<>();
    Set<Node> live = liveOut(block);
    for (int i = roots.size() - 1; i >= 0; i--) {
      Set<Node> reads = new HashSet<>();
      schedule.addReads(roots.get(i), reads);
      dying.push(reads.stream().filter(live::add).toList());
    }
    BitSet busy = new BitSet();
    requireNonNull(liveIn.get(block)).forEach(value -> busy.set(of(value).index));
    block.phis.forEach(phi -> take(phi, busy));
    for (Node root : roots) {
      dying.pop().forEach(value -> busy.clear(of(value).index));
      if (schedule.needsLocal(root)) {
        take(root, busy);
      }
    }
  }

  /** Prefers a local that saves a move into a phi. */
  private void take(Node value, BitSet busy) {
    List<@Nullable Local> candidates = new ArrayList<>();
    candidates.add(assigned.get(phiOf.get(value)));
    if (value.op == Op.PHI) {
      Arrays.stream(value.inputs).forEach(input -> candidates.add(assigned.get(input)));
    }
    candidates.addAll(all);
    Class<?> type = value.type == boolean.class ? int.class : value.type;
    Local chosen = null;
    for (int i = 0; chosen == null && i < candidates.size(); i++) {
      Local local = candidates.get(i);
      chosen = local != null && local.type == type && !busy.get(local.index) ? local : null;
    }
    chosen = chosen == null ? reserve(type) : chosen;
    busy.set(chosen.index);
    assigned.put(value, chosen);
  }
}
