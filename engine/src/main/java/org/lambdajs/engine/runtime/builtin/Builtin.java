package org.lambdajs.engine.runtime.builtin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.lambdajs.engine.runtime.shape.Attributes;

/**
 * A built-in function: a static method that takes the realm, {@code this}, and then an {@code
 * Object} for each named argument, of which the last may be {@code Object...}. It returns an Item,
 * nothing, or a {@code boolean}, {@code int}, {@code long} or {@code double}, which is a number.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Builtin {
  String name();

  int length();

  int attributes() default Attributes.HIDDEN;

  /** Other names for the same function object. */
  String[] aliases() default {};

  /** Whether {@link BuiltinGroup#function} hands out the same function object too. */
  boolean shared() default false;
}
