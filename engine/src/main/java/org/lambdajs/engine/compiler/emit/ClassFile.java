package org.lambdajs.engine.compiler.emit;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.ir.Graph;
import org.lambdajs.engine.runtime.Tuning;

/**
 * A generated class, ready to be defined.
 *
 * @param methodSize the bytes of its one method that matters
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on once, to the JVM.
public record ClassFile(String name, byte[] bytes, Object[] constants, int methodSize) {
  /** Null when the method would be too large for HotSpot to compile. */
  public static @Nullable ClassFile write(String name, Class<?> base, Graph graph) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
        name,
        null,
        Type.getInternalName(base),
        null);
    writeConstructor(writer, base);
    Method run =
        Arrays.stream(base.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .findAny()
            .orElseThrow();
    List<Object> parameters = new ArrayList<>(List.of(Type.getInternalName(base)));
    for (Class<?> type : run.getParameterTypes()) {
      parameters.add(type == int.class ? Opcodes.INTEGER : Type.getInternalName(type));
    }
    Code code =
        new Code(
            name,
            writer.visitMethod(
                Opcodes.ACC_PUBLIC, run.getName(), Type.getMethodDescriptor(run), null, null));
    new BodyWriter(graph, code, parameters.size()).write(parameters);
    int size = code.here().getOffset();
    if (size > Tuning.MAX_METHOD_BYTES) {
      return null;
    }
    code.out.visitMaxs(0, 0);
    // Assumptions and stack traces hold the unit weakly.
    code.retain(graph.unit);
    code.declareConstants(writer);
    return new ClassFile(name, writer.toByteArray(), code.constants(), size);
  }

  private static void writeConstructor(ClassWriter writer, Class<?> base) {
    MethodVisitor out = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    out.visitVarInsn(Opcodes.ALOAD, 0);
    out.visitMethodInsn(Opcodes.INVOKESPECIAL, Type.getInternalName(base), "<init>", "()V", false);
    out.visitInsn(Opcodes.RETURN);
    out.visitMaxs(0, 0);
  }
}
