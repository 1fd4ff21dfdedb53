package org.lambdajs.interop.typing;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import org.lambdajs.interop.HostConverter;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.convert.Beans;
import org.lambdajs.interop.convert.Containers;
import org.lambdajs.interop.convert.Optionals;
import org.lambdajs.interop.convert.TextValues;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.type.FunctionalMethods;
import org.lambdajs.interop.type.JavaType;

/** The TypeScript type of what a script may give where Java declares a type. */
final class ParameterTypes {
  private static final String UNKNOWN = "unknown";

  private final DeclarationFile file;

  /** The types that are being spelt out. One that holds itself has no end. */
  private final Set<Class<?>> open = new HashSet<>();

  ParameterTypes(DeclarationFile file) {
    this.file = file;
  }

  /** {@code sight} is how the script sees the Java values that it may hand back. */
  String of(Mention mention, Sight sight) {
    Class<?> type = mention.raw();
    boolean mayRecur = !type.isArray() && !JdkGuard.isJdk(type) && !type.isPrimitive();
    if (ResultTypes.isUntyped(type) || (mayRecur && !open.add(type))) {
      return UNKNOWN;
    }
    List<String> choices = new ArrayList<>();
    HostConverter converter = file.rules.converterFor(type, false);
    if (converter != null && requireNonNull(converter.scriptType()).raw != type) {
      choices.add(of(Mention.of(requireNonNull(converter.scriptType())), sight));
    }
    addScriptValues(choices, mention, sight);
    open.remove(type);
    if (mayComeBack(mention, sight)) {
      choices.add(
          file.results.of(
              new Mention(mention.type(), false, mention.written(), mention.jdkOwner()), sight));
    }
    if (choices.contains(ResultTypes.ANY) || choices.contains(UNKNOWN)) {
      // A function keeps the types of its parameters.
      choices.removeIf(choice -> !choice.startsWith("(("));
      return choices.isEmpty() ? UNKNOWN : choices.get(0);
    }
    if (mention.isNullable() || Optionals.isOptional(type)) {
      choices.addAll(List.of("null", "undefined"));
    }
    return TypeScriptText.union(choices);
  }

  /** Whether the Java value itself is a choice that the others don't cover. */
  private boolean mayComeBack(Mention mention, Sight sight) {
    Class<?> type = mention.raw();
    boolean isCovered =
        ResultTypes.primitiveOf(type) != null
            || type.isArray()
            || type == List.class
            || (FunctionalMethods.isFunctional(type)
                && !mention.isRemote()
                && Interfaces.functionalMethod(HostClass.of(type, file.policy), sight) != null)
            || type == Map.class
            || type == BigDecimal.class
            || (sight != Sight.LIVE
                && (type.isEnum() || (JdkGuard.isJdk(type) && mention.element() != null)));
    return !isCovered && file.rules.converterFor(type, true) == null;
  }

  private void addScriptValues(List<String> choices, Mention mention, Sight sight) {
    Class<?> type = mention.raw();
    String primitive = ResultTypes.primitiveOf(type);
    Mention element = mention.element();
    if (type == BigDecimal.class || type == BigInteger.class) {
      choices.addAll(List.of("number", "bigint", "string"));
    } else if (type == long.class || type == Long.class) {
      choices.addAll(List.of("number", "bigint"));
    } else if (primitive != null) {
      choices.add(primitive);
    } else if (type.isEnum()) {
      choices.addAll(TypeScriptText.constantsOf(type));
    } else if (TextValues.hasText(type)) {
      choices.addAll(
          type == Instant.class || type == Date.class
              ? List.of("string", "Date")
              : List.of("string"));
    } else if (type == byte[].class || type == ByteBuffer.class) {
      choices.add("ArrayBuffer | ArrayBufferView" + (type.isArray() ? " | readonly number[]" : ""));
    } else if (Optionals.isOptional(type)) {
      choices.add(of(requireNonNull(element), sight));
    } else if (element != null && (type.isArray() || Containers.isCollectionType(type))) {
      String each = of(element, sight);
      choices.add("readonly " + TypeScriptText.arrayOf(each) + " | ReadonlySet<" + each + ">");
    } else if (mention.is(Map.class) && JdkGuard.isJdk(type)) {
      String each = of(mention.argument(Map.class, 1), sight);
      choices.add("{ readonly [key: string]: " + each + " } | ReadonlyMap<unknown, " + each + ">");
    } else if (type == CompletionStage.class
        || type == CompletableFuture.class
        || type == Future.class) {
      choices.add("PromiseLike<" + of(mention.argument(type, 0), sight) + ">");
    } else if (FunctionalMethods.isFunctional(type) && !(mention.isRemote() && !isMarked(type))) {
      choices.add(callback(mention, sight));
    } else if (!JdkGuard.isJdk(type)) {
      addLiteral(choices, mention.type(), sight);
    }
  }

  private static boolean isMarked(Class<?> type) {
    return type.isAnnotationPresent(FunctionalInterface.class)
        && !type.getPackageName().startsWith("java.time");
  }

  private String callback(Mention face, Sight sight) {
    Method method =
        Collections.min(
            FunctionalMethods.abstractMethods(face.raw()), Comparator.comparing(Method::toString));
    StringJoiner list = new StringJoiner(", ", "((", ")");
    List<Mention> given = Mention.parametersOf(face.type(), method);
    for (int i = 0; i < given.size(); i++) {
      list.add(
          Interfaces.parameterName(method, i)
              + ": "
              + file.results.of(within(face, given.get(i)), file.usualSight()));
    }
    Mention result = within(face, Mention.resultOf(face.type(), method));
    return list + " => " + (result.raw() == boolean.class ? UNKNOWN : of(result, sight)) + ")";
  }

  /** What the JDK's own callback mentions is as remote as the callback. */
  private static Mention within(Mention face, Mention part) {
    return face.jdkOwner() == null
        ? part
        : new Mention(part.type(), part.isNullable(), part.written(), face.jdkOwner());
  }

  /** Adds the object literal that becomes a record or a bean, if there is one. */
  private void addLiteral(List<String> choices, JavaType type, Sight sight) {
    HostClass host = HostClass.of(type.raw, file.policy);
    Map<String, Member> writers = new LinkedHashMap<>();
    if (type.raw.isRecord()) {
      for (RecordComponent component : type.raw.getRecordComponents()) {
        writers.put(component.getName(), component.getAccessor());
      }
    } else if (Beans.isBean(type.raw)) {
      host.instanceMembers()
          .properties()
          .forEach(
              (name, property) -> {
                if (property.setter() != null) {
                  property.setter().invokers().stream()
                      .filter(setter -> setter.parameterClasses.length == 1)
                      .forEach(setter -> writers.putIfAbsent(name, setter.member()));
                }
              });
    }
    if (!writers.isEmpty() && Collections.disjoint(writers.values(), host.unexposed)) {
      choices.add(
          file.refer(
              type, file.interfaces.roleOf(sight) + "Init", () -> literal(type, writers, sight)));
    }
  }

  private String literal(JavaType type, Map<String, Member> writers, Sight sight) {
    List<String> lines = new ArrayList<>();
    writers.forEach(
        (name, writer) -> {
          Mention value =
              type.raw.isRecord()
                  ? Mention.resultOf(type, writer)
                  : Mention.parametersOf(type, writer).get(0);
          boolean isOptional =
              !type.raw.isRecord() || value.isNullable() || Optionals.isOptional(value.raw());
          lines.add(TypeScriptText.key(name) + (isOptional ? "?: " : ": ") + of(value, sight));
        });
    return Interfaces.block(lines);
  }
}
