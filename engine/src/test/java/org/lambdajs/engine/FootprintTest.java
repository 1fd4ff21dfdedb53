package org.lambdajs.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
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
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.testing.IsolatedEngine;
import org.lambdajs.engine.testing.TestRealm;

/** What the engine asks of the JVM: which classes it loads, and how large its methods are. */
class FootprintTest {
  private static final String COLD =
      """
      class Order { lines = [{price: 2.5}, {price: 4}]; get total() { return this.lines.reduce((sum, line) => sum + line.price, 0); } }
      const names = new Map([['total', new Order().total.toFixed(2)]]);
      JSON.stringify([...names]).replace(/[a-z]+/, word => word.toUpperCase()) + new Date(0).getUTCFullYear()
      """;

  @Test
  void noClassIsRuinedByFirstBeingUsedAtTheEndOfTheStack() throws Exception {
    Function<String, String> runner = new IsolatedEngine().runner();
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
    IsolatedEngine loader = new IsolatedEngine();
    Function<String, String> runner = loader.runner();
    assertThat(runner.apply(COLD)).isEqualTo("[[\"TOTAL\",\"6.50\"]]1970");
    assertThat(loader.requested.stream().filter(name -> name.matches("(net.bytebuddy|com.ibm).*")))
        .isEmpty();

    runner.apply("for (let i = 0; i < 2 * " + TestRealm.HOT + "; i++) {}");
    assertThat(loader.requested).contains(ClassWriter.class.getName());
  }

  @Test
  void aScriptPaysForIntlAndTemporalOnlyWhenItUsesThem() throws ReflectiveOperationException {
    IsolatedEngine loader = new IsolatedEngine();
    Function<String, String> runner = loader.runner();
    runner.apply(COLD + "; (1).toString() + 'a'.toUpperCase()");
    assertThat(loader.requested)
        .filteredOn(name -> name.matches(".*\\.(icu|intl|temporal)\\..*"))
        .isEmpty();

    assertThat(runner.apply("typeof Intl.NumberFormat.prototype.formatRange"))
        .isEqualTo("function");
    assertThat(loader.requested).noneMatch(name -> name.startsWith("com.ibm."));
  }

  @Test
  void aRealmHasNoRoomForIntlOrTemporalUntilItUsesThem() throws ReflectiveOperationException {
    TestRealm test = new TestRealm(CompileMode.NEVER);
    Field intrinsics = Realm.class.getDeclaredField("intrinsics");
    intrinsics.setAccessible(true);
    test.run(COLD);
    assertThat((Object[]) intrinsics.get(test.realm)).hasSize(Intrinsic.INTL.ordinal());
    assertThat(Intrinsic.TEMPORAL).isGreaterThan(Intrinsic.INTL);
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
