package org.lambdajs.engine.compiler.ir;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.object.JsObject;

/** One operation and its value. A script value may have any type but {@code long}. */
public final class Node {
  public final Op op;
  public final Class<?> type;
  public final @Nullable Object detail;
  public Node[] inputs;

  /** The {@link Seen} types that the value can have. */
  public int types;

  /** For a guard or branch: the answer on which it passes, or takes its first successor. */
  public boolean expected;

  /** Where the node leaves to when it fails or throws. */
  public @Nullable ExitPoint exit;

  /** Whether the node must run even if nothing uses its value. */
  public boolean pinned;

  /**
   * For {@code CallArguments}: the values from which an exit can build it, if nothing else must.
   */
  public @Nullable List<Node> ingredients;

  /**
   * The compiler keeps nodes in many sets, and a first identity hash code is a call into the JVM.
   */
  private final int hash = ThreadLocalRandom.current().nextInt();

  public Node(Op op, Class<?> type, @Nullable Object detail, Node... inputs) {
    this.op = op;
    this.type = type;
    this.detail = detail;
    this.inputs = inputs;
    this.types = op == Op.CONSTANT ? Seen.typeOf(detail) : typesOf(type);
  }

  private static int typesOf(Class<?> type) {
    if (type == int.class || type == Integer.class) {
      return Seen.INT;
    }
    if (type == double.class) {
      return Seen.NUMBER;
    }
    if (type == boolean.class || type == Boolean.class) {
      return Seen.BOOLEAN;
    }
    if (type == String.class) {
      return Seen.STRING;
    }
    if (type == Object.class || Number.class.isAssignableFrom(type)) {
      return Seen.VALUE;
    }
    return JsObject.class.isAssignableFrom(type) ? Seen.OBJECT : Seen.REFERENCE;
  }

  public Node withTypes(int known) {
    types = known;
    return this;
  }

  public boolean isConstant() {
    return op == Op.CONSTANT;
  }

  /** The constant's value; null for empty, and for a node that is no constant. */
  public @Nullable Object constant() {
    return isConstant() ? detail : null;
  }

  public boolean isPrimitive() {
    return type.isPrimitive();
  }

  public boolean isInstruction(int opcode) {
    return op == Op.INSTRUCTION && Integer.valueOf(opcode).equals(detail);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The same value before any cast. */
  public Node origin() {
    return op == Op.CAST ? inputs[0].origin() : this;
  }
}
