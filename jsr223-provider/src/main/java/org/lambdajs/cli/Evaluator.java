package org.lambdajs.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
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
import org.lambdajs.engine.runtime.module.ModuleRecord;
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
    CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    return bridge.enter(
        () -> {
          try {
            ImportStatements imports = Entry.imports(text);
            if (imports == null) {
              run(Entry.compile(text, extended), outcome);
            } else {
              runAfter(imports, outcome);
            }
          } catch (ParseException error) {
            Location place = Location.in(null, FILE_NAME, new Source(text), error.offset());
            throw new ThrownValue(
                realm.syntaxError(error.getMessage()).value(), new StackTrace(List.of(place)));
          }
          return outcome;
        });
  }

  private void run(FunctionCode code, CompletableFuture<Outcome> outcome) {
    Object value = Engine.run(realm, code, FILE_NAME);
    if (code.awaits()) {
      await((PromiseObject) value, outcome, result -> outcome.complete(new Outcome(result, false)));
    } else {
      outcome.complete(new Outcome(value, false));
    }
  }

  /**
   * The imported names become constants, with the values that they have once the module has run.
   */
  private void runAfter(ImportStatements imports, CompletableFuture<Outcome> outcome) {
    FunctionCode rest = Entry.compile(imports.rest(), extended);
    ModuleRecord module = Engine.link(realm, Engine.compileModule(imports.module()), FILE_NAME);
    await(
        module.evaluate(),
        outcome,
        unused -> {
          for (String name : imports.names()) {
            Engine.run(realm, Engine.compile("const " + name + " = void 0"), FILE_NAME);
            realm.globals.initializeLexical(name, module.namespace().get(realm, name));
          }
          run(rest, outcome);
        });
  }

  private void await(
      PromiseObject promise, CompletableFuture<Outcome> outcome, Consumer<Object> next) {
    promise.subscribe(
        realm,
        new Reaction() {
          @Override
          protected void onFulfilled(Object value) {
            try {
              next.accept(value);
            } catch (ThrownValue thrown) {
              onRejected(thrown.value());
            }
          }

          @Override
          protected void onRejected(Object reason) {
            outcome.complete(new Outcome(reason, true));
          }
        });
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
