package org.lambdajs.interop.member;

import static java.util.Objects.requireNonNull;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.access.MemberFilter;
import org.lambdajs.interop.type.ClassCache;
import org.lambdajs.interop.type.Declarations;
import org.lambdajs.interop.type.FunctionalMethods;
import org.lambdajs.interop.type.PublicMethods;

/** Applies the host's annotations or its predicate, and remembers what they leave of each class. */
public final class Exposure implements MemberFilter {
  /** What the JDK declares in these stays open, whoever implements it. */
  private static final List<Class<?>> STANDARD_TYPES =
      List.of(
          Collection.class,
          Map.class,
          Map.Entry.class,
          Iterator.class,
          Enumeration.class,
          BaseStream.class,
          CompletionStage.class,
          Future.class,
          Enum.class,
          Number.class,
          CharSequence.class,
          Throwable.class);

  private static final ClassCache<Exposure> BY_ANNOTATION =
      new ClassCache<>() {
        @Override
        protected Exposure create(Class<?> type, boolean outlivesEngine) {
          return new Exposure(type.asSubclass(Annotation.class), null);
        }
      };

  private final @Nullable Class<? extends Annotation> annotation;
  private final @Nullable Predicate<? super Member> predicate;

  private final ClassCache<HostClass> classes =
      new ClassCache<>() {
        @Override
        protected HostClass create(Class<?> type, boolean outlivesEngine) {
          return HostClass.of(type).without(hiddenIn(type));
        }
      };

  private Exposure(
      @Nullable Class<? extends Annotation> annotation,
      @Nullable Predicate<? super Member> predicate) {
    this.annotation = annotation;
    this.predicate = predicate;
  }

  public static Exposure byAnnotation(Class<? extends Annotation> annotation) {
    return BY_ANNOTATION.find(annotation);
  }

  public static Exposure byPredicate(Predicate<? super Member> predicate) {
    return new Exposure(null, predicate);
  }

  HostClass classOf(Class<?> type) {
    return classes.find(type);
  }

  private Set<Member> hiddenIn(Class<?> type) {
    if (HostClass.of(type).sort == HostClass.Sort.TREE || isStandard(type)) {
      return Set.of();
    }
    Set<Member> hidden = new HashSet<>(PublicMethods.of(type));
    hidden.addAll(List.of(type.getFields()));
    for (int i = 0; type.isRecord() && i < type.getRecordComponents().length; i++) {
      hidden.add(type.getRecordComponents()[i].getAccessor());
    }
    List<Member> texts =
        hidden.stream()
            .filter(member -> isToString(member) || member.getName().equals("hashCode"))
            .toList();
    hidden.removeIf(member -> exposes(type, member));
    if (predicate != null && hidden.stream().anyMatch(member -> isData(type, member))) {
      // A predicate that names what to hide lets it pass, and it would print just that.
      texts.stream().filter(text -> !isAlwaysOpen(type, text)).forEach(hidden::add);
    }
    return hidden;
  }

  /** Whether the class is the JDK's, or was made at run time from nothing but the JDK's. */
  private static boolean isStandard(Class<?> type) {
    return type.isArray()
        || JdkGuard.isJdk(type)
        || Declarations.supertypesOf(type).stream()
            .allMatch(each -> JdkGuard.isJdk(each) || PublicMethods.isGenerated(each));
  }

  private static boolean isToString(Member member) {
    return member instanceof Method method
        && method.getName().equals("toString")
        && method.getParameterCount() == 0;
  }

  private static boolean isData(Class<?> type, Member member) {
    return !Modifier.isStatic(member.getModifiers())
        && member.getDeclaringClass() != Object.class
        && (!(member instanceof Method method)
            || ClassMembers.propertyReadBy(type, method) != null);
  }

  @Override
  public boolean exposes(Class<?> owner, Member member) {
    if (isAlwaysOpen(owner, member)) {
      return true;
    }
    List<? extends Member> declarations =
        member instanceof Method method ? Declarations.of(owner, method) : List.of(member);
    return predicate != null
        ? predicate.test(declarations.get(0))
        : declarations.stream().anyMatch(this::isAnnotated);
  }

  private static boolean isAlwaysOpen(Class<?> owner, Member member) {
    if (!(member instanceof Method method)) {
      return ((Field) member).isEnumConstant();
    }
    String name = method.getName();
    if (Modifier.isStatic(method.getModifiers())) {
      return owner.isEnum()
          && ((name.equals("values") && method.getParameterCount() == 0)
              || (name.equals("valueOf")
                  && List.of(method.getParameterTypes()).equals(List.of(String.class))));
    }
    // The host makes a lambda only to have it called.
    boolean isLambda = owner.isSynthetic() || owner.isAnonymousClass();
    return isStandard(owner)
        || (isLambda && name.equals(FunctionalMethods.nameIn(owner)))
        || Declarations.of(owner, method).stream().anyMatch(each -> isStandardIn(owner, each));
  }

  private static boolean isStandardIn(Class<?> owner, Method declaration) {
    Class<?> declarer = declaration.getDeclaringClass();
    if (declarer == Object.class) {
      return declaration.getName().equals("equals");
    }
    Class<?> judged =
        declarer == Iterable.class && Collection.class.isAssignableFrom(owner)
            ? Collection.class
            : declarer;
    return JdkGuard.isJdk(declarer)
        && STANDARD_TYPES.stream().anyMatch(standard -> standard.isAssignableFrom(judged));
  }

  private boolean isAnnotated(Member member) {
    Class<?> declarer = member.getDeclaringClass();
    if (has((AnnotatedElement) member)) {
      return true;
    }
    // These two tell of private fields too, so the annotation of a class doesn't cover them.
    if (isToString(member) || member.getName().equals("hashCode")) {
      return false;
    }
    if (has(declarer) || !(member instanceof Method method)) {
      return has(declarer);
    }
    for (int i = 0; declarer.isRecord() && i < declarer.getRecordComponents().length; i++) {
      RecordComponent component = declarer.getRecordComponents()[i];
      if (component.getAccessor().equals(method) && has(component)) {
        return true;
      }
    }
    Field field = Declarations.fieldBehind(method);
    return field != null && has(field);
  }

  private boolean has(AnnotatedElement element) {
    return element.isAnnotationPresent(requireNonNull(annotation));
  }
}
