package org.lambdajs.engine.builtins.symbol;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.object.PrimitiveObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Symbol;

/** #sec-properties-of-the-symbol-prototype-object */
@Builtins(value = "Symbol.prototype", tag = "Symbol")
@Link(name = "constructor", to = Intrinsic.SYMBOL)
final class SymbolPrototype {
  private SymbolPrototype() {}

  @Getter("description")
  static Object description(Realm realm, Object self) {
    return Root.orUndefined(thisSymbol(realm, self).description());
  }

  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self) {
    return thisSymbol(realm, self).toText(realm);
  }

  @Builtin(name = "valueOf", length = 0)
  static Object valueOf(Realm realm, Object self) {
    return thisSymbol(realm, self);
  }

  @Builtin(name = "@@toPrimitive", length = 1, attributes = Attributes.CONFIGURABLE)
  static Object primitive(Realm realm, Object self) {
    return thisSymbol(realm, self);
  }

  private static Symbol thisSymbol(Realm realm, Object self) {
    if (PrimitiveObject.unwrap(self) instanceof Symbol symbol) {
      return symbol;
    }
    throw realm.typeError(Descriptions.of(self) + " is not a symbol");
  }
}
