package org.lambdajs.engine.builtins.url;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.iteration.IteratorResults;
import org.lambdajs.engine.runtime.iteration.NativeIterator;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.value.Descriptions;

/** Walks the pairs by index, so it sees the changes that are made on the way. */
@Builtins(value = "URLSearchParamsIterator.prototype", tag = "URLSearchParams Iterator")
final class SearchParamsIterator extends NativeIterator {
  enum Yield {
    NAMES,
    VALUES,
    PAIRS
  }

  private final SearchParamsObject parameters;
  private final Yield kind;
  private int index;

  SearchParamsIterator(Realm realm, SearchParamsObject parameters, Yield kind) {
    super(realm.intrinsic(Intrinsic.URL_SEARCH_PARAMS_ITERATOR_PROTOTYPE));
    realm.agent.chargeTemporary(Footprint.BUILT_IN);
    this.parameters = parameters;
    this.kind = kind;
  }

  @Builtin(name = "next", length = 0)
  static Object next(Realm realm, Object self) {
    if (self instanceof SearchParamsIterator iterator) {
      return IteratorResults.ofStep(realm, iterator.advance(realm));
    }
    throw realm.typeError(Descriptions.of(self) + " is not an iterator of URLSearchParams");
  }

  @Override
  public @Nullable Object advance(Realm realm) {
    if (index >= parameters.pairs.size()) {
      return null;
    }
    SearchParamsObject.Pair pair = parameters.pairs.get(index++);
    return switch (kind) {
      case NAMES -> pair.name();
      case VALUES -> pair.value();
      case PAIRS -> JsArray.of(realm, pair.name(), pair.value());
    };
  }

  @Override
  public String nextMethodName() {
    return "URLSearchParamsIterator.prototype.next";
  }

  @Override
  public Recipe recipe(Capture capture) {
    throw capture.refusal("an iterator of URLSearchParams");
  }
}
