package org.lambdajs.it.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.lambdajs.engine.Engine;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Limits;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.testing.TestRealm;

/** Any text is a syntax error, or gives bytecode that runs without an internal exception. */
public final class SourceFuzzer {
  private static final Limits LIMITS = new Limits(2_000_000_000L, 300, 1 << 20);

  /** A class costs a millisecond, so only one input in so many is compiled. */
  private static final int COMPILED_SHARE = 16;

  private SourceFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    try {
      generate((FunctionCode) Engine.compileModule(text).function());
    } catch (ParseException error) {
      assertThat(error.offset()).isBetween(0, text.length());
    }
    try {
      generate(Engine.codeFor("fuzz.ts", false).scriptOrModule(text, null));
    } catch (ParseException error) {
      assertThat(error.offset()).isBetween(0, text.length());
    }
    try {
      generate(Engine.codeFor(null, true).script(text));
      generate(Engine.compile(text));
    } catch (ParseException error) {
      assertThat(error.offset()).isBetween(0, text.length());
      return;
    }
    TestRealm test =
        new TestRealm(input.length % COMPILED_SHARE == 0 ? CompileMode.ALWAYS : CompileMode.NEVER);
    test.realm.agent.budget.start(LIMITS);
    try {
      test.run(text);
    } catch (ThrownValue | Termination end) {
      assertThat(end.getMessage()).isNotNull();
    }
  }

  private static void generate(FunctionCode function) {
    for (FunctionInfo nested : function.bytecode().nestedFunctions()) {
      generate((FunctionCode) nested);
    }
  }
}
