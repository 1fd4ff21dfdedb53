package org.lambdajs.engine.bytecode;

import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.bytecode.scope.ScopeAnalysis;
import org.lambdajs.engine.bytecode.scope.StaticScope;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.DebugHook;
import org.lambdajs.engine.runtime.Headroom;
import org.lambdajs.engine.runtime.Progress;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.error.SourceMapLink;
import org.lambdajs.engine.runtime.function.FunctionKind;
import org.lambdajs.engine.runtime.module.ModuleCode;
import org.lambdajs.engine.syntax.DynamicFunction;
import org.lambdajs.engine.syntax.EvalContext;
import org.lambdajs.engine.syntax.ParseOptions;
import org.lambdajs.engine.syntax.Parser;
import org.lambdajs.engine.syntax.RegExpValidator;
import org.lambdajs.engine.syntax.ast.Program;

/**
 * Turns source text into code, and remembers the texts that were used last. Threads share one. Each
 * method throws a {@link ParseException} for an early error, which is not remembered.
 */
public final class CodeCache {
  private enum Goal {
    SCRIPT,

    MODULE,
    SCRIPT_OR_MODULE,
    COMMON_JS,
    COMMON_JS_UNLESS_MODULE,
    BODY,
    ASYNC_BODY,
    EVAL,
    FUNCTION
  }

  /** Written by hand, because a record's methods cost a bootstrap at start-up. */
  private static final class Key implements Comparable<Key> {
    final Goal goal;
    final String text;

    /** Whatever else decides the code: the site of a direct eval, or a function's head. */
    final @Nullable Object context;

    Key(Goal goal, String text, @Nullable Object context) {
      this.goal = goal;
      this.text = text;
      this.context = context;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && goal == key.goal
          && Objects.equals(context, key.context)
          && text.equals(key.text);
    }

    @Override
    public int hashCode() {
      return 31 * text.hashCode() + Objects.hashCode(context);
    }

    /** Keeps texts with colliding hashes from being searched one by one. */
    @Override
    public int compareTo(Key other) {
      return text.compareTo(other.text);
    }
  }

  private final ParseOptions options;
  private final int maxEntries;
  private final long maxChars;
  private final Map<Key, FunctionCode> entries = new LinkedHashMap<>(16, 0.75f, true);
  private long chars;
  private @Nullable SourceMapLink givenMap;
  private @Nullable Consumer<FunctionCode> observer;
  private @Nullable DebugHook debugHook;
  private @Nullable IdentityHashMap<DebugHook, CodeCache> byDebugger;

  /** The cache that has this one's entries, and who is shown each whole source that it gives. */
  private CodeCache store = this;

  private @Nullable Consumer<FunctionCode> recipient;

  public CodeCache(RegExpValidator validator) {
    this(validator, Tuning.MAX_CACHED_SOURCES, Tuning.MAX_CACHED_SOURCE_CHARS);
  }

  public CodeCache(RegExpValidator validator, int maxEntries, long maxChars) {
    this(ParseOptions.DEFAULT.withRegExpValidator(validator), maxEntries, maxChars);
  }

  /** The options are no part of a key, so each syntax needs a cache of its own. */
  public CodeCache(ParseOptions options, int maxEntries, long maxChars) {
    this.options = options;
    this.maxEntries = maxEntries;
    this.maxChars = maxChars;
  }

  /** A compiler of the same syntax that keeps nothing, and gives what it compiles this map. */
  public CodeCache withMap(SourceMapLink map) {
    CodeCache compiler = sibling(0, 0);
    compiler.givenMap = map;
    return compiler;
  }

  /** The cache of the same syntax whose code has the points at which this debugger gets control. */
  public synchronized CodeCache forDebugger(DebugHook hook) {
    if (byDebugger == null) {
      byDebugger = new IdentityHashMap<>();
    }
    CodeCache compiler = byDebugger.get(hook);
    if (compiler == null) {
      compiler = sibling(maxEntries, maxChars);
      compiler.debugHook = hook;
      byDebugger.put(hook, compiler);
    }
    return compiler;
  }

  /** This cache, but showing each whole source that it gives, new or not. */
  public CodeCache showing(Consumer<FunctionCode> newRecipient) {
    CodeCache view = sibling(0, 0);
    view.store = this;
    view.recipient = newRecipient;
    return view;
  }

  private CodeCache sibling(int entryLimit, long charLimit) {
    CodeCache compiler = new CodeCache(options, entryLimit, charLimit);
    compiler.observer = observer;
    compiler.debugHook = debugHook;
    compiler.recipient = recipient;
    return compiler;
  }

  /** A new cache of the same syntax, which shows each whole source that it compiles first. */
  public CodeCache observedBy(Consumer<FunctionCode> newObserver) {
    CodeCache compiler = new CodeCache(options, maxEntries, maxChars);
    compiler.observer = newObserver;
    return compiler;
  }

  public FunctionCode script(String text) {
    return script(text, null);
  }

  /** The limits of {@code agent} can stop the parse, here and in the other methods. */
  public FunctionCode script(String text, @Nullable Agent agent) {
    return whole(Goal.SCRIPT, text, agent);
  }

  public ModuleCode module(String text, @Nullable Agent agent) {
    return ModuleEntries.of(whole(Goal.MODULE, text, agent));
  }

