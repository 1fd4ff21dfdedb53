package org.lambdajs.engine.syntax.typescript;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What all the enums and namespaces of one name have declared, since they fill one object. */
public final class MergedName {
  /** The values that its namespaces export. */
  final Set<String> exports = new HashSet<>();

  /** The members of its enums, each with its {@code Double} or {@code String} if that is known. */
  final Map<String, @Nullable Object> members = new HashMap<>();

  private final Map<String, MergedName> children = new HashMap<>();

  /** The enum or namespace of this name inside this one. */
  public MergedName child(String name) {
    MergedName child = children.get(name);
    if (child == null) {
      child = new MergedName();
      children.put(name, child);
    }
    return child;
  }

  /** Adds what the other exports, at every depth. */
  public void addExportsOf(MergedName other) {
    exports.addAll(other.exports);
    members.putAll(other.members);
    for (Map.Entry<String, MergedName> inner : other.children.entrySet()) {
      child(inner.getKey()).addExportsOf(inner.getValue());
    }
  }
}
