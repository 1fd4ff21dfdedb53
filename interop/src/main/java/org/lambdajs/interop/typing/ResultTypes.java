package org.lambdajs.interop.typing;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.HostConverter;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.plain.PlainClass;
import org.lambdajs.interop.type.JavaType;

/** The TypeScript type of what Java gives to a script. */
final class ResultTypes {
  static final String ANY = "any";

  private final DeclarationFile file;

  /** The types that are being spelt out. One that holds itself has no end. */
  private final Set<Class<?>> open = new HashSet<>();

  ResultTypes(DeclarationFile file) {
    this.file = file;
  }

  String of(Mention mention, Sight sight) {
    HostConverter converter = file.rules.converterFor(mention.raw(), true);
    String text;
    if (converter == null) {
      text = unconverted(mention, sight);
    } else {
      JavaType form = converter.scriptType();
      text = form == null ? ANY : unconverted(Mention.of(form), sight);
    }
    return mention.isNullable() && !text.equals(ANY) && !text.endsWith("| null")
        ? text + " | null"
        : text;
  }

  /** Null for a class that doesn't cross by value. */
  static @Nullable String primitiveOf(Class<?> type) {
    if (type == void.class || type == Void.class) {
      return "void";
    } else if (type == boolean.class || type == Boolean.class) {
      return "boolean";
    } else if (type == char.class
        || type == Character.class
        || type == String.class
        || type == CharSequence.class) {
      return "string";
    } else if (type == BigInteger.class) {
      return "bigint";
    }
    return type == Number.class || Primitives.crossesByValue(type) ? "number" : null;
  }

  /** Whether the class tells nothing of the value's members. */
  static boolean isUntyped(Class<?> type) {
    return type == Object.class
        || type.getPackageName().equals("org.lambdajs")
        || HostClass.of(type).sort == HostClass.Sort.TREE;
  }

  private String unconverted(Mention mention, Sight sight) {
    Class<?> type = mention.raw();
    if (sight != Sight.LIVE && mention.is(Number.class)) {
      return "number";
    }
    if (sight == Sight.LIVE && type == CharSequence.class) {
      // It may be a string or a Java object, which have only this in common.
      return "{ toString(): string }";
    }
    String primitive = primitiveOf(type);
    if (primitive != null) {
      return primitive;
    }
    // Nested lists of the JDK's end with their arguments.
    boolean mayRecur = !type.isArray() && !JdkGuard.isJdk(type);
    if (isUntyped(type) || mention.isRemote() || (mayRecur && !open.add(type))) {
      return ANY;
    }
    try {
      if (mayRecur
          && type.isSealed()
          && Modifier.isAbstract(type.getModifiers())
          && !type.isEnum()
          && type.getTypeParameters().length == 0) {
        return TypeScriptText.union(
            Arrays.stream(type.getPermittedSubclasses())
                .map(each -> of(Mention.of(JavaType.of(each)), sight))
                .toList());
      }
      if (mention.is(CompletionStage.class)) {
        return "Promise<" + of(mention.argument(CompletionStage.class, 0), partsOf(sight)) + ">";
      }
      return sight == Sight.LIVE ? live(mention) : plain(mention, sight);
    } finally {
      open.remove(type);
    }
  }

  static Sight partsOf(Sight sight) {
    return sight == Sight.LIVE ? sight : Sight.PLAIN;
  }

  private String live(Mention mention) {
    if (mention.raw().isArray()) {
      return TypeScriptText.arrayOf(of(requireNonNull(mention.element()), Sight.LIVE));
    }
    String members = file.interfaces.refer(mention, Sight.LIVE);
    if (mention.is(Map.class)) {
      return members + " & " + entries(mention, Sight.LIVE);
    }
    // It takes part in arithmetic, which TypeScript allows only for a number.
    return mention.is(Number.class) ? "number & " + members : members;
  }

  private String entries(Mention map, Sight sight) {
    return "{ [key: string]: " + of(map.argument(Map.class, 1), sight) + " }";
  }

  private String plain(Mention mention, Sight sight) {
    Class<?> type = mention.raw();
    Overloads custom = HostClass.of(type).jsonMethod(file.policy);
    if (custom != null) {
      Member method =
          custom.invokers().stream()
              .filter(each -> each.parameterClasses.length == 0)
              .findFirst()
              .orElse(custom.invokers().get(0))
              .member();
      return of(Mention.resultOf(mention.type(), method), Sight.PLAIN);
    }
    Mention element = mention.element();
    return switch (type == Iterable.class
        ? PlainClass.Form.SEQUENCE
        : PlainClass.of(type, file.policy).form) {
      case SPECIAL, TREE, STAGE -> ANY;
      case TEXT ->
          type.isEnum() ? TypeScriptText.union(TypeScriptText.constantsOf(type)) : "string";
      case HOLDER ->
          element == null
              ? "boolean"
              : of(
                  new Mention(element.type(), true, element.written(), element.jdkOwner()),
                  Sight.PLAIN);
      case MAP -> entries(mention, Sight.PLAIN);
      case SEQUENCE -> TypeScriptText.arrayOf(of(requireNonNull(element), Sight.PLAIN));
      case FUNCTION, BEAN -> file.interfaces.refer(mention, sight);
    };
  }
}
