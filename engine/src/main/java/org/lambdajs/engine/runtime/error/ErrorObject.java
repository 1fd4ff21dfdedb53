package org.lambdajs.engine.runtime.error;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Slots;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/** An instance of {@code Error} or of one of its subclasses. */
public final class ErrorObject extends Slots.Of2 {
  private final StackTrace trace;

  /** The Java exception that this error stands for, if any. */
  public @Nullable Throwable hostCause;

  private ErrorObject(JsObject prototype, StackTrace trace) {
    super(ShapeTree.sized(2).root(), prototype);
    this.trace = trace;
  }

  public static ErrorObject create(Realm realm, JsObject prototype, @Nullable String message) {
    return create(prototype, message, StackTrace.capture(realm.agent));
  }

  public static ErrorObject create(JsObject prototype, @Nullable String message, StackTrace trace) {
    ErrorObject error = new ErrorObject(prototype, trace);
    error.putOwn("stack", "", Attributes.HIDDEN);
    if (message != null) {
      error.putOwn("message", message, Attributes.HIDDEN);
    }
    error.putOwn("stack", summary(error) + trace, Attributes.HIDDEN);
    return error;
  }

  public StackTrace trace() {
    return trace;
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
}
