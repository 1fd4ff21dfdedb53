package org.lambdajs.engine.runtime.module;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.error.ThrownValue;

/** One search for the variable behind an exported name. #sec-resolveexport */
final class Exports {
  private static final String COMMON_JS_ADVICE =
      "; if it is CommonJS, set lambdajs.commonJs or lambdajs.node to true";

  private final Map<ModuleRecord, Set<String>> visited = new HashMap<>();
  private boolean ambiguous;

  private Exports() {}

  /** Fills the slots of a module's imports, or throws a SyntaxError. */
  static void bindImports(ModuleRecord module) {
    if (module.code == null) {
      return;
    }
    for (ModuleCode.Origin origin : module.code.indirectExports().values()) {
      requireFor(module, origin);
    }
    for (Map.Entry<Integer, ModuleCode.Origin> entry : module.code.imports().entrySet()) {
      module.scope().set(entry.getKey(), requireFor(module, entry.getValue()));
    }
  }

  static Binding requireFor(ModuleRecord importer, ModuleCode.Origin origin) {
    try {
      return require(importer, origin);
    } catch (ThrownValue failure) {
      throw importer.failureAt(origin.offset(), failure);
    }
  }

  private static Binding require(ModuleRecord importer, ModuleCode.Origin origin) {
    Exports search = new Exports();
    Binding binding = search.follow(importer, origin);
    if (binding == null || search.ambiguous) {
      String problem =
          search.ambiguous ? " has conflicting star exports named '" : " has no export named '";
      ModuleRecord exporter = importer.requested.get(origin.request());
      throw importer.realm.syntaxError(
          exporter.name
              + problem
              + origin.name()
              + "', which "
              + importer.name
              + " imports"
              + (mayBeCommonJs(exporter) ? COMMON_JS_ADVICE : ""));
    }
    return binding;
  }

  private static boolean mayBeCommonJs(ModuleRecord module) {
    ModuleLoader loader = module.realm.agent.host.moduleLoader();
    return loader != null
        && loader.overlooksCommonJs(module.name)
        && module.code != null
        && module.code.requests().isEmpty()
        && module.localExports.isEmpty();
  }

  /** Every name that means exactly one variable, in the order of their code units. */
  static Map<String, Binding> all(ModuleRecord module) {
    Set<String> names = new TreeSet<>();
    List<ModuleRecord> sources = new ArrayList<>(List.of(module));
    Set<ModuleRecord> seen = new HashSet<>(sources);
    for (int i = 0; i < sources.size(); i++) {
      ModuleRecord source = sources.get(i);
      names.addAll(source.localExports.keySet());
      if (source.code != null) {
        names.addAll(source.code.indirectExports().keySet());
        for (int request : source.code.starExports()) {
          if (seen.add(source.requested.get(request))) {
            sources.add(source.requested.get(request));
          }
        }
      }
    }
    Map<String, Binding> bindings = new LinkedHashMap<>();
    for (String name : names) {
      Exports search = new Exports();
      Binding binding = search.find(module, name);
      if (binding != null && !search.ambiguous) {
        bindings.put(name, binding);
      }
    }
    return bindings;
  }

  private @Nullable Binding follow(ModuleRecord importer, ModuleCode.Origin origin) {
    ModuleRecord exporter = importer.requested.get(origin.request());
    return origin.name() == null ? exporter.namespaceBinding() : find(exporter, origin.name());
  }

  private @Nullable Binding find(ModuleRecord module, String name) {
    module.realm.agent.charge(1);
    Binding local = module.localExport(name);
    if (local != null || module.code == null || !visit(module, name)) {
      return local;
    }
    ModuleCode.Origin origin = module.code.indirectExports().get(name);
    if (origin != null) {
      return follow(module, origin);
    }
    if (name.equals("default")) {
      return null;
    }
    Binding found = null;
    ModuleRecord lastResort = null;
    for (int request : module.code.starExports()) {
      ModuleRecord source = module.requested.get(request);
      if (source.hasUnknownExports) {
        lastResort = source;
        continue;
      }
      Binding candidate = find(source, name);
      if (candidate != null) {
        ambiguous |= found != null && !found.isSame(candidate);
        found = candidate;
      }
    }
    return found == null && lastResort != null ? find(lastResort, name) : found;
  }

  private boolean visit(ModuleRecord module, String name) {
    Set<String> names = visited.get(module);
    if (names == null) {
      names = new HashSet<>();
      visited.put(module, names);
    }
    return names.add(name);
  }
}
