package org.lambdajs.engine.runtime.operation;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Symbol;

/** What the {@code using} declarations of one scope hold, and the error that disposal ends in. */
public final class Resources implements Copyable {
  /**
   * One resource.
   *
   * @param method null for an {@code await using} of undefined or null, which only asks for an
   *     await
   * @param fallsBack whether a synchronous method stands in for an asynchronous one
   */
  private record Resource(
      Object value, @Nullable JsObject method, boolean isAsync, boolean fallsBack) {}

  private final List<Resource> stack = new ArrayList<>();
  private @Nullable Object error;
  private boolean needsAwait;
  private boolean hasAwaited;

  /** #sec-adddisposableresource */
  public void add(Realm realm, Object value, boolean isAsync) {
    if (Root.isNullish(value)) {
      if (isAsync) {
        stack.add(new Resource(UNDEFINED, null, true, false));
      }
      return;
    }
    if (!(value instanceof JsObject)) {
      throw realm.typeError(Descriptions.of(value) + " is not an object, so it can't be disposed");
    }
    JsObject preferred = isAsync ? Properties.getMethod(realm, value, Symbol.ASYNC_DISPOSE) : null;
    JsObject method =
        preferred != null ? preferred : Properties.getMethod(realm, value, Symbol.DISPOSE);
    if (method == null) {
      throw realm.typeError(Descriptions.of(value) + " has no method to dispose of it");
    }
    stack.add(new Resource(value, method, isAsync, isAsync && preferred == null));
  }

  /** Adds a function to call with no receiver and no arguments. */
  public void defer(JsObject callback, boolean isAsync) {
    stack.add(new Resource(UNDEFINED, callback, isAsync, false));
  }

  /** Notes an error, which suppresses any earlier one. */
  public void addError(Realm realm, Object thrown) {
    if (error == null) {
      error = thrown;
      return;
    }
    JsObject prototype = realm.intrinsic(Intrinsic.SUPPRESSED_ERROR_PROTOTYPE);
    JsObject both = ErrorObject.create(realm, prototype, "An error was suppressed during disposal");
    both.putOwn("error", thrown, Attributes.HIDDEN);
    both.putOwn("suppressed", error, Attributes.HIDDEN);
    error = both;
  }

  /**
   * #sec-disposeresources, up to the next await. Throws the noted error when all are disposed.
   *
   * @return the value to await before calling again, or null at the end
   */
  public @Nullable Object dispose(Realm realm) {
    while (!stack.isEmpty()) {
      if (!stack.get(stack.size() - 1).isAsync && takeOwedAwait()) {
        return UNDEFINED;
      }
      Object pending = disposeOne(realm, stack.remove(stack.size() - 1));
      if (pending != null) {
        hasAwaited = true;
        return pending;
      }
    }
    if (takeOwedAwait()) {
      return UNDEFINED;
    }
    if (error != null) {
      throw ThrownValue.of(realm, error);
    }
    return null;
  }

  private boolean takeOwedAwait() {
    boolean owed = needsAwait && !hasAwaited;
    needsAwait = false;
    return owed;
  }

  private @Nullable Object disposeOne(Realm realm, Resource resource) {
    if (resource.method == null) {
      needsAwait = true;
      return null;
    }
    try {
      Object result = resource.method.call(resource.value);
      if (resource.fallsBack) {
        return UNDEFINED;
      }
      return resource.isAsync ? result : null;
    } catch (ThrownValue | StackOverflowError failure) {
      Object reason = PromiseObject.reasonFor(realm, failure);
      if (resource.fallsBack) {
        return PromiseObject.rejected(realm, reason);
      }
      addError(realm, reason);
      return null;
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    if (!stack.isEmpty()) {
      throw capture.refusal("a resource that is yet to be disposed");
    }
    return Recipe.of(copy -> new Resources());
  }
}
