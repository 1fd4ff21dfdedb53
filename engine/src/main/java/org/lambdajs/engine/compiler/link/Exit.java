package org.lambdajs.engine.compiler.link;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.value.Numbers;

/**
 * Collects the live values while generated code leaves. Exits share the ends of these chains. Each
 * method is over 35 bytes on purpose: HotSpot would inline a smaller one into every cold stub, and
 * have none of its budget left for the code that matters.
 */
public final class Exit {
  private static final int USUAL_VALUES = 16;

  final int index;
  final @Nullable Throwable thrown;
  @Nullable Object[] values = new Object[USUAL_VALUES];

  private int count;

  private Exit(int index, @Nullable Throwable thrown) {
    this.index = index;
    this.thrown = thrown;
  }

  public static Exit begin(int index) {
    if (index < 0) {
      throw new IllegalArgumentException("no exit has the number " + index);
    }
    return new Exit(index, null);
  }

  public static Exit begin(Throwable thrown, int index) {
    if (index < 0) {
      throw new IllegalArgumentException("no exit has the number " + index, thrown);
    }
    return new Exit(index, thrown);
  }

  public Exit save(@Nullable Object value) {
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
    }
    values[count++] = value;
    return this;
  }

  public Exit save(int value) {
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
    }
    values[count++] = value;
    return this;
  }

  public Exit save(boolean value) {
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
    }
    values[count++] = value;
    return this;
  }

  public Exit save(double value) {
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
    }
    values[count++] = Numbers.box(value);
    return this;
  }

  public @Nullable Object finish(CompiledUnit unit) {
    return unit.leave(this);
  }
}
