package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdajs.Checkpoint;
import org.lambdajs.Coverage;
import org.lambdajs.ModuleLoader;
import org.lambdajs.ScriptSource;

class CoverageTest extends EveryTier {
  private final Coverage coverage = new Coverage();

  @TempDir private Path folder;

  @BeforeEach
  void count() {
    engine =
        newEngine(
            builder().coverage(coverage).modules(ModuleLoader.directory(folder)).commonJs(true));
    engine.put(ScriptEngine.FILENAME, "rule.js");
  }

  /** The report's entries of one kind. */
  private String entries(String kind) {
    return coverage
        .toLcov()
        .lines()
        .filter(line -> line.startsWith(kind + ":"))
        .map(line -> line.substring(kind.length() + 1))
        .collect(Collectors.joining(" "));
  }

  @Test
  void aReportHasLinesBranchesAndFunctions() {
    eval(
        """
        function fee(n) {
          if (n > 1)
            return 0;
          return 5;
        }
        const unused = () => 1;
        fee(2), fee(3)
        """);
    assertThat(coverage.toLcov().replace('\n', ' '))
        .isEqualTo(
            "TN: SF:rule.js FN:1,fee FN:6,unused FNDA:2,fee FNDA:0,unused FNF:2 FNH:1"
                + " BRDA:2,0,0,2 BRDA:2,0,1,0 BRF:2 BRH:1"
                + " DA:1,2 DA:2,2 DA:3,2 DA:4,0 DA:6,1 DA:7,1 LF:6 LH:5 end_of_record ");
  }

  /** Each runs for n from 0 to 9. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "if (n < 3) x = 1 # 3 7",
        "if (n < 3) continue # 3 7",
        "if (n < 1) {} else if (n < 3) {} else x = 1 # 1 9 2 7",
        "x = n < 4 ? 1 : 2 # 4 6",
        "x = n < 8 && n < 5 && n # 10 8 5",
        "n < 8 && n < 5 && (x = n) # 10 8 5",
        "n < 2 || n < 5 && (x = n) # 10 8 8 3",
        "if (!(n < 2 || n > 6)) x = 1 # 5 5 10 8",
        "x = [null, 1][n] ?? 2 # 10 9",
        "switch (n) { case 0: case 1: break; default: } # 1 2 8",
        "try { if (n < 4 ? oops : n < 5) x = 1 } catch {} # 1 5 4 6"
      })
  void eachWayOfABranchIsCounted(String statement, String counts) {
    eval("var x; for (let n = 0; n < 10; n++) { " + statement + " }");
    assertThat(entries("BRDA").replaceAll("\\d+,", "")).isEqualTo(counts);
  }

  @Test
  void whatRunsLeavesNoGap() {
    engine.put(ScriptEngine.FILENAME, "rule.ts");
    eval(
        """
        interface I { a: 1 }
        enum E {
          A, B = Math.PI }
        outer:
        for (
          const e of [E.A]) continue outer;
        class C {
          static { C.n = 1 }
          constructor(private a: number) {}
          async *items() {
            try { yield this.a }
            finally { C.n++ }
          }
        }
        export default (await Array.fromAsync(new C(1).items()));
        """);
    assertThat(entries("DA")).doesNotContain(",0").contains("12,1");
    assertThat(entries("FNDA")).isEqualTo("1,anonymous@8:3 1,C 1,items");
    assertThat(entries("BRF")).isEqualTo("0");
  }

  @Test
  void countsAreSummedOverThreadsAndCheckpointCopies() throws ScriptException {
    eval("function twice(n) {\n  return n > 0 ? 2 * n : 0 }");
    Checkpoint checkpoint = Checkpoint.of(engine.getBindings(ScriptContext.ENGINE_SCOPE));
    CompiledScript rule =
        ScriptSource.of("return twice(1)", "step.js").asFunctionBody().compile(engine);
    IntStream.range(0, 3000)
        .parallel()
        .forEach(
            i -> {
              try {
                rule.eval(checkpoint.newBindings());
              } catch (ScriptException e) {
                throw new AssertionError(e);
              }
            });
    assertThat(entries("SF")).isEqualTo("rule.js step.js");
    assertThat(entries("DA")).isEqualTo("1,3000 2,3000 1,3000");
  }

  @Test
  void anotherEngineRunsTheSameTextUncounted() throws ScriptException {
    eval("1");
    ScriptEngine other = newEngine(builder());
    other.put(ScriptEngine.FILENAME, "rule.js");
    other.eval("1");
    assertThat(entries("DA")).isEqualTo("1,1");
  }

  @Test
  void aBundleCountsForTheFilesThatItCameFrom() throws IOException {
    Files.writeString(folder.resolve("tax.ts"), "");
    Files.writeString(folder.resolve("a.cjs"), "0;f();function f(){}\n//# sourceMappingURL=a.map");
    Files.writeString(
        folder.resolve("a.map"),
        "{'version':3,'sources':['tax.ts'],'names':['fee'],'mappings':'EAIA,aAJAA'}"
            .replace('\'', '"'));
    engine.put(ScriptEngine.FILENAME, null);
    eval("require('./a.cjs')");
    assertThat(Path.of(entries("SF")).toRealPath())
        .isEqualTo(folder.resolve("tax.ts").toRealPath());
    assertThat(entries("DA")).isEqualTo("1,1 5,1");
    assertThat(entries("FN")).isEqualTo("1,fee");
  }
}
