package org.lambdajs.engine.compiler.lower;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.List;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.interpreter.NamedAccess;
import org.lambdajs.engine.interpreter.feedback.Access;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.object.Accessor;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.ShapeTree;

/** Assigns or defines a named or private property. */
final class PropertyWrite extends PropertyLowering {
  private Node value;

  PropertyWrite(Instruction in) {
    super(
        in,
        purposeOf(in.opcode),
        in.source(0),
        isPrivate(in.opcode) ? in.source(1) : in.g.constant(in.constant(1)));
    value = in.source(2);
  }

  private static boolean isPrivate(Opcode opcode) {
    return opcode == Opcode.SET_PRIVATE || opcode == Opcode.DEFINE_PRIVATE;
  }

  private static Access.Purpose purposeOf(Opcode opcode) {
    return switch (opcode) {
      case SET_PROPERTY -> Access.Purpose.SET;
      case DEFINE_PROPERTY -> Access.Purpose.DEFINE;
      case SET_PRIVATE -> Access.Purpose.SET_PRIVATE;
      default -> Access.Purpose.DEFINE_PRIVATE;
    };
  }

  @Override
  Node lower() {
    value = Lanes.prepare(in, value, in.outcome());
    return super.lower();
  }

  @Override
  Node access(Node object, Access access) {
    if (access.isAccessor) {
      Accessor accessor = constantAccessor(access);
      if (accessor == null || accessor.setter() == null) {
        return generic();
      }
      CallLowering.accessor(in, accessor.setter(), base, List.of(value));
    } else if (access.kind == Access.Kind.DIRECT) {
      if (DirectLowering.call(in, access.member(), object, List.of(value)) == null) {
        return generic();
      }
    } else if (access.kind == Access.Kind.CELL) {
      // Stores to the lanes go unnoticed, so whoever must notice one hears of it now.
      ((Dictionary) access.shape).assign(access.cell(), requireNonNull(access.cell().get()));
      access.cell().markChanging();
      Lanes.ofCell(in, access.cell()).write(value, false);
    } else {
      store(object, access);
    }
    return g.constant(UNDEFINED);
  }

  private void store(Node object, Access access) {
    boolean adds = access.kind == Access.Kind.ADD;
    if (adds && access.slot() >= ShapeTree.MAX_INLINE_SLOTS) {
      in.compilation.meters.countAllocation(Footprint.OVERFLOW_SLOT);
      g.effect(
          Storage.class,
          "reserveOverflow",
          object,
          g.constant(access.slot() - ShapeTree.MAX_INLINE_SLOTS));
      g.forget("overflowWords");
      g.forget("overflowRefs");
    }
    Lanes.ofProperty(in, object, access.key, access.slot()).write(value, adds);
    if (adds) {
      g.setShape(object, access.shape, access.nextShape());
    }
  }

  @Override
  Node inSlot(Lanes lanes) {
    lanes.write(value, false);
    return g.constant(UNDEFINED);
  }

  @Override
  Node generic() {
    Node function = in.functionNode();
    Node pc = g.constant(in.pc);
    if (in.opcode != Opcode.SET_PROPERTY) {
      String defining = in.opcode == Opcode.DEFINE_PROPERTY ? "define" : "definePrivate";
      g.script(
          NamedAccess.class,
          in.opcode == Opcode.SET_PRIVATE ? "setPrivate" : defining,
          function,
          pc,
          base,
          key,
          value);
    } else {
      g.script(
          NamedAccess.class, "set", function, pc, base, key, value, g.constant(in.operand(3) != 0));
    }
    return g.constant(UNDEFINED);
  }
}
