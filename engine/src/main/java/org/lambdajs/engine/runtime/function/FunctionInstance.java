package org.lambdajs.engine.runtime.function;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.object.JsObject;

/** A function of one script instance: what all its closures share, in one realm. */
public final class FunctionInstance {
  public final FunctionInfo info;
  public final ScriptInstance script;

  /** The best code so far. */
  public Executable executable;

  /** The first tier's code, which also keeps the profile; null before the first call. */
  public @Nullable Executable baseline;

  private int closureCount;
  private @Nullable Assumption singleClosure;
  private @Nullable IdentityHashMap<Object, JsObject> templateObjects;

  public FunctionInstance(FunctionInfo info, ScriptInstance script) {
    this.info = info;
    this.script = script;
    this.executable = script.realm().agent.services.launcher();
  }

  /** The template objects of the function's tagged templates, by site. */
  public IdentityHashMap<Object, JsObject> templateObjects() {
    if (templateObjects == null) {
      templateObjects = new IdentityHashMap<>(2);
    }
    return templateObjects;
  }

  void noteClosure() {
    if (closureCount < 2 && ++closureCount == 2 && singleClosure != null) {
      singleClosure.invalidate();
    }
  }

  /** Holds while there is only one closure of this function; null when there are more. */
  public @Nullable Assumption singleClosure() {
    if (closureCount > 1) {
      return null;
    }
    if (singleClosure == null) {
      singleClosure = new Assumption("a second closure was made");
    }
    return singleClosure;
  }
}
