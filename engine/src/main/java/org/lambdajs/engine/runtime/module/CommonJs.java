package org.lambdajs.engine.runtime.module;

import static org.lambdajs.engine.runtime.value.Root.NULL;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Services;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.function.ScriptInstance;
import org.lambdajs.engine.runtime.module.ModuleLoader.Format;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Symbol;

/** The CommonJS modules of one realm. */
public final class CommonJs implements Copyable {
  /** The export by which an ES module chooses what {@code require} gives. */
  private static final String WHOLE_EXPORT = "module.exports";

  /** {@code require.cache}: the {@code module} objects by file name. Scripts may delete from it. */
  private final JsObject cache;

  private final Realm realm;
  private final JsObject globalRequire;

  private CommonJs(Realm realm, JsObject cache, JsObject globalRequire) {
    this.realm = realm;
    this.cache = cache;
    this.globalRequire = globalRequire;
  }

  public static CommonJs of(Realm realm) {
    CommonJs modules = (CommonJs) realm.state(CommonJs.class);
    if (modules == null) {
      JsObject cache = new JsObject(null);
      modules = new CommonJs(realm, cache, RequireFunction.create(realm, null, cache));
      realm.setState(CommonJs.class, modules);
    }
    return modules;
  }

  /** The {@code require} of scripts and ES modules, which is relative to the file that calls it. */
  public JsObject globalRequire() {
    return globalRequire;
  }

  /** A {@code require} that is relative to the given file. */
  public JsObject requireFor(String name) {
    return RequireFunction.create(realm, name, cache);
  }

  /** A script whose value is the module's function; null if the text is an ES module. */
  static @Nullable FunctionInfo compile(Realm realm, Format format, String text, String name) {
    if (format == Format.MODULE) {
      return null;
    }
    Services services = realm.agent.services;
    try {
      return services.compileCommonJs(realm, text, name);
    } catch (ThrownValue asScript) {
      if (format == Format.COMMON_JS) {
        throw asScript;
      }
      try {
        services.compileModule(realm, text, name);
        return null;
      } catch (ThrownValue asModule) {
        throw text.contains("import") || text.contains("export ") ? asModule : asScript;
      }
    }
  }

  /** Runs the module unless it has started before, and gives its {@code module.exports}. */
  Object load(ModuleLoader loader, String name, String referrer) throws IOException {
    String fileName = "/" + name;
    if (cache.get(realm, fileName) instanceof JsObject known) {
      return known.get(realm, "exports");
    }
    if (ModuleRegistry.of(realm).holdsEsModule(name)) {
      return exportsOf(ModuleRegistry.of(realm).load(loader, name));
    }
    Format format = loader.format(name);
    if (format == Format.BUILT_IN) {
      return loader.builtin(name);
    }
    JsObject module = realm.newObject();
    module.putOwn("id", fileName, Attributes.ALL);
    module.putOwn("filename", fileName, Attributes.ALL);
    if (loader.followsNode()) {
      addRelatives(module, fileName, "/" + referrer);
    }
    if (format == Format.JSON) {
      module.putOwn("exports", ModuleRegistry.of(realm).parseJson(loader, name), Attributes.ALL);
      cache.createDataProperty(realm, fileName, module);
    } else {
      FunctionInfo code = compile(realm, format, loader.read(name), name);
      if (code == null) {
        return exportsOf(ModuleRegistry.of(realm).load(loader, name));
      }
      run(code, name, module);
    }
    module.createDataProperty(realm, "loaded", true);
    return module.get(realm, "exports");
  }

  /** A package that finds no parent takes itself for the main program, which it never is. */
  private void addRelatives(JsObject module, String fileName, String referrer) {
    JsObject parent = cache.get(realm, referrer) instanceof JsObject known ? known : null;
    if (parent == null) {
      parent = realm.newObject();
      parent.putOwn("id", ".", Attributes.ALL);
      parent.putOwn("filename", referrer, Attributes.ALL);
      parent.putOwn("parent", NULL, Attributes.HIDDEN);
    } else if (parent.get(realm, "children") instanceof JsArray siblings) {
      siblings.setOrThrow(realm, siblings.length(), module);
    }
    module.putOwn("path", directoryOf(fileName), Attributes.ALL);
    module.putOwn("children", JsArray.empty(realm), Attributes.ALL);
    module.putOwn("parent", parent, Attributes.HIDDEN);
  }

