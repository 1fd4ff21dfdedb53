package org.lambdajs.engine.compiler.link;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.value.Numbers;

/** Collects the live values while generated code leaves. Exits share the ends of these chains. */
public final class Exit {
  final int index;
  final @Nullable Throwable thrown;
  final List<@Nullable Object> values = new ArrayList<>();

  private Exit(int index, @Nullable Throwable thrown) {
    this.index = index;
    this.thrown = thrown;
  }

  public static Exit begin(int index) {
    return new Exit(index, null);
  }

  public static Exit begin(Throwable thrown, int index) {
    return new Exit(index, thrown);
  }

  public Exit save(@Nullable Object value) {
    values.add(value);
    return this;
  }

  public Exit save(int value) {
    return save((Object) value);
  }

  public Exit save(boolean value) {
    return save((Object) value);
  }

  public Exit save(double value) {
    return save(Numbers.box(value));
  }

  public @Nullable Object finish(CompiledUnit unit) {
    return unit.leave(this);
  }
}
