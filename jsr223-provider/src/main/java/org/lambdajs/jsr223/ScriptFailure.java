package org.lambdajs.jsr223;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.EvaluationException;
import org.lambdajs.engine.builtins.console.Inspector;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.error.StackTrace;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.host.HostObject;
import org.lambdajs.jsr223.hint.Hints;
import org.lambdajs.jsr223.text.SourceLine;

/** Every failure that the engine reports. What ties it to a realm is not serialised. */
@Unscoped
final class ScriptFailure extends EvaluationException {
  private static final long serialVersionUID = 1;

  private final String message;
  private final List<String> stack;
  private final @Nullable String sourceLine;

  /** How far the place has moved to the left because the source line was cut. */
  private final int columnsCut;

  private transient @Nullable Object thrownValue;
  private transient @Nullable Session session;
  private transient @Nullable RuntimeException original;

  private ScriptFailure(
      String reason, StackTrace trace, @Nullable String hint, @Nullable Realm realm) {
    this(reason, trace, trace.placeToReport(), hint == null ? "" : "; " + hint, realm);
  }

  private ScriptFailure(
      String reason,
      StackTrace trace,
      @Nullable Location top,
      String advice,
      @Nullable Realm realm) {
    super(
        reason,
        top == null ? null : top.fileName(),
        top == null ? -1 : top.line(),
        top == null ? -1 : top.column());
    this.message =
        top == null
            ? reason + advice
            : reason
                + " in "
                + top.fileName()
                + " at line "
                + top.line()
                + ", column "
                + top.column()
                + advice;
    SourceLine line = top == null ? null : SourceLine.at(top, realm);
    this.sourceLine = line == null ? null : line.text();
    this.columnsCut = line == null ? 0 : line.columnsCut();
    List<String> frames = new ArrayList<>();
    for (Location frame : trace.frames()) {
      frames.add(frame.toString());
    }
    this.stack = List.copyOf(frames);
  }

  /** For a failure that has no place in a script. */
  static ScriptFailure of(String message, @Nullable Throwable cause) {
    ScriptFailure failure = new ScriptFailure(message, new StackTrace(List.of()), null, null);
    failure.initCause(cause);
    return failure;
  }

  static ScriptFailure ofSyntax(
      ParseException error, String text, String fileName, @Nullable SourceOptions options) {
    Source source = new Source(text, null, null, options == null ? null : options.mapLink());
    Location place = Location.in(null, fileName, source, error.offset());
    boolean isBody = options != null && options.isFunctionBody();
    return new ScriptFailure(
        "SyntaxError: " + error.getMessage(),
        new StackTrace(List.of(place)),
        isBody ? Hints.forFunctionBody(error) : Hints.forSyntax(error),
        null);
  }

  static ScriptFailure of(Session session, ThrownValue thrown) {
    ScriptFailure failure =
        new ScriptFailure(
            describe(session, thrown),
            thrown.trace(),
            Hints.forThrown(session.realm, thrown),
            session.realm);
    failure.initCause(causeOf(thrown.value()));
    failure.thrownValue = session.toJava(thrown.value());
    failure.session = session;
    failure.original = thrown;
    return failure;
  }

  static EvaluationException of(Session session, Termination stop) {
    ScriptFailure failure =
        new ScriptFailure(
            String.valueOf(stop.getMessage()), stop.trace(), Hints.forStop(stop), session.realm);
    failure.original = stop;
    failure.session = session;
    return new ScriptStop(stop.reason(), failure);
  }

  /** An error that wraps a Java exception as its {@code cause} still leads to it. */
  private static @Nullable Throwable causeOf(Object value) {
    Throwable cause = JavaExceptions.behind(value);
    return cause == null && value instanceof ErrorObject error
        ? JavaExceptions.behind(Root.orUndefined(error.peek("cause")))
        : cause;
  }

  static String describe(Session session, ThrownValue thrown) {
    if (thrown.value() instanceof HostObject host) {
      return host.target instanceof Throwable ? host.target.toString() : host.hostClass().name();
    }
    if (thrown.value() instanceof JsObject object
        && !(object instanceof ExoticObject)
        && !(object instanceof ErrorObject)
        && object.peek("message") == null) {
      try {
        return Inspector.inspect(session.realm, object, 0);
      } catch (ThrownValue | Termination unprintable) {
        return thrown.getMessage();
      }
    }
    return thrown.getMessage();
  }

  /** What to go on with inside a realm. A thrown value can return only to its own. */
  @Nullable RuntimeException originalFor(Session receiver) {
    return receiver == session ? original : null;
  }

  @Override
  public String getMessage() {
    return message;
  }

  @Override
  public @Nullable Object getThrownValue() {
    return thrownValue;
  }

  @Override
  public List<String> getScriptStack() {
    return stack;
  }

  @Override
  public @Nullable String getSourceLine() {
    return sourceLine;
  }

  @Override
  public int getSourceLineColumn() {
    return getColumnNumber() - columnsCut;
  }

  /** Names the public type, since this one is nothing that a host could catch. */
  @Override
  public String toString() {
    return EvaluationException.class.getName() + ": " + message;
  }
}
