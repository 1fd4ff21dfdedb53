package org.lambdajs.jsr223;

import java.io.IOException;
import java.io.Writer;
import java.time.Clock;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;
import org.lambdajs.EvaluationException;
import org.lambdajs.UncheckedScriptException;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Dialect;
import org.lambdajs.engine.runtime.Limits;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.error.Activation;
import org.lambdajs.engine.runtime.error.StackTrace;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.jfr.Recorder;
import org.lambdajs.engine.runtime.module.ModuleLoader;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.ViewFactory;
import org.lambdajs.interop.wiring.StandardBridge;
import org.lambdajs.jsr223.hint.Hints;
import org.lambdajs.jsr223.nashorn.Nashorn;
import org.lambdajs.jsr223.option.Settings;

/** The realm of one engine scope, and the turns that threads take in it. */
final class Session extends StandardBridge implements Copyable {
  /** Enough for the rules that a host runs in turn on one scope to stay hot. */
  private static final int MAX_INSTANCES = 256;

  private static final long NANOS_PER_MILLI = 1_000_000;

  /** What a thread does in its turn. */
  interface Work {
    @Nullable Object perform(Session session);
  }

  private final ScopeLock lock = new ScopeLock();
  private final Exchange exchange = new Exchange(this);
  private final @Nullable LambdaJsEngine creator;

  // Those of the latest evaluation, which is how a function that Java calls later finds them.
  private LambdaJsEngine engine;
  private ScriptContext context;
  private Bindings bindings;
  private Limits limits;

  private @Nullable Closure lastInstance;
  private @Nullable Map<FunctionInfo, Closure> instances;
  private @Nullable SeededRandom random;
  private @Nullable Facilities facilities;
  private @Nullable Nashorn nashorn;

  Session(LambdaJsEngine engine, Bindings bindings) {
    super(engine.language, engine.settings.policy, engine.settings.values);
    this.engine = engine;
    this.context = engine.getContext();
    this.bindings = bindings;
    this.limits = engine.settings.limits;
    this.creator = bindings instanceof RealmBindings ? engine : null;
    realm.globals.setHost(exchange);
    realm.globals.allowRedeclaration();
  }

  /** The engine that made the bindings, if one did. */
  @Nullable LambdaJsEngine creator() {
    return creator;
  }

  Bindings bindings() {
    return bindings;
  }

  @Override
  protected boolean isOutermost() {
    return lock.getHoldCount() == 1;
  }

  ScriptContext context() {
    return context;
  }

  Settings settings() {
    return engine.settings;
  }

  /** Takes a turn for an engine, in the given scopes. */
  @Nullable Object run(LambdaJsEngine runner, ScriptContext scopes, Bindings engineScope, Work work)
      throws EvaluationException {
    boolean outermost = lock.acquire(runner.settings.lockTimeoutNanos);
    LambdaJsEngine outerEngine = engine;
    ScriptContext outerContext = context;
    Bindings outerBindings = bindings;
    try {
      adopt(runner, scopes, engineScope);
      if (outermost) {
        beginEvaluation();
        Limits own = CallLimits.of(runner.settings.limits, scopes, engineScope);
        if (own != limits) {
          limits = own;
        }
      }
      return takeTurn(work, outermost);
    } finally {
      if (!outermost) {
        adopt(outerEngine, outerContext, outerBindings);
      }
      lock.unlock();
    }
  }

  private void adopt(LambdaJsEngine runner, ScriptContext scopes, Bindings engineScope) {
    // They rarely change, and a collector makes a store cost more than a test.
    if (runner != engine || scopes != context || engineScope != bindings) {
      engine = runner;
      context = scopes;
      bindings = engineScope;
      follow(runner.settings.policy, runner.settings.values);
    }
  }

  /** Takes a turn in the scopes of the latest evaluation. */
  @Nullable Object resume(Work work) throws EvaluationException {
    return resume(work, true);
  }

