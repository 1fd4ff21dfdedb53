package org.lambdajs.engine.compiler.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.ir.Op;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.heap.StackRoots;

/** Makes code name the references that it holds, so that a limit on live memory can find them. */
final class HeldValues {
  /** The numbers of values for which {@code StackRoots.pack} has an overload. */
  private static final int[] PACK_SIZES = {2, 3, 4, 6};

  private static final int MAX_PASSED = 3;

  private HeldValues() {}

  /**
   * @param withOperands false for a call of script, which names its arguments itself
   */
  static void name(NodeFactory g, boolean withOperands) {
    Set<Node> operands = valuesOf(g, true);
    Set<Node> lasting = withOperands || g.isPortable() ? operands : valuesOf(g, false);
    Set<Node> passed = new LinkedHashSet<>(operands);
    passed.removeAll(lasting);
    Set<Node> values = passed.size() > MAX_PASSED ? operands : lasting;
    // Values that have died may stay named for a while, but not in each frame of a recursion.
    Set<Node> named = g.facts.held;
    if (named == null
        || !(g.position().isCall() ? named.equals(values) : named.containsAll(values))) {
      g.facts.held = values;
      passed.removeAll(values);
      g.uncounted(() -> hold(g, pack(g, new ArrayList<>(values)), passed));
    }
  }

  private static Set<Node> valuesOf(NodeFactory g, boolean withOperands) {
    Set<Node> values = new LinkedHashSet<>();
    g.position().heldValues(withOperands).forEach(value -> collect(value, values));
    Node frame = g.graph.frame;
    if (frame != null) {
      values.removeIf(value -> value.op == Op.GET_FIELD && value.inputs[0] == frame);
      if (!g.isPortable()) {
        values.add(frame);
      }
    }
    return values;
  }

  /** {@code passed} are the values that only a census at this very place needs to see. */
  private static void hold(NodeFactory g, Node packed, Set<Node> passed) {
    if (g.isPortable()) {
      g.effect(StackRoots.class, "holdIn", rootsOf(g), requireNonNull(g.graph.frame), packed);
      return;
    }
    List<Node> inputs = new ArrayList<>(List.of(rootsOf(g), requireNonNull(g.graph.depth), packed));
    if (!passed.isEmpty()) {
      inputs.addAll(passed);
      inputs.addAll(Collections.nCopies(MAX_PASSED - passed.size(), g.constant(null)));
    }
    g.effect(StackRoots.class, "hold", inputs.toArray(new Node[0]));
  }

  /** For the end of a loop's turn, which may have made no call at which to take a census. */
  static void offerCensus(GraphBuilder g) {
    g.uncounted(
        () -> {
          Join done = new Join();
          g.jumpIf(g.not(g.loadField(rootsOf(g), "isCensusDue")), done);
          g.facts.held = null;
          g.reach(true);
          g.jump(done);
          g.bind(done);
        });
  }

  private static void collect(Node value, Set<Node> values) {
    List<Node> ingredients = value.origin().ingredients;
    if (ingredients != null) {
      // Naming the arguments themselves would make the code allocate them.
      ingredients.forEach(part -> collect(part, values));
    } else if (!value.isConstant()
        && !value.isPrimitive()
        && !Seen.only(value.types, Seen.NUMBER | Seen.BOOLEAN | Seen.NULLISH | Seen.EMPTY)) {
      values.add(value.origin());
    }
  }

  private static Node pack(NodeFactory g, List<Node> values) {
    if (values.size() < 2) {
      return values.isEmpty() ? g.constant(null) : values.get(0);
    }
    for (int size : PACK_SIZES) {
      if (values.size() <= size) {
        values.addAll(Collections.nCopies(size - values.size(), g.constant(null)));
        return g.read(StackRoots.class, "pack", values.toArray(new Node[0]));
      }
    }
    return g.newArray(Object[].class, values);
  }

  private static Node rootsOf(NodeFactory g) {
    if (g.realm != null) {
      return g.constant(requireNonNull(g.realm.agent.budget.heap).roots);
    }
    Node budget = g.finalField(g.finalField(g.realm(), "agent"), "budget");
    // Portable code that names its locals runs only where this is set, and it is never unset.
    return g.finalField(g.finalField(budget, "heap"), "roots");
  }
}
