package org.lambdajs.engine.compiler.build;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.List;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.ir.Block;
import org.lambdajs.engine.compiler.ir.Condition;
import org.lambdajs.engine.compiler.ir.ExitPoint;
import org.lambdajs.engine.compiler.ir.Graph;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.ir.Op;
import org.lambdajs.engine.runtime.Realm;

/** Adds control flow to the graph: guards, branches, joins and the ends of paths. */
public final class GraphBuilder extends ConditionFactory {
  private static final Object ANSWER = new Object();
  private static final Object BELOW_MAXIMUM = new Object();
  private static final Object ABOVE_MINIMUM = new Object();

  private boolean reachable = true;

  GraphBuilder(Graph graph, @Nullable Realm realm) {
    super(graph, realm);
    graph.blocks.add(block);
  }

  /** Nodes that are added where nothing leads are dropped, so callers rarely need to ask. */
  public boolean isReachable() {
    return reachable;
  }

  /** The condition's value, if an earlier guard or branch has settled it. */
  public @Nullable Boolean answer(Node condition) {
    if (condition.op == Op.NOT) {
      Boolean inner = answer(condition.inputs[0]);
      return inner == null ? null : !inner;
    }
    Node known = condition.isConstant() ? condition : facts.values.get(List.of(ANSWER, condition));
    return known == null ? null : (Boolean) known.constant();
  }

  /** Whether an earlier guard has shown that the predicate holds for the value. */
  public boolean isKnown(Class<?> owner, String predicate, Node value) {
    Node asked = earlier(owner, predicate, value);
    return asked != null && Boolean.TRUE.equals(answer(asked));
  }

  /** Whether adding {@code delta}, which is 1 or -1, is known not to overflow. */
  public boolean canStep(Node value, int delta) {
    return facts.values.containsKey(List.of(delta > 0 ? BELOW_MAXIMUM : ABOVE_MINIMUM, value));
  }

  private void learn(Node condition, boolean answer) {
    if (condition.op == Op.NOT) {
      learn(condition.inputs[0], !answer);
      return;
    }
    Node yes = constant(true);
    facts.values.put(List.of(ANSWER, condition), constant(answer));
    if (condition.detail == Condition.INT_LESS || condition.detail == Condition.INT_LESS_OR_EQUAL) {
      Node low = condition.inputs[answer ? 0 : 1];
      Node high = condition.inputs[answer ? 1 : 0];
      boolean strictly = answer == (condition.detail == Condition.INT_LESS);
      if (strictly || (high.constant() instanceof Integer limit && limit < Integer.MAX_VALUE)) {
        facts.values.put(List.of(BELOW_MAXIMUM, low), yes);
      }
      if (strictly || (low.constant() instanceof Integer limit && limit > Integer.MIN_VALUE)) {
        facts.values.put(List.of(ABOVE_MINIMUM, high), yes);
      }
    }
  }

  private static Node conditional(Op op, Node condition, boolean expected) {
    if (condition.op == Op.NOT) {
      return conditional(op, condition.inputs[0], !expected);
    }
    Node node =
        condition.op == Op.TEST
            ? new Node(op, void.class, condition.detail, condition.inputs)
            : new Node(op, void.class, Condition.IS_TRUE, condition);
    node.expected = expected;
    node.pinned = true;
    return node;
  }

  /** Leaves the code, to run the current instruction again, unless the condition holds. */
  public void guard(Node condition) {
    if (!Boolean.TRUE.equals(answer(condition))) {
      guard(condition, position().guardExit());
    }
  }

  Node guard(Node condition, ExitPoint exit) {
    Node guard = conditional(Op.GUARD, condition, true);
    guard.exit = exit;
    if (!condition.isConstant()) {
      learn(condition, true);
    }
    return add(guard);
  }

  public void guardNot(Node condition) {
    guard(not(condition));
  }

  /** Goes on only if the condition holds: else to {@code otherwise}, or out if that is null. */
  public void require(Node condition, @Nullable Join otherwise) {
    if (otherwise == null) {
      guard(condition);
    } else {
      jumpIf(not(condition), otherwise);
    }
  }

