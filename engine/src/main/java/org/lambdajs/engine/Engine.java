package org.lambdajs.engine;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.Families;
import org.lambdajs.engine.builtins.global.GlobalFamily;
import org.lambdajs.engine.builtins.json.JsonParser;
import org.lambdajs.engine.builtins.regexp.RegExpObject;
import org.lambdajs.engine.bytecode.CodeCache;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.compiler.CompileListener;
import org.lambdajs.engine.compiler.Compiler;
import org.lambdajs.engine.interpreter.Launcher;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.DebugHook;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Host;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Services;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.builtin.MemberTable;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Executable;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.function.FunctionKind;
import org.lambdajs.engine.runtime.function.ScriptInstance;
import org.lambdajs.engine.runtime.heap.HeapLimit;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.module.ModuleCode;
import org.lambdajs.engine.runtime.module.ModuleRecord;
import org.lambdajs.engine.runtime.module.ModuleRegistry;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.operation.RegExpSite;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ParseOptions;
import org.lambdajs.engine.syntax.Parser;

/** The language, ready to run: makes realms, and compiles and runs source text in them. */
@Unscoped
public final class Engine implements Services {
  private static final CodeCache CODE = new CodeCache(new PatternCheck());

  /** Made on first use. No text that it parsed may reach an engine with the standard syntax. */
  private static final class Extended {
    static final CodeCache CODE =
        new CodeCache(
            ParseOptions.DEFAULT.withRegExpValidator(new PatternCheck()).withExtensions(),
            Tuning.MAX_CACHED_SOURCES,
            Tuning.MAX_CACHED_SOURCE_CHARS);
  }

  /** Made on first use, like the one above. */
  private static final class Typed {
    static final CodeCache CODE =
        new CodeCache(
            ParseOptions.DEFAULT.withRegExpValidator(new PatternCheck()).withTypeScript(),
            Tuning.MAX_CACHED_SOURCES,
            Tuning.MAX_CACHED_SOURCE_CHARS);
  }

  /** Replaces the compiler of a file, so that its code reports what it does. */
  public interface Instrumenter {
    CodeCache compilerFor(String fileName, CodeCache usual);
  }

  /** Set before the engine compiles anything. */
  public @Nullable Instrumenter instrumenter;

  private final Launcher launcher;

  public Engine(CompileMode mode, @Nullable CompileListener listener) {
    launcher = new Launcher(mode, new LazyCompiler(listener));
  }

  /** Comes before the engine compiles anything. Files get their points from the instrumenter. */
  public void debugWith(DebugHook hook) {
    launcher.debugHook = hook;
  }

  @Override
  public @Nullable DebugHook watchingDebugger() {
    return launcher.isWatched() ? launcher.debugHook : null;
  }

  public Realm newRealm(Host host) {
    return new Realm(new Agent(this, host));
  }

  /** Throws a {@link ParseException} for a syntax error. */
  public static FunctionCode compile(String text) {
    return CODE.script(text);
  }

  /**
   * The compiler for a file: of TypeScript if it has such a name, and otherwise of JavaScript,
   * perhaps with {@link ParseOptions#withExtensions}.
   */
  public static CodeCache codeFor(@Nullable String fileName, boolean extended) {
    if (Parser.isTypeScript(fileName)) {
      return Typed.CODE;
    }
    return extended ? Extended.CODE : CODE;
  }

  /** What this engine's instrumenter, if it has one, makes of a file's compiler. */
  public CodeCache instrumented(@Nullable String fileName, CodeCache usual) {
    return instrumenter == null
        ? usual
        : instrumenter.compilerFor(fileName == null ? "<eval>" : fileName, usual);
  }

  /** Compiles a script that may await at its top level. No cache keeps it. */
  public static FunctionCode compileEntry(String text, boolean extended) {
    return entryCompiler(extended).script(text);
  }

  /** A compiler for what a person types, which keeps nothing. */
  public static CodeCache entryCompiler(boolean extended) {
    ParseOptions options =
        ParseOptions.DEFAULT.withRegExpValidator(new PatternCheck()).withTopLevelAwait();
    return new CodeCache(extended ? options.withExtensions() : options, 0, 0);
  }

  private CodeCache codeFor(Realm realm) {
    CodeCache usual = codeFor(null, realm.agent.host.dialect() != null);
    DebugHook debugger = launcher.debugHook;
    return debugger == null ? usual : usual.forDebugger(debugger);
  }

  private CodeCache compilerFor(String fileName, boolean extended) {
    return instrumented(fileName, codeFor(fileName, extended));
  }

  private CodeCache compilerFor(Realm realm, String fileName) {
    return compilerFor(fileName, realm.agent.host.dialect() != null);
  }

  /** Throws a {@link ParseException} for a syntax error. */
  public static ModuleCode compileModule(String text) {
    return CODE.module(text, null);
  }

  /** Loads all that the module imports through the host's loader, and runs none of it yet. */
  public static ModuleRecord link(Realm realm, ModuleCode code, String name) {
    try {
      return ModuleRegistry.of(realm).define(name, code);
    } catch (StackOverflowError overflow) {
      throw realm.stackOverflow();
    }
  }

