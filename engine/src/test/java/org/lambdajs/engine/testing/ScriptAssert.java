package org.lambdajs.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.syntax.ParseException;

/** Checks what a script gives, prints or throws. */
public final class ScriptAssert {
  private final String script;
  private final List<CompileMode> modes;

  private ScriptAssert(String script, List<CompileMode> modes) {
    this.script = script;
    this.modes = modes;
  }

  public static ScriptAssert assertThatScript(String script) {
    return new ScriptAssert(script, List.of(CompileMode.TIERED));
  }

  /**
   * Later realms under {@code compile=always} run portable code: one that guesses nothing, the
   * interpreter for its feedback, and a class built from that.
   */
  public ScriptAssert inEveryTier() {
    List<CompileMode> modes = new ArrayList<>(List.of(CompileMode.NEVER, CompileMode.TIERED));
    modes.addAll(Collections.nCopies(TestRealm.REALMS_FOR_EVERY_TIER, CompileMode.ALWAYS));
    return new ScriptAssert(script, modes);
  }

  /** Compares {@code String(result)}, taken after the jobs have run. */
  public void isEqualTo(String expected) {
    for (CompileMode mode : modes) {
      assertThat(new TestRealm(mode).text(script)).as("compile=%s", mode).isEqualTo(expected);
    }
  }

  public void prints(String... lines) {
    for (CompileMode mode : modes) {
      TestRealm realm = new TestRealm(mode);
      realm.run(script);
      assertThat(realm.output).as("compile=%s", mode).containsExactly(lines);
    }
  }

  /** Compares the start of the error's name and message. */
  public void failsWith(String expected) {
    for (CompileMode mode : modes) {
      String message = null;
      try {
        new TestRealm(mode).run(script);
      } catch (ThrownValue thrown) {
        message = thrown.getMessage();
      } catch (ParseException error) {
        message = "SyntaxError: " + error.getMessage();
      }
      assertThat(message).as("the error with compile=%s", mode).startsWith(expected);
    }
  }
}
