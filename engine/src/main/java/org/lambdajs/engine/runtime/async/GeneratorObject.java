package org.lambdajs.engine.runtime.async;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Coroutine;
import org.lambdajs.engine.runtime.iteration.IteratorResults;
import org.lambdajs.engine.runtime.iteration.NativeIterator;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;

/** What a generator function returns. */
public final class GeneratorObject extends NativeIterator {
  /** What {@code yield*} suspends with: the inner iterator's result, to pass on as it is. */
  public record Delegated(JsObject result) {}

  private final Realm owner;

  /** Null once the generator has finished, which frees its frame. */
  private @Nullable Coroutine coroutine;

  private boolean started;
  private boolean running;

  private GeneratorObject(Realm owner, JsObject prototype, @Nullable Coroutine coroutine) {
    super(prototype);
    this.owner = owner;
    this.coroutine = coroutine;
  }

  /** For a coroutine that has suspended at its start. */
  public static GeneratorObject create(Closure callee, Coroutine coroutine) {
    JsObject prototype = Calls.prototypeFor(callee.realm, callee, Intrinsic.GENERATOR_PROTOTYPE);
    return new GeneratorObject(callee.realm, prototype, coroutine);
  }

  /** Resumes in one of {@link Coroutine}'s modes, and returns the iterator result. */
  public JsObject resume(Realm realm, int mode, Object value) {
    Object produced = run(realm, mode, value);
    return produced instanceof Delegated delegated
        ? delegated.result
        : IteratorResults.create(owner, produced, coroutine == null);
  }

  @Override
  public @Nullable Object advance(Realm realm) {
    Object produced = run(realm, Coroutine.NEXT, UNDEFINED);
    if (produced instanceof Delegated delegated) {
      boolean done = Conversions.toBoolean(delegated.result.get(realm, "done"));
      return done ? null : delegated.result.get(realm, "value");
    }
    return coroutine == null ? null : produced;
  }

  @Override
  public String nextMethodName() {
    return "Generator.prototype.next";
  }

  private Object run(Realm realm, int mode, Object value) {
    if (running) {
      throw realm.typeError("Generator is already running");
    }
    if (!started && mode != Coroutine.NEXT) {
      coroutine = null;
    }
    Coroutine frame = coroutine;
    if (frame == null) {
      if (mode == Coroutine.THROW) {
        throw ThrownValue.of(realm, value);
      }
      return mode == Coroutine.RETURN ? value : UNDEFINED;
    }
    started = true;
    running = true;
    boolean suspended = false;
    try {
      Object produced = frame.resume(mode, value);
      suspended = !frame.isFinished();
      return produced;
    } finally {
      running = false;
      if (!suspended) {
        coroutine = null;
      }
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    if (coroutine != null) {
      throw capture.refusal("a generator that has not finished");
    }
    return Recipe.of(copy -> new GeneratorObject(copy.realm, copy.anyPrototype(), null));
  }
}
