package org.lambdajs.engine.runtime.async;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;

/** A promise. Whoever resolves it makes sure to do so only once. */
public final class PromiseObject extends JsObject {
  private static final Shape ROOT = ShapeTree.sized(0).root();

  /** The host may watch a promise too, but a long list is not worth a search for each error. */
  private static final int MAX_OBSERVERS = 4;

  /** How far a promise has come. */
  public enum State {
    PENDING,
    FULFILLED,
    REJECTED
  }

  private State state = State.PENDING;
  private Object result = UNDEFINED;
  private boolean handled;
  private @Nullable Reaction firstReaction;
  private @Nullable Reaction lastReaction;

  public PromiseObject(JsObject prototype) {
    super(ROOT, prototype);
  }

  public static PromiseObject pending(Realm realm) {
    realm.agent.chargeAllocation(Footprint.BUILT_IN);
    return new PromiseObject(realm.intrinsic(Intrinsic.PROMISE_PROTOTYPE));
  }

  public static PromiseObject rejected(Realm realm, Object reason) {
    PromiseObject promise = pending(realm);
    promise.reject(realm, reason);
    return promise;
  }

  /** #sec-promise-resolve, with the realm's own {@code Promise}. */
  public static PromiseObject of(Realm realm, Object value) {
    if (value instanceof PromiseObject promise
        && (promise.isPlain(realm)
            || promise.get(realm, "constructor") == realm.intrinsic(Intrinsic.PROMISE))) {
      return promise;
    }
    PromiseObject promise = pending(realm);
    promise.resolve(realm, value);
    return promise;
  }

  /** The reason to reject with, for a caught {@code ThrownValue} or stack overflow. */
  public static Object reasonFor(Realm realm, Throwable failure) {
    return (failure instanceof ThrownValue thrown ? thrown : realm.stackOverflow()).value();
  }

  public State state() {
    return state;
  }

  /** The value or reason; undefined while pending. */
  public Object result() {
    return result;
  }

  public boolean isHandled() {
    return handled;
  }

  /** The one {@code await} or {@code then} that waits for it; null if there are none or several. */
  @Nullable Reaction onlyAwaiter() {
    Reaction found = null;
    int looks = 0;
    for (Reaction each = firstReaction; each != null; each = each.later) {
      boolean isOfScript = each instanceof AwaitChain.Link;
      if ((isOfScript && found != null) || ++looks > MAX_OBSERVERS) {
        return null;
      }
      found = isOfScript ? each : found;
    }
    return found;
  }

  /** Whether its {@code then}, constructor and species are the realm's own. */
  public boolean isPlain(Realm realm) {
    return shape == ROOT
        && prototype == realm.intrinsic(Intrinsic.PROMISE_PROTOTYPE)
        && realm.isPristine(Intrinsic.PROMISE_PROTOTYPE)
        && realm.isPristine(Intrinsic.PROMISE);
  }

  /** Fulfils the promise, or makes it follow a thenable. */
  public void resolve(Realm realm, Object resolution) {
    if (!(resolution instanceof JsObject object)) {
      settle(realm, State.FULFILLED, resolution);
      return;
    }
    Object then;
    try {
      if (object == this) {
        throw realm.typeError("A promise cannot be resolved with itself");
      }
      then = object.get(realm, "then");
    } catch (ThrownValue | StackOverflowError failure) {
      reject(realm, reasonFor(realm, failure));
      return;
    }
    if (then instanceof JsObject method && method.isCallable()) {
      realm.agent.jobs().enqueue(new ThenableJob(realm, this, object, method));
    } else {
      settle(realm, State.FULFILLED, object);
    }
  }

  public void reject(Realm realm, Object reason) {
    if (!handled) {
      realm.agent.jobs().noteRejected(realm, this, reason);
    }
    settle(realm, State.REJECTED, reason);
  }

  private void settle(Realm realm, State outcome, Object value) {
    state = outcome;
    result = value;
    Reaction reaction = firstReaction;
    firstReaction = null;
    lastReaction = null;
    while (reaction != null) {
      Reaction later = reaction.later;
      reaction.later = null;
      reaction.schedule(realm, value, outcome == State.REJECTED);
      reaction = later;
    }
  }

  /** #sec-performpromisethen */
  public void subscribe(Realm realm, Reaction reaction) {
    markHandled(realm);
    if (state == State.PENDING) {
      reaction.owner = realm.agent.host.reactionOwner();
    }
    await(realm, reaction);
  }

  /** Lets go of the reactions that will never run, and so of the frames that they would resume. */
  public void dropEndedReactions() {
    Reaction reaction = firstReaction;
    firstReaction = null;
    lastReaction = null;
    while (reaction != null) {
      Reaction later = reaction.later;
      reaction.later = null;
      if (reaction.owner == null || !reaction.owner.hasEnded()) {
        append(reaction);
      }
      reaction = later;
    }
  }

  /** Keeps a rejection from being reported as unhandled. */
  public void markHandled(Realm realm) {
    if (state == State.REJECTED && !handled) {
      realm.agent.jobs().noteHandled(this);
    }
    handled = true;
  }

  /** Runs the reaction when the promise settles, without counting as a handler. */
  public void observe(Realm realm, Reaction reaction) {
    reaction.owner = ReactionOwner.Bystander.INSTANCE;
    await(realm, reaction);
  }

  private void await(Realm realm, Reaction reaction) {
    reaction.context = realm.agent.contextForJob();
    if (state != State.PENDING) {
      reaction.schedule(realm, result, state == State.REJECTED);
    } else {
      append(reaction);
    }
  }

  private void append(Reaction reaction) {
    if (lastReaction == null) {
      firstReaction = reaction;
    } else {
      lastReaction.later = reaction;
    }
    lastReaction = reaction;
  }

  @Override
  public Recipe recipe(Capture capture) {
    if (state == State.PENDING) {
      throw capture.refusal("a pending promise");
    }
    State outcome = state;
    Object value = capture.via("promise result").item(result);
    return Recipe.of(
        copy -> new PromiseObject(copy.anyPrototype()),
        (promise, copy) -> {
          promise.state = outcome;
          promise.result = copy.item(value);
          // A rejection that nobody handled has been reported already.
          promise.handled = true;
        });
  }
}
