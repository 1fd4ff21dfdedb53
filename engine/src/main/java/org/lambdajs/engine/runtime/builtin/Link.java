package org.lambdajs.engine.runtime.builtin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.shape.Attributes;

/** A data property whose value is another intrinsic. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
@java.lang.annotation.Repeatable(Link.All.class)
public @interface Link {
  String name();

  Intrinsic to();

  int attributes() default Attributes.HIDDEN;

  /** Holds repeated links. */
  @Retention(RetentionPolicy.SOURCE)
  @Target(ElementType.TYPE)
  @interface All {
    Link[] value();
  }
}
