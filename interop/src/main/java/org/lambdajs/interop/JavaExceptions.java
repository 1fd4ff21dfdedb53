package org.lambdajs.interop;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;

/** Turns what Java code threw into what a script can catch, and finds it again. */
public final class JavaExceptions {
  /** What a Java exception keeps of a usual stack. */
  private static final int STACK_TRACE_BYTES = 1 << 10;

  private JavaExceptions() {}

  /** What to throw into the script. The JVM's own errors go on as they are. */
  public static RuntimeException toScript(Bridge bridge, Throwable exception) {
    if (exception instanceof ThrownValue || exception instanceof Termination) {
      return (RuntimeException) exception;
    }
    if (exception instanceof VirtualMachineError fatal) {
      throw fatal;
    }
    Realm realm = bridge.realm;
    realm.agent.requireRunning();
    if (exception instanceof InterruptedException) {
      Thread.currentThread().interrupt();
      return realm.agent.budget.stop(Termination.Reason.INTERRUPT);
    }
    RuntimeException original = bridge.recover(exception);
    return original != null ? original : ThrownValue.of(realm, errorFor(bridge, exception));
  }

  /** The value that a script receives for an exception, when it is not thrown. */
  public static Object valueFor(Bridge bridge, Throwable exception) {
    return bridge.recover(exception) instanceof ThrownValue thrown
        ? thrown.value()
        : errorFor(bridge, exception);
  }

  /** The JDK's collections quote an element that they refuse, and with it its hidden members. */
  private static Throwable withoutQuotes(Throwable exception) {
    StackTraceElement[] trace = exception.getStackTrace();
    String thrower = trace.length == 0 ? "" : trace[0].getClassName();
    String place = thrower.substring(0, thrower.lastIndexOf('.') + 1);
    if (exception.getMessage() == null
        || !(place.equals("java.util.") || place.equals("java.util.stream."))) {
      return exception;
    }
    String message =
        "a collection refused an element, as it does a duplicate; lambdajs.expose hides the details";
    if (exception.getClass() == IllegalArgumentException.class) {
      return new IllegalArgumentException(message);
    }
    return exception.getClass() == IllegalStateException.class
        ? new IllegalStateException(message)
        : exception;
  }

  private static ErrorObject errorFor(Bridge bridge, Throwable thrown) {
    Throwable exception = bridge.policy().members() == null ? thrown : withoutQuotes(thrown);
    Realm realm = bridge.realm;
    realm.agent.chargeAllocation(STACK_TRACE_BYTES);
    JsObject prototype = realm.intrinsic(Intrinsic.ERROR_PROTOTYPE);
    ErrorObject error = ErrorObject.create(realm, prototype, exception.getMessage());
    error.hostCause = exception;
    error.putOwn("name", exception.getClass().getName(), Attributes.HIDDEN);
    error.putOwn("stack", ErrorObject.summary(error) + error.trace(), Attributes.HIDDEN);
    return error;
  }

  /** The Java exception that a thrown value stands for, or null. */
  public static @Nullable Throwable behind(Object value) {
    if (value instanceof ErrorObject error) {
      return error.hostCause;
    }
    return value instanceof JavaObject host && host.target instanceof Throwable cause
        ? cause
        : null;
  }
}
