package org.lambdajs.engine.builtins.error;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.builtin.Value;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.StackTrace;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-error-constructor */
@Builtins("Error")
final class ErrorConstructor {
  @Value(name = "stackTraceLimit", attributes = Attributes.ALL)
  static final int STACK_TRACE_LIMIT = Tuning.MAX_TRACE_FRAMES;

  private ErrorConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.ERROR_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object message, Object options) {
    return create(realm, newTarget, Intrinsic.ERROR_PROTOTYPE, message, options);
  }

  /** What all error constructors do first. */
  static ErrorObject create(
      Realm realm, Object newTarget, Intrinsic fallback, Object message, Object options) {
    JsObject prototype =
        newTarget instanceof JsObject target
            ? Calls.prototypeFor(realm, target, fallback)
            : realm.intrinsic(fallback);
    String text = message == UNDEFINED ? null : toStr(realm, message);
    ErrorObject error = ErrorObject.create(realm, prototype, text, instanceOf(newTarget));
    if (options instanceof JsObject object && object.hasProperty(realm, "cause")) {
      error.putOwn("cause", object.get(realm, "cause"), Attributes.HIDDEN);
    }
    Object prepared = preparedStack(realm, error, error.trace());
    if (prepared != null) {
      error.defineOwnProperty(realm, "stack", PropertyDescriptor.data(prepared, Attributes.HIDDEN));
    }
    return error;
  }

  private static @Nullable Object preparedStack(Realm realm, JsObject error, StackTrace trace) {
    return realm.isUntouched(Intrinsic.ERROR) ? null : realm.agent.host.prepareStack(error, trace);
  }

  private static @Nullable FunctionInstance instanceOf(Object function) {
    return function instanceof Closure closure ? closure.instance : null;
  }

  /**
   * V8's way to give any object a {@code stack}, without the frames from {@code hidden} inwards.
   */
  @Builtin(name = "captureStackTrace", length = 2)
  static void captureStackTrace(Realm realm, Object self, Object target, Object hidden) {
    if (!(target instanceof JsObject object)) {
      throw realm.typeError(
          "Error.captureStackTrace needs an object, not " + Descriptions.of(target));
    }
    StackTrace trace =
        StackTrace.capture(realm.agent, ErrorObject.traceLimit(realm), instanceOf(hidden));
    Object prepared = preparedStack(realm, object, trace);
    Object stack =
        prepared != null ? prepared : Strings.made(realm, heading(realm, object) + trace);
    Properties.defineOrThrow(
        realm, object, "stack", PropertyDescriptor.data(stack, Attributes.HIDDEN));
  }

  /** A constructor calls {@code captureStackTrace} early, when its getters may not work yet. */
  private static String heading(Realm realm, JsObject error) {
    try {
      return ErrorPrototype.toText(realm, error).toString();
    } catch (ThrownValue notReady) {
      return ErrorObject.summary(error);
    }
  }

  @Builtin(name = "isError", length = 1)
  static boolean isError(Realm realm, Object self, Object value) {
    return value instanceof ErrorObject;
  }
}
