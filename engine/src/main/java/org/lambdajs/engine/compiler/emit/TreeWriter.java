package org.lambdajs.engine.compiler.emit;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.lambdajs.engine.compiler.ir.Condition;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.ir.Op;
import org.lambdajs.engine.compiler.link.Predicates;

/** Writes the expression trees of a {@link Schedule}. */
final class TreeWriter {
  private final Schedule schedule;
  private final Locals locals;
  private final Code code;
  private final ExitStubs exits;
  private final int firstSite;

  TreeWriter(Schedule schedule, Locals locals, Code code, ExitStubs exits, int firstSite) {
    this.schedule = schedule;
    this.locals = locals;
    this.code = code;
    this.exits = exits;
    this.firstSite = firstSite;
  }

  void statement(Node root) {
    if (root.op == Op.GUARD) {
      branch(root, !root.expected, exits.branchTo(requireNonNull(root.exit)));
      return;
    }
    evaluate(root);
    if (schedule.needsLocal(root)) {
      code.store(locals.of(root));
    } else if (root.type != void.class) {
      code.out.visitInsn(Type.getType(root.type).getSize() == 1 ? Opcodes.POP : Opcodes.POP2);
    }
  }

  void push(Node value) {
    if (value.isConstant()) {
      code.push(value.detail, value.type);
    } else if (value.op == Op.SITE) {
      code.push(firstSite + (Integer) requireNonNull(value.detail));
    } else if (schedule.isOnStack(value)) {
      evaluate(value);
    } else {
      code.load(locals.of(value));
    }
  }

  private void evaluate(Node node) {
    if (node.op == Op.NEW_ARRAY) {
      newArray(node);
      return;
    }
    if (node.op == Op.NEW) {
      code.out.visitTypeInsn(Opcodes.NEW, Type.getInternalName(node.type));
      code.out.visitInsn(Opcodes.DUP);
    }
    for (Node input : node.inputs) {
      push(input);
    }
    if (node.exit == null) {
      operation(node);
    } else {
      Label from = code.here();
      operation(node);
      exits.catchInto(node.exit, from, code.here());
    }
  }

  private void operation(Node node) {
    MethodVisitor out = code.out;
    Object detail = node.detail;
    if (node.op == Op.NOT) {
      code.push(1);
      out.visitInsn(Opcodes.IXOR);
    } else if (detail instanceof Integer opcode) {
      out.visitInsn(opcode);
    } else if (detail instanceof Method method) {
      code.invoke(method);
    } else if (detail instanceof MethodType type) {
      out.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL,
          Type.getInternalName(MethodHandle.class),
          "invokeExact",
          type.toMethodDescriptorString(),
          false);
    } else if (detail instanceof Field field) {
      out.visitFieldInsn(
          node.op == Op.GET_FIELD ? Opcodes.GETFIELD : Opcodes.PUTFIELD,
          Type.getInternalName(field.getDeclaringClass()),
          field.getName(),
          Type.getDescriptor(field.getType()));
    } else if (detail instanceof Class<?> type) {
      out.visitTypeInsn(
          node.op == Op.CAST ? Opcodes.CHECKCAST : Opcodes.INSTANCEOF, Type.getInternalName(type));
    } else if (detail instanceof java.lang.reflect.Constructor<?> constructor) {
      out.visitMethodInsn(
          Opcodes.INVOKESPECIAL,
          Type.getInternalName(node.type),
          "<init>",
          Type.getConstructorDescriptor(constructor),
          false);
    } else {
      testValue((Condition) requireNonNull(detail));
    }
  }

  /** A call, because a branch in the middle of a tree would need a frame with a stack. */
  private void testValue(Condition test) {
    switch (test) {
      case IS_TRUE -> {}
      case IS_NULL -> code.invoke(Predicates.class, "isNull", Object.class);
      case SAME -> code.invoke(Predicates.class, "same", Object.class, Object.class);
      case INT_EQUAL -> code.invoke(Predicates.class, "equal", int.class, int.class);
      case INT_LESS -> code.invoke(Predicates.class, "less", int.class, int.class);
      case INT_LESS_OR_EQUAL -> code.invoke(Predicates.class, "lessOrEqual", int.class, int.class);
      case DOUBLE_EQUAL -> code.invoke(Predicates.class, "equal", double.class, double.class);
      case DOUBLE_LESS -> code.invoke(Predicates.class, "less", double.class, double.class);
      case DOUBLE_LESS_OR_EQUAL ->
          code.invoke(Predicates.class, "lessOrEqual", double.class, double.class);
    }
  }

  private void newArray(Node node) {
    Class<?> element = node.type.getComponentType();
    code.push(node.inputs.length);
    if (element.isPrimitive()) {
      code.out.visitIntInsn(
          Opcodes.NEWARRAY, element == int.class ? Opcodes.T_INT : Opcodes.T_DOUBLE);
    } else {
      code.out.visitTypeInsn(Opcodes.ANEWARRAY, Type.getInternalName(element));
    }
    for (int i = 0; i < node.inputs.length; i++) {
      code.out.visitInsn(Opcodes.DUP);
      code.push(i);
      push(node.inputs[i]);
      code.out.visitInsn(Type.getType(element).getOpcode(Opcodes.IASTORE));
    }
  }

  /** Jumps if the test of a guard or branch gives this answer. */
  void branch(Node node, boolean answer, Label target) {
    Condition test = (Condition) requireNonNull(node.detail);
    push(node.inputs[0]);
    boolean withZero =
        node.inputs.length == 2
            && node.inputs[1].type == int.class
            && Integer.valueOf(0).equals(node.inputs[1].constant());
    if (node.inputs.length == 2 && !withZero) {
      push(node.inputs[1]);
    }
    boolean doubles = node.inputs[0].type == double.class;
    if (doubles) {
      // NaN compares as greater, so that no test of it is true.
      code.out.visitInsn(Opcodes.DCMPG);
    }
    int twoOperands = doubles || withZero ? 0 : Opcodes.IF_ICMPEQ - Opcodes.IFEQ;
    int opcode =
        switch (test) {
          case IS_TRUE -> answer ? Opcodes.IFNE : Opcodes.IFEQ;
          case IS_NULL -> answer ? Opcodes.IFNULL : Opcodes.IFNONNULL;
          case SAME -> answer ? Opcodes.IF_ACMPEQ : Opcodes.IF_ACMPNE;
          case INT_EQUAL, DOUBLE_EQUAL -> twoOperands + (answer ? Opcodes.IFEQ : Opcodes.IFNE);
          case INT_LESS, DOUBLE_LESS -> twoOperands + (answer ? Opcodes.IFLT : Opcodes.IFGE);
          case INT_LESS_OR_EQUAL, DOUBLE_LESS_OR_EQUAL ->
              twoOperands + (answer ? Opcodes.IFLE : Opcodes.IFGT);
        };
    code.out.visitJumpInsn(opcode, target);
  }
}
