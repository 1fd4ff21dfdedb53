package org.lambdajs.engine.compiler.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Limits;
import org.lambdajs.engine.testing.TestRealm;

/**
 * Random programs give the same values, errors, stack traces and steps in every tier. For a longer
 * search, set {@code -Dlambdajs.test.programs=1000} and {@code -Dlambdajs.test.firstSeed}.
 */
class TierAgreementProperties {
  static LongStream seeds() {
    long first = Long.getLong("lambdajs.test.firstSeed", 0);
    return LongStream.range(first, first + Long.getLong("lambdajs.test.programs", 8));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void compiledCodeAgreesWithTheInterpreter(long seed) {
    assertAgreement(RandomProgram.of(seed), Limits.NONE);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void compiledCodeTakesTheInterpretersSteps(long seed) {
    assertAgreement(
        RandomProgram.of(seed), new Limits(Limits.UNLIMITED, 1_000_000_000, Limits.UNLIMITED));
  }

  private static void assertAgreement(String program, Limits limits) {
    List<String> expected = Notes.of(program, CompileMode.NEVER, limits);
    assertThat(expected).as(program).contains("string:done");
    List<CompileMode> modes = new ArrayList<>(List.of(CompileMode.TIERED));
    modes.addAll(Collections.nCopies(TestRealm.REALMS_FOR_EVERY_TIER, CompileMode.ALWAYS));
    for (CompileMode mode : modes) {
      List<String> actual = Notes.of(program, mode, limits);
      int at = Arrays.mismatch(expected.toArray(), actual.toArray());
      if (at >= 0) {
        assertThat(actual.stream().skip(at).findFirst())
            .as("note %d with compile=%s of%n%s", at, mode, program)
            .isEqualTo(expected.stream().skip(at).findFirst());
      }
    }
  }
}
