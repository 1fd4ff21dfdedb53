package org.lambdajs.engine.runtime.shape;

import org.jspecify.annotations.Nullable;

/** Where objects of a shape keep one property. Shapes share their lists of these. */
public final class Property {
  public final Object key;
  public final int attributes;

  /** A slot in the object below {@link ShapeTree#MAX_INLINE_SLOTS}, else in the overflow store. */
  public final int slot;

  final int hash;
  final @Nullable Property previous;

  Property(Object key, int attributes, int slot, @Nullable Property previous) {
    this.key = key;
    this.attributes = attributes;
    this.slot = slot;
    this.hash = key.hashCode();
    this.previous = previous;
  }
}
