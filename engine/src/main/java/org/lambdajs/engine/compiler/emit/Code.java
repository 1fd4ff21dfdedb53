package org.lambdajs.engine.compiler.emit;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.link.HiddenClasses;

/** The instructions of one method, with its constants as static final fields of its class. */
final class Code {
  final MethodVisitor out;

  private final String className;
  private final IdentityHashMap<Object, Integer> indexes = new IdentityHashMap<>();
  private final List<Object> constants = new ArrayList<>();
  private final List<Class<?>> constantTypes = new ArrayList<>();

  Code(String className, MethodVisitor out) {
    this.className = className;
    this.out = out;
  }

  /** Makes an object live as long as the class, even if no instruction mentions it. */
  void retain(Object value) {
    constants.add(value);
    constantTypes.add(Object.class);
  }

  Object[] constants() {
    return constants.toArray();
  }

  /** HotSpot trusts a static final field, and unlike a dynamic constant it needs no bootstrap. */
  void declareConstants(ClassWriter writer) {
    Code initializer =
        new Code(className, writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null));
    initializer.invoke(MethodHandles.class, "lookup");
    initializer.invoke(HiddenClasses.class, "constantsOf", MethodHandles.Lookup.class);
    for (int i = 0; i < constants.size(); i++) {
      Type type = Type.getType(constantTypes.get(i));
      writer.visitField(
          Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL,
          "c" + i,
          type.getDescriptor(),
          null,
          null);
      initializer.out.visitInsn(Opcodes.DUP);
      initializer.push(i);
      initializer.out.visitInsn(Opcodes.AALOAD);
      initializer.out.visitTypeInsn(Opcodes.CHECKCAST, type.getInternalName());
      initializer.out.visitFieldInsn(Opcodes.PUTSTATIC, className, "c" + i, type.getDescriptor());
    }
    initializer.out.visitInsn(Opcodes.RETURN);
    initializer.out.visitMaxs(0, 0);
  }

  void push(int value) {
    if (value >= -1 && value <= 5) {
      out.visitInsn(Opcodes.ICONST_0 + value);
    } else if (value == (short) value) {
      out.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  void push(@Nullable Object value, Class<?> type) {
    if (value == null) {
      out.visitInsn(Opcodes.ACONST_NULL);
    } else if (type == int.class || type == boolean.class) {
      push(value instanceof Boolean truth ? Boolean.compare(truth, false) : (Integer) value);
    } else if (type.isPrimitive() && (value.equals(0L) || value.equals(0.0))) {
      out.visitInsn(type == long.class ? Opcodes.LCONST_0 : Opcodes.DCONST_0);
    } else if (type.isPrimitive()) {
      out.visitLdcInsn(value);
    } else {
      int index = indexes.computeIfAbsent(value, key -> constants.size());
      if (index == constants.size()) {
        constants.add(value);
        constantTypes.add(type);
      }
      out.visitFieldInsn(
          Opcodes.GETSTATIC, className, "c" + index, Type.getDescriptor(constantTypes.get(index)));
    }
  }

  void load(Locals.Local local) {
    out.visitVarInsn(Type.getType(local.type()).getOpcode(Opcodes.ILOAD), local.index());
  }

  void store(Locals.Local local) {
    out.visitVarInsn(Type.getType(local.type()).getOpcode(Opcodes.ISTORE), local.index());
  }

  void invoke(Class<?> owner, String name, Class<?>... parameters) {
    try {
      invoke(owner.getMethod(name, parameters));
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(e);
    }
  }

  void invoke(Method method) {
    Class<?> owner = method.getDeclaringClass();
    int virtual = owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    out.visitMethodInsn(
        Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : virtual,
        Type.getInternalName(owner),
        method.getName(),
        Type.getMethodDescriptor(method),
        owner.isInterface());
  }

  void jump(Label target) {
    out.visitJumpInsn(Opcodes.GOTO, target);
  }

  /** A jump target with an empty stack. */
  void place(Label label) {
    out.visitLabel(label);
    out.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
  }

  /** A jump target with one object on the stack. */
  void place(Label label, Class<?> onStack) {
    out.visitLabel(label);
    out.visitFrame(Opcodes.F_SAME1, 0, null, 1, new Object[] {Type.getInternalName(onStack)});
  }

  Label here() {
    Label label = new Label();
    out.visitLabel(label);
    return label;
  }
}
