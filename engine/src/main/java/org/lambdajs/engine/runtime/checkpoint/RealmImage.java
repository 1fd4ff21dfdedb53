package org.lambdajs.engine.runtime.checkpoint;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.StorageImage;

/** A frozen realm. It holds nothing of the realm that it was taken from, and never changes. */
public final class RealmImage {
  // Each has a part's place at the number of its reference, less one.
  private final Recipe.Maker<?>[] makers;
  private final @Nullable StorageImage[] storages;
  private final Recipe[] recipes;

  RealmImage(List<Visit> parts) {
    makers = new Recipe.Maker<?>[parts.size()];
    storages = new StorageImage[parts.size()];
    recipes = new Recipe[parts.size()];
    for (int i = 0; i < recipes.length; i++) {
      recipes[i] = requireNonNull(parts.get(i).recipe);
      makers[i] = recipes[i].maker;
      storages[i] = parts.get(i).storage;
    }
  }

  /** Gives its state to a new realm of a new agent. No limit applies, and no script runs. */
  public Copy restore(Realm realm) {
    realm.agent.postponePolls();
    Copy copy = new Copy(realm, makers.length + 1);
    @Nullable Object[] parts = copy.parts;
    for (int i = 0; i < makers.length; i++) {
      parts[i + 1] = makers[i].make(copy);
    }
    for (int i = 0; i < storages.length; i++) {
      StorageImage storage = storages[i];
      if (storage != null) {
        storage.restore((JsObject) requireNonNull(parts[i + 1]), copy);
      }
    }
    for (int i = 0; i < recipes.length; i++) {
      Recipe.Filler<Object> filler = recipes[i].filler;
      if (filler != null) {
        filler.fill(requireNonNull(parts[i + 1]), copy);
      }
    }
    return copy;
  }
}
