package org.lambdajs.engine.builtins.collection;

import org.lambdajs.engine.runtime.object.JsObject;

/** A {@code Map}. */
public final class MapObject extends JsObject {
  public final OrderedTable table = new OrderedTable(true);

  public MapObject(JsObject prototype) {
    super(prototype);
  }
}
