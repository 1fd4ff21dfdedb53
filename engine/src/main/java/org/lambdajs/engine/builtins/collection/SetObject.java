package org.lambdajs.engine.builtins.collection;

import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.object.JsObject;

/** A {@code Set}. */
public final class SetObject extends JsObject {
  public final OrderedTable table;

  public SetObject(JsObject prototype) {
    this(prototype, new OrderedTable(false));
  }

  SetObject(JsObject prototype, OrderedTable table) {
    super(prototype);
    this.table = table;
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<OrderedTable> entries = capture.need(table);
    return Recipe.of(copy -> new SetObject(copy.anyPrototype(), entries.in(copy)));
  }
}
