package org.lambdajs.engine.runtime.object;

import org.jspecify.annotations.Nullable;

/** An object of the host that stands for a value which built-ins may know, such as a date. */
public interface HostValue {
  /** The application's own object; null if scripts may not look into it. */
  @Nullable Object hostValue();
}
