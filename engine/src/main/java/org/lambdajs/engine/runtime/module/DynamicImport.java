package org.lambdajs.engine.runtime.module;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.async.Reaction;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;

/** One {@code import()}. It loads in a job, and then waits for the module's evaluation. */
public final class DynamicImport extends Reaction {
  private final Realm realm;
  private final String referrer;
  private final ModuleCode.Request request;
  private final PromiseObject promise;
  private @Nullable ModuleRecord module;

  private DynamicImport(
      Realm realm, String referrer, ModuleCode.Request request, PromiseObject promise) {
    this.realm = realm;
    this.referrer = referrer;
    this.request = request;
    this.promise = promise;
  }

  /** #sec-evaluate-import-call */
  public static PromiseObject start(
      Realm realm, String referrer, Object specifier, Object options) {
    PromiseObject promise = PromiseObject.pending(realm);
    try {
      ModuleCode.Request request =
          new ModuleCode.Request(Conversions.toStr(realm, specifier), attributes(realm, options));
      new DynamicImport(realm, referrer, request, promise).awaitValue(realm, UNDEFINED);
    } catch (ThrownValue thrown) {
      promise.reject(realm, thrown.value());
    }
    return promise;
  }

  private static Map<String, String> attributes(Realm realm, Object options) {
    Map<String, String> attributes = new HashMap<>();
    if (options == UNDEFINED) {
      return attributes;
    }
    if (!(options instanceof JsObject holder)) {
      throw realm.typeError("The second argument of import() must be an object");
    }
    Object with = holder.get(realm, "with");
    if (with == UNDEFINED) {
      return attributes;
    }
    if (!(with instanceof JsObject given)) {
      throw realm.typeError("The 'with' option of import() must be an object");
    }
    for (Object key : given.ownKeys(realm)) {
      PropertyDescriptor own = key instanceof Symbol ? null : given.getOwnProperty(realm, key);
      if (own != null && own.isEnumerable()) {
        Object value = given.get(realm, key);
        if (!Strings.isString(value)) {
          throw realm.typeError("The import attribute '" + key + "' must be a string");
        }
        attributes.put(key.toString(), value.toString());
      }
    }
    String unknown = ModuleRegistry.findUnknownAttribute(attributes);
    if (unknown != null) {
      throw realm.typeError(unknown);
    }
    return attributes;
  }

  @Override
  protected void onFulfilled(Object value) {
    if (module != null) {
      promise.resolve(realm, module.namespace());
      return;
    }
    try {
      module = ModuleRegistry.of(realm).load(request, referrer);
      module.evaluate().subscribe(realm, this);
    } catch (ThrownValue | StackOverflowError failure) {
      onRejected(PromiseObject.reasonFor(realm, failure));
    }
  }

  @Override
  protected void onRejected(Object reason) {
    promise.reject(realm, reason);
  }
}
