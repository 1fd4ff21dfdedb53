package org.lambdajs.engine.builtins;

import org.lambdajs.engine.builtins.array.ArrayFamily;
import org.lambdajs.engine.builtins.bigint.BigIntFamily;
import org.lambdajs.engine.builtins.binary.BinaryFamily;
import org.lambdajs.engine.builtins.bool.BooleanFamily;
import org.lambdajs.engine.builtins.collection.CollectionFamily;
import org.lambdajs.engine.builtins.date.DateFamily;
import org.lambdajs.engine.builtins.disposable.DisposableFamily;
import org.lambdajs.engine.builtins.error.ErrorFamily;
import org.lambdajs.engine.builtins.function.FunctionFamily;
import org.lambdajs.engine.builtins.generator.GeneratorFamily;
import org.lambdajs.engine.builtins.global.GlobalFamily;
import org.lambdajs.engine.builtins.intl.IntlFamily;
import org.lambdajs.engine.builtins.iterator.IteratorFamily;
import org.lambdajs.engine.builtins.json.JsonFamily;
import org.lambdajs.engine.builtins.math.MathFamily;
import org.lambdajs.engine.builtins.memory.MemoryFamily;
import org.lambdajs.engine.builtins.number.NumberFamily;
import org.lambdajs.engine.builtins.object.ObjectFamily;
import org.lambdajs.engine.builtins.promise.PromiseFamily;
import org.lambdajs.engine.builtins.reflect.ReflectFamily;
import org.lambdajs.engine.builtins.regexp.RegExpFamily;
import org.lambdajs.engine.builtins.string.StringFamily;
import org.lambdajs.engine.builtins.symbol.SymbolFamily;
import org.lambdajs.engine.builtins.temporal.TemporalFamily;
import org.lambdajs.engine.builtins.url.UrlFamily;
import org.lambdajs.engine.builtins.web.WebFamily;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Sends the creation of each intrinsic to its family. */
public final class Families {
  private Families() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id.family()) {
      case OBJECT -> ObjectFamily.create(realm, id);
      case FUNCTION -> FunctionFamily.create(realm, id);
      case ERROR -> ErrorFamily.create(realm, id);
      case GLOBAL -> GlobalFamily.create(realm, id);
      case SYMBOL -> SymbolFamily.create(realm, id);
      case BOOLEAN -> BooleanFamily.create(realm, id);
      case NUMBER -> NumberFamily.create(realm, id);
      case BIGINT -> BigIntFamily.create(realm, id);
      case MATH -> MathFamily.create(realm, id);
      case DATE -> DateFamily.create(realm, id);
      case JSON -> JsonFamily.create(realm, id);
      case ARRAY -> ArrayFamily.create(realm, id);
      case STRING -> StringFamily.create(realm, id);
      case REGEXP -> RegExpFamily.create(realm, id);
      case COLLECTION -> CollectionFamily.create(realm, id);
      case MEMORY -> MemoryFamily.create(realm, id);
      case ITERATOR -> IteratorFamily.create(realm, id);
      case GENERATOR -> GeneratorFamily.create(realm, id);
      case PROMISE -> PromiseFamily.create(realm, id);
      case DISPOSABLE -> DisposableFamily.create(realm, id);
      case REFLECT -> ReflectFamily.create(realm, id);
      case BINARY -> BinaryFamily.create(realm, id);
      case WEB -> WebFamily.create(realm, id);
      case TEMPORAL -> TemporalFamily.create(realm, id);
      case URL -> UrlFamily.create(realm, id);
      case INTL -> IntlFamily.create(realm, id);
    };
  }
}
