package org.lambdajs.engine.builtins.collection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.object.JsObject;

/** A {@code WeakSet}. */
public final class WeakSetObject extends JsObject {
  final Set<Object> members = Collections.newSetFromMap(new WeakHashMap<>());

  WeakSetObject(JsObject prototype) {
    super(prototype);
  }

  @Override
  public Recipe recipe(Capture capture) {
    List<Object> held = new ArrayList<>();
    for (Object member : members) {
      capture.onceReached(member, () -> held.add(capture.item(member)));
    }
    return Recipe.of(
        copy -> new WeakSetObject(copy.anyPrototype()),
        (set, copy) -> {
          for (Object member : held) {
            set.members.add(copy.item(member));
          }
        });
  }
}
