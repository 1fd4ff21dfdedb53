package org.lambdajs.engine.runtime.module;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.error.ThrownValue;

/** The modules of one realm, by name. */
public final class ModuleRegistry implements Copyable {
  private static final String TYPE = "type";

  private final Realm realm;
  private final Map<String, ModuleRecord> scripts = new HashMap<>();
  private final Map<String, ModuleRecord> documents = new HashMap<>();
  private int asyncEvaluations;

  private ModuleRegistry(Realm realm) {
    this.realm = realm;
  }

  public static ModuleRegistry of(Realm realm) {
    ModuleRegistry registry = (ModuleRegistry) realm.state(ModuleRegistry.class);
    if (registry == null) {
      registry = new ModuleRegistry(realm);
      realm.setState(ModuleRegistry.class, registry);
    }
    return registry;
  }

  /** Loads and links what a module imports. Later imports of its name get this module. */
  public ModuleRecord define(String name, ModuleCode code) {
    ModuleRecord module = register(name, code);
    link(module);
    return module;
  }

  ModuleRecord register(String name, ModuleCode code) {
    ModuleRecord module = new ModuleRecord(realm, name, code);
    ModuleLoader loader = realm.agent.host.moduleLoader();
    scripts.put(loader == null ? name : loader.nameOf(name), module);
    return module;
  }

  ModuleRecord load(ModuleCode.Request request, String referrer) {
    ModuleRecord module = fetch(request, referrer);
    link(module);
    return module;
  }

  /** The linked module of a name that the loader gave, for {@code require}. */
  ModuleRecord load(ModuleLoader loader, String name) throws IOException {
    ModuleRecord module = fetchScript(loader, name);
    link(module);
    return module;
  }

  boolean holdsEsModule(String name) {
    ModuleRecord module = scripts.get(name);
    return module != null && module.code != null;
  }

  /** Orders the modules that wait, which must go on in the order in which they were reached. */
  int nextAsyncOrder() {
    return ++asyncEvaluations;
  }

  /** Variables exist before linking, so a cycle needs no care: all is loaded, then all is bound. */
  private void link(ModuleRecord root) {
    List<ModuleRecord> graph = new ArrayList<>(List.of(root));
    Set<ModuleRecord> seen = new HashSet<>(graph);
    for (int i = 0; i < graph.size(); i++) {
      ModuleRecord module = graph.get(i);
      if (module.code == null || module.linked) {
        continue;
      }
      List<ModuleCode.Request> requests = module.code.requests();
      while (module.requested.size() < requests.size()) {
        module.requested.add(fetchFor(module, requests.get(module.requested.size())));
      }
      for (ModuleRecord requested : module.requested) {
        if (seen.add(requested)) {
          graph.add(requested);
        }
      }
    }
    for (ModuleRecord module : graph) {
      if (!module.linked) {
        Exports.bindImports(module);
      }
    }
    for (ModuleRecord module : graph) {
      module.linked = true;
    }
  }

  ModuleRecord fetchFor(ModuleRecord importer, ModuleCode.Request request) {
    try {
      return fetch(request, importer.name);
    } catch (ThrownValue failure) {
      throw importer.failureAt(request.offset(), failure);
    }
  }

  /** The message for an attribute that has no meaning here, or null. */
  static @Nullable String findUnknownAttribute(Map<String, String> attributes) {
    for (String key : attributes.keySet()) {
      if (!key.equals(TYPE)) {
        return "The import attribute '" + key + "' is not supported; only 'type' is";
      }
    }
    return null;
  }

  private ModuleRecord fetch(ModuleCode.Request request, String referrer) {
    realm.agent.charge(1);
    String unknown = findUnknownAttribute(request.attributes());
    if (unknown != null) {
      throw realm.syntaxError(unknown);
    }
    try {
      String type = request.attributes().get(TYPE);
      if (type != null && !type.equals("json")) {
        throw new ModuleFailure(
            "ERR_IMPORT_ATTRIBUTE_UNSUPPORTED",
            "the type '" + type + "' is not supported; only 'json' is");
      }
      ModuleLoader loader = RequireFunction.loaderOf(realm);
      String name = loader.resolve(request.specifier(), referrer);
      return type == null ? fetchScript(loader, name) : fetchDocument(loader, name);
    } catch (IOException error) {
      throw ModuleFailure.toScript(
          realm, "Cannot import '" + request.specifier() + "' from " + referrer, error);
    }
  }

  private ModuleRecord fetchScript(ModuleLoader loader, String name) throws IOException {
    ModuleRecord module = scripts.get(name);
    if (module == null) {
      ModuleLoader.Format format = loader.format(name);
      if (format == ModuleLoader.Format.JSON) {
        throw new ModuleFailure(
            "ERR_IMPORT_ATTRIBUTE_MISSING", "a JSON file must be imported with { type: 'json' }");
      }
      boolean isBuiltin = format == ModuleLoader.Format.BUILT_IN;
      String text = isBuiltin ? "" : loader.read(name);
      module =
          isBuiltin || CommonJs.compile(realm, format, text, name) != null
              ? new ModuleRecord(realm, name)
              : new ModuleRecord(
                  realm, name, realm.agent.services.compileModule(realm, text, name));
      scripts.put(name, module);
    }
    return module;
  }

  private ModuleRecord fetchDocument(ModuleLoader loader, String name) throws IOException {
    ModuleRecord module = documents.get(name);
    if (module == null) {
      module = new ModuleRecord(realm, name, Binding.holding(parseJson(loader, name)));
      documents.put(name, module);
    }
    return module;
  }

  Object parseJson(ModuleLoader loader, String name) throws IOException {
    String text = loader.read(name);
    try {
      return realm.agent.services.parseJson(realm, text);
    } catch (ThrownValue invalid) {
      throw realm.syntaxError(name + " is not valid JSON (" + invalid.getMessage() + ")");
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    Map<String, Ref<ModuleRecord>> ranScripts = started(capture, scripts);
    Map<String, Ref<ModuleRecord>> ranDocuments = started(capture, documents);
    return Recipe.of(
        copy -> new ModuleRegistry(copy.realm),
        (registry, copy) -> {
          copy.putAll(ranScripts, registry.scripts);
          copy.putAll(ranDocuments, registry.documents);
        });
  }

  /** What a failed import left unused can be loaded again. */
  private static Map<String, Ref<ModuleRecord>> started(
      Capture capture, Map<String, ModuleRecord> modules) {
    Map<String, Ref<ModuleRecord>> started = new HashMap<>();
    modules.forEach(
        (name, module) -> {
          if (module.evaluation.hasStarted()) {
            started.put(name, capture.via("module " + name).ref(module));
          }
        });
    return started;
  }
}
