package org.lambdajs.engine.builtins.url;

import static org.lambdajs.engine.builtins.url.UrlFamily.text;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lambdajs.engine.builtins.url.SearchParamsObject.Pair;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Symbol;

/** {@code URLSearchParams}, from a query, from pairs, or from the properties of an object. */
@Builtins("URLSearchParams")
final class SearchParamsConstructor {
  private SearchParamsConstructor() {}

  @Constructor(length = 0, prototype = Intrinsic.URL_SEARCH_PARAMS_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object init) {
    JsObject target = Calls.requireNew(realm, newTarget, "URLSearchParams");
    SearchParamsObject parameters =
        new SearchParamsObject(
            Calls.prototypeFor(realm, target, Intrinsic.URL_SEARCH_PARAMS_PROTOTYPE));
    realm.agent.pin(parameters);
    if (init instanceof JsObject object) {
      JsObject method = Properties.getMethod(realm, object, Symbol.ITERATOR);
      if (method == null) {
        addProperties(realm, object, parameters.pairs);
      } else {
        addPairs(realm, IteratorRecord.fromMethod(realm, object, method), parameters.pairs);
      }
    } else if (init != UNDEFINED) {
      String query = text(realm, init);
      parameters.parse(realm, query.startsWith("?") ? query.substring(1) : query);
    }
    return parameters;
  }

  private static void addPairs(Realm realm, IteratorRecord source, List<Pair> pairs) {
    for (Object item = source.step(realm); item != null; item = source.step(realm)) {
      List<Object> parts =
          item instanceof JsObject ? IteratorRecord.of(realm, item).toList(realm) : List.of();
      if (parts.size() != 2) {
        throw realm.typeError("Each pair must be [name, value], not " + Descriptions.of(item));
      }
      pairs.add(new Pair(text(realm, parts.get(0)), text(realm, parts.get(1))));
    }
  }

  private static void addProperties(Realm realm, JsObject object, List<Pair> pairs) {
    // Keys that differ only in their lone surrogates become one name.
    Map<String, Pair> byName = new LinkedHashMap<>();
    for (Object key : object.ownKeys(realm)) {
      PropertyDescriptor own = object.getOwnProperty(realm, key);
      if (own != null && own.isEnumerable()) {
        String name = text(realm, key);
        byName.put(name, new Pair(name, text(realm, object.get(realm, key))));
      }
    }
    pairs.addAll(byName.values());
  }
}
