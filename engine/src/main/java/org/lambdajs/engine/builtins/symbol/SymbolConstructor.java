package org.lambdajs.engine.builtins.symbol;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.builtin.Value;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Symbol;

/** #sec-symbol-constructor */
@Builtins("Symbol")
final class SymbolConstructor {
  @Value(name = "asyncDispose")
  static final Symbol ASYNC_DISPOSE = Symbol.ASYNC_DISPOSE;

  @Value(name = "asyncIterator")
  static final Symbol ASYNC_ITERATOR = Symbol.ASYNC_ITERATOR;

  @Value(name = "dispose")
  static final Symbol DISPOSE = Symbol.DISPOSE;

  @Value(name = "hasInstance")
  static final Symbol HAS_INSTANCE = Symbol.HAS_INSTANCE;

  @Value(name = "isConcatSpreadable")
  static final Symbol IS_CONCAT_SPREADABLE = Symbol.IS_CONCAT_SPREADABLE;

  @Value(name = "iterator")
  static final Symbol ITERATOR = Symbol.ITERATOR;

  @Value(name = "match")
  static final Symbol MATCH = Symbol.MATCH;

  @Value(name = "matchAll")
  static final Symbol MATCH_ALL = Symbol.MATCH_ALL;

  @Value(name = "replace")
  static final Symbol REPLACE = Symbol.REPLACE;

  @Value(name = "search")
  static final Symbol SEARCH = Symbol.SEARCH;

  @Value(name = "species")
  static final Symbol SPECIES = Symbol.SPECIES;

  @Value(name = "split")
  static final Symbol SPLIT = Symbol.SPLIT;

  @Value(name = "toPrimitive")
  static final Symbol TO_PRIMITIVE = Symbol.TO_PRIMITIVE;

  @Value(name = "toStringTag")
  static final Symbol TO_STRING_TAG = Symbol.TO_STRING_TAG;

  @Value(name = "unscopables")
  static final Symbol UNSCOPABLES = Symbol.UNSCOPABLES;

  private SymbolConstructor() {}

  @Constructor(length = 0, prototype = Intrinsic.SYMBOL_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object description) {
    if (newTarget != UNDEFINED) {
      throw realm.typeError("Symbol is not a constructor; call it without 'new'");
    }
    realm.agent.chargeTemporary(Footprint.PROPERTY);
    return new Symbol(description == UNDEFINED ? null : toStr(realm, description));
  }

  @Builtin(name = "for", length = 1)
  static Object forKey(Realm realm, Object self, Object key) {
    return realm.agent.registeredSymbol(toStr(realm, key));
  }

  @Builtin(name = "keyFor", length = 1)
  static Object keyFor(Realm realm, Object self, Object value) {
    if (!(value instanceof Symbol symbol)) {
      throw realm.typeError(Descriptions.of(value) + " is not a symbol");
    }
    return symbol.isRegistered() ? Root.orUndefined(symbol.description()) : UNDEFINED;
  }
}
