package org.lambdajs.engine.compiler.lower;

import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.build.Unboxing;
import org.lambdajs.engine.compiler.ir.Condition;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.link.Predicates;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.function.Scope;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Slots;
import org.lambdajs.engine.runtime.shape.Cell;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Items;

/** The two lanes of one Item at rest, in a pair of fields or of arrays. */
final class Lanes {

  private final GraphBuilder g;
  private final Node holder;

  /** Places that have the same name may be the same place. */
  private final String name;

  private final String wordField;
  private final String refField;

  /** The index into the arrays that the fields hold, or -1. */
  private final int index;

  private Lanes(
      Instruction in, Node holder, String name, String wordField, String refField, int index) {

    this.g = in.g;
    this.holder = holder;
    this.name = name;
    this.wordField = wordField;
    this.refField = refField;
    this.index = index;
  }

  /** The object's shape must be known to have the slot. */
  static Lanes ofProperty(Instruction in, Node object, Object key, int slot) {
    // Symbols may print alike, so their slots tell them apart.
    String name = key instanceof String ? "property " + key : "slot " + slot;
    if (slot >= ShapeTree.MAX_INLINE_SLOTS) {
      return new Lanes(
          in, object, name, "overflowWords", "overflowRefs", slot - ShapeTree.MAX_INLINE_SLOTS);
    }
    Node holder = in.g.view(object, Slots.classOf(ShapeTree.rung(slot + 1)));
    return new Lanes(in, holder, name, "word" + slot, "ref" + slot, -1);
  }

  static Lanes ofVariable(Instruction in, Node scope, int slot) {
    String name = "variable " + slot;
    if (slot >= Scope.MEDIUM_SLOTS) {
      return new Lanes(
          in,
          in.g.view(scope, Scope.Large.class),
          name,
          "words",
          "refs",
          slot - Scope.MEDIUM_SLOTS);
    }
    Node holder = in.g.view(scope, slot < Scope.SMALL_SLOTS ? Scope.class : Scope.Medium.class);
    return new Lanes(in, holder, name, "word" + slot, "ref" + slot, -1);
  }

  static Lanes ofCell(Instruction in, Cell cell) {
    return new Lanes(in, in.g.constant(cell), "cell " + cell.key, "word", "ref", -1);
  }

  @Nullable Node known() {
    return g.known(holder, name);
  }

  /** Reads only the lane that the {@code seen} types use. */
  Node read(int seen, boolean mayBeEmpty) {
    Node value = known();
    if (value == null) {
      value = load(seen, mayBeEmpty);
      g.remember(holder, name, value);
    }
    return value;
  }

  private Node load(int seen, boolean mayBeEmpty) {
    if (Seen.only(seen, Seen.REFERENCE)) {
      Node ref = lane(refField);
      g.guardNot(g.isNull(ref));
      // A BigInt that is too large for the word rests here too.
      return ref.withTypes(Seen.REFERENCE | Seen.BIGINT);
    }
    Node word = lane(wordField);
    if (seen == Seen.INT) {
      g.guard(g.test(Condition.INT_EQUAL, tagOf(word), tag(Items.INT_TAG)));
      return g.instruction(Opcodes.L2I, int.class, word);
    }
    if (seen == Seen.BOOLEAN) {
      g.guard(g.test(Condition.INT_EQUAL, tagOf(word), tag(Items.BOOLEAN_TAG)));
      // The payload is 0 or 1, which is what the JVM takes for a boolean.
      return g.instruction(Opcodes.L2I, boolean.class, word);
    }
    if (Seen.only(seen, Seen.NUMBER)) {
      // Where there are doubles, sooner or later there is a whole number too.
      g.guardNot(g.test(Condition.INT_LESS, tagOf(word), tag(Items.INT_TAG)));
      return g.pure(Items.class, "numberOf", word);
    }
    return g.read(Items.class, "read", word, lane(refField))
        .withTypes(mayBeEmpty ? Seen.VALUE | Seen.EMPTY : Seen.VALUE);
  }

