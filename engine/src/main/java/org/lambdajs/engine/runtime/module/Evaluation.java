package org.lambdajs.engine.runtime.module;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.async.Reaction;
import org.lambdajs.engine.runtime.async.ReactionOwner;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Coroutine;

/**
 * How far one module has run, and who waits for it. The modules of a cycle finish or fail together.
 * #sec-moduleevaluation
 */
final class Evaluation extends Reaction implements Comparable<Evaluation>, Copyable {
  private enum State {
    NOT_STARTED,
    RUNNING,
    WAITING,
    FINISHED
  }

  private static final int NOT_ASYNC = 0;

  private final ModuleRecord module;
  private final List<Evaluation> waitingImporters = new ArrayList<>();
  private State state = State.NOT_STARTED;
  private @Nullable Object error;
  private @Nullable PromiseObject promise;
  private Evaluation cycleRoot = this;

  /** The lowest place on the search's stack that this module can reach. */
  private int lowestReach;

  private int asyncOrder = NOT_ASYNC;
  private int pendingImports;

  /** The host's evaluation that runs its top-level {@code await}. */
  private @Nullable ReactionOwner runner;

  Evaluation(ModuleRecord module) {
    this.module = module;
  }

  PromiseObject start() {
    failAbandoned();
    if (cycleRoot != this) {
      return cycleRoot.start();
    }
    if (promise != null) {
      return promise;
    }
    PromiseObject result = PromiseObject.pending(module.realm);
    promise = result;
    List<Evaluation> stack = new ArrayList<>();
    try {
      visit(stack);
      if (state == State.FINISHED) {
        result.resolve(module.realm, UNDEFINED);
      }
    } catch (ThrownValue | StackOverflowError failure) {
      Object reason = PromiseObject.reasonFor(module.realm, failure);
      for (Evaluation failed : stack) {
        failed.state = State.FINISHED;
        failed.error = reason;
      }
      result.reject(module.realm, reason);
    }
    return result;
  }

  /**
   * A module whose evaluation was stopped or cancelled would keep its importers waiting for ever.
   */
  private void failAbandoned() {
    List<Evaluation> graph = new ArrayList<>(List.of(this));
    Set<Evaluation> seen = new HashSet<>(graph);
    for (int i = 0; i < graph.size(); i++) {
      Evaluation member = graph.get(i);
      if (member.state == State.WAITING && member.runner != null && member.runner.hasEnded()) {
        String message =
            member.module.name + " was stopped before it had finished; use fresh Bindings";
        member.onRejected(module.realm.typeError(message).value());
      }
      for (ModuleRecord requested : member.module.requested) {
        if (requested.evaluation.state != State.FINISHED && seen.add(requested.evaluation)) {
          graph.add(requested.evaluation);
        }
      }
    }
  }

  private void visit(List<Evaluation> stack) {
    if (state != State.NOT_STARTED) {
      rethrowError();
      return;
    }
    state = State.RUNNING;
    int place = stack.size();
    lowestReach = place;
    stack.add(this);
    for (ModuleRecord requested : module.requested) {
      requested.evaluation.visit(stack);
      dependOn(requested.evaluation);
    }
    if (pendingImports > 0 || awaits()) {
      asyncOrder = ModuleRegistry.of(module.realm).nextAsyncOrder();
    }
    if (pendingImports == 0) {
      execute();
    }
    while (lowestReach == place && stack.size() > place) {
      Evaluation member = stack.remove(stack.size() - 1);
      member.state = member.asyncOrder == NOT_ASYNC ? State.FINISHED : State.WAITING;
      member.cycleRoot = this;
    }
  }

  private void dependOn(Evaluation imported) {
    Evaluation awaited = imported.cycleRoot;
    if (imported.state == State.RUNNING) {
      lowestReach = Math.min(lowestReach, imported.lowestReach);
    }
    awaited.rethrowError();
    if (awaited.asyncOrder != NOT_ASYNC) {
      pendingImports++;
      awaited.waitingImporters.add(this);
    }
  }

  private void rethrowError() {
    if (error != null) {
      throw ThrownValue.of(module.realm, error);
    }
  }

  private boolean awaits() {
    return module.code != null && module.code.awaits();
  }