  private Object exportsOf(ModuleRecord module) throws IOException {
    module.evaluation.requireNoObstacle();
    module.evaluation.runAtOnce();
    JsObject namespace = module.namespace();
    return namespace.hasProperty(realm, WHOLE_EXPORT)
        ? namespace.get(realm, WHOLE_EXPORT)
        : module.requiredNamespace();
  }

  static String directoryOf(String fileName) {
    return fileName.substring(0, Math.max(1, fileName.lastIndexOf('/')));
  }

  private void run(FunctionInfo code, String name, JsObject module) {
    String fileName = "/" + name;
    String directory = directoryOf(fileName);
    JsObject exports = realm.newObject();
    JsObject require = requireFor(name);
    module.putOwn("exports", exports, Attributes.ALL);
    module.putOwn("loaded", false, Attributes.ALL);
    module.putOwn("require", require, Attributes.HIDDEN);
    cache.createDataProperty(realm, fileName, module);
    boolean finished = false;
    try {
      FunctionInstance script = new FunctionInstance(code, new ScriptInstance(realm, name));
      Calls.callable(realm, Closure.create(script, null).call(realm.globalObject()))
          .invoke(exports, new Object[] {exports, require, module, fileName, directory});
      finished = true;
    } finally {
      if (!finished) {
        cache.delete(realm, fileName);
      }
    }
  }

  /** An import sees {@code module.exports} as the default, and its properties as they are now. */
  void runForImport(ModuleRecord record) {
    Object exports;
    JsObject properties;
    try {
      ModuleLoader loader = RequireFunction.loaderOf(realm);
      String file = Objects.requireNonNullElse(loader.fileOf(record.name), record.name);
      exports = load(loader, file, "");
      properties = exports instanceof JsObject object ? object : new JsObject(null);
      addExports(record, properties, loader, file);
    } catch (IOException error) {
      throw ModuleFailure.toScript(realm, "Cannot import " + record.name, error);
    }
    record.hasUnknownExports = false;
    for (Map.Entry<String, Binding> export : record.localExports.entrySet()) {
      Binding binding = export.getValue();
      Object key = Keys.of(export.getKey());
      if (key.equals("default")) {
        binding.initialize(exports);
      } else if (!properties.hasProperty(realm, key)) {
        throw realm.syntaxError(
            "The CommonJS module " + record.name + " has no export named '" + key + "'");
      } else if (binding.getter() == null && binding.scope().get(binding.slot()) == null) {
        binding.initialize(properties.get(realm, key));
      }
    }
  }

  /**
   * A getter that does more than forward a value is, under Node's rules, read now if the text
   * exports its name plainly, and else no export. Under ours, it runs when its name is first read.
   */
  private void addExports(
      ModuleRecord record, JsObject properties, ModuleLoader loader, String file)
      throws IOException {
    boolean defers = !loader.followsNode() || loader.format(file) == Format.BUILT_IN;
    Set<String> plainNames = null;
    for (Object key : properties.ownKeys(realm)) {
      PropertyDescriptor own = key instanceof Symbol ? null : properties.getOwnProperty(realm, key);
      String name = key.toString();
      if (own == null || !own.isEnumerable() || record.localExports.containsKey(name)) {
        continue;
      }
      if (!own.isAccessor()) {
        record.localExports.put(name, Binding.holding(own.value()));
        continue;
      }
      boolean readsNow = ExportGetters.onlyForwards(own.getter());
      if (!readsNow && !defers) {
        if (plainNames == null) {
          plainNames = ExportGetters.plainlyExported(loader.read(file));
        }
        readsNow = plainNames.contains(name);
      }
      Binding binding = Binding.deferred(properties, name);
      if (readsNow) {
        binding.read(realm, name);
      }
      if (readsNow || defers) {
        record.localExports.put(name, binding);
      }
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<JsObject> modules = capture.at("require.cache").need(cache);
    Ref<JsObject> require = capture.at("require").need(globalRequire);
    return Recipe.of(copy -> new CommonJs(copy.realm, modules.in(copy), require.in(copy)));
  }
}