  private Node tagOf(Node word) {
    Node shifted = g.instruction(Opcodes.LUSHR, long.class, word, g.constant(Items.TAG_SHIFT));
    return g.instruction(Opcodes.L2I, int.class, shifted);
  }

  private Node tag(long tagged) {
    return g.constant((int) (tagged >>> Items.TAG_SHIFT));
  }

  private Node lane(String field) {
    return index < 0
        ? g.loadField(holder, field)
        : g.loadElement(array(field), g.constant(index), false);
  }

  private Node array(String field) {
    return Scope.class.isAssignableFrom(holder.type)
        ? g.finalField(holder, field)
        : g.field(holder, field);
  }

  /** The value in the form in which {@link #write} stores it cheaply. This may guard. */
  static Node prepare(Instruction in, Node value, int seen) {
    GraphBuilder g = in.g;
    int types = in.expected(value, seen);
    if (value.isPrimitive()
        || restsAsReference(g.refined(value))
        || (value.types & seen & Seen.EMPTY) != 0) {
      return g.refined(value);
    }
    if (types == Seen.INT) {
      return Unboxing.toInt(g, value);
    }
    if (types == Seen.BOOLEAN) {
      return Unboxing.toBoolean(g, value);
    }
    if (types == Seen.DOUBLE) {
      return Unboxing.toDouble(g, value, types);
    }
    if (Seen.only(types, Seen.REFERENCE)) {
      if (types == Seen.OBJECT) {
        return g.cast(value, JsObject.class);
      }
      g.guard(g.pure(Predicates.class, "isReference", value));
    }
    return value;
  }

  /** A value from the reference lane can go back there, even if it is a BigInt. */
  private static boolean restsAsReference(Node value) {
    return Seen.only(value.types, Seen.REFERENCE | Seen.EMPTY)
        || value.types == (Seen.REFERENCE | Seen.BIGINT);
  }

  /** Stores a {@link #prepare prepared} value. Both lanes of a {@code fresh} place are zero. */
  void write(Node value, boolean fresh) {
    Node old = known();
    boolean wasEmpty = fresh || (old != null && old.isConstant() && old.constant() == null);
    if (value.isPrimitive()) {
      store(wordField, wordOf(value));
      if (!wasEmpty && (old == null || !old.isPrimitive())) {
        store(refField, g.constant(null));
      }
    } else if (restsAsReference(value) || g.isKnown(Predicates.class, "isReference", value)) {
      if (!wasEmpty && (old == null || !restsAsReference(old))) {
        store(wordField, g.word(0));
      }
      store(refField, value);
    } else {
      Node word = g.pure(Items.class, "word", value);
      store(wordField, word);
      store(refField, g.pure(Items.class, "ref", word, value));
    }
    if (!fresh) {
      g.forget(name);
    }
    g.remember(holder, name, value);
  }

  void rememberEmpty() {
    g.remember(holder, name, g.constant(null));
  }

  private Node wordOf(Node value) {
    if (value.isConstant()) {
      return g.word(Items.word(value.constant()));
    }
    if (value.type == double.class) {
      // Arithmetic gives no NaN that could wrap around, and all others were made canonical.
      Node bits = g.pure(Double.class, "doubleToRawLongBits", value);
      return g.instruction(Opcodes.LADD, long.class, bits, g.word(Items.DOUBLE_OFFSET));
    }
    Node payload = g.instruction(Opcodes.I2L, long.class, value);
    return value.type == int.class
        ? g.instruction(Opcodes.LADD, long.class, payload, g.word(Items.INT_ZERO))
        : g.instruction(Opcodes.LOR, long.class, payload, g.word(Items.BOOLEAN_TAG));
  }

  private void store(String field, Node value) {
    if (index < 0) {
      g.storeField(holder, field, value);
    } else {
      g.storeElement(array(field), g.constant(index), value);
    }
  }
}
