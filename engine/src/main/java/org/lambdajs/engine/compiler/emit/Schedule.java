package org.lambdajs.engine.compiler.emit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.ir.Block;
import org.lambdajs.engine.compiler.ir.ExitPoint;
import org.lambdajs.engine.compiler.ir.Graph;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.ir.Op;

/**
 * Decides which nodes are written, and which values need a JVM local. A value that only the next
 * node uses stays on the operand stack, so a block becomes a list of expression trees.
 */
final class Schedule {
  private final Graph graph;
  private final Set<Node> live = new HashSet<>();
  private final Deque<Node> work = new ArrayDeque<>();
  private final Map<Node, Integer> uses = new HashMap<>();
  private final Set<Node> onStack = new HashSet<>();
  private final Map<Block, List<Node>> roots = new HashMap<>();
  private final Map<ExitPoint, Set<Node>> saved = new LinkedHashMap<>();

  Schedule(Graph graph) {
    this.graph = graph;
    markLive();
    for (Map.Entry<ExitPoint, Set<Node>> exit : saved.entrySet()) {
      exit.getKey().values().forEach(value -> collect(value, exit.getValue()));
      for (Node extra : new Node[] {depth(), graph.frame}) {
        if (extra != null) {
          exit.getValue().add(extra);
        }
      }
      // Counting twice keeps a saved value off the stack.
      exit.getValue().forEach(value -> uses.merge(value, 2, Integer::sum));
    }
    graph.blocks.forEach(this::formTrees);
  }

  private void markLive() {
    for (Block block : graph.blocks) {
      block.nodes.stream().filter(node -> node.pinned).forEach(this::mark);
      mark(block.end());
    }
    while (!work.isEmpty()) {
      Node node = work.pop();
      for (Node input : node.inputs) {
        uses.merge(input, node.op == Op.PHI ? 2 : 1, Integer::sum);
        mark(input);
      }
      if (node.exit != null && saved.putIfAbsent(node.exit, new LinkedHashSet<>()) == null) {
        node.exit.values().forEach(this::markSaved);
      }
    }
    for (Block block : graph.blocks) {
      block.phis.retainAll(live);
      block.nodes.retainAll(live);
    }
  }

  private void mark(Node node) {
    if (live.add(node)) {
      work.push(node);
    }
  }

  private void markSaved(Node value) {
    if (value.ingredients != null) {
      value.ingredients.forEach(this::markSaved);
    } else {
      mark(value.origin());
    }
  }

  private void collect(Node value, Set<Node> into) {
    if (isRebuiltByExits(value)) {
      requireNonNull(value.ingredients).forEach(ingredient -> collect(ingredient, into));
    } else if (!value.origin().isConstant()) {
      into.add(value.origin());
    }
  }

  boolean isRebuiltByExits(Node value) {
    return value.ingredients != null && !live.contains(value);
  }

  /** The frame's depth, if the code needs it. */
  @Nullable Node depth() {
    return live.contains(graph.depth) ? graph.depth : null;
  }

  private void formTrees(Block block) {
    Deque<Node> earlier = new ArrayDeque<>();
    List<Node> nodes = new ArrayList<>(block.nodes);
    nodes.add(block.end());
    for (Node node : nodes) {
      for (int i = node.inputs.length - 1; i >= 0; i--) {
        // The back edge reads its inputs only on the path that polls.
        if (node.inputs[i] == earlier.peekLast()
            && uses.getOrDefault(node.inputs[i], 0) == 1
            && node.op != Op.LOOP_BACK) {
          onStack.add(earlier.removeLast());
        }
      }
      earlier.addLast(node);
    }
    roots.put(block, new ArrayList<>(earlier));
  }

  /** The block's trees in order; the last is its end. */
  List<Node> roots(Block block) {
    return requireNonNull(roots.get(block));
  }

  boolean isOnStack(Node node) {
    return onStack.contains(node);
  }

  /** Whether the node's value is kept in a local that the allocator must find. */
  boolean needsLocal(Node node) {
    return node.op != Op.CONSTANT
        && node.op != Op.PARAMETER
        && node.op != Op.SITE
        && uses.containsKey(node)
        && !onStack.contains(node);
  }

  /** The values that each exit saves. */
  Map<ExitPoint, Set<Node>> exits() {
    return saved;
  }

  /** Adds the locals that a tree reads, for itself and for its exits. */
  void addReads(Node tree, Set<Node> into) {
    for (Node input : tree.inputs) {
      if (onStack.contains(input)) {
        addReads(input, into);
      } else if (needsLocal(input)) {
        into.add(input);
      }
    }
    if (tree.exit != null) {
      requireNonNull(saved.get(tree.exit)).stream().filter(this::needsLocal).forEach(into::add);
    }
  }
}
