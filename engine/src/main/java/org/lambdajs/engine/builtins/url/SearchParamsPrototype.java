package org.lambdajs.engine.builtins.url;

import static org.lambdajs.engine.builtins.url.UrlFamily.optional;
import static org.lambdajs.engine.builtins.url.UrlFamily.required;
import static org.lambdajs.engine.runtime.value.Root.NULL;

import java.util.Collections;
import java.util.List;
import org.lambdajs.engine.builtins.url.SearchParamsIterator.Yield;
import org.lambdajs.engine.builtins.url.SearchParamsObject.Pair;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;

/** What instances of {@code URLSearchParams} inherit. */
@Builtins(value = "URLSearchParams.prototype", tag = "URLSearchParams")
@Link(name = "constructor", to = Intrinsic.URL_SEARCH_PARAMS)
final class SearchParamsPrototype {
  private SearchParamsPrototype() {}

  @Getter("size")
  static int size(Realm realm, Object self) {
    return thisParameters(realm, self).pairs.size();
  }

  @Builtin(name = "append", length = 2)
  static void append(Realm realm, Object self, Object... arguments) {
    SearchParamsObject parameters = thisParameters(realm, self);
    parameters.pairs.add(pairOf(realm, arguments));
    parameters.changed = true;
  }

  @Builtin(name = "delete", length = 1)
  static void delete(Realm realm, Object self, Object... arguments) {
    thisParameters(realm, self)
        .remove(realm, nameOf(realm, arguments), optional(realm, arguments, 1));
  }

  @Builtin(name = "get", length = 1)
  static Object get(Realm realm, Object self, Object... arguments) {
    SearchParamsObject parameters = thisParameters(realm, self);
    int index = parameters.indexOf(realm, nameOf(realm, arguments), null);
    return index < 0 ? NULL : parameters.pairs.get(index).value();
  }

  @Builtin(name = "getAll", length = 1)
  static Object getAll(Realm realm, Object self, Object... arguments) {
    List<Pair> pairs = thisParameters(realm, self).pairs;
    String name = nameOf(realm, arguments);
    realm.agent.charge(pairs.size());
    JsArray values = JsArray.empty(realm);
    for (Pair pair : pairs) {
      if (pair.name().equals(name)) {
        values.append(realm, pair.value());
      }
    }
    return values;
  }

  @Builtin(name = "has", length = 1)
  static boolean has(Realm realm, Object self, Object... arguments) {
    SearchParamsObject parameters = thisParameters(realm, self);
    return parameters.indexOf(realm, nameOf(realm, arguments), optional(realm, arguments, 1)) >= 0;
  }

  @Builtin(name = "set", length = 2)
  static void set(Realm realm, Object self, Object... arguments) {
    SearchParamsObject parameters = thisParameters(realm, self);
    Pair pair = pairOf(realm, arguments);
    int first = parameters.indexOf(realm, pair.name(), null);
    parameters.remove(realm, pair.name(), null);
    parameters.pairs.add(first < 0 ? parameters.pairs.size() : first, pair);
  }

  @Builtin(name = "sort", length = 0)
  static void sort(Realm realm, Object self) {
    SearchParamsObject parameters = thisParameters(realm, self);
    realm.agent.charge(parameters.pairs.size());
    Collections.sort(parameters.pairs);
    parameters.changed = true;
  }

  @Builtin(name = "forEach", length = 1)
  static void forEach(Realm realm, Object self, Object callback, Object thisArg) {
    List<Pair> pairs = thisParameters(realm, self).pairs;
    JsObject function = Calls.callable(realm, callback);
    for (int i = 0; i < pairs.size(); i++) {
      realm.agent.charge(1);
      function.call(thisArg, pairs.get(i).value(), pairs.get(i).name(), self);
    }
  }

  @Builtin(name = "entries", length = 0, aliases = "@@iterator")
  static Object entries(Realm realm, Object self) {
    return new SearchParamsIterator(realm, thisParameters(realm, self), Yield.PAIRS);
  }

  @Builtin(name = "keys", length = 0)
  static Object keys(Realm realm, Object self) {
    return new SearchParamsIterator(realm, thisParameters(realm, self), Yield.NAMES);
  }

  @Builtin(name = "values", length = 0)
  static Object values(Realm realm, Object self) {
    return new SearchParamsIterator(realm, thisParameters(realm, self), Yield.VALUES);
  }

  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self) {
    return thisParameters(realm, self).serialize(realm);
  }

  private static String nameOf(Realm realm, Object[] arguments) {
    return required(realm, arguments, 0, "name");
  }

  private static Pair pairOf(Realm realm, Object[] arguments) {
    return new Pair(nameOf(realm, arguments), required(realm, arguments, 1, "value"));
  }

  private static SearchParamsObject thisParameters(Realm realm, Object self) {
    if (self instanceof SearchParamsObject parameters) {
      return parameters;
    }
    throw realm.typeError(Descriptions.of(self) + " is not a URLSearchParams");
  }
}
