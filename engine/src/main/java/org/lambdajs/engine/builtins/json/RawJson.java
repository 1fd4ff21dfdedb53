package org.lambdajs.engine.builtins.json;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;

/** The result of {@code JSON.rawJSON}: the text of a primitive, which is written as it is. */
public final class RawJson extends JsObject {
  public final String text;

  /** The caller knows that the text is valid. */
  public RawJson(Realm realm, String text) {
    super(null);
    this.text = text;
    putOwn("rawJSON", text, Attributes.ENUMERABLE);
    preventExtensions(realm);
  }

  @Override
  public Recipe recipe(Capture capture) {
    String json = text;
    return Recipe.of(copy -> new RawJson(copy.realm, json));
  }
}
