package org.lambdajs.engine.runtime.builtin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class that declares members of one built-in object. The build generates {@code
 * <Class>Table}, a {@link BuiltinGroup}, beside it. A member's name may be a well-known symbol,
 * written as {@code @@iterator}.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Builtins {
  /** The object's name, such as {@code Array.prototype}. */
  String value();

  /** The value of {@code Symbol.toStringTag}, if the object has one. */
  String tag() default "";
}
