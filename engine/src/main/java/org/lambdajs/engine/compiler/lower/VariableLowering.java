package org.lambdajs.engine.compiler.lower;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.link.Predicates;
import org.lambdajs.engine.compiler.link.Steps;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.function.Scope;
import org.lambdajs.engine.runtime.global.GlobalName;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Cell;

/** Scopes, captured variables and globals. */
final class VariableLowering {
  private VariableLowering() {}

  /**
   * A missing scope is empty here and undefined in the interpreter; both mean none to its users.
   */
  static Node closureScope(Instruction in) {
    return in.g.finalField(in.walker.callee, "scope");
  }

  /** The scope that a register holds, or null for undefined. */
  static Node scopeOrNull(GraphBuilder g, Node value) {
    if (value.isConstant() && !(value.constant() instanceof Scope)) {
      return g.constant(null);
    }
    return Scope.class.isAssignableFrom(value.type)
        ? value
        : g.pure(Steps.class, "scopeOrNull", value);
  }

  private static Node scope(Instruction in, int operand, int depth) {
    Node scope = in.g.view(in.source(operand), Scope.class);
    for (int i = 0; i < depth; i++) {
      scope = in.g.finalField(scope, "parent");
    }
    return scope;
  }

  static Node newScope(Instruction in) {
    GraphBuilder g = in.g;
    int size = in.operand(2);
    in.compilation.meters.countAllocation(Footprint.ofScope(size));
    if (in.opcode == Opcode.COPY_SCOPE) {
      return g.read(Scope.class, "copy", scope(in, 1, 0), g.constant(size));
    }
    Node parent = scopeOrNull(g, in.source(1));
    Node scope =
        size > Scope.MEDIUM_SLOTS
            ? g.allocate(Scope.Large.class, parent, g.constant(size))
            : g.allocate(size > Scope.SMALL_SLOTS ? Scope.Medium.class : Scope.class, parent);
    g.rememberFinal(scope, "parent", parent);
    for (int slot = 0; slot < Math.min(size, Scope.MEDIUM_SLOTS); slot++) {
      Lanes.ofVariable(in, scope, slot).rememberEmpty();
    }
    return scope;
  }

  static Node getCaptured(Instruction in) {
    Node scope = scope(in, 1, in.operand(2));
    int slot = in.operand(3);
    if (in.opcode == Opcode.GET_CAPTURED_CONSTANT
        && scope.constant() instanceof Scope known
        && known.get(slot) != null) {
      return in.g.constant(known.get(slot));
    }
    return Lanes.ofVariable(in, scope, slot).read(in.outcome(), true);
  }

  static @Nullable Node setCaptured(Instruction in) {
    Node value = Lanes.prepare(in, in.source(3), in.outcome());
    Lanes.ofVariable(in, scope(in, 0, in.operand(1)), in.operand(2)).write(value, false);
    return null;
  }

  /** The name's cell, on which the code may rely from here on; or null. */
  private static @Nullable Cell link(Instruction in, GlobalName name) {
    Cell cell = name.knownCell();
    if (cell == null || cell.get() == null || !in.trusts()) {
      return null;
    }
    in.compilation.use(name);
    if (isPermanent(name, cell)) {
      in.compilation.assumeOnEntry(name.link());
    } else {
      in.compilation.assume(name.link());
    }
    return cell;
  }

  /** Scripts can't touch {@code undefined}, {@code NaN} and {@code Infinity}. */
  private static boolean isPermanent(GlobalName name, Cell cell) {
    return cell.attributes == Attributes.NONE && !name.isLexical();
  }

  private static Node portableName(Instruction in, int operand) {
    return in.g.pure(
        InterpretedFunction.class, "global", in.functionNode(), in.g.constant(in.operand(operand)));
  }

  static Node getGlobal(Instruction in) {
    GraphBuilder g = in.g;
    if (g.isPortable()) {
      return g.script(GlobalName.class, "get", portableName(in, 1), g.constant(in.operand(2) != 0));
    }
    GlobalName name = in.function.global(in.operand(1));
    Cell cell = link(in, name);
    if (cell == null) {
      return g.script(GlobalName.class, "get", g.constant(name), g.constant(in.operand(2) != 0));
    }
    Node value =
        isPermanent(name, cell) ? g.constant(cell.get()) : readCell(in, cell, name.isLexical());
    g.guardNot(g.isEmpty(value));
    return value;
  }

  static Node readCell(Instruction in, Cell cell, boolean mayBeEmpty) {
    Assumption constancy = cell.constancy();
    if (constancy == null) {
      return Lanes.ofCell(in, cell).read(in.outcome(), mayBeEmpty);
    }
    in.compilation.assume(constancy);
    return in.g.constant(cell.get());
  }

  static @Nullable Node setGlobal(Instruction in) {
    GraphBuilder g = in.g;
    if (g.isPortable()) {
      g.script(
          GlobalName.class,
          "set",
          portableName(in, 0),
          in.source(1),
          g.constant(in.operand(2) != 0));
      return null;
    }
    GlobalName name = in.function.global(in.operand(0));
    Cell cell = link(in, name);
    if (cell == null || (cell.attributes & Attributes.WRITABLE) == 0) {
      g.script(
          GlobalName.class, "set", g.constant(name), in.source(1), g.constant(in.operand(2) != 0));
      return null;
    }
    cell.markChanging();
    Lanes lanes = Lanes.ofCell(in, cell);
    if (name.isLexical() && lanes.known() == null) {
      g.guard(g.read(Predicates.class, "isInitialized", g.constant(cell)));
    }
    lanes.write(Lanes.prepare(in, in.source(1), in.outcome()), false);
    return null;
  }
}
