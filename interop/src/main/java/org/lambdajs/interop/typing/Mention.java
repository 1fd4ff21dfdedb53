package org.lambdajs.interop.typing;

import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.type.Declarations;
import org.lambdajs.interop.type.JavaType;

/**
 * A type where a signature names it.
 *
 * @param written what holds the annotations of its arguments, if that is known
 * @param jdkOwner the type on which a member of the JDK's is used, if it is such a member's
 */
record Mention(
    JavaType type,
    boolean isNullable,
    @Nullable AnnotatedType written,
    @Nullable JavaType jdkOwner) {
  /** A class can name itself with ever deeper arguments. */
  private static final int MAX_NESTING = 4;

  static Mention of(JavaType type) {
    return new Mention(type, false, null, null);
  }

  /** The result of a method, or the value of a field. */
  static Mention resultOf(JavaType owner, Member member) {
    if (member instanceof Field field) {
      return in(owner, field, field.getAnnotatedType(), isMarked(field));
    }
    Method method = (Method) member;
    Field field = Declarations.fieldBehind(method);
    boolean isNullable =
        isMarked(method)
            || (field != null
                && (isMarked(field) || isMarked(field.getAnnotatedType()))
                && field.getType() == method.getReturnType())
            || (Map.class.isAssignableFrom(owner.raw) && method.getName().equals("get"));
    return in(owner, method, method.getAnnotatedReturnType(), isNullable);
  }

  /** The parameters of a method, or the one value that a field takes. */
  static List<Mention> parametersOf(JavaType owner, Member member) {
    if (!(member instanceof Method method)) {
      return List.of(resultOf(owner, member));
    }
    return Arrays.stream(method.getParameters())
        .map(parameter -> in(owner, method, parameter.getAnnotatedType(), isMarked(parameter)))
        .toList();
  }

  private static Mention in(
      JavaType owner, Member member, AnnotatedType written, boolean isNullable) {
    JavaType type = owner.resolve(written.getType());
    return new Mention(
        nesting(type) > MAX_NESTING ? JavaType.of(type.raw) : type,
        !type.raw.isPrimitive() && (isNullable || isMarked(written)),
        written,
        JdkGuard.isJdk(member.getDeclaringClass()) ? owner : null);
  }

  private static int nesting(JavaType type) {
    return 1 + type.arguments().stream().mapToInt(Mention::nesting).max().orElse(0);
  }

  /** Every library has its own annotation, under one of these names. */
  private static boolean isMarked(AnnotatedElement element) {
    return Arrays.stream(element.getAnnotations())
        .map(annotation -> annotation.annotationType().getSimpleName())
        .anyMatch(name -> name.equals("Nullable") || name.equals("CheckForNull"));
  }

  Class<?> raw() {
    return type.raw;
  }

  boolean is(Class<?> supertype) {
    return supertype.isAssignableFrom(type.raw);
  }

  /** What the type gives to a type parameter of one of its supertypes. */
  Mention argument(Class<?> owner, int index) {
    AnnotatedType part =
        written instanceof AnnotatedParameterizedType generic
                && JdkGuard.isJdk(type.raw)
                && index < generic.getAnnotatedActualTypeArguments().length
            ? generic.getAnnotatedActualTypeArguments()[index]
            : null;
    return part(type.argument(owner, index), part);
  }

  /** What an array, a holder or anything that is iterated has in it; null for any other type. */
  @Nullable Mention element() {
    if (type.raw.isArray()) {
      return part(
          type.component(),
          written instanceof AnnotatedArrayType array
              ? array.getAnnotatedGenericComponentType()
              : null);
    }
    if (is(OptionalInt.class) || is(OptionalLong.class) || is(OptionalDouble.class)) {
      return of(JavaType.of(double.class));
    }
    for (Class<?> owner :
        List.of(
            Iterable.class,
            Iterator.class,
            Enumeration.class,
            BaseStream.class,
            Optional.class,
            AtomicReference.class)) {
      if (is(owner)) {
        return argument(owner, 0);
      }
    }
    return null;
  }

  private Mention part(JavaType part, @Nullable AnnotatedType annotated) {
    return new Mention(part, annotated != null && isMarked(annotated), annotated, jdkOwner);
  }

  /** Whether only the JDK leads to it. Following all such types would declare most of the JDK. */
  boolean isRemote() {
    return jdkOwner != null
        && JdkGuard.isJdk(type.raw)
        && !type.raw.getPackageName().equals("java.time")
        && !type.raw.getPackageName().equals("java.math")
        && !type.equals(jdkOwner)
        && !isWithin(jdkOwner);
  }

  private boolean isWithin(JavaType outer) {
    return outer.arguments().stream().anyMatch(part -> part.equals(type) || isWithin(part));
  }
}
