package org.lambdajs.engine.runtime.heap;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What built-ins hold in Java's locals while one instruction runs. It takes the place of what the
 * frame held, and so goes away by itself when the frame next says what it holds.
 */
final class Pins {
  /** A built-in makes its containers first. Later values go into those, or are garbage. */
  private static final int MAX_VALUES = 32;

  /** The instruction's {@code pc}, or its site in bound code. */
  final int place;

  final @Nullable Object frameValues;

  private final List<Object> values = new ArrayList<>(4);

  Pins(int place, @Nullable Object frameValues) {
    this.place = place;
    this.frameValues = frameValues;
  }

  void add(Object value) {
    if (values.size() < MAX_VALUES) {
      values.add(value);
    }
  }
}
