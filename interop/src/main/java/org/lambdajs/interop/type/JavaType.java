package org.lambdajs.interop.type;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A declared type, with its type variables replaced by what is known of them. */
public final class JavaType {
  private static final JavaType[] NO_ARGUMENTS = {};

  public static final JavaType OBJECT = new JavaType(Object.class, NO_ARGUMENTS);

  public final Class<?> raw;

  /** For an array, the one argument is its component type. */
  private final JavaType[] arguments;

  private @Nullable ScalarType scalar;

  private JavaType(Class<?> raw, JavaType[] arguments) {
    this.raw = raw;
    this.arguments = arguments;
  }

  public static JavaType of(Class<?> type) {
    if (type.isArray()) {
      return new JavaType(type, new JavaType[] {of(type.getComponentType())});
    }
    return type == Object.class ? OBJECT : new JavaType(type, NO_ARGUMENTS);
  }

  public ScalarType scalar() {
    ScalarType known = scalar;
    if (known == null) {
      known = ScalarType.of(raw);
      scalar = known;
    }
    return known;
  }

  public boolean hasArguments() {
    return arguments.length > 0;
  }

  public List<JavaType> arguments() {
    return List.of(arguments);
  }

  public JavaType component() {
    return arguments[0];
  }

  /** A type from the declaration of this class or of a supertype, as it is for this one. */
  public JavaType resolve(Type type) {
    return resolve(type, false);
  }

  /**
   * A supertype may name a variable of an enclosing class. If this class also extends that one,
   * looking the variable up would lead back to the same supertype.
   */
  private JavaType resolve(Type type, boolean isSupertype) {
    if (type instanceof Class<?> plain) {
      return of(plain);
    }
    if (type instanceof ParameterizedType generic) {
      Type[] written = generic.getActualTypeArguments();
      JavaType[] resolved = new JavaType[written.length];
      for (int i = 0; i < resolved.length; i++) {
        resolved[i] = resolve(written[i], isSupertype);
      }
      return new JavaType(erase(type), resolved);
    }
    if (type instanceof WildcardType wildcard) {
      Type[] lower = wildcard.getLowerBounds();
      return resolve(lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0], isSupertype);
    }
    if (type instanceof GenericArrayType array) {
      JavaType component = resolve(array.getGenericComponentType(), isSupertype);
      return new JavaType(component.raw.arrayType(), new JavaType[] {component});
    }
    Class<?> bound = erase(type);
    if (((TypeVariable<?>) type).getGenericDeclaration() instanceof Class<?> owner
        && (owner == raw || !isSupertype)) {
      JavaType known = argument(owner, Arrays.asList(owner.getTypeParameters()).indexOf(type));
      if (bound.isAssignableFrom(known.raw)) {
        return known;
      }
    }
    return of(bound);
  }

  /** What this type gives to a type parameter of {@code owner}; {@code Object} when unknown. */
  public JavaType argument(Class<?> owner, int index) {
    if (raw == owner) {
      return hasArguments() ? arguments[index] : OBJECT;
    }
    Class<?> parent = raw.getSuperclass();
    if (parent != null && owner.isAssignableFrom(parent)) {
      return resolve(raw.getGenericSuperclass(), true).argument(owner, index);
    }
    for (Type face : raw.getGenericInterfaces()) {
      if (owner.isAssignableFrom(erase(face))) {
        return resolve(face, true).argument(owner, index);
      }
    }
    return OBJECT;
  }

  /** The type of an instance of {@code actual} that was declared as this type. */
  public JavaType narrow(Class<?> actual) {
    if (!hasArguments() || raw.isArray() || !raw.isAssignableFrom(actual)) {
      return of(actual);
    }
    JavaType[] unknowns = new JavaType[actual.getTypeParameters().length];
    for (int i = 0; i < unknowns.length; i++) {
      unknowns[i] = new JavaType(erase(actual.getTypeParameters()[i]), NO_ARGUMENTS);
    }
    JavaType probe = new JavaType(actual, unknowns);
    JavaType[] inferred = unknowns.clone();
    for (int j = 0; j < arguments.length; j++) {
      JavaType source = probe.argument(raw, j);
      for (int i = 0; i < unknowns.length; i++) {
        if (source == unknowns[i]) {
          inferred[i] = arguments[j];
        }
      }
    }
    return new JavaType(actual, inferred);
  }

  private static Class<?> erase(Type type) {
    if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    }
    return type instanceof TypeVariable<?> variable
        ? erase(variable.getBounds()[0])
        : (Class<?>) type;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof JavaType type
            && raw == type.raw
            && Arrays.equals(arguments, type.arguments));
  }

  @Override
  public int hashCode() {
    return raw.hashCode();
  }

  @Override
  public String toString() {
    if (raw.isArray()) {
      return component() + "[]";
    }
    StringJoiner text = new StringJoiner(", ", "<", ">").setEmptyValue("");
    for (JavaType argument : arguments) {
      text.add(argument.toString());
    }
    return raw.getSimpleName() + text;
  }
}