  private @Nullable Object resume(Work work, boolean runsScript) throws EvaluationException {
    boolean outermost = lock.acquire(engine.settings.lockTimeoutNanos);
    try {
      if (runsScript) {
        beginEvaluation();
      }
      return takeTurn(work, outermost);
    } finally {
      lock.unlock();
    }
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The result is what the supplier gave.
  public <T extends @Nullable Object> T enter(Supplier<T> work) {
    try {
      return (T) resume(unused -> work.get(), false);
    } catch (EvaluationException e) {
      throw new UncheckedScriptException(e);
    }
  }

  private @Nullable Object takeTurn(Work work, boolean outermost) throws EvaluationException {
    Agent agent = realm.agent;
    int depth = agent.depth;
    Activation activation = agent.activation;
    try {
      try {
        if (outermost) {
          return Recorder.isOn() ? RecordedTurn.take(this, work) : performOutermost(work);
        }
        // Java code that loops over a view of a script's object runs no script that would count.
        agent.requireRunning();
        agent.charge(1);
        return work.perform(this);
      } catch (ThrownValue thrown) {
        throw ScriptFailure.of(this, thrown);
      } catch (StackOverflowError overflow) {
        throw ScriptFailure.of(this, realm.stackOverflow());
      }
    } catch (UncheckedScriptException nested) {
      // Making a view of a proxy takes a turn of its own.
      throw nested.getCause();
    } catch (Termination stop) {
      // Describing a thrown value can meet a limit too.
      agent.insistOn(stop);
      throw ScriptFailure.of(this, stop);
    } finally {
      agent.depth = depth;
      agent.activation = activation;
    }
  }

  @Nullable Object performOutermost(Work work) {
    Agent agent = realm.agent;
    agent.epoch++;
    agent.budget.start(limits);
    Object result;
    ThrownValue refusal;
    try {
      try {
        result = work.perform(this);
      } catch (ThrownValue | UncheckedScriptException thrown) {
        runJobs();
        throw thrown;
      }
      runJobs();
    } catch (Termination stop) {
      // Writing the variables back may lay out strings, which needs an allowance too.
      agent.budget.start(limits);
      agent.discardJobs();
      if (facilities != null) {
        facilities.stopTimers();
      }
      throw stop;
    } finally {
      refusal = exchange.finish();
    }
    if (refusal != null) {
      throw refusal;
    }
    return result;
  }

  private void runJobs() {
    realm.agent.depth = 0;
    realm.agent.activation = null;
    realm.agent.runJobs();
  }

  /** The script as it last ran here, with what the engine learned about it then. */
  Closure instanceOf(FunctionCode code, String fileName) {
    Closure last = lastInstance;
    if (last != null && last.info() != code) {
      if (instances == null) {
        instances = new LinkedHashMap<>();
      }
      instances.put(last.info(), last);
      last = instances.remove(code);
      if (instances.size() > MAX_INSTANCES) {
        instances.remove(instances.keySet().iterator().next());
      }
    }
    if (last == null || !last.instance.script.fileName().equals(fileName)) {
      last = Engine.instantiate(realm, code, fileName);
    }
    lastInstance = last;
    return last;
  }

  /** A global that the options give, such as {@code setTimeout}; or null. */
  @Nullable Object optionalGlobal(String name) {
    Settings settings = engine.settings;
    if (settings.nashorn && Nashorn.isGlobal(name)) {
      return nashorn().global(name);
    }
    return (settings.commonJs || settings.scheduler != null) && Facilities.isGlobal(settings, name)
        ? facilities().global(settings, name)
        : null;
  }

  /**
   * Whether the realm may hold modules, timers or imports, which the next evaluation must find
   * again.
   */
  boolean hasUsedFacilities() {
    return facilities != null || (nashorn != null && nashorn.hasImports());
  }

  private Facilities facilities() {
    if (facilities == null) {
      facilities = new Facilities(this);
    }
    return facilities;
  }

  @Override
  public @Nullable ModuleLoader moduleLoader() {
    Settings settings = engine.settings;
    return settings.modules == null && !settings.node ? null : facilities().resolver(settings);
  }

  @Override
  public @Nullable String describe(JsObject object, int levelsLeft) {
    return engine.settings.node ? facilities().library().describe(object, levelsLeft) : null;
  }

  @Override
  public @Nullable Object prepareStack(JsObject error, StackTrace trace) {
    return engine.settings.node ? facilities().library().prepareStack(error, trace) : null;
  }

  private Nashorn nashorn() {
    if (nashorn == null) {
      nashorn = new Nashorn(this);
    }
    return nashorn;
  }

  @Override
  public @Nullable Dialect dialect() {
    return engine.settings.nashorn ? nashorn() : null;
  }

  @Override
  public @Nullable JsObject findMethod(Object receiver, String name) {
    JsObject method = super.findMethod(receiver, name);
    return method == null && engine.settings.nashorn
        ? nashorn().missingMethod(receiver, name)
        : method;
  }

  @Override
  public boolean followsNashorn() {
    return engine.settings.nashorn;
  }

  /** Whether a script's variables stay out of the engine scope. */
  boolean keepsVariables() {
    return engine.settings.nashorn && !(bindings instanceof RealmBindings);
  }

  @Override
  public ViewFactory views() {
    return ApiViews.INSTANCE;
  }

  @Override
  public Exception report(ThrownValue thrown) {
    return ScriptFailure.of(this, thrown);
  }

  @Override
  public @Nullable RuntimeException recover(Throwable exception) {
    Throwable report =
        exception instanceof UncheckedScriptException ? exception.getCause() : exception;
    Throwable details = report instanceof ScriptStop stop ? stop.details : report;
    return details instanceof ScriptFailure failure ? failure.originalFor(this) : null;
  }

  @Override
  public void printLine(String line, boolean isError) {
    print(line + System.lineSeparator(), isError);
  }

  void print(String text, boolean isError) {
    try {
      Writer writer = isError ? context.getErrorWriter() : context.getWriter();
      if (writer != null) {
        writer.write(text);
        writer.flush();
      }
    } catch (IOException | RuntimeException e) {
      throw JavaExceptions.toScript(this, e);
    }
  }

  @Override
  public void reportUnhandledRejection(Realm source, Object reason) {
    engine.unhandledRejections.incrementAndGet();
    ThrownValue thrown = ThrownValue.of(source, reason);
    String hint = Hints.forThrown(source, thrown);
    String summary = ScriptFailure.describe(this, thrown) + (hint == null ? "" : "; " + hint);
    printLine("Unhandled promise rejection: " + summary + thrown.trace(), true);
  }

  @Override
  public long currentTimeMillis() {
    Clock clock = engine.settings.clock;
    return clock == null ? System.currentTimeMillis() : clock.millis();
  }

  @Override
  public long nanoTime() {
    Clock clock = engine.settings.clock;
    return clock == null ? System.nanoTime() : clock.millis() * NANOS_PER_MILLI;
  }

  @Override
  public ZoneId timeZone() {
    ZoneId zone = engine.settings.timeZone;
    return zone == null ? super.timeZone() : zone;
  }

  @Override
  public Locale locale() {
    Locale locale = engine.settings.locale;
    return locale == null ? super.locale() : locale;
  }

  @Override
  public double random() {
    Long seed = engine.settings.randomSeed;
    if (seed == null) {
      return super.random();
    }
    if (random == null) {
      random = new SeededRandom(seed, 0);
    }
    return random.next();
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<Facilities> optional = capture.ref(facilities);
    Ref<Nashorn> dialect = capture.ref(nashorn);
    SeededRandom drawn = random == null ? null : random.copy();
    return Recipe.of(
        copy -> (Session) Bridge.of(copy),
        (session, copy) -> {
          session.facilities = optional.orNull(copy);
          session.nashorn = dialect.orNull(copy);
          session.random = drawn == null ? null : drawn.copy();
        });
  }
}
