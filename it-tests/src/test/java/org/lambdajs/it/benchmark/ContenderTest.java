package org.lambdajs.it.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import org.junit.jupiter.api.Test;

class ContenderTest {
  private static final String ASM = "/m2/org/ow2/asm/asm.jar";
  private static final String NASHORN = "/m2/org/openjdk/nashorn/core.jar";
  private static final String RHINO = "/m2/org/mozilla/rhino.jar";
  private static final String GRAAL = "/m2/org/graalvm/js/js.jar";
  private static final String COMPILER = "/m2/org/graalvm/compiler/compiler.jar";

  private static List<String> options(Contender engine) {
    return engine.jvmOptions("worker", "ours.jar", List.of(ASM, NASHORN, RHINO, GRAAL, COMPILER));
  }

  private static String path(String... entries) {
    return String.join(File.pathSeparator, entries);
  }

  @Test
  void eachEngineSeesOnlyItsOwnJars() {
    assertThat(options(Contender.LAMBDAJS)).containsExactly("-cp", path("ours.jar", "worker"));
    assertThat(options(Contender.NASHORN)).endsWith("-cp", path(ASM, NASHORN, "worker"));
    assertThat(options(Contender.RHINO)).containsExactly("-cp", path(RHINO, "worker"));
    assertThat(options(Contender.GRAALJS)).containsExactly("-cp", path(GRAAL, "worker"));
  }

  @Test
  void graalsJitComesFromTheModulePath() {
    assertThat(options(Contender.GRAALJS_JIT))
        .contains("--upgrade-module-path=" + COMPILER, "--module-path=" + GRAAL)
        .endsWith("-cp", "worker");
  }
}
