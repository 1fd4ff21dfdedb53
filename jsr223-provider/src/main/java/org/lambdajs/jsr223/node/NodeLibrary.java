package org.lambdajs.jsr223.node;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.FirstUse;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.error.StackTrace;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.function.ScriptInstance;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Conversions;

/** The files of the library that one realm has run so far. */
public final class NodeLibrary implements Copyable {
  private static final String PRIMITIVES = "primitives:";
  private static final String EXPORTS = "exports";

  /** It reads each file once, and the library has fewer than so many. */
  private static final FirstUse READER = new FirstUse(256);

  private static final FirstUse.ByName PARSED = new FirstUse.ByName(1);
  private static final FirstUse.ByName RUN = new FirstUse.ByName(1);

  private final Realm realm;

  /** A {@code module} object for each file. */
  private final JsObject modules;

  private boolean isPreparingStack;

  private NodeLibrary(Realm realm, JsObject modules) {
    this.realm = realm;
    this.modules = modules;
  }

  public static NodeLibrary open(Realm realm, NodeHost host) {
    if (realm.state(NodeLibrary.class) == null) {
      realm.setState(NodeHost.class, host);
      realm.setState(NodeLibrary.class, new NodeLibrary(realm, new JsObject(null)));
    }
    return of(realm);
  }

  private static NodeLibrary of(Realm realm) {
    return (NodeLibrary) requireNonNull(realm.state(NodeLibrary.class));
  }

  /** What a script has left in {@code process.exitCode}, or 0. */
  public static int exitCode(Realm realm) {
    String file = "internal/process";
    if (realm.state(NodeLibrary.class) instanceof NodeLibrary library
        && library.modules.hasOwnProperty(realm, file)) {
      JsObject process = Conversions.toObject(realm, library.export(file, "process"));
      return (int) Conversions.toNumber(realm, process.get(realm, "exitCode"));
    }
    return 0;
  }

  /** The exports of a built-in module, by a name without {@code node:}. */
  public Object builtin(String name) {
    return load(name);
  }

  /** For a global, {@link NodeGlobals} gives the file. */
  public Object export(String file, String name) {
    return Conversions.toObject(realm, load(file)).get(realm, name);
  }

  /** What an object's own {@code inspect.custom} method makes of it; null if it has none. */
  public @Nullable String describe(JsObject object, int levelsLeft) {
    Object method = object.peek(realm.agent.registeredSymbol("nodejs.util.inspect.custom"));
    if (method == null || !Calls.isCallable(method)) {
      return null;
    }
    JsObject describe = function("internal/inspect", "describeForConsole");
    return Conversions.toStr(realm, describe.call(UNDEFINED, object, levelsLeft));
  }

  /** Null unless a script has set {@code Error.prepareStackTrace}, and that is not running. */
  public @Nullable Object prepareStack(JsObject error, StackTrace trace) {
    Object prepare = realm.intrinsic(Intrinsic.ERROR).peek("prepareStackTrace");
    if (isPreparingStack || prepare == null || !Calls.isCallable(prepare)) {
      return null;
    }
    isPreparingStack = true;
    try {
      JsObject callSite = function("internal/call_site", "CallSite");
      JsArray sites = JsArray.empty(realm);
      for (Location frame : trace.frames()) {
        sites.append(
            realm,
            callSite.construct(
                frame.functionName(), frame.fileName(), frame.line(), frame.column()));
      }
      return ((JsObject) prepare).call(realm.intrinsic(Intrinsic.ERROR), error, sites);
    } finally {
      isPreparingStack = false;
    }
  }

  private JsObject function(String file, String name) {
    return Calls.callable(realm, export(file, name));
  }

  private Object load(String id) {
    if (modules.get(realm, id) instanceof JsObject known) {
      return known.get(realm, EXPORTS);
    }
    realm.agent.requireHeadroom();
    JsObject module = new JsObject(null);
    boolean isScript = !id.startsWith(PRIMITIVES);
    JsObject exports =
        isScript ? realm.newObject() : Primitives.create(realm, id.substring(PRIMITIVES.length()));
    module.putOwn(EXPORTS, exports, Attributes.ALL);
    boolean finished = false;
    try {
      modules.createDataProperty(realm, id, module);
      if (isScript) {
        compile(id).call(exports, exports, new Require(realm, id), module);
      }
      finished = true;
    } finally {
      if (!finished) {
        modules.delete(realm, id);
      }
    }
    return module.get(realm, EXPORTS);
  }

  private JsObject compile(String id) {
    String name = ScriptInstance.LIBRARY_PREFIX + id;
    READER.expect(realm.agent);
    LibraryFiles.Wrapped file = LibraryFiles.function(id, realm.agent.services.globalMembers());
    if (file == null) {
      throw realm.typeError("The engine's jar has no file for " + name);
    }
    FunctionInfo code;
    PARSED.of(id).expectUntilEnd(realm.agent);
    try {
      code = realm.agent.services.compileScript(realm, file.script(), name);
    } finally {
      realm.agent.endLoading();
    }
    RUN.of(id).expect(realm.agent);
    FunctionInstance script = new FunctionInstance(code, new ScriptInstance(realm, name));
    JsObject binder = (JsObject) Closure.create(script, null).call(UNDEFINED);
    Object[] globals = new Object[file.globals().size()];
    for (int i = 0; i < globals.length; i++) {
      globals[i] = ownGlobal(file.globals().get(i));
    }
    return (JsObject) binder.invoke(UNDEFINED, globals);
  }

  private Object ownGlobal(String name) {
    return switch (name) {
      case LibraryFiles.GLOBAL_OBJECT -> load("internal/package_globals");
      case LibraryFiles.ABORT_CONTROLLER -> export("internal/abort", name);
      default -> realm.globals.builtin(name);
    };
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<JsObject> loaded = capture.via("Node's modules").need(modules);
    return Recipe.of(copy -> new NodeLibrary(copy.realm, loaded.in(copy)));
  }

  /** The {@code require} of the library's own files, which never reaches the host's loader. */
  private static final class Require extends NativeFunction {
    private final String owner;

    Require(Realm realm, String owner) {
      super(realm, "require", 1);
      this.owner = owner;
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      return of(realm).load(LibraryFiles.resolve(new Call(realm, arguments).text(0), owner));
    }

    @Override
    public Recipe recipe(Capture capture) {
      String file = owner;
      return Recipe.of(copy -> new Require(copy.realm, file));
    }
  }
}