  /** Returns the script's completion value. The caller runs the jobs that it leaves. */
  public static Object run(Realm realm, FunctionCode code, String fileName) {
    return run(instantiate(realm, code, fileName));
  }

  /** A script in a realm. Running the same one again and again lets its code get hot. */
  public static Closure instantiate(Realm realm, FunctionCode code, String fileName) {
    return Closure.create(new FunctionInstance(code, new ScriptInstance(realm, fileName)), null);
  }

  public static Object run(Closure script) {
    try {
      // Most rules never need the global object itself.
      return script.call(
          ((FunctionCode) script.info()).readsThis() ? script.realm.globalObject() : UNDEFINED);
    } catch (StackOverflowError overflow) {
      throw script.realm.stackOverflow();
    }
  }

  @Override
  public Executable launcher() {
    return launcher;
  }

  @Override
  public JsObject createIntrinsic(Realm realm, Intrinsic id) {
    return Families.create(realm, id);
  }

  @Override
  public MemberTable globalMembers() {
    return GlobalFamily.MEMBERS;
  }

  @Override
  public FunctionInfo compileDirectEval(Realm realm, String text, Object site) {
    requireEval(realm);
    chargeSource(realm, text.length());
    try {
      return claimed(realm, codeFor(realm).directEval(text, site, realm.agent));
    } catch (ParseException error) {
      throw syntaxError(realm, error);
    }
  }

  @Override
  public FunctionInfo compileIndirectEval(Realm realm, String text) {
    requireEval(realm);
    chargeSource(realm, text.length());
    try {
      return claimed(realm, codeFor(realm).indirectEval(text, realm.agent));
    } catch (ParseException error) {
      throw syntaxError(realm, error);
    }
  }

  @Override
  public FunctionInfo compileFunction(
      Realm realm, FunctionKind kind, String parameters, String body) {
    requireEval(realm);
    chargeSource(realm, (long) parameters.length() + body.length());
    try {
      return claimed(realm, codeFor(realm).dynamicFunction(kind, parameters, body, realm.agent));
    } catch (ParseException error) {
      throw syntaxError(realm, error);
    }
  }

  @Override
  public ModuleCode compileModule(Realm realm, String text, String name) {
    chargeSource(realm, text.length());
    try {
      return compilerFor(name, false).module(text, realm.agent);
    } catch (ParseException error) {
      throw syntaxError(realm, error, text, name);
    }
  }

  @Override
  public FunctionInfo compileScript(Realm realm, String text, String name) {
    chargeSource(realm, text.length());
    try {
      return compilerFor(realm, name).script(text, realm.agent);
    } catch (ParseException error) {
      throw syntaxError(realm, error, text, name);
    }
  }

  @Override
  public FunctionInfo compileCommonJs(Realm realm, String text, String name) {
    chargeSource(realm, text.length());
    try {
      CodeCache compiler = compilerFor(realm, name);
      return name.endsWith(".ts")
          ? compiler.commonJsUnlessModule(text, realm.agent)
          : compiler.commonJs(text, realm.agent);
    } catch (ParseException error) {
      throw syntaxError(realm, error, text, name);
    }
  }

  @Override
  public @Nullable FunctionInfo scriptedBuiltin(String qualifiedName) {
    return ScriptedBuiltins.find(qualifiedName);
  }

  @Override
  public Object parseJson(Realm realm, String text) {
    return JsonParser.parse(realm, text);
  }

  /** Comes before every compilation of a text that a script gave. */
  public static void requireEval(Realm realm) {
    if (!realm.agent.host.allowsEval()) {
      throw realm.error(
          Intrinsic.EVAL_ERROR_PROTOTYPE,
          "A script may not make code from a string, because lambdajs.allowEval is false");
    }
  }

  /** The same whether or not the cache has the text, so that other scripts make no difference. */
  private static void chargeSource(Realm realm, long length) {
    realm.agent.chargeAllocation(Footprint.BUILT_IN + length * Footprint.SOURCE_CHARACTER);
  }

  /** Code from a script's own text is its scope's memory, while the host's scripts are not. */
  private static FunctionInfo claimed(Realm realm, FunctionInfo code) {
    HeapLimit heap = realm.agent.budget.heap;
    if (heap != null) {
      heap.claims.of(code.source()).bytes =
          (long) code.source().text().length() * Footprint.SOURCE_CHARACTER;
    }
    return code;
  }

  private static ThrownValue syntaxError(
      Realm realm, ParseException error, String text, String name) {
    Source source = new Source(text);
    String place = name + ":" + source.line(error.offset()) + ":" + source.column(error.offset());
    return realm.syntaxError(error.getMessage() + " (" + place + ")");
  }

  private static ThrownValue syntaxError(Realm realm, ParseException error) {
    return realm.syntaxError(String.valueOf(error.getMessage()));
  }

  @Override
  public JsObject newRegExp(Realm realm, RegExpSite literal) {
    return RegExpObject.create(realm, literal);
  }

  @Override
  public CompileMode compileMode() {
    return launcher.mode;
  }

  @Override
  public void reportCompilerFailure(String name, Throwable cause) {
    Compiler.reportFailure(((LazyCompiler) launcher.tiering).listener(), name, cause);
  }
}
