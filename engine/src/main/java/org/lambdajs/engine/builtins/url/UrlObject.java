package org.lambdajs.engine.builtins.url;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Strings;

/** A {@code URL}. */
public final class UrlObject extends JsObject {
  private Url url;
  private @Nullable SearchParamsObject parameters;

  UrlObject(JsObject prototype, Url url) {
    super(prototype);
    this.url = url;
  }

  public String href(Realm realm) {
    String href = url(realm).toString();
    realm.agent.chargeAllocation(Strings.checkLength(realm, href.length()));
    return href;
  }

  /** The query is written only now, so that a series of changes to it takes linear time. */
  Url url(Realm realm) {
    if (parameters != null && parameters.changed) {
      String query = parameters.serialize(realm);
      url.query = query.isEmpty() ? null : query;
      parameters.changed = false;
    }
    return url;
  }

  /** Takes a URL whose query may be new. */
  void replace(Realm realm, Url replacement) {
    if (parameters != null) {
      parameters.parse(realm, replacement.query == null ? "" : replacement.query);
    }
    url = replacement;
  }

  SearchParamsObject parameters(Realm realm) {
    if (parameters == null) {
      SearchParamsObject made =
          new SearchParamsObject(realm.intrinsic(Intrinsic.URL_SEARCH_PARAMS_PROTOTYPE));
      made.parse(realm, url.query == null ? "" : url.query);
      parameters = made;
    }
    return parameters;
  }

  @Override
  public Recipe recipe(Capture capture) {
    Url parts = url.copy();
    Ref<SearchParamsObject> query = capture.at("searchParams").ref(parameters);
    return Recipe.of(
        copy -> new UrlObject(copy.anyPrototype(), parts.copy()),
        (object, copy) -> object.parameters = query.orNull(copy));
  }
}
