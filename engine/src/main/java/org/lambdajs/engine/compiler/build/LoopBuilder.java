package org.lambdajs.engine.compiler.build;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.ir.Block;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.ir.Op;
import org.lambdajs.engine.interpreter.feedback.Profile;
import org.lambdajs.engine.interpreter.feedback.Seen;

/** The head and the back edge of one loop. */
final class LoopBuilder {
  // The head's feedback, which only failed guesses about its entry values widen.
  private static final int NO_INTS = 1;
  private static final int NO_UNBOXING = 2;

  final int head;
  final int end;
  final Join backEdges = new Join();

  private final Compilation compilation;
  private final GraphBuilder g;
  private final Instruction at;
  private final LoopHints hints;
  private final int allocationsBefore;
  private final Block header = new Block();
  private final Map<Integer, Node> phis = new LinkedHashMap<>();
  private final Map<List<Object>, Node> unchanged = new HashMap<>();

  LoopBuilder(Instruction at, String path) {
    this.at = at;
    this.compilation = at.compilation;
    this.g = at.g;
    this.allocationsBefore = g.allocations;
    this.head = at.pc;
    this.end = at.operand(0);
    this.hints = compilation.loopHints.computeIfAbsent(path + "@" + head, key -> new LoopHints());
  }

  /** Replaces the given registers with phis. */
  void open(@Nullable Node[] registers, BitSet changing) {
    int caution = caution();
    for (int register = changing.nextSetBit(0);
        register >= 0;
        register = changing.nextSetBit(register + 1)) {
      LoopHints.Variable hint =
          hints.variables.computeIfAbsent(register, key -> new LoopHints.Variable());
      Node entry = unboxed(requireNonNull(registers[register]), hint, caution);
      Class<?> type = hint.type == null ? entry.type : Join.commonType(entry.type, hint.type);
      Node phi = new Node(Op.PHI, type, null, g.widen(entry, type));
      phis.put(register, type.isPrimitive() ? phi : phi.withTypes(entry.types | hint.types));
    }
    phis.forEach((register, phi) -> registers[register] = phi);
    header.phis.addAll(phis.values());
    header.isLoopHead = true;
    Facts facts = g.facts;
    hints.changedFields.forEach(facts::forget);
    unchanged.putAll(facts.heap);
    facts.held = null;
    g.end(new Node(Op.GOTO, void.class, null), header);
    g.start(header, facts);
  }

  /** Whether its turns may use up memory with no call at which to take a census. */
  boolean allocates() {
    return g.allocations > allocationsBefore;
  }

  private int caution() {
    Profile profile = compilation.profileOf(at.function);
    if (profile == null || !compilation.speculates) {
      return NO_INTS | NO_UNBOXING;
    }
    if (!at.trusts()) {
      int widened = profile.outcome(head) == 0 ? NO_INTS : NO_UNBOXING;
      profile.recordOutcome(head, widened);
      // Portable code is built from a copy.
      requireNonNull(at.function.profile).recordOutcome(head, widened);
    }
    return profile.outcome(head);
  }

  /** Guesses that a variable which is a number after each turn was one before the first, too. */
  private Node unboxed(Node entry, LoopHints.Variable hint, int caution) {
    boolean numeric = hint.type == int.class || hint.type == double.class;
    if (entry.isPrimitive()
        || !numeric
        || (entry.types & Seen.NUMBER) == 0
        || (caution & NO_UNBOXING) != 0) {
      return entry;
    }
    return hint.type == int.class && (caution & NO_INTS) == 0
        ? Unboxing.toInt(g, entry)
        : Unboxing.toDouble(g, entry, Seen.NUMBER);
  }

  void close(Consumer<@Nullable Node[]> atEndOfTurn) {
    @Nullable Node[] registers = g.bind(backEdges);
    if (!g.isReachable()) {
      return;
    }
    atEndOfTurn.accept(registers);
    for (Map.Entry<Integer, Node> variable : phis.entrySet()) {
      Node phi = variable.getValue();
      Node value = requireNonNull(registers[variable.getKey()]);
      boolean fits =
          Join.commonType(phi.type, value.type) == phi.type
              && (phi.isPrimitive() || (value.types & ~phi.types) == 0);
      learn(requireNonNull(hints.variables.get(variable.getKey())), phi, value, fits);
      phi.inputs = new Node[] {phi.inputs[0], fits ? g.widen(value, phi.type) : phi};
    }
    unchanged.forEach(
        (key, value) -> {
          if (g.facts.heap.get(key) != value) {
            hints.changedFields.add((String) key.get(0));
            compilation.rebuild();
          }
        });
    g.position = at;
    g.block.edge = 1;
    Node[] polled =
        g.isPortable() ? new Node[0] : new Node[] {requireNonNull(g.graph.depth), g.site()};
    g.end(new Node(Op.LOOP_BACK, void.class, null, polled), header);
  }

  private void learn(LoopHints.Variable hint, Node phi, Node value, boolean fits) {
    // A boxed variable that some turns leave alone comes round boxed, which says nothing new.
    Class<?> round = phi.type == Object.class ? ownType(value, phi, new HashSet<>()) : value.type;
    boolean couldUnbox =
        hint.type == null && !phi.isPrimitive() && (round == int.class || round == double.class);
    if (couldUnbox) {
      hint.type = round;
    } else if (!fits) {
      hint.type = hint.type == null ? value.type : Join.commonType(hint.type, value.type);
    }
    if (couldUnbox || !fits) {
      hint.types |= value.types;
      compilation.rebuild();
    }
  }

  /** The common type, before boxing, of the values other than the loop's phi that reach a node. */
  private static @Nullable Class<?> ownType(Node value, Node phi, Set<Node> visited) {
    if (value == phi || !visited.add(value)) {
      return null;
    }
    if (value.op != Op.PHI || value.isPrimitive()) {
      if (Seen.only(value.types, Seen.NUMBER)) {
        return value.types == Seen.INT ? int.class : double.class;
      }
      return value.type;
    }
    Class<?> common = null;
    for (Node input : value.inputs) {
      Class<?> type = ownType(input, phi, visited);
      if (type != null) {
        common = common == null ? type : Join.commonType(common, type);
      }
    }
    return common;
  }
}
