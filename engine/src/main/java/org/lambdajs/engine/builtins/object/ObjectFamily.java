package org.lambdajs.engine.builtins.object;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Dialect;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class ObjectFamily {
  private ObjectFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return id == Intrinsic.OBJECT
        ? ObjectConstructorTable.INSTANCE.constructor(realm)
        : ObjectPrototypeTable.INSTANCE
            .table()
            .install(
                realm,
                realm.agent.host.dialect() == null ? new ChainEnd() : new SupplyingChainEnd());
  }

  /** The original {@code Object.prototype.toString}, whatever a script has put in its place. */
  public static JsObject toStringFunction(Realm realm) {
    return ObjectPrototypeTable.INSTANCE.function(realm, "toString");
  }

  /** {@code Object.prototype}, which can never be given a prototype. */
  private static class ChainEnd extends JsObject {
    ChainEnd() {
      super(null);
    }

    @Override
    public boolean setPrototypeOf(Realm realm, @Nullable JsObject newPrototype) {
      return newPrototype == null;
    }
  }

  /** Every failed read ends here, so no other object needs to know of the dialect. */
  private static final class SupplyingChainEnd extends ChainEnd {
    @Override
    public boolean suppliesMissing() {
      return true;
    }

    @Override
    public Object get(Realm realm, Object key, Object receiver) {
      Dialect dialect = realm.agent.host.dialect();
      return dialect != null && receiver instanceof JsObject object && !hasOwnProperty(realm, key)
          ? dialect.missingProperty(object, key)
          : super.get(realm, key, receiver);
    }
  }
}
