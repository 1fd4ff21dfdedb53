package org.lambdajs.engine.builtins.global;

import org.lambdajs.engine.builtins.console.ConsoleObject;
import org.lambdajs.engine.builtins.web.WebGlobalsTable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.MemberTable;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class GlobalFamily {
  /** The members of the global object. */
  public static final MemberTable MEMBERS =
      MemberTable.of(
          GlobalNamesTable.INSTANCE, GlobalFunctionsTable.INSTANCE, WebGlobalsTable.INSTANCE);

  private GlobalFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return id == Intrinsic.EVAL
        ? IndirectEvalTable.INSTANCE.function(realm, "eval")
        : ConsoleObject.create(realm);
  }
}
