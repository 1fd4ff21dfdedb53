package org.lambdajs.engine.compiler.lower;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Objects;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.build.Join;
import org.lambdajs.engine.compiler.build.Unboxing;
import org.lambdajs.engine.compiler.ir.Condition;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.link.Steps;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.binary.ElementType;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.binary.TypedBytes;

/** Indexed access on typed arrays of one element type. */
final class TypedArrayLowering {
  private final Instruction in;
  private final GraphBuilder g;
  private final ElementType type;

  /** What follows {@code get} in the name of the array's accessor. */
  private final String accessor;

  private TypedArrayLowering(Instruction in, ElementType type, String accessor) {
    this.in = in;
    this.g = in.g;
    this.type = type;
    this.accessor = accessor;
  }

  static @Nullable TypedArrayLowering of(Instruction in, int receivers) {
    if (receivers != Seen.TYPED_ARRAY || in.profile().targets(in.pc).seen().size() != 1) {
      return null;
    }
    ElementType type = (ElementType) in.profile().targets(in.pc).seen().get(0);
    String accessor =
        switch (type) {
          case INT8 -> "Int8";
          case UINT8, UINT8_CLAMPED -> "Uint8";
          case INT16 -> "Int16";
          case UINT16 -> "Uint16";
          case INT32, UINT32 -> "Int32";
          case FLOAT32 -> "Float32";
          case FLOAT64 -> "Float64";
          default -> null;
        };
    return accessor == null ? null : new TypedArrayLowering(in, type, accessor);
  }

  /** The array, if it is a constant whose storage the code can rely on. */
  private @Nullable TypedArray fixed(Node array) {
    if (array.constant() instanceof TypedArray known && known.type == type) {
      Assumption stability = known.buffer.block.stability();
      if (stability != null) {
        in.compilation.assume(stability);
        return known;
      }
    }
    return null;
  }

  private Node bytes(Node array) {
    TypedArray known = fixed(array);
    if (known != null) {
      return g.constant(known.bytes());
    }
    Node bytes = g.known(array, "typed bytes");
    if (bytes == null) {
      bytes = g.loadField(g.finalField(array, "block"), "bytes");
      g.remember(array, "typed bytes", bytes);
    }
    return bytes;
  }

  private Node byteIndex(Node array, Node index) {
    int shift = Integer.numberOfTrailingZeros(type.size);
    Node scaled =
        shift == 0 ? index : g.instruction(Opcodes.ISHL, int.class, index, g.constant(shift));
    Node offset = g.finalField(array, "offset");
    return offset == g.constant(0)
        ? scaled
        : g.instruction(Opcodes.IADD, int.class, scaled, offset);
  }

  private Node read(Node array, Node index) {
    if (type.size > 1) {
      return g.read(TypedBytes.class, "get" + accessor, bytes(array), byteIndex(array, index));
    }
    Node signed = g.loadElement(bytes(array), byteIndex(array, index), false);
    return type == ElementType.INT8
        ? signed
        : g.instruction(Opcodes.IAND, int.class, signed, g.constant(0xFF));
  }

  private void write(Node array, Node index, Node element) {
    if (type.size > 1) {
      g.effect(
          TypedBytes.class,
          "set" + accessor.replace("Uint", "Int"),
          bytes(array),
          byteIndex(array, index),
          element);
    } else {
      g.storeElement(bytes(array), byteIndex(array, index), element);
    }
  }

  private Node array(Node base) {
    Node array = g.cast(base, TypedArray.class);
    g.guard(g.same(g.finalField(array, "type"), g.constant(type)));
    return array;
  }

  private void requireInBounds(Node array, Node index, @Nullable Join otherwise) {
    TypedArray known = fixed(array);
    Node length = known != null ? g.constant(known.length()) : g.known(array, "typed length");
    if (length == null) {
      length = g.read(TypedArray.class, "length", array);
      g.remember(array, "typed length", length);
    }
    if (otherwise == null) {
      // HotSpot treats this as an array's range check, which it can move out of a loop.
      g.checked(Objects.class, "checkIndex", index, length);
      return;
    }
    g.require(g.not(g.test(Condition.INT_LESS, index, g.constant(0))), otherwise);
    g.require(g.test(Condition.INT_LESS, index, length), otherwise);
  }

  Node get(Node base, Node key, boolean misses) {
    Node array = array(base);
    Node index = Unboxing.toIndex(g, key, in.second());
    Join done = new Join();
    Join outside = new Join();
    requireInBounds(array, index, misses ? outside : null);
    Node value = read(array, index);
    if (type == ElementType.UINT32 && in.outcome() == Seen.INT) {
      g.guardNot(g.test(Condition.INT_LESS, value, g.constant(0)));
    } else if (type == ElementType.UINT32) {
      value = g.pure(Steps.class, "unsigned", value);
    }
    g.jump(done, value);
    g.bind(outside);
    g.jump(done, g.constant(UNDEFINED));
    return g.bindValue(done);
  }

  /** False when the value needs the general path. */
  boolean set(Node base, Node key, Node value, int types, boolean misses) {
    boolean clamps = type == ElementType.UINT8_CLAMPED;
    if (!Seen.only(types, clamps ? Seen.INT : Unboxing.NUMBER_LIKE)) {
      return false;
    }
    Node array = array(base);
    Node index = Unboxing.toIndex(g, key, in.second());
    Node element =
        accessor.startsWith("Float")
            ? Unboxing.toDouble(g, value, types)
            : Unboxing.toInt32(g, value, types);
    Join done = new Join();
    requireInBounds(array, index, misses ? done : null);
    write(array, index, clamps ? g.pure(Steps.class, "clampToByte", element) : element);
    g.jump(done);
    g.bind(done);
    return true;
  }
}
