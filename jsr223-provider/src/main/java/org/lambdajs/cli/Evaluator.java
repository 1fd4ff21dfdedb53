package org.lambdajs.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.UncheckedScriptException;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.builtins.console.Inspector;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.async.Reaction;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.error.StackTrace;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.ScriptValue;

/**
 * Runs entries in an engine's scope. It works on the realm itself, since Java has one value for
 * {@code null} and {@code undefined}. A failure is an {@link UncheckedScriptException}.
 */
final class Evaluator {
  private static final String FILE_NAME = "<repl>";

  /** An entry's value, or what it threw after an {@code await}. */
  record Outcome(Object value, boolean isThrown) {}

  private final Bridge bridge;
  private final Realm realm;
  private final boolean extended;

  Evaluator(ScriptEngine engine) throws ScriptException {
    engine.put(ScriptEngine.FILENAME, FILE_NAME);
    // The name globalThis may have been reassigned.
    bridge = ((ScriptValue) requireNonNull(engine.eval("this"))).handle().bridge();
    realm = bridge.realm;
    extended = bridge.followsNashorn();
  }

  boolean isComplete(String text) {
    return Entry.isComplete(text, extended);
  }

  List<String> completions(String text) {
    try {
      return bridge.enter(() -> Completions.of(realm, text));
    } catch (UncheckedScriptException e) {
      // Such as an export that is not yet initialised. Tab is no place for a report.
      return List.of();
    }
  }

  /** Runs the entry as far as it gets without a timer. */
  CompletableFuture<Outcome> start(String text) {
    return bridge.enter(
        () -> {
          FunctionCode code = compile(text);
          Object value = Engine.run(realm, code, FILE_NAME);
          return code.awaits()
              ? outcomeOf((PromiseObject) value)
              : CompletableFuture.completedFuture(new Outcome(value, false));
        });
  }

  private FunctionCode compile(String text) {
    try {
      return Entry.compile(text, extended);
    } catch (ParseException error) {
      String advice =
          error.getMessage().startsWith("Cannot use import statement")
              ? " (write const m = await import('./file.js'))"
              : "";
      Location place = new Location("", FILE_NAME, new Source(text), error.offset());
      throw new ThrownValue(
          realm.syntaxError(error.getMessage() + advice).value(), new StackTrace(List.of(place)));
    }
  }

  private CompletableFuture<Outcome> outcomeOf(PromiseObject promise) {
    CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    promise.subscribe(
        realm,
        new Reaction() {
          @Override
          protected void onFulfilled(Object value) {
            outcome.complete(new Outcome(value, false));
          }

          @Override
          protected void onRejected(Object reason) {
            outcome.complete(new Outcome(reason, true));
          }
        });
    return outcome;
  }

  /** As {@code console.log} shows a value inside an array, so a string has its quotes. */
  String describe(Outcome outcome) {
    return bridge.enter(
        () -> {
          if (outcome.isThrown) {
            throw ThrownValue.of(realm, outcome.value);
          }
          return Inspector.inspect(realm, outcome.value);
        });
  }
}