  /** As {@link #require}, for a field that must hold a constant. */
  public void requireField(
      Node holder, String name, @Nullable Object value, @Nullable Join otherwise) {
    require(same(field(holder, name), constant(value)), otherwise);
    remember(holder, name, constant(value));
  }

  public void jumpIf(Node condition, Join target, @Nullable Node... values) {
    Boolean known = answer(condition);
    if (known != null || !reachable) {
      if (Boolean.TRUE.equals(known)) {
        jump(target, values);
      }
      return;
    }
    Block taken = new Block();
    Block next = new Block();
    Facts kept = facts.copy();
    Facts others = facts;
    end(conditional(Op.BRANCH, condition, true), taken, next);
    start(taken, others);
    learn(condition, true);
    jump(target, values);
    start(next, kept);
    learn(condition, false);
  }

  /** A null value is one that the target doesn't need. */
  public void jump(Join target, @Nullable Node... values) {
    if (reachable) {
      target.edges.add(new Join.Edge(block, facts, values.clone()));
      end(new Node(Op.GOTO, void.class, null));
    }
  }

  /** Goes on where the paths meet, of which the current one must have ended. */
  public @Nullable Node[] bind(Join join) {
    List<Join.Edge> edges = join.edges;
    if (edges.isEmpty()) {
      return new Node[0];
    }
    Join.Edge first = edges.get(0);
    if (edges.size() == 1 && first.from() == graph.blocks.get(graph.blocks.size() - 1)) {
      block = first.from();
      facts = first.facts();
      reachable = true;
      return first.values();
    }
    Block target = new Block();
    @Nullable Node[] merged = new Node[first.values().length];
    for (int i = 0; i < merged.length; i++) {
      merged[i] = merge(target, edges, i);
    }
    for (int i = 0; i < edges.size(); i++) {
      edges.get(i).from().successors.add(target);
      edges.get(i).from().edge = i;
      if (i > 0) {
        first.facts().intersect(edges.get(i).facts());
      }
    }
    start(target, first.facts());
    return merged;
  }

  /** As {@link #bind}, for a join with one value. */
  public Node bindValue(Join join) {
    @Nullable Node[] values = bind(join);
    return values.length == 0 ? constant(UNDEFINED) : requireNonNull(values[0]);
  }

  private @Nullable Node merge(Block target, List<Join.Edge> edges, int index) {
    Node first = edges.get(0).values()[index];
    if (first == null || edges.stream().allMatch(edge -> edge.values()[index] == first)) {
      return first;
    }
    Class<?> type = first.type;
    int types = 0;
    for (Join.Edge edge : edges) {
      Node value = requireNonNull(edge.values()[index]);
      type = Join.commonType(type, value.type);
      types |= value.types;
    }
    Node[] inputs = new Node[edges.size()];
    for (int i = 0; i < inputs.length; i++) {
      block = edges.get(i).from();
      facts = edges.get(i).facts();
      inputs[i] = widen(requireNonNull(edges.get(i).values()[index]), type);
    }
    Node phi = new Node(Op.PHI, type, null, inputs);
    target.phis.add(phi);
    return type.isPrimitive() ? phi : phi.withTypes(types);
  }

  /** Converts to a type that {@link Join#commonType} gave. */
  public Node widen(Node value, Class<?> type) {
    if (type == double.class && value.type == int.class) {
      return value.constant() instanceof Integer known
          ? constant((double) known)
          : instruction(Opcodes.I2D, type, value);
    }
    return type.isPrimitive() ? value : box(value);
  }

  void start(Block next, Facts known) {
    graph.blocks.add(next);
    block = next;
    facts = known;
    reachable = true;
  }

  void end(Node last, Block... successors) {
    block.end = last;
    block.successors.addAll(List.of(successors));
    block = new Block();
    facts = new Facts();
    reachable = false;
  }

  public void exit(ExitPoint exit) {
    Node node = new Node(Op.EXIT, void.class, null);
    node.exit = exit;
    end(node);
  }

  public void returnValue(Node value) {
    reportSteps();
    end(new Node(Op.RETURN, void.class, null, box(value)));
  }

  /** Ends the path after a call that always throws. */
  public void unreachable() {
    end(new Node(Op.UNREACHABLE, void.class, null));
  }
}
