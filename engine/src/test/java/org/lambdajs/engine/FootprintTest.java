package org.lambdajs.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Stream;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.testing.TestRealm;

/** What the engine asks of the JVM: which classes it loads, and how large its methods are. */
class FootprintTest {
  private static final String COLD =
      """
      class Order { lines = [{price: 2.5}, {price: 4}]; get total() { return this.lines.reduce((sum, line) => sum + line.price, 0); } }
      const names = new Map([['total', new Order().total.toFixed(2)]]);
      JSON.stringify([...names]).replace(/[a-z]+/, word => word.toUpperCase()) + new Date(0).getUTCFullYear()
      """;

  /** Runs in a class loader of its own. */
  public static final class Runner implements Function<String, String> {
    @Override
    public String apply(String script) {
      return new TestRealm(CompileMode.TIERED).text(script);
    }
  }

  /** Loads the engine anew, and notes each class that it asks for. */
  private static final class RecordingLoader extends ClassLoader {
    final List<String> requested = new ArrayList<>();

    RecordingLoader() {
      super(FootprintTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      requested.add(name);
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null || !name.startsWith("org.lambdajs.")) {
        return loaded != null ? loaded : super.loadClass(name, resolve);
      }
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  @SuppressWarnings("unchecked")
  private static Function<String, String> runnerIn(ClassLoader loader)
      throws ReflectiveOperationException {
    return (Function<String, String>)
        loader.loadClass(Runner.class.getName()).getConstructor().newInstance();
  }

  @Test
  void noClassIsRuinedByFirstBeingUsedAtTheEndOfTheStack() throws Exception {
    Function<String, String> runner = runnerIn(new RecordingLoader());
    String script =
        """
        const point = {x: 0.1}, late = (go) => go && `${point.x + 0.2} ${2n ** 70n}`;
        for (let i = 0; i < 20; i++) late(false);
        function* down(k, go) { return k ? down(k - 1, go).next().value : late(go); }
        const fits = (k, go) => { try { return [down(k, go).next().value]; } catch {} };
        let depth = 0, result;
        for (let step = 512; step; step >>= 1) depth += fits(depth + step, false) ? step : 0;
        while (!(result = fits(depth--, true)));
        result
        """;
    FutureTask<String> task = new FutureTask<>(() -> runner.apply(script));
    new Thread(null, task, "small stack", 1 << 19).start();
    assertThat(task.get()).isEqualTo("0.30000000000000004 1180591620717411303424");
  }

  @Test
  void aColdScriptLoadsNeitherByteBuddyNorIcu() throws ReflectiveOperationException {
    RecordingLoader loader = new RecordingLoader();
    Function<String, String> runner = runnerIn(loader);
    assertThat(runner.apply(COLD)).isEqualTo("[[\"TOTAL\",\"6.50\"]]1970");
    assertThat(loader.requested.stream().filter(name -> name.matches("(net.bytebuddy|com.ibm).*")))
        .isEmpty();

    runner.apply("for (let i = 0; i < 2 * " + TestRealm.HOT + "; i++) {}");
    assertThat(loader.requested).contains(ClassWriter.class.getName());
  }

  @Test
  void noMethodIsTooLargeForHotSpotToCompile() throws Exception {
    Path classes =
        Path.of(Engine.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Map<String, Integer> sizes = new HashMap<>();
    try (Stream<Path> files = Files.walk(classes.resolve("org/lambdajs/engine"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        measure(new ClassReader(Files.readAllBytes(file)), sizes);
      }
    }
    assertThat(sizes.keySet())
        .contains("interpreter/Dispatch.run", "bytecode/Operation.run")
        .anyMatch(name -> name.endsWith("ArrayPrototypeTable.call"));
    // A class initialiser runs once, so it is never compiled anyway.
    sizes.keySet().removeIf(name -> name.endsWith("<clinit>"));
    sizes.values().removeIf(size -> size <= Tuning.MAX_METHOD_BYTES);
    assertThat(sizes).isEmpty();
  }

  private static void measure(ClassReader reader, Map<String, Integer> sizes) {
    String owner = reader.getClassName().replace("org/lambdajs/engine/", "");
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, new ClassWriter(reader, 0)) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new MethodVisitor(
                Opcodes.ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
              @Override
              public void visitMaxs(int stack, int locals) {
                Label end = new Label();
                visitLabel(end);
                sizes.merge(owner + "." + name, end.getOffset(), Math::max);
              }
            };
          }
        },
        ClassReader.SKIP_DEBUG);
  }
}
