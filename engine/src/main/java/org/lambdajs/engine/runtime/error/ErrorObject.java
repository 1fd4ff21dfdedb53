package org.lambdajs.engine.runtime.error;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.object.Slots;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Strings;

/** An instance of {@code Error} or of one of its subclasses. */
public final class ErrorObject extends Slots.Of2 {
  private StackTrace trace;

  /** The Java exception that this error stands for, if any. */
  public @Nullable Throwable hostCause;

  private ErrorObject(JsObject prototype, StackTrace trace) {
    super(ShapeTree.sized(2).root(), prototype);
    this.trace = trace;
  }

  public static ErrorObject create(Realm realm, JsObject prototype, @Nullable String message) {
    return create(realm, prototype, message, null);
  }

  /** An error whose trace starts at the caller of {@code constructor}, if that is running. */
  public static ErrorObject create(
      Realm realm,
      JsObject prototype,
      @Nullable String message,
      @Nullable FunctionInstance constructor) {
    int limit = traceLimit(realm);
    // The host reports where an error was made even if the script wants no trace.
    int frames = Math.max(limit, 1);
    StackTrace trace = StackTrace.capture(realm.agent, frames, constructor);
    if (constructor != null && trace.top() == null) {
      trace = StackTrace.capture(realm.agent, frames);
    }
    realm.agent.chargeAllocation(
        (long) Footprint.BUILT_IN * (1 + trace.frames().size())
            + Footprint.ofString(message == null ? 0 : message.length()));
    ErrorObject error = create(prototype, message, trace, limit > 0);
    // The stack repeats the names of the error and of functions, which a script can make long.
    realm.agent.chargeAllocation(Strings.length(requireNonNull(error.peek("stack"))));
    return error;
  }

  public static ErrorObject create(JsObject prototype, @Nullable String message, StackTrace trace) {
    return create(prototype, message, trace, true);
  }

  private static ErrorObject create(
      JsObject prototype, @Nullable String message, StackTrace trace, boolean showTrace) {
    ErrorObject error = new ErrorObject(prototype, trace);
    error.putOwn("stack", "", Attributes.HIDDEN);
    if (message != null) {
      error.putOwn("message", message, Attributes.HIDDEN);
    }
    error.putOwn("stack", showTrace ? summary(error) + trace : summary(error), Attributes.HIDDEN);
    return error;
  }

  /** The number of frames that {@code Error.stackTraceLimit} asks for. */
  public static int traceLimit(Realm realm) {
    if (realm.isPristine(Intrinsic.ERROR)) {
      return Tuning.MAX_TRACE_FRAMES;
    }
    Object limit = realm.intrinsic(Intrinsic.ERROR).peek("stackTraceLimit");
    return limit != null && Numbers.isNumber(limit) ? Math.max((int) Numbers.unbox(limit), 0) : 0;
  }

  @Override
  public String builtinTag() {
    return "Error";
  }

  public StackTrace trace() {
    return trace;
  }

  /** Gives it frames that were not known when it was made. A stack that was changed stays. */
  public void setTrace(Realm realm, StackTrace fuller) {
    Object stack = peek("stack");
    String summary = summary(this);
    if (stack != null
        && Strings.isString(stack)
        && stack.toString().equals(summary + trace)
        && traceLimit(realm) > 0) {
      String text = summary + fuller;
      realm.agent.chargeAllocation(text.length());
      PropertyDescriptor own = getOwnProperty(realm, "stack");
      if (own != null && own.isWritable()) {
        set(realm, "stack", text, this);
      }
    }
    trace = fuller;
  }

  /** The name and message, as far as they can be read without running script. */
  public static String summary(JsObject error) {
    Object name = error.peek("name");
    Object message = error.peek("message");
    String head =
        name != null && Strings.isString(name) ? name.toString() : Descriptions.className(error);
    String text = message != null && Strings.isString(message) ? message.toString() : "";
    return text.isEmpty() || head.isEmpty() ? head + text : head + ": " + text;
  }

  @Override
  public Recipe recipe(Capture capture) {
    StackTrace frames = trace;
    Throwable cause = hostCause;
    return Recipe.of(
        copy -> new ErrorObject(copy.anyPrototype(), frames),
        (error, copy) -> error.hostCause = cause);
  }
}
