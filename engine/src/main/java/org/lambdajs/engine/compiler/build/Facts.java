package org.lambdajs.engine.compiler.build;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.ir.Node;

/** What is known at one point of the graph, so that nothing is computed or guarded twice. */
final class Facts {
  /** The results of pure operations, which hold for ever. */
  final Map<List<Object>, Node> values;

  /** The contents of fields, by name and holder, which hold until something may write them. */
  final Map<List<Object>, Node> heap;

  /** Whether some path here has counted steps since it last reported them. */
  boolean owesSteps;

  /** The values that the frame is known to have named last. */
  @Nullable Set<Node> held;

  Facts() {
    this(new HashMap<>(), new HashMap<>());
  }

  private Facts(Map<List<Object>, Node> values, Map<List<Object>, Node> heap) {
    this.values = values;
    this.heap = heap;
  }

  Facts copy() {
    Facts copy = new Facts(new HashMap<>(values), new HashMap<>(heap));
    copy.owesSteps = owesSteps;
    copy.held = held;
    return copy;
  }

  void intersect(Facts other) {
    owesSteps |= other.owesSteps;
    held = Objects.equals(held, other.held) ? held : null;
    values.entrySet().removeIf(fact -> other.values.get(fact.getKey()) != fact.getValue());
    heap.entrySet().removeIf(fact -> other.heap.get(fact.getKey()) != fact.getValue());
  }

  @Nullable Node field(Node holder, String name) {
    return heap.get(List.of(name, holder.origin()));
  }

  void setField(Node holder, String name, Node value) {
    heap.put(List.of(name, holder.origin()), value);
  }

  void forget(String name) {
    heap.keySet().removeIf(key -> key.get(0).equals(name));
  }

  /** Forgets the field in each holder that may be one whose field had the constant {@code old}. */
  void forgetAliases(String name, Node old) {
    heap.entrySet()
        .removeIf(
            fact ->
                fact.getKey().get(0).equals(name)
                    && (fact.getValue() == old || !fact.getValue().isConstant()));
  }
}
