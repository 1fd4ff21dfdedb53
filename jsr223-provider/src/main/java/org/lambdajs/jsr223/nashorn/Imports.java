package org.lambdajs.jsr223.nashorn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.access.Level;
import org.lambdajs.interop.host.HostType;

/** The classes and packages whose members a script may name without a package. */
final class Imports {
  private final Bridge bridge;
  private final Map<String, HostType> classes = new HashMap<>();
  private final List<JavaPackage> packages = new ArrayList<>();
  private @Nullable String lacked;

  Imports(Bridge bridge) {
    this.bridge = bridge;
  }

  boolean isEmpty() {
    return classes.isEmpty() && packages.isEmpty();
  }

  /** Takes a class, a package or a package's name. */
  void add(Object item) {
    if (item instanceof HostType type) {
      classes.put(type.type.getSimpleName(), type);
    } else if (item instanceof JavaPackage given) {
      packages.removeIf(earlier -> earlier.name.equals(given.name));
      packages.add(0, given);
    } else if (Strings.isString(item)) {
      add(new JavaPackage(bridge, item.toString()));
    } else {
      throw bridge.realm.typeError(Descriptions.of(item) + " is not a Java package or class");
    }
  }

  /** A later import wins over an earlier one. */
  @Nullable HostType find(String name) {
    HostType type = classes.get(name);
    for (int i = 0; type == null && i < packages.size(); i++) {
      type = packages.get(i).member(name) instanceof HostType found ? found : null;
    }
    lacked = type == null ? name : null;
    return type;
  }

  boolean lastLacked(String name) {
    return name.equals(lacked);
  }

  /** Throws if the policy kept the search out of a package that might have the name. */
  void explainMissing(String name) {
    StringJoiner closed = new StringJoiner(" or ");
    for (JavaPackage imported : packages) {
      if (imported.refuses(name)) {
        closed.add(imported.qualify(name));
      }
    }
    if (closed.length() > 0) {
      String remedy =
          bridge.policy().allows(Level.OBJECTS)
              ? "add it to lambdajs.allowClasses"
              : "it needs lambdajs.access=objects";
      throw bridge.realm.referenceError(
          name + " is not defined; if it is " + closed + ", " + remedy);
    }
  }

  /** Says how to give the same imports to the new, empty ones of a copy. */
  Recipe.Filler<Imports> filler(Capture capture) {
    Map<String, Ref<HostType>> types = capture.refs(classes);
    List<Ref<JavaPackage>> sources = new ArrayList<>();
    for (JavaPackage imported : packages) {
      sources.add(capture.ref(imported));
    }
    return (imports, copy) -> {
      copy.putAll(types, imports.classes);
      for (Ref<JavaPackage> source : sources) {
        imports.packages.add(source.in(copy));
      }
    };
  }
}
