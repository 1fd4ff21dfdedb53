package org.lambdajs.engine.runtime.builtin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.lambdajs.engine.runtime.shape.Attributes;

/** A data property: a static field, or a static method that takes the realm. */
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface Value {
  String name();

  int attributes() default Attributes.NONE;
}
