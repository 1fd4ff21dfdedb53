package org.lambdajs.jsr223;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.MarkedValue;
import org.lambdajs.interop.PlainValue;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.ScriptValue;

/**
 * What a script has for a variable whose Java value it doesn't see live: a plain value, or what a
 * converter gave. It stays the same within an evaluation, and follows the host's in the next.
 */
final class VariableCopy {
  @Unscoped private final Object value;
  private Object item;
  private int evaluation;

  VariableCopy(Object value, Object item, int evaluation) {
    this.value = value;
    this.item = item;
    this.evaluation = evaluation;
  }

  /** Null for a primitive, and for a script's own object. */
  static @Nullable VariableCopy of(Session session, @Nullable Object value, Object item) {
    boolean needsNone =
        value == null
            || item == value
            || Primitives.toScript(value) != null
            || value instanceof ScriptValue;
    return needsNone ? null : new VariableCopy(requireNonNull(value), item, session.evaluation());
  }

  boolean isOf(@Nullable Object current) {
    // A scope may mark its service anew each time that it is asked.
    return current == value
        || (current instanceof MarkedValue one
            && value instanceof MarkedValue other
            && one.mark() == MarkedValue.Mark.SERVICE
            && other.mark() == one.mark()
            && one.value() == other.value());
  }

  Object current(Session session) {
    if (evaluation != session.evaluation()) {
      item = session.readmit(value, item);
      evaluation = session.evaluation();
    }
    return item;
  }

  /** The object that may hold what the script wrote, or null. */
  @Nullable JsObject plainObject() {
    return item instanceof PlainValue ? (JsObject) item : null;
  }
}
