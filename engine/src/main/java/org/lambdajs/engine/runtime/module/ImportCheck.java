package org.lambdajs.engine.runtime.module;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.error.ThrownValue;

/** Finds all that is wrong with a source's imports, and runs nothing. It spoils its realm. */
public final class ImportCheck {
  private final Realm realm;
  private final List<ThrownValue> failures = new ArrayList<>();

  public ImportCheck(Realm realm) {
    this.realm = realm;
  }

  public List<ThrownValue> failures() {
    return failures;
  }

  /** Links as far as it can. A module that failed is taken to have every export. */
  public void addModule(String name, ModuleCode code) {
    ModuleRegistry registry = ModuleRegistry.of(realm);
    List<ModuleRecord> graph = new ArrayList<>(List.of(registry.register(name, code)));
    Set<ModuleRecord> seen = new HashSet<>(graph);
    for (int i = 0; i < graph.size(); i++) {
      ModuleRecord module = graph.get(i);
      for (ModuleCode.Request request : requireNonNull(module.code).requests()) {
        ModuleRecord requested;
        try {
          requested = registry.fetchFor(module, request);
        } catch (ThrownValue failure) {
          failures.add(failure);
          requested = new ModuleRecord(realm, request.specifier());
        }
        module.requested.add(requested);
        if (requested.code != null && !requested.linked && seen.add(requested)) {
          graph.add(requested);
        }
      }
    }
    for (ModuleRecord module : graph) {
      addNames(module, requireNonNull(module.code));
    }
  }

  private void addNames(ModuleRecord module, ModuleCode code) {
    Map<Integer, ModuleCode.Origin> inOrder = new TreeMap<>();
    code.imports().values().forEach(origin -> inOrder.put(origin.offset(), origin));
    code.indirectExports().values().forEach(origin -> inOrder.put(origin.offset(), origin));
    for (ModuleCode.Origin origin : inOrder.values()) {
      try {
        Exports.requireFor(module, origin);
      } catch (ThrownValue failure) {
        failures.add(failure);
      }
    }
  }

  /** Only looks for the file of a call of {@code import} or {@code require}. */
  public void addCall(String specifier, boolean isRequire, Location place) {
    try {
      ModuleLoader loader = RequireFunction.loaderOf(realm);
      if (isRequire) {
        loader.resolveRequired(specifier, place.scriptName());
      } else {
        loader.resolve(specifier, place.scriptName());
      }
    } catch (IOException error) {
      String attempt = (isRequire ? "Cannot require '" : "Cannot import '") + specifier + "'";
      failures.add(
          realm
              .typeError(attempt + " from " + place.scriptName() + ": " + error.getMessage())
              .startingAt(realm, place));
    }
  }
}
