package org.lambdajs.engine.compiler.lower;

import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.build.Join;
import org.lambdajs.engine.compiler.build.Unboxing;
import org.lambdajs.engine.compiler.ir.Condition;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.link.ArrayAccess;
import org.lambdajs.engine.compiler.link.Steps;
import org.lambdajs.engine.interpreter.IndexedAccess;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.object.ArrayStore;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.Properties;

/** {@code base[index]} on arrays and strings, straight on their stores. */
final class ElementLowering {
  private static final int[] KINDS = {Seen.INT_ARRAY, Seen.DOUBLE_ARRAY, Seen.OBJECT_ARRAY};

  private ElementLowering() {}

  private static Class<?> storeClass(int kind) {
    if (kind == Seen.INT_ARRAY) {
      return int[].class;
    }
    return kind == Seen.DOUBLE_ARRAY ? double[].class : Object[].class;
  }

  static Node length(GraphBuilder g, Node array) {
    Node length = g.field(array, "length");
    if (!length.isConstant()) {
      g.guardNot(g.test(Condition.INT_LESS, length, g.constant(0)));
    }
    return length;
  }

  static Node get(Instruction in) {
    GraphBuilder g = in.g;
    Node base = in.source(1);
    Node key = in.source(2);
    int receivers = in.first() & ~Seen.MISS;
    boolean misses = (in.first() & Seen.MISS) != 0;
    if (Seen.only(in.second(), Seen.NUMBER)) {
      if (Seen.only(receivers, Seen.ARRAY)) {
        Node array = g.cast(base, JsArray.class);
        Node index = Unboxing.toIndex(g, key, in.second());
        if (!misses) {
          return load(g, array, index, receivers);
        }
        Node value = g.read(ArrayAccess.class, "getOrUndefined", array, index);
        g.guardNot(g.isNull(value));
        return value;
      }
      if (Seen.only(receivers, Seen.TEXT)) {
        return character(
            g, Unboxing.toText(g, base, receivers), Unboxing.toIndex(g, key, in.second()), misses);
      }
      TypedArrayLowering typed = TypedArrayLowering.of(in, receivers);
      if (typed != null) {
        return typed.get(base, key, misses);
      }
    }
    return g.script(Properties.class, "getElement", g.realm(), base, key);
  }

  /** {@code key in base}. */
  static Node has(Instruction in) {
    GraphBuilder g = in.g;
    int kinds = in.outcome() & ~Seen.BOOLEAN;
    if (!Seen.only(kinds, Seen.ARRAY)) {
      return g.script(Properties.class, "in", g.realm(), in.source(1), in.source(2));
    }
    load(g, g.cast(in.source(2), JsArray.class), Unboxing.toInt(g, in.source(1)), kinds);
    return g.constant(true);
  }

  private static Node character(GraphBuilder g, Node text, Node index, boolean misses) {
    Join done = new Join();
    Join outside = new Join();
    if (misses) {
      g.require(g.not(g.test(Condition.INT_LESS, index, g.constant(0))), outside);
      g.require(g.test(Condition.INT_LESS, index, g.pure(String.class, "length", text)), outside);
    }
    g.jump(
        done, g.pure(Steps.class, "character", g.checked(Steps.class, "charCodeAt", text, index)));
    g.bind(outside);
    g.jump(done, g.script(Properties.class, "getElement", g.realm(), text, index));
    return g.bindValue(done);
  }

  /** Leaves the code unless the store is of one of the kinds, and has the element. */
  static Node load(GraphBuilder g, Node array, Node index, int kinds) {
    Node store = g.field(array, "store");
    Join done = new Join();
    int remaining = kinds;
    for (int kind : KINDS) {
      if ((remaining & kind) != 0) {
        remaining &= ~kind;
        Join next = new Join();
        if (remaining != 0) {
          g.require(g.instanceOf(store, storeClass(kind)), next);
        }
        g.jump(done, existing(g, g.cast(store, storeClass(kind)), index));
        g.bind(next);
      }
    }
    return g.bindValue(done);
  }

  private static Node existing(GraphBuilder g, Node store, Node index) {
    Node element = g.loadElement(store, index, true);
    g.guardNot(isHole(g, element));
    return element;
  }

