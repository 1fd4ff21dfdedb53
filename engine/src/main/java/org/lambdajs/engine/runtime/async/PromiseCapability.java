package org.lambdajs.engine.runtime.async;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.DebugHook;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;

/**
 * A promise and the right to resolve it. For a promise of our own, the two resolving functions are
 * made only if a script gets to see them.
 */
public final class PromiseCapability {
  private final Realm realm;
  private final JsObject promise;
  private final boolean foreign;
  private @Nullable JsObject resolveFunction;
  private @Nullable JsObject rejectFunction;
  private boolean spent;

  private PromiseCapability(Realm realm, JsObject promise, boolean foreign) {
    this.realm = realm;
    this.promise = promise;
    this.foreign = foreign;
  }

  /** For a new promise of the realm's own constructor. */
  public static PromiseCapability create(Realm realm) {
    return over(realm, PromiseObject.pending(realm));
  }

  /** #sec-newpromisecapability */
  public static PromiseCapability create(Realm realm, Object constructor) {
    if (constructor == realm.intrinsic(Intrinsic.PROMISE)) {
      return create(realm);
    }
    Executor executor = new Executor(realm);
    JsObject promise = Calls.constructor(realm, constructor).construct(executor);
    PromiseCapability capability = new PromiseCapability(realm, promise, true);
    capability.resolveFunction = Calls.callable(realm, executor.resolve, "The promise's resolve");
    capability.rejectFunction = Calls.callable(realm, executor.reject, "The promise's reject");
    return capability;
  }

  /** #sec-createresolvingfunctions */
  public static PromiseCapability over(Realm realm, PromiseObject promise) {
    return new PromiseCapability(realm, promise, false);
  }

  public JsObject promise() {
    return promise;
  }

  /** Returns what the resolving function returns, as does {@link #reject}. */
  public Object resolve(Object resolution) {
    if (foreign) {
      return resolveFunction().call(UNDEFINED, resolution);
    }
    if (!spent) {
      spent = true;
      ((PromiseObject) promise).resolve(realm, resolution);
    }
    return UNDEFINED;
  }

  public Object reject(Object reason) {
    if (foreign) {
      return rejectFunction().call(UNDEFINED, reason);
    }
    if (!spent) {
      spent = true;
      ((PromiseObject) promise).reject(realm, reason);
    }
    return UNDEFINED;
  }

  /** As {@link #reject}, where the script itself asks for that, so that a debugger can pause. */
  public Object rejectForScript(Object reason) {
    DebugHook debugger = realm.agent.services.watchingDebugger();
    if (debugger != null && !foreign && !spent) {
      debugger.rejecting(realm, (PromiseObject) promise, reason);
    }
    return reject(reason);
  }

  public JsObject resolveFunction() {
    if (resolveFunction == null) {
      resolveFunction = new ResolvingFunction(this, false);
    }
    return resolveFunction;
  }

  public JsObject rejectFunction() {
    if (rejectFunction == null) {
      rejectFunction = new ResolvingFunction(this, true);
    }
    return rejectFunction;
  }

  private static final class ResolvingFunction extends NativeFunction
      implements AwaitChain.Link, ThenReaction.Relay {
    private final PromiseCapability capability;
    private final boolean rejects;

    ResolvingFunction(PromiseCapability capability, boolean rejects) {
      super(capability.realm, "", 1);
      this.capability = capability;
      this.rejects = rejects;
    }

    @Override
    public JsObject settles() {
      return capability.promise;
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      Object argument = CallArguments.at(arguments, 0);
      return rejects ? capability.rejectForScript(argument) : capability.resolve(argument);
    }

    @Override
    public Recipe recipe(Capture capture) {
      if (!capability.spent) {
        throw capture.refusal("a function that settles a pending promise");
      }
      return Recipe.of(
          copy -> {
            PromiseCapability used = create(copy.realm);
            used.spent = true;
            return used.resolveFunction();
          });
    }
  }

  /** Collects the functions that a foreign constructor hands out. */
  private static final class Executor extends NativeFunction {
    private Object resolve = UNDEFINED;
    private Object reject = UNDEFINED;

    Executor(Realm realm) {
      super(realm, "", 2);
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      if (resolve != UNDEFINED || reject != UNDEFINED) {
        throw realm.typeError("The promise's executor was already given its resolving functions");
      }
      resolve = CallArguments.at(arguments, 0);
      reject = CallArguments.at(arguments, 1);
      return UNDEFINED;
    }

    @Override
    public Recipe recipe(Capture capture) {
      throw capture.refusal("the executor of a subclass of Promise");
    }
  }
}
