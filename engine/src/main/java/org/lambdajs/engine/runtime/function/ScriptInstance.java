package org.lambdajs.engine.runtime.function;

import org.lambdajs.engine.runtime.Realm;

/** One evaluation of a source text: the realm it runs in and the name it goes by. */
public record ScriptInstance(Realm realm, String fileName, boolean isBuiltin) {
  public ScriptInstance(Realm realm, String fileName) {
    this(realm, fileName, false);
  }

  /**
   * For built-ins that are written in the language. They are in no stack trace, take no steps, and
   * define the elements that they assign.
   */
  public static ScriptInstance ofBuiltins(Realm realm) {
    return new ScriptInstance(realm, "<built-in>", true);
  }
}