  /** Throws if something keeps the module from finishing at once, as {@code require} needs. */
  void requireNoObstacle() throws ModuleFailure {
    List<Evaluation> graph = new ArrayList<>(List.of(this));
    Set<Evaluation> seen = new HashSet<>(graph);
    for (int i = 0; i < graph.size(); i++) {
      Evaluation member = graph.get(i);
      if (member.state == State.FINISHED) {
        continue;
      }
      if (member.awaits()) {
        throw new ModuleFailure(
            "ERR_REQUIRE_ASYNC_MODULE", member.module.name + " uses top-level await; use import()");
      }
      if (member.state == State.RUNNING) {
        throw new ModuleFailure(
            "ERR_REQUIRE_CYCLE_MODULE",
            member.module.name + " is still being evaluated; use import()");
      }
      for (ModuleRecord requested : member.module.requested) {
        if (seen.add(requested.evaluation)) {
          graph.add(requested.evaluation);
        }
      }
    }
  }

  /** Runs a module that has no {@link #requireNoObstacle obstacle}, and throws what it threw. */
  void runAtOnce() {
    module.realm.agent.jobs().noteHandled(start());
    rethrowError();
  }

  private void execute() {
    if (module.hasUnknownExports) {
      CommonJs.of(module.realm).runForImport(module);
    } else if (module.frame != null) {
      Object result = module.frame.coroutine().resume(Coroutine.NEXT, UNDEFINED);
      if (awaits()) {
        runner = module.realm.agent.host.reactionOwner();
        ((PromiseObject) result).subscribe(module.realm, this);
      }
    }
  }

  @Override
  protected void onFulfilled(Object value) {
    if (state == State.FINISHED) {
      return;
    }
    succeed();
    List<Evaluation> ready = readyImporters();
    Collections.sort(ready);
    for (Evaluation importer : ready) {
      if (importer.state != State.FINISHED) {
        importer.executeLate();
      }
    }
  }

  private void executeLate() {
    try {
      execute();
      if (!awaits()) {
        succeed();
      }
    } catch (ThrownValue | StackOverflowError failure) {
      onRejected(PromiseObject.reasonFor(module.realm, failure));
    }
  }

  private void succeed() {
    state = State.FINISHED;
    asyncOrder = NOT_ASYNC;
    if (promise != null) {
      promise.resolve(module.realm, UNDEFINED);
    }
  }

  /** #sec-gather-available-ancestors */
  private List<Evaluation> readyImporters() {
    List<Evaluation> ready = new ArrayList<>();
    releaseImporters(ready);
    for (int i = 0; i < ready.size(); i++) {
      if (!ready.get(i).awaits()) {
        ready.get(i).releaseImporters(ready);
      }
    }
    return ready;
  }

  private void releaseImporters(List<Evaluation> ready) {
    for (Evaluation importer : waitingImporters) {
      if (importer.cycleRoot.error == null && --importer.pendingImports == 0) {
        ready.add(importer);
      }
    }
  }

  @Override
  protected void onRejected(Object reason) {
    if (state == State.FINISHED) {
      return;
    }
    state = State.FINISHED;
    asyncOrder = NOT_ASYNC;
    error = reason;
    if (promise != null) {
      promise.reject(module.realm, reason);
    }
    for (Evaluation importer : waitingImporters) {
      importer.onRejected(reason);
    }
  }

  @Override
  public int compareTo(Evaluation other) {
    return Integer.compare(asyncOrder, other.asyncOrder);
  }

  boolean hasStarted() {
    return state != State.NOT_STARTED;
  }

  @Override
  public Recipe recipe(Capture capture) {
    if (state != State.FINISHED) {
      throw capture.refusal("the unfinished module " + module.name);
    }
    Ref<ModuleRecord> owner = capture.need(module);
    Ref<Evaluation> root = capture.ref(cycleRoot);
    Object failure = error == null ? null : capture.via("error").item(error);
    return Recipe.of(
        copy -> owner.in(copy).evaluation,
        (evaluation, copy) -> {
          evaluation.state = State.FINISHED;
          evaluation.cycleRoot = root.in(copy);
          evaluation.error = failure == null ? null : copy.item(failure);
        });
  }
}
