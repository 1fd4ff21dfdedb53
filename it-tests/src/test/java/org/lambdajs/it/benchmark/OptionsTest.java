package org.lambdajs.it.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class OptionsTest {
  private static Options parse(String... arguments) {
    return Options.parse(List.of(arguments));
  }

  @Test
  void runsEverythingByDefault() {
    Options options = parse();
    assertThat(options.engines()).containsExactly(Contender.values());
    assertThat(options.programs()).hasSize(14 + 14 + 17 + 8);
    assertThat(options.warmUp()).isEqualTo(20);
    assertThat(options.measure()).isEqualTo(3);
  }

  @Test
  void readsTimesAndCounts() {
    Options options = parse("--warmup", "0.2", "--measure", "1", "--timeout", "9", "--runs", "3");
    assertThat(List.of(options.warmUp(), options.measure(), options.timeout()))
        .containsExactly(0.2, 1.0, 9.0);
    assertThat(options.runs()).isEqualTo(3);
  }

  @Test
  void putsLambdaJsInTheFirstColumn() {
    assertThat(parse("--engines", "node,lambdajs,node").engines())
        .containsExactly(Contender.LAMBDAJS, Contender.NODE);
  }

  @Test
  void selectsBySuiteOrByName() {
    assertThat(parse("awfy", "awfy/cd").programs()).hasSize(14);
    assertThat(parse("richards", "awfy/richards", "invoke").programs())
        .extracting(Program::id)
        .containsExactly("octane/richards", "awfy/richards", "embedding/invoke");
  }

  @Test
  void saysWhatIsWrongWithACommandLine() {
    assertThatThrownBy(() -> parse("--fast")).hasMessage("there is no option --fast");
    assertThatThrownBy(() -> parse("mandreel"))
        .hasMessage("there is no suite or program 'mandreel'");
    assertThatThrownBy(() -> parse("--engines", "v8")).hasMessageContaining("'v8', only lambdajs,");
    assertThatThrownBy(() -> parse("--warmup")).hasMessage("--warmup needs a value");
    assertThatThrownBy(() -> parse("--measure", "-1")).hasMessageContaining("needs seconds");
    assertThatThrownBy(() -> parse("--runs", "0")).hasMessageContaining("from 1 up");
  }
}