  /** A script, unless it imports or exports something; see {@link FunctionCode#asModule}. */
  public FunctionCode scriptOrModule(String text, @Nullable Agent agent) {
    return whole(Goal.SCRIPT_OR_MODULE, text, agent);
  }

  /** A script whose value is the function of a CommonJS module. */
  public FunctionCode commonJs(String text, @Nullable Agent agent) {
    return whole(Goal.COMMON_JS, text, agent);
  }

  /** As above, but it refuses a text that imports or exports only types. */
  public FunctionCode commonJsUnlessModule(String text, @Nullable Agent agent) {
    return whole(Goal.COMMON_JS_UNLESS_MODULE, text, agent);
  }

  /** A function with no parameters, whose body is the whole text. */
  public FunctionCode functionBody(String text, boolean isAsync, @Nullable Agent agent) {
    return whole(isAsync ? Goal.ASYNC_BODY : Goal.BODY, text, agent);
  }

  private FunctionCode whole(Goal goal, String text, @Nullable Agent agent) {
    FunctionCode code = store.findOrCompile(goal, text, agent);
    if (recipient != null) {
      recipient.accept(code);
    }
    return code;
  }

  private FunctionCode findOrCompile(Goal goal, String text, @Nullable Agent agent) {
    Key key = new Key(goal, text, null);
    FunctionCode known = find(key);
    if (known != null) {
      return known;
    }
    Headroom.require();
    Progress progress = new Progress(agent);
    Parser parser = new Parser(options, progress);
    FunctionScope scope =
        goal == Goal.BODY || goal == Goal.ASYNC_BODY
            ? ScopeAnalysis.ofFunction(
                parser.parseFunctionBody(text, List.of(), goal == Goal.ASYNC_BODY),
                progress,
                debugHook != null)
            : ScopeAnalysis.ofProgram(parse(parser, goal, text), progress, debugHook != null);
    FunctionCode code = new FunctionCode(scope, "", parser.sourceOf(text, null, givenMap));
    if (observer != null) {
      observer.accept(code);
    }
    return add(key, code);
  }

  private static Program parse(Parser parser, Goal goal, String text) {
    if (goal == Goal.COMMON_JS) {
      return parser.parseCommonJs(text);
    }
    if (goal == Goal.COMMON_JS_UNLESS_MODULE) {
      return parser.parseCommonJsUnlessModule(text);
    }
    if (goal == Goal.SCRIPT_OR_MODULE) {
      return parser.parseScriptOrModule(text);
    }
    return goal == Goal.MODULE ? parser.parseModule(text) : parser.parseScript(text);
  }

  public FunctionCode indirectEval(String text, @Nullable Agent agent) {
    return eval(text, null, agent);
  }

  /** {@code site} is what the bytecode of the call gave the runtime. */
  public FunctionCode directEval(String text, Object site, @Nullable Agent agent) {
    return eval(text, (StaticScope) site, agent);
  }

  private FunctionCode eval(String text, @Nullable StaticScope site, @Nullable Agent agent) {
    Key key = new Key(Goal.EVAL, text, site);
    FunctionCode known = find(key);
    if (known != null) {
      return known;
    }
    Headroom.require();
    Progress progress = new Progress(agent);
    EvalContext context = site == null ? EvalContext.GLOBAL : site.evalContext();
    Parser parser = new Parser(options, progress);
    FunctionScope scope =
        ScopeAnalysis.ofEval(parser.parseEval(text, context), site, progress, debugHook != null);
    return add(key, new FunctionCode(scope, "eval", parser.sourceOf(text, "<eval>", null)));
  }

  /** The code of a function that closes over no scope; the parameters are joined with commas. */
  public FunctionCode dynamicFunction(
      FunctionKind kind, String parameters, String body, @Nullable Agent agent) {
    Key key = new Key(Goal.FUNCTION, body, kind.name() + " " + parameters);
    FunctionCode known = find(key);
    if (known != null) {
      return known;
    }
    Headroom.require();
    Progress progress = new Progress(agent);
    boolean isAsync = kind == FunctionKind.ASYNC || kind == FunctionKind.ASYNC_GENERATOR;
    Parser parser = new Parser(options, progress);
    DynamicFunction parsed = parser.parseFunction(isAsync, kind.isGenerator(), parameters, body);
    FunctionScope scope = ScopeAnalysis.ofFunction(parsed.function(), progress, debugHook != null);
    return add(
        key,
        new FunctionCode(scope, "anonymous", parser.sourceOf(parsed.source(), "<function>", null)));
  }

  private synchronized @Nullable FunctionCode find(Key key) {
    return entries.get(key);
  }

  /** Parsing holds no lock, so another thread may have been faster; its code wins. */
  private synchronized FunctionCode add(Key key, FunctionCode code) {
    if (debugHook != null) {
      code.source().debugHook = debugHook;
      debugHook.compiled(code);
    }
    if (sizeOf(code) > maxChars) {
      return code;
    }
    FunctionCode earlier = entries.putIfAbsent(key, code);
    if (earlier != null) {
      return earlier;
    }
    chars += sizeOf(code);
    Iterator<FunctionCode> oldestFirst = entries.values().iterator();
    while (entries.size() > maxEntries || chars > maxChars) {
      chars -= sizeOf(oldestFirst.next());
      oldestFirst.remove();
    }
    return code;
  }

  private static int sizeOf(FunctionCode code) {
    return code.source().text().length();
  }
}
