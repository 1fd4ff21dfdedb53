package org.lambdajs.jsr223;

import java.io.InvalidObjectException;
import java.util.Set;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.lambdajs.LambdaJsScript;

/**
 * The serial form of a compiled script. Streams hold the names of this class and of its fields, so
 * none of them may change. Reading one parses nothing and runs nothing.
 */
class DetachedScript extends LambdaJsScript {
  private static final long serialVersionUID = 1;

  /** Goes up when an older release would run a newer stream wrongly. */
  private static final int VERSION = 1;

  private final int version;
  private final String source;
  private final @Nullable String fileName;

  DetachedScript(String source, @Nullable String fileName) {
    this.version = VERSION;
    this.source = source;
    this.fileName = fileName;
  }

  final Object readResolve() throws InvalidObjectException {
    if (version != VERSION) {
      throw new InvalidObjectException(
          "The script was serialised in form "
              + version
              + ", but this LambdaJS reads form "
              + VERSION
              + "; use the same release on both sides");
    }
    if (source == null) {
      throw new InvalidObjectException("The serialised script has no source");
    }
    return this;
  }

  @Override
  public LambdaJsScript attachTo(ScriptEngine engine) throws ScriptException {
    return LambdaJsEngine.require(engine).compile(source, fileName, options());
  }

  /** This form is older than TypeScript, so it holds JavaScript under any name. */
  SourceOptions options() {
    return new SourceOptions(null, false, false, true);
  }

  @Override
  public ScriptEngine getEngine() {
    throw detached();
  }

  @Override
  public Object eval(ScriptContext context) {
    throw detached();
  }

  @Override
  public Set<String> getFreeVariables() {
    throw detached();
  }

  private static IllegalStateException detached() {
    return new IllegalStateException(
        "A deserialised script has no engine; use the script that attachTo(engine) returns");
  }
}
