package org.lambdajs.engine.runtime.module;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.function.Scope;
import org.lambdajs.engine.runtime.function.ScriptInstance;
import org.lambdajs.engine.runtime.object.JsObject;

/** One module in one realm. */
public final class ModuleRecord implements Copyable {
  final Realm realm;
  final String name;

  /** Null for JSON and CommonJS, which have nothing to link. */
  final @Nullable ModuleCode code;

  final ModuleCode.@Nullable Frame frame;
  final Map<String, Binding> localExports = new HashMap<>();

  /** The modules of the code's requests, as far as they are loaded. */
  final List<ModuleRecord> requested = new ArrayList<>();

  final Evaluation evaluation = new Evaluation(this);
  boolean linked;

  /** Whether it is CommonJS that has yet to run, so that any name may turn out to be an export. */
  boolean hasUnknownExports;

  private @Nullable Binding namespace;
  private @Nullable Namespace markedNamespace;

  ModuleRecord(Realm realm, String name, ModuleCode code) {
    this.realm = realm;
    this.name = name;
    this.code = code;
    FunctionInstance body = new FunctionInstance(code.function(), new ScriptInstance(realm, name));
    this.frame = (ModuleCode.Frame) Closure.create(body, null).call(UNDEFINED);
    for (Map.Entry<String, Integer> export : code.localExports().entrySet()) {
      localExports.put(export.getKey(), new Binding(scope(), export.getValue()));
    }
  }

  ModuleRecord(Realm realm, String name, Binding defaultExport) {
    this.realm = realm;
    this.name = name;
    this.code = null;
    this.frame = null;
    localExports.put("default", defaultExport);
  }

  /** The copy of a module that has run, and so needs no frame. */
  private ModuleRecord(@Nullable ModuleCode code, Realm realm, String name) {
    this.realm = realm;
    this.name = name;
    this.code = code;
    this.frame = null;
    this.linked = true;
  }

  /** A CommonJS module, as an import sees it. */
  ModuleRecord(Realm realm, String name) {
    this(realm, name, Binding.empty());
    hasUnknownExports = true;
  }

  /** The variable of an export that this module declares itself. */
  @Nullable Binding localExport(String exportName) {
    if (hasUnknownExports && !localExports.containsKey(exportName)) {
      localExports.put(exportName, Binding.empty());
    }
    return localExports.get(exportName);
  }

  /** The failure of an import, with its place in this module. */
  ThrownValue failureAt(int offset, ThrownValue failure) {
    Source source = requireNonNull(code).function().source();
    return failure.startingAt(realm, Location.in(realm, name, source, offset));
  }

  Scope scope() {
    return requireNonNull(requireNonNull(frame).scope());
  }

  /**
   * Runs the module after all that it imports, unless that has been done. The promise is settled at
   * once if none of them awaits.
   */
  public PromiseObject evaluate() {
    return evaluation.start();
  }

  public JsObject namespace() {
    return (JsObject) namespaceBinding().read(realm, name);
  }

  /** Code that was compiled to CommonJS takes the default export only from a marked object. */
  JsObject requiredNamespace() {
    JsObject plain = namespace();
    if (!plain.hasProperty(realm, "default") || plain.hasProperty(realm, Namespace.MARK)) {
      return plain;
    }
    if (markedNamespace == null) {
      markedNamespace = new Namespace(this, true);
    }
    return markedNamespace;
  }

  Binding namespaceBinding() {
    if (namespace == null) {
      namespace = Binding.holding(new Namespace(this, false));
    }
    return namespace;
  }

  @Override
  public Recipe recipe(Capture capture) {
    capture.ref(evaluation);
    String file = name;
    ModuleCode text = code;
    boolean isOpen = hasUnknownExports;
    Map<String, Ref<Binding>> exports = capture.refs(localExports);
    List<Ref<ModuleRecord>> imports = new ArrayList<>();
    for (ModuleRecord imported : requested) {
      imports.add(capture.via("module " + imported.name).ref(imported));
    }
    Ref<Binding> all = capture.via("namespace").ref(namespace);
    Ref<Namespace> marked = capture.via("namespace").ref(markedNamespace);
    return Recipe.of(
        copy -> new ModuleRecord(text, copy.realm, file),
        (module, copy) -> {
          copy.putAll(exports, module.localExports);
          for (Ref<ModuleRecord> imported : imports) {
            module.requested.add(imported.in(copy));
          }
          module.hasUnknownExports = isOpen;
          module.namespace = all.orNull(copy);
          module.markedNamespace = marked.orNull(copy);
        });
  }
}
