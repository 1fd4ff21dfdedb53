package org.lambdajs.engine.regexp;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.regexp.pattern.PatternLimits;

/** The hidden class of one program while it is written. It unloads with the program. */
final class PatternClass {
  private static final String NAME = Type.getInternalName(PatternCode.class) + "_";
  private static final String BASE = Type.getInternalName(PatternCode.class);
  private static final String STATE = Type.getInternalName(MatchState.class);

  /** What generated code may call, by name; none of these classes overloads one. */
  private static final Map<String, Method> CALLEES =
      methodsOf(
          PatternCode.class, MatchState.class, ProgramInterpreter.class, CharacterClass.class);

  /** The body of {@link PatternCode#run}. */
  final MethodVisitor out;

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final List<Object> constants = new ArrayList<>();

  private PatternClass() {
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, BASE, null);
    out = writer.visitMethod(0, "run", "(L" + STATE + ";Ljava/lang/String;I)I", null, null);
  }

  /** Returns null if the program is too large for a method that HotSpot compiles. */
  static @Nullable PatternCode define(Program program) throws ReflectiveOperationException {
    if (program.code.length > PatternLimits.MAX_GENERATED_INTS) {
      return null;
    }
    PatternClass file = new PatternClass();
    new ProgramTranslator(program, file).translate();
    Label end = new Label();
    file.out.visitLabel(end);
    return end.getOffset() < PatternLimits.MAX_METHOD_BYTES ? file.instantiate() : null;
  }

  private static Map<String, Method> methodsOf(Class<?>... owners) {
    Map<String, Method> methods = new HashMap<>();
    for (Class<?> owner : owners) {
      for (Method method : owner.getDeclaredMethods()) {
        methods.put(method.getName(), method);
      }
    }
    return Map.copyOf(methods);
  }

  private PatternCode instantiate() throws ReflectiveOperationException {
    out.visitMaxs(0, 0);
    writeConstructor();
    writeConstants();
    return (PatternCode)
        MethodHandles.lookup()
            .defineHiddenClassWithClassData(writer.toByteArray(), constants.toArray(), true)
            .lookupClass()
            .getDeclaredConstructor()
            .newInstance();
  }

  private void writeConstructor() {
    MethodVisitor init = writer.visitMethod(0, "<init>", "()V", null, null);
    init.visitVarInsn(Opcodes.ALOAD, 0);
    init.visitMethodInsn(Opcodes.INVOKESPECIAL, BASE, "<init>", "()V", false);
    init.visitInsn(Opcodes.RETURN);
    init.visitMaxs(0, 0);
  }

  private void writeConstants() {
    MethodVisitor init = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    String lookup = Type.getDescriptor(MethodHandles.Lookup.class);
    init.visitMethodInsn(
        Opcodes.INVOKESTATIC, "java/lang/invoke/MethodHandles", "lookup", "()" + lookup, false);
    init.visitMethodInsn(
        Opcodes.INVOKESTATIC, BASE, "constantsOf", "(" + lookup + ")[Ljava/lang/Object;", false);
    for (int i = 0; i < constants.size(); i++) {
      Type type = Type.getType(constants.get(i).getClass());
      writer.visitField(
          Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "c" + i, type.getDescriptor(), null, null);
      init.visitInsn(Opcodes.DUP);
      init.visitIntInsn(Opcodes.SIPUSH, i);
      init.visitInsn(Opcodes.AALOAD);
      init.visitTypeInsn(Opcodes.CHECKCAST, type.getInternalName());
      init.visitFieldInsn(Opcodes.PUTSTATIC, NAME, "c" + i, type.getDescriptor());
    }
    init.visitInsn(Opcodes.RETURN);
    init.visitMaxs(0, 0);
  }

  /** Pushes locals, ints and constant objects, in order. */
  void push(Object... operands) {
    for (Object operand : operands) {
      if (operand instanceof Local local) {
        out.visitVarInsn(local.isInt ? Opcodes.ILOAD : Opcodes.ALOAD, local.slot());
      } else if (operand instanceof Integer number) {
        pushInt(number);
      } else {
        if (!constants.contains(operand)) {
          constants.add(operand);
        }
        out.visitFieldInsn(
            Opcodes.GETSTATIC,
            NAME,
            "c" + constants.indexOf(operand),
            Type.getDescriptor(operand.getClass()));
      }
    }
  }

  private void pushInt(int number) {
    if (number >= -1 && number <= 5) {
      out.visitInsn(Opcodes.ICONST_0 + number);
    } else if (number == (short) number) {
      out.visitIntInsn(number == (byte) number ? Opcodes.BIPUSH : Opcodes.SIPUSH, number);
    } else {
      out.visitLdcInsn(number);
    }
  }

  void apply(int opcode, Object... operands) {
    push(operands);
    out.visitInsn(opcode);
  }

  void branch(int opcode, Label target, Object... operands) {
    push(operands);
    out.visitJumpInsn(opcode, target);
  }

  void call(String name, Object... operands) {
    push(operands);
    Method method = requireNonNull(CALLEES.get(name));
    out.visitMethodInsn(
        Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
        Type.getInternalName(method.getDeclaringClass()),
        name,
        Type.getMethodDescriptor(method),
        false);
  }

  void callStatic(Class<?> owner, String name, String descriptor, Object... operands) {
    push(operands);
    out.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
  }

  void callOnInput(String name, String descriptor, Object... operands) {
    push(Local.INPUT);
    push(operands);
    out.visitMethodInsn(Opcodes.INVOKEVIRTUAL, "java/lang/String", name, descriptor, false);
  }

  /** Stores the operand, or else what is on the JVM's stack. */
  void set(Local local, Object... operands) {
    push(operands);
    out.visitVarInsn(local.isInt ? Opcodes.ISTORE : Opcodes.ASTORE, local.slot());
  }

  void add(Local local, int amount) {
    out.visitIincInsn(local.slot(), amount);
  }

  void loadFromState(Local local, String field) {
    push(Local.STATE);
    out.visitFieldInsn(Opcodes.GETFIELD, STATE, field, local.isInt ? "I" : "[I");
    set(local);
  }

  void saveSteps() {
    push(Local.STATE, Local.STEPS);
    out.visitFieldInsn(Opcodes.PUTFIELD, STATE, "unchargedSteps", "I");
  }

  /** The variables of the generated method; the first three are its parameters. */
  enum Local {
    STATE(1, false),
    INPUT(2, false),
    POSITION(3, true),
    LENGTH(4, true),
    REGISTERS(5, false),
    STACK(6, false),
    TOP(7, true),
    STEPS(8, true),
    ADDRESS(9, true),
    END(10, true),
    LIMIT(11, true);

    private final int slot;
    private final boolean isInt;

    Local(int slot, boolean isInt) {
      this.slot = slot;
      this.isInt = isInt;
    }

    int slot() {
      return slot;
    }
  }
}
