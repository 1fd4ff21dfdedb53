package org.lambdajs.interop.typing;

import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.lambdajs.interop.ValueRules;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.type.JavaType;

/** A {@code .d.ts} file: the variables, and an interface for each Java type that they lead to. */
public final class DeclarationFile {
  final AccessPolicy policy;
  final ValueRules rules;
  final ResultTypes results = new ResultTypes(this);
  final ParameterTypes parameters = new ParameterTypes(this);
  final Interfaces interfaces = new Interfaces(this);

  private final StringBuilder variables = new StringBuilder();
  private final Map<List<Object>, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Deque<Pending> pending = new ArrayDeque<>();

  private record Pending(String name, JavaType type, Supplier<String> body) {}

  public DeclarationFile(AccessPolicy policy, ValueRules rules) {
    this.policy = policy;
    this.rules = rules;
  }

  /** Throws an {@code IllegalArgumentException} unless a script could write the name. */
  public static void requireVariable(String name) {
    if (!TypeScriptText.isVariable(name)) {
      throw new IllegalArgumentException(
          TypeScriptText.quoted(name) + " can't be the name of a variable");
    }
  }

  /** How the options show a value that the host has not marked. */
  public Sight usualSight() {
    return rules.isPlain ? Sight.PLAIN : Sight.LIVE;
  }

  public void add(String name, Type type, Sight sight) {
    requireVariable(name);
    String text = results.of(Mention.of(JavaType.OBJECT.resolve(type)), sight);
    variables.append("declare let ").append(name).append(": ").append(text).append(";\n");
  }

  /** The name of the interface for one role of a type. Its body is written later, so cycles end. */
  String refer(JavaType type, String role, Supplier<String> body) {
    List<Object> key = List.of(type, role);
    String name = names.get(key);
    if (name == null) {
      String wish = TypeScriptText.typeName(type + role);
      name = wish;
      for (int count = 2; !taken.add(name); count++) {
        name = wish + "_" + count;
      }
      names.put(key, name);
      pending.add(new Pending(name, type, body));
    }
    return "Java." + name;
  }

  /** To be called once, after the last variable. */
  public String finish() {
    StringJoiner types =
        new StringJoiner("\n", "\ndeclare namespace Java {\n", "}\n").setEmptyValue("");
    while (!pending.isEmpty()) {
      Pending next = pending.remove();
      types.add(
          "  // "
              + TypeScriptText.quoted(next.type().raw.getName())
              + "\n  interface "
              + next.name()
              + next.body().get());
    }
    return "// Written by LambdaJS from the host's classes. Don't edit.\n\n" + variables + types;
  }
}
