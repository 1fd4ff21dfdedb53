package org.lambdajs.it.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The first inputs of each target, which include all that it has ever found, pass its checks. */
class FuzzInputsTest {
  @TestFactory
  Stream<DynamicTest> source() {
    return inputs("source", SourceFuzzer::fuzzerTestOneInput);
  }

  @TestFactory
  Stream<DynamicTest> json() {
    return inputs("json", JsonFuzzer::fuzzerTestOneInput);
  }

  @TestFactory
  Stream<DynamicTest> pattern() {
    return inputs("pattern", PatternFuzzer::fuzzerTestOneInput);
  }

  @TestFactory
  Stream<DynamicTest> url() {
    return inputs("url", UrlFuzzer::fuzzerTestOneInput);
  }

  private static Stream<DynamicTest> inputs(String name, Consumer<byte[]> target) {
    return Resources.read(name + ".inputs")
        .lines()
        .map(line -> DynamicTest.dynamicTest(line, () -> target.accept(line.getBytes(UTF_8))));
  }
}
