package org.lambdajs.jsr223;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.util.concurrent.atomic.AtomicInteger;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.lambdajs.EvaluationException;
import org.lambdajs.UncheckedScriptException;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.compiler.CompileListener;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.Parser;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.jsr223.option.Settings;
import org.lambdajs.jsr223.text.StandardStreams;

/** The engine. It holds options and a default context; what scripts leave is in the bindings. */
@Unscoped
public final class LambdaJsEngine extends AbstractScriptEngine implements Compilable, Invocable {
  static final String UNNAMED = "<eval>";
  private static final int READ_SIZE = 1 << 11;

  public final Settings settings;
  final Engine language;
  final AtomicInteger unhandledRejections = new AtomicInteger();
  final AtomicInteger waitingModules = new AtomicInteger();

  /** Whether the host drops what scripts end in, so that a failed future needs a report. */
  volatile boolean ignoresResults;

  private final ScriptEngineFactory factory;
  private volatile UnreadFailure.@Nullable Watch unreadFailures;

  public LambdaJsEngine(
      ScriptEngineFactory factory, Settings settings, @Nullable CompileListener listener) {
    this.factory = factory;
    this.settings = settings;
    this.language = new Engine(settings.mode, listener);
    if (settings.coverage != null) {
      language.instrumenter =
          settings.coverage.instrumenterFor(
              settings.modules, () -> new RealmBindings(this).session().realm);
    }
    context.setBindings(new RealmBindings(this), ScriptContext.ENGINE_SCOPE);
    StandardStreams.replaceIn(context);
    if (settings.inspection != null) {
      settings.inspection.admit(this);
    }
  }

  static LambdaJsEngine require(ScriptEngine engine) {
    if (engine instanceof LambdaJsEngine ours) {
      return ours;
    }
    throw new IllegalArgumentException("The script needs an engine of LambdaJS, not " + engine);
  }

  /** For the command line, where a promise is only what a script happens to end in. */
  public void ignoreResults() {
    ignoresResults = true;
  }

  synchronized UnreadFailure.Watch unreadFailures() {
    UnreadFailure.Watch watch = unreadFailures;
    if (watch == null) {
      watch = new UnreadFailure.Watch();
      unreadFailures = watch;
    }
    return watch;
  }

  /** Whether any has gone to an error writer. The command line then ends with a failure. */
  public boolean hadUnhandledRejection() {
    return unhandledRejections.get() > 0;
  }

