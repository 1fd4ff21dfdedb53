package org.lambdajs.jsr223.option;

import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.lambdajs.interop.access.MemberFilter;
import org.lambdajs.interop.member.Exposure;

/** Makes the filter of members from what {@code lambdajs.expose} was given. */
public final class ExposeOption {
  private ExposeOption() {}

  /** Throws an {@code IllegalArgumentException} for a class whose marks can't be read. */
  public static MemberFilter byAnnotation(Class<?> type) {
    Retention retention = type.getAnnotation(Retention.class);
    if (retention == null || retention.value() != RetentionPolicy.RUNTIME) {
      throw new IllegalArgumentException(
          Option.EXPOSE.key()
              + " names "
              + type.getName()
              + ", which is no annotation with @Retention(RUNTIME)");
    }
    return Exposure.byAnnotation(type.asSubclass(Annotation.class));
  }

  static MemberFilter byName(String name, ClassLoader loader) {
    try {
      return byAnnotation(Class.forName(name, false, loader));
    } catch (ClassNotFoundException | LinkageError e) {
      throw new IllegalArgumentException(
          Option.EXPOSE.key()
              + " names "
              + name
              + ", which can't be loaded; write a nested class as Outer$Inner",
          e);
    }
  }
}
