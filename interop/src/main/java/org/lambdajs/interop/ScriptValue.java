package org.lambdajs.interop;

/** A view of a script object, which becomes that object again when it is handed back. */
public interface ScriptValue {
  Handle handle();
}