  /** Whether a module that the host evaluated is still held up by a top-level {@code await}. */
  public boolean hasWaitingModule() {
    return waitingModules.get() > 0;
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  @Override
  public Bindings createBindings() {
    return new RealmBindings(this);
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext scopes) throws ScriptException {
    return eval(script, scopes, engineScopeOf(scopes));
  }

  @Override
  public @Nullable Object eval(Reader reader, ScriptContext scopes) throws ScriptException {
    return eval(read(reader), scopes);
  }

  /** The inherited form makes a context, whose readers and writers cost more than most rules. */
  @Override
  public @Nullable Object eval(String script, Bindings bindings) throws ScriptException {
    return eval(script, context, requireNonNull(bindings, "bindings"));
  }

  @Override
  public @Nullable Object eval(Reader reader, Bindings bindings) throws ScriptException {
    return eval(read(reader), bindings);
  }

  private @Nullable Object eval(String script, ScriptContext scopes, Bindings bindings)
      throws ScriptException {
    String fileName = Scopes.fileName(scopes, bindings);
    if (script.length() >= LongText.MIN_LENGTH) {
      return parseInTurn(script, fileName, null, scopes, bindings, true);
    }
    return evaluate(parse(script, fileName, null), fileName, scopes, bindings);
  }

  @Nullable Object evaluate(
      ParsedText code, @Nullable String fileName, ScriptContext scopes, Bindings bindings)
      throws ScriptException {
    return run(scopes, bindings, code.evaluation(this, fileName == null ? UNNAMED : fileName));
  }

  @Nullable Object run(ScriptContext scopes, Bindings bindings, Turns.Work work)
      throws ScriptException {
    requireSoundOptions();
    UnreadFailure.Watch unread = unreadFailures;
    if (unread != null) {
      unread.report(context);
    }
    if (bindings instanceof RealmBindings own) {
      return own.session().turns.run(this, scopes, bindings, work);
    }
    ForeignBindings claim = ForeignBindings.claim(bindings);
    try {
      return claim.session(this).turns.run(this, scopes, bindings, work);
    } finally {
      claim.release();
    }
  }

  private void requireSoundOptions() throws ScriptException {
    if (settings.fault != null) {
      throw ScriptFailure.of(settings.fault, null);
    }
  }

  Bindings engineScopeOf(ScriptContext scopes) {
    Bindings bindings = scopes.getBindings(ScriptContext.ENGINE_SCOPE);
    return bindings != null ? bindings : createBindings();
  }

  @Override
  public CompiledScript compile(String script) throws ScriptException {
    return compile(script, Scopes.fileName(context, engineScopeOf(context)), null);
  }

  CompiledText compile(String script, @Nullable String fileName, @Nullable SourceOptions options)
      throws ScriptException {
    return new CompiledText(this, parse(script, fileName, options), fileName, options);
  }

  @Override
  public CompiledScript compile(Reader reader) throws ScriptException {
    return compile(read(reader));
  }

  private ParsedText parse(
      String script, @Nullable String fileName, @Nullable SourceOptions options)
      throws ScriptException {
    requireSoundOptions();
    if (script.length() >= LongText.MIN_LENGTH) {
      return (ParsedText)
          requireNonNull(parseInTurn(script, fileName, options, context, createBindings(), false));
    }
    String text = withoutMark(script);
    try {
      return ParsedText.of(this, text, fileName, options, null);
    } catch (ParseException e) {
      throw ScriptFailure.ofSyntax(e, text, fileName == null ? UNNAMED : fileName, options);
    } catch (StackOverflowError e) {
      throw ScriptFailure.of("RangeError: The thread has too little stack left to compile", null);
    }
  }

  private @Nullable Object parseInTurn(
      String script,
      @Nullable String fileName,
      @Nullable SourceOptions options,
      ScriptContext scopes,
      Bindings bindings,
      boolean runs)
      throws ScriptException {
    LongText work =
        new LongText(
            this, withoutMark(script), fileName == null ? UNNAMED : fileName, options, runs);
    try {
      return run(scopes, bindings, work);
    } catch (ParseException e) {
      throw ScriptFailure.ofSyntax(e, work.text(), work.fileName(), options);
    }
  }

  /** A reader leaves the byte-order mark in, where it would hide a {@code #!} line. */
  private static String withoutMark(String script) {
    return script.startsWith("\uFEFF") ? script.substring(1) : script;
  }

  /** Stops past the longest source, which the parser then refuses, since a reader may never end. */
  private static String read(Reader reader) throws ScriptException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[READ_SIZE];
    try {
      int count;
      while (text.length() <= Parser.MAX_LENGTH + 1 && (count = reader.read(buffer)) >= 0) {
        text.append(buffer, 0, count);
      }
    } catch (IOException e) {
      throw ScriptFailure.of("The script can't be read: " + e, e);
    }
    return text.toString();
  }

  @Override
  public @Nullable Object invokeFunction(String name, @Nullable Object... arguments)
      throws ScriptException, NoSuchMethodException {
    Invocation invocation = new Invocation(null, requireNonNull(name, "name"), arguments);
    return invocation.found(run(context, engineScopeOf(context), invocation));
  }

  @Override
  public @Nullable Object invokeMethod(Object self, String name, @Nullable Object... arguments)
      throws ScriptException, NoSuchMethodException {
    requireNonNull(name, "name");
    Handle handle = handleOf(self);
    Invocation invocation = new Invocation(handle.object(), name, arguments);
    return invocation.found(runOn(handle, invocation));
  }

  @Override
  public <T> @Nullable T getInterface(Class<T> type) {
    Implementation work = new Implementation(null, type);
    try {
      return type.cast(run(context, engineScopeOf(context), work));
    } catch (ScriptException e) {
      throw new UncheckedScriptException((EvaluationException) e);
    }
  }

  @Override
  public <T> @Nullable T getInterface(Object self, Class<T> type) {
    Handle handle = handleOf(self);
    Implementation work = new Implementation(handle.object(), type);
    try {
      return type.cast(runOn(handle, work));
    } catch (ScriptException e) {
      throw new UncheckedScriptException((EvaluationException) e);
    }
  }

  private static Handle handleOf(@Nullable Object self) {
    if (self instanceof ScriptValue view) {
      return view.handle();
    }
    throw new IllegalArgumentException("The target must be an object or function of a script");
  }

  /** An object of other bindings runs as it did there, with their context and their engine. */
  private @Nullable Object runOn(Handle handle, Turns.Work work) throws ScriptException {
    requireSoundOptions();
    Session session = (Session) handle.bridge();
    Bindings bindings = engineScopeOf(context);
    return session.bindings() == bindings
        ? session.turns.run(this, context, bindings, work)
        : session.turns.resume(work);
  }
}
