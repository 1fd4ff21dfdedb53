package org.lambdajs.interop;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.heap.Unscoped;

/** One engine's choices of how values cross. */
@Unscoped
public final class ValueRules {
  /** Whether what the host hands over is plain data. */
  public final boolean isPlain;

  /** Whether reading a name that a Java object lacks is an error. */
  public final boolean hasStrictReads;

  private final HostConverter[] converters;

  public ValueRules(boolean isPlain, boolean hasStrictReads, List<HostConverter> converters) {
    this.isPlain = isPlain;
    this.hasStrictReads = hasStrictReads;
    this.converters = converters.toArray(new HostConverter[0]);
  }

  public boolean hasConverters() {
    return converters.length > 0;
  }

  /** The converter for the nearest supertype of a class, in one direction; or null. */
  public @Nullable HostConverter converterFor(Class<?> type, boolean toScript) {
    HostConverter best = null;
    for (HostConverter converter : converters) {
      if (converter.javaType().isAssignableFrom(type)
          && (toScript ? converter.convertsToScript() : converter.scriptType() != null)
          && (best == null || best.javaType().isAssignableFrom(converter.javaType()))) {
        best = converter;
      }
    }
    return best;
  }
}
