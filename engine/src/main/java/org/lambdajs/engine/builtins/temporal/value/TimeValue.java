package org.lambdajs.engine.builtins.temporal.value;

import java.time.LocalTime;
import org.lambdajs.engine.builtins.temporal.format.IsoText;

/** A {@code Temporal.PlainTime}. */
public record TimeValue(LocalTime time) implements TemporalValue {

  @Override
  public TemporalType type() {
    return TemporalType.TIME;
  }

  @Override
  public String toString() {
    return IsoText.time(time, IsoText.AUTO);
  }
}
