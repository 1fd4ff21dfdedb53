package org.lambdajs.jsr223.nashorn;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.access.Level;
import org.lambdajs.interop.host.HostMethod;

/** An error's {@code printStackTrace}, and the properties that say where it was made. */
final class ErrorMembers extends NativeFunction {
  private static final String PRINT = "printStackTrace";

  private final Bridge bridge;

  private ErrorMembers(Bridge bridge) {
    super(bridge.realm, PRINT, 0);
    this.bridge = bridge;
  }

  static @Nullable Object find(Bridge bridge, ErrorObject error, Object key) {
    if (key.equals(PRINT)) {
      return new ErrorMembers(bridge);
    }
    Location place = error.trace().top();
    if (place != null && key.equals("lineNumber")) {
      return place.line();
    }
    return place != null && key.equals("fileName") ? place.fileName() : null;
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    if (!(self instanceof ErrorObject error)) {
      throw realm.typeError(PRINT + " needs an error, not " + Descriptions.of(self));
    }
    JsObject javaMethod = arguments.length > 0 ? HostMethod.find(bridge, error, PRINT) : null;
    if (javaMethod != null) {
      return javaMethod.invoke(error, arguments);
    }
    Throwable cause = error.hostCause;
    if (cause != null && bridge.policy().allows(Level.OBJECTS)) {
      StringWriter text = new StringWriter();
      cause.printStackTrace(new PrintWriter(text));
      bridge.printLine(text.toString().stripTrailing(), true);
    } else {
      bridge.printLine(ErrorObject.summary(error) + error.trace(), true);
    }
    return UNDEFINED;
  }

  @Override
  public Recipe recipe(Capture capture) {
    return Recipe.of(copy -> new ErrorMembers(Bridge.of(copy)));
  }
}
