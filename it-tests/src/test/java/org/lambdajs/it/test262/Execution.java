package org.lambdajs.it.test262;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.compiler.CompileListener;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Host;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.module.ModuleCode;
import org.lambdajs.engine.runtime.module.ModuleLoader;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.syntax.ParseException;

/** One run of one test, strict or sloppy, in a realm of its own. */
final class Execution implements Host, CompileListener {
  private static final String ASYNC_PREFIX = "Test262:Async";

  /** With 4 and {@code compile=always}, each test runs in portable code too. */
  private static final int REALMS = Integer.getInteger("test262.realms", 1);

  private final TestCase test;
  private final Harness harness;
  private final CompileMode mode;
  private String asyncReport = "the asynchronous test never finished";
  private @Nullable Throwable compilerFault;

  private Execution(TestCase test, Harness harness, CompileMode mode) {
    this.test = test;
    this.harness = harness;
    this.mode = mode;
  }

  /** Why the test fails, or null when it passes in each of its forms. */
  static @Nullable String failureOf(TestCase test, Harness harness, CompileMode mode) {
    String failure = null;
    for (int i = 0; failure == null && i < REALMS; i++) {
      failure = firstFailure(test, harness, mode);
    }
    return failure;
  }

  private static @Nullable String firstFailure(TestCase test, Harness harness, CompileMode mode) {
    String failure = test.runsSloppy() ? new Execution(test, harness, mode).run("") : null;
    if (failure != null || !test.runsStrict()) {
      return failure;
    }
    failure = new Execution(test, harness, mode).run("'use strict';");
    return failure != null && test.runsSloppy() ? "(strict) " + failure : failure;
  }

  private @Nullable String run(String directive) {
    try {
      String failure = evaluate(directive + test.text());
      return compilerFault == null ? failure : "the compiler failed: " + describe(compilerFault);
    } catch (Termination e) {
      return "timed out";
    } catch (RuntimeException | Error e) {
      return "crashed: " + describe(e);
    }
  }

  private @Nullable String evaluate(String text) {
    TestCase.Negative negative = test.negative();
    boolean mustNotParse = negative != null && negative.phase().equals("parse");
    Consumer<Realm> program;
    try {
      program = compile(text);
    } catch (ParseException e) {
      int line = new Source(text).line(e.offset());
      return mustNotParse ? null : "SyntaxError: " + e.getMessage() + " (line " + line + ")";
    }
    if (mustNotParse) {
      return "expected an early SyntaxError";
    }
    Realm realm = new Engine(mode, this).newRealm(this);
    try (Agents agents = new Agents(() -> new Engine(mode, this).newRealm(this))) {
      agents.install(realm, HostHooks.install(realm));
      test.harnessFiles().forEach(file -> harness.load(realm, file));
      program.accept(realm);
    } catch (ThrownValue thrown) {
      return isExpected(thrown) ? null : thrown.getMessage() + lineOf(thrown);
    }
    if (negative != null) {
      return "expected a " + negative.type();
    }
    return !test.isAsync() || asyncReport.equals("TestComplete") ? null : asyncReport;
  }

  private Consumer<Realm> compile(String text) {
    if (test.isModule()) {
      ModuleCode module = Engine.compileModule(text);
      return realm -> {
        PromiseObject outcome = Engine.link(realm, module, test.path()).evaluate();
        realm.agent.runJobs();
        if (outcome.state() == PromiseObject.State.REJECTED) {
          throw ThrownValue.of(realm, outcome.result());
        }
      };
    }
    FunctionCode script = Engine.compile(text);
    return realm -> {
      Engine.run(realm, script, test.path());
      realm.agent.runJobs();
    };
  }

  private boolean isExpected(ThrownValue thrown) {
    TestCase.Negative negative = test.negative();
    return negative != null
        && thrown.value() instanceof JsObject error
        && Descriptions.className(error).equals(negative.type());
  }

  private String lineOf(ThrownValue thrown) {
    return thrown.trace().frames().stream()
        .filter(frame -> frame.fileName().equals(test.path()))
        .map(frame -> " (line " + frame.line() + ")")
        .findFirst()
        .orElse("");
  }

  private static String describe(Throwable fault) {
    return Arrays.stream(fault.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.lambdajs"))
            .map(frame -> frame.getFileName() + ":" + frame.getLineNumber() + " ")
            .findFirst()
            .orElse("")
        + fault;
  }

  @Override
  public ModuleLoader moduleLoader() {
    return harness.fixtures();
  }

  @Override
  public boolean canBlock() {
    return test.canBlock();
  }

  @Override
  public void printLine(String line, boolean isError) {
    if (line.startsWith(ASYNC_PREFIX) && !asyncReport.startsWith("TestFailure")) {
      asyncReport = line.substring(ASYNC_PREFIX.length());
    }
  }

  @Override
  public void reportUnhandledRejection(Realm realm, Object reason) {
    // Many passing tests leave a rejection unhandled.
  }

  @Override
  public void failed(String function, Throwable cause) {
    compilerFault = cause;
  }
}
