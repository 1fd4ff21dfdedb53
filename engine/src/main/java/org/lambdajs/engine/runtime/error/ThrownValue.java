package org.lambdajs.engine.runtime.error;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/** A value that a script threw. It has no Java stack trace. */
public final class ThrownValue extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Object value;
  private final transient StackTrace trace;

  /** The value that had no method for a call. If no script catches this, it explains the error. */
  public transient @Nullable Object receiver;

  public ThrownValue(Object value, StackTrace trace) {
    super(null, null, false, false);
    this.value = value;
    this.trace = trace;
  }

  /** An error keeps the place where it was made; any other value gets the current one. */
  public static ThrownValue of(Realm realm, Object value) {
    return new ThrownValue(
        value,
        value instanceof ErrorObject error ? error.trace() : StackTrace.capture(realm.agent));
  }

  /** The same error with one more innermost frame, for a place at which no code was running. */
  public ThrownValue startingAt(Realm realm, Location place) {
    List<Location> frames = new ArrayList<>(List.of(place));
    frames.addAll(trace.frames());
    StackTrace fuller = new StackTrace(frames);
    if (value instanceof ErrorObject error) {
      error.setTrace(realm, fuller);
    }
    return new ThrownValue(value, fuller);
  }

  public Object value() {
    return value;
  }

  public StackTrace trace() {
    return trace;
  }

  /** Such as {@code TypeError: x is not a function}; it never runs script. */
  @Override
  public String getMessage() {
    if (value instanceof JsObject object && object.peek("message") != null) {
      return ErrorObject.summary(object);
    }
    return Strings.isString(value) ? value.toString() : Descriptions.of(value);
  }
}
