package org.lambdajs.engine.runtime.checkpoint;

import org.jspecify.annotations.Nullable;

/** How to make one part of a realm again. All parts are made before any is filled in. */
public final class Recipe {
  /** Makes the part. It may use only the references that {@link Capture#need} gave. */
  public interface Maker<T> {
    T make(Copy copy);
  }

  /** Completes the part. Other parts exist by now, but may be incomplete themselves. */
  public interface Filler<T> {
    void fill(T part, Copy copy);
  }

  final Maker<?> maker;
  final @Nullable Filler<Object> filler;

  Recipe(Maker<?> maker, @Nullable Filler<Object> filler) {
    this.maker = maker;
    this.filler = filler;
  }

  public static Recipe of(Maker<?> maker) {
    return new Recipe(maker, null);
  }

  @SuppressWarnings("unchecked") // The filler gets only what the maker made.
  public static <T> Recipe of(Maker<T> maker, Filler<T> filler) {
    return new Recipe(maker, (Filler<Object>) filler);
  }
}
