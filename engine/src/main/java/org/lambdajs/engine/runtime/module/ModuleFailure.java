package org.lambdajs.engine.runtime.module;

import java.io.IOException;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;

/** Why a module can't be had, with the {@code code} that libraries test for, as Node names it. */
public final class ModuleFailure extends IOException {
  private static final long serialVersionUID = 1;

  public final String code;

  public ModuleFailure(String code, String reason) {
    super(reason);
    this.code = code;
  }

  /** The error that a script sees, for an attempt such as "Cannot import 'a' from b.js". */
  static ThrownValue toScript(Realm realm, String attempt, IOException cause) {
    ThrownValue error = realm.typeError(attempt + ": " + cause.getMessage());
    if (cause instanceof ModuleFailure failure) {
      ((JsObject) error.value()).putOwn("code", failure.code, Attributes.ALL);
    }
    return error;
  }

  /** Any failure to find a module lets a library go on without an optional dependency. */
  static ModuleFailure orNotFound(IOException cause, String code) {
    return cause instanceof ModuleFailure failure
        ? failure
        : new ModuleFailure(code, String.valueOf(cause.getMessage()));
  }
}
