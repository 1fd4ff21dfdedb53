package org.lambdajs.engine.testing;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.compiler.CompileListener;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Host;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Symbol;

/** A realm for tests, which records what the compiler did and treats its failure as fatal. */
public final class TestRealm implements Host, CompileListener {
  /** So many calls, or turns of a loop, get code compiled. */
  public static final int HOT = Math.max(Tuning.COMPILE_THRESHOLD, Tuning.LOOP_THRESHOLD) + 200;

  /** So many realms under {@code compile=always} take a script through bound and portable code. */
  public static final int REALMS_FOR_EVERY_TIER = 4;

  public final Realm realm;
  public final List<String> output = new ArrayList<>();
  public final List<String> compiled = new ArrayList<>();
  public final List<String> exits = new ArrayList<>();
  public final List<String> invalidations = new ArrayList<>();

  public TestRealm(CompileMode mode) {
    realm = new Engine(mode, this).newRealm(this);
  }

  /** Runs the script and then its jobs. */
  public Object run(String script) {
    Object result = Engine.run(realm, Engine.compile(script), "test.js");
    realm.agent.runJobs();
    return result;
  }

  /** The result as {@code String(result)} would give it. */
  public String text(String script) {
    Object result = run(script);
    return result instanceof Symbol ? result.toString() : Conversions.toStr(realm, result);
  }

  @Override
  public void printLine(String line, boolean isError) {
    output.add(line);
  }

  @Override
  public void reportUnhandledRejection(Realm where, Object reason) {
    output.add("unhandled: " + ThrownValue.of(where, reason).getMessage());
  }

  @Override
  public ZoneId timeZone() {
    return ZoneId.of("UTC");
  }

  @Override
  public Locale locale() {
    return Locale.US;
  }

  @Override
  public void compiled(String function, String reason, String className, byte[] classFile) {
    compiled.add(function);
  }

  @Override
  public void exited(String function, String place, String reason) {
    exits.add(function + ": " + reason);
  }

  @Override
  public void invalidated(String function, String reason) {
    invalidations.add(function + ": " + reason);
  }

  @Override
  public void failed(String function, Throwable cause) {
    throw new AssertionError("the compiler failed on " + function, cause);
  }
}
