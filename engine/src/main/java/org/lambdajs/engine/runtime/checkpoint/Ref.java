package org.lambdajs.engine.runtime.checkpoint;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Stands in an image for one part of the realm, or for none. */
public final class Ref<T> {
  /** The place in a {@link Copy} that stays empty. */
  static final int NONE = 0;

  /** Set once, before the image is complete. */
  int number = NONE;

  Ref() {}

  public T in(Copy copy) {
    return requireNonNull(orNull(copy));
  }

  @SuppressWarnings("unchecked") // A recipe makes a part of the class that it was asked of.
  public @Nullable T orNull(Copy copy) {
    return (T) copy.parts[number];
  }
}
