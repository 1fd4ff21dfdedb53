package org.lambdajs.interop.typing;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.member.BeanProperty;
import org.lambdajs.interop.member.ClassMembers;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.member.Invoker;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.plain.PlainClass;
import org.lambdajs.interop.type.Declarations;
import org.lambdajs.interop.type.FunctionalMethods;
import org.lambdajs.interop.type.JavaType;

/** Writes the members that scripts see of a class. */
final class Interfaces {
  /** On a list, these are the array's. */
  private static final Set<String> OF_ARRAYS =
      TypeScriptText.words(
          """
          at concat copyWithin entries every fill filter find findIndex findLast findLastIndex flat
          flatMap forEach includes indexOf join keys lastIndexOf length map pop push reduce
          reduceRight reverse shift slice some sort splice toLocaleString toReversed toSorted
          toSpliced toString unshift values with
          """);

  private final DeclarationFile file;

  Interfaces(DeclarationFile file) {
    this.file = file;
  }

  /** What tells an interface from that of the same class as the options show it. */
  String roleOf(Sight sight) {
    if (sight == file.usualSight()) {
      return "";
    }
    return switch (sight) {
      case LIVE -> "Live";
      case PLAIN -> "Plain";
      case SERVICE -> "Service";
    };
  }

  String refer(Mention mention, Sight sight) {
    Mention element = sight == Sight.LIVE ? mention.element() : null;
    String role = roleOf(sight) + (element != null && element.isNullable() ? "OrNull" : "");
    Mention own = new Mention(mention.type(), false, mention.written(), null);
    return file.refer(mention.type(), role, () -> body(own, sight));
  }

  static String block(Collection<String> lines) {
    return lines.stream()
        .map(line -> "    " + line + ";\n")
        .collect(Collectors.joining("", " {\n", "  }\n"));
  }

  private String body(Mention mention, Sight sight) {
    JavaType type = mention.type();
    HostClass host = HostClass.of(type.raw, file.policy);
    ClassMembers members = host.instanceMembers();
    boolean isList = host.sort == HostClass.Sort.LIST;
    Set<String> lines = new LinkedHashSet<>();
    Set<String> named = new HashSet<>(isList ? OF_ARRAYS : Set.of());
    Overloads called = functionalMethod(host, sight);
    if (called != null) {
      addMethod(lines, "", type, called, sight);
      if (sight != Sight.LIVE) {
        return block(lines);
      }
    }
    // A map's properties are its keys.
    Collection<String> properties =
        sight != Sight.LIVE
            ? PlainClass.of(type.raw, file.policy).names
            : host.sort == HostClass.Sort.MAP ? List.of() : members.properties().keySet();
    for (String name : properties) {
      BeanProperty property = requireNonNull(members.property(name));
      // As with scale and setScale, a method wins over what can only be set.
      if ((property.getter() != null || members.method(name) == null) && named.add(name)) {
        addProperty(lines, name, type, property, sight);
      }
    }
    for (Overloads method : new TreeMap<>(members.methods()).values()) {
      if (sight != Sight.PLAIN && named.add(method.name)) {
        addMethod(lines, TypeScriptText.key(method.name), type, method, sight);
      }
    }
    if (sight != Sight.LIVE || !isIterable(mention, members)) {
      return block(lines);
    }
    String element = file.results.of(requireNonNull(mention.element()), sight);
    if (!isList) {
      lines.add("[Symbol.iterator](): Iterator<" + element + ">");
    }
    return (isList ? " extends Array<" + element + ">" : "") + block(lines);
  }

  private boolean isIterable(Mention mention, ClassMembers members) {
    Overloads step =
        members.method(
            mention.is(Iterator.class)
                ? "next"
                : mention.is(Enumeration.class) ? "nextElement" : "iterator");
    return mention.is(Collection.class)
        || (mention.element() != null && step != null && file.policy.allows(step.level));
  }

  static @Nullable Overloads functionalMethod(HostClass host, Sight sight) {
    Class<?> type = host.type;
    String name = null;
    if (host.sort == HostClass.Sort.FUNCTION && (sight == Sight.LIVE || !type.isRecord())) {
      name = FunctionalMethods.nameIn(type);
    } else if (FunctionalMethods.isFunctional(type)
        && Declarations.supertypesOf(type).stream()
            .anyMatch(face -> face.isAnnotationPresent(FunctionalInterface.class))) {
      name = FunctionalMethods.abstractMethods(type).get(0).getName();
    }
    return name == null ? null : host.instanceMembers().method(name);
  }

  private void addProperty(
      Set<String> lines, String name, JavaType owner, BeanProperty property, Sight sight) {
    String key = TypeScriptText.key(name);
    String read = null;
    if (property.getter() != null && file.policy.allows(property.level())) {
      read =
          owner.raw.isEnum() && name.equals("name") && property.getter().name().equals(name)
              ? TypeScriptText.union(TypeScriptText.constantsOf(owner.raw))
              : file.results.of(
                  Mention.resultOf(owner, property.getter().member()), ResultTypes.partsOf(sight));
    }
    List<String> written = new ArrayList<>();
    if (sight != Sight.LIVE && read != null) {
      written.add(read);
    } else if (sight == Sight.LIVE && property.setter() != null) {
      for (Invoker setter : openIn(property.setter())) {
        if (setter.parameterClasses.length == 1) {
          written.add(
              file.parameters.of(Mention.parametersOf(owner, setter.member()).get(0), sight));
        }
      }
    }
    if (read != null && (written.isEmpty() || written.equals(List.of(read)))) {
      lines.add((written.isEmpty() ? "readonly " : "") + key + ": " + read);
    } else if (!written.isEmpty()) {
      lines.add("get " + key + "(): " + (read == null ? "undefined" : read));
      lines.add("set " + key + "(value: " + TypeScriptText.union(written) + ")");
    }
  }

  /** TypeScript takes the first overload that fits, so those that take anything come last. */
  private List<Invoker> openIn(Overloads overloads) {
    return overloads.invokers().stream()
        .filter(invoker -> file.policy.allows(invoker.level))
        .sorted(
            Comparator.comparing(
                invoker ->
                    Arrays.stream(invoker.parameterClasses)
                        .filter(each -> each == Object.class || each == Object[].class)
                        .count()))
        .toList();
  }

  private void addMethod(
      Set<String> lines, String key, JavaType owner, Overloads overloads, Sight sight) {
    Sight parts = ResultTypes.partsOf(sight);
    for (Invoker invoker : openIn(overloads)) {
      Method method = (Method) invoker.member();
      List<Mention> parameters = Mention.parametersOf(owner, method);
      StringJoiner list = new StringJoiner(", ", key + "(", "): ");
      for (int i = 0; i < parameters.size(); i++) {
        Mention each = parameters.get(i);
        String name = parameterName(method, i);
        list.add(
            method.isVarArgs() && i == parameters.size() - 1
                ? "..."
                    + name
                    + ": "
                    + TypeScriptText.arrayOf(
                        file.parameters.of(requireNonNull(each.element()), parts))
                : name + ": " + file.parameters.of(each, parts));
      }
      lines.add(list + file.results.of(Mention.resultOf(owner, method), parts));
    }
  }

  static String parameterName(Method method, int index) {
    // The JDK's names come and go with its build.
    String name = method.getParameters()[index].getName();
    return TypeScriptText.isVariable(name)
            && !name.matches("arg\\d+")
            && !JdkGuard.isJdk(method.getDeclaringClass())
        ? name
        : "arg" + index;
  }
}