  private static Node isHole(GraphBuilder g, Node element) {
    if (element.type == int.class) {
      return isIntHole(g, element);
    }
    return element.isPrimitive() ? g.pure(ArrayStore.class, "isHole", element) : g.isNull(element);
  }

  static Node isIntHole(GraphBuilder g, Node value) {
    Node hole = g.constant(ArrayStore.INT_HOLE);
    return value.isConstant()
        ? g.constant(value == hole)
        : g.test(Condition.INT_EQUAL, value, hole);
  }

  static @Nullable Node set(Instruction in) {
    GraphBuilder g = in.g;
    Node base = in.source(0);
    Node key = in.source(1);
    Node value = in.source(2);
    int receivers = in.first() & ~Seen.MISS;
    int types = in.expected(value, in.outcome());
    if (Seen.only(in.second(), Seen.NUMBER)) {
      if (Seen.only(receivers, Seen.ARRAY)) {
        Node array = g.cast(base, JsArray.class);
        Node index = Unboxing.toIndex(g, key, in.second());
        Node element = elementFor(g, value, types, receivers);
        if (Integer.bitCount(in.first()) == 1
            && (element.isPrimitive() || receivers == Seen.OBJECT_ARRAY)) {
          overwrite(g, g.cast(g.field(array, "store"), storeClass(receivers)), index, element);
        } else if (Integer.bitCount(receivers) == 1
            && (element.isPrimitive() || receivers == Seen.OBJECT_ARRAY)) {
          overwriteOrStore(g, array, storeClass(receivers), index, element);
        } else {
          store(g, array, index, element);
        }
        return null;
      }
      TypedArrayLowering typed = TypedArrayLowering.of(in, receivers);
      if (typed != null && typed.set(base, key, value, types, (in.first() & Seen.MISS) != 0)) {
        return null;
      }
    }
    g.script(
        IndexedAccess.class,
        "store",
        in.functionNode(),
        base,
        key,
        value,
        g.constant(in.operand(3) != 0));
    return null;
  }

  /** The value in the form that the kinds of store hold. */
  static Node elementFor(GraphBuilder g, Node value, int types, int kinds) {
    if (!Seen.only(types, Seen.NUMBER) || (kinds & Seen.OBJECT_ARRAY) != 0) {
      return g.box(value);
    }
    if (kinds == Seen.INT_ARRAY) {
      return types == Seen.INT
          ? Unboxing.toInt(g, value)
          : Unboxing.toInt(g, Unboxing.toDouble(g, value, types));
    }
    return types == Seen.INT && kinds != Seen.DOUBLE_ARRAY
        ? Unboxing.toInt(g, value)
        : Unboxing.toDouble(g, value, types);
  }

  private static void overwrite(GraphBuilder g, Node store, Node index, Node element) {
    existing(g, store, index);
    if (element.type == int.class) {
      g.guardNot(isIntHole(g, element));
    }
    g.storeElement(store, index, element);
  }

  /**
   * With the common case spelt out, HotSpot can drop the other where this site no longer needs it.
   */
  private static void overwriteOrStore(
      GraphBuilder g, Node array, Class<?> kind, Node index, Node element) {
    Join done = new Join();
    Join other = new Join();
    Node anyStore = g.field(array, "store");
    g.require(g.instanceOf(anyStore, kind), other);
    Node store = g.view(anyStore, kind);
    g.require(g.not(g.test(Condition.INT_LESS, index, g.constant(0))), other);
    g.require(
        g.test(Condition.INT_LESS, index, g.instruction(Opcodes.ARRAYLENGTH, int.class, store)),
        other);
    g.require(g.not(isHole(g, g.loadElement(store, index, false))), other);
    if (element.type == int.class) {
      g.require(g.not(isIntHole(g, element)), other);
    }
    g.storeElement(store, index, element);
    g.jump(done);
    g.bind(other);
    store(g, array, index, element);
    g.jump(done);
    g.bind(done);
  }

  /** Stores where the array may have to grow or widen. */
  static void store(GraphBuilder g, Node array, Node index, Node element) {
    g.noteAllocation();
    g.guard(g.effect(ArrayAccess.class, "store", array, g.realm(), index, element));
    g.forget("store");
    g.forget("length");
  }
}
