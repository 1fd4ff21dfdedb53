package org.lambdajs.engine.runtime.builtin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.lambdajs.engine.runtime.Intrinsic;

/**
 * The body of the constructor whose static members the class declares. It is like a {@link
 * Builtin}, but takes new.target in place of {@code this}: undefined for a plain call.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Constructor {
  int length();

  /** The value of the {@code prototype} property; none for {@code Proxy}. */
  Intrinsic[] prototype();
}
