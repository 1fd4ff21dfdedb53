package org.lambdajs.jsr223;

import java.util.function.Supplier;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;
import org.lambdajs.UncheckedScriptException;
import org.lambdajs.engine.runtime.Dialect;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.ReactionOwner;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.error.StackTrace;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.module.ModuleLoader;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Continuations;
import org.lambdajs.interop.ViewFactory;
import org.lambdajs.jsr223.hint.Hints;
import org.lambdajs.jsr223.nashorn.Nashorn;
import org.lambdajs.jsr223.option.Settings;

/** One engine scope: its realm, and the parts that serve it. */
final class Session extends HostServices implements Copyable {
  final Turns turns = new Turns(this);
  final ScriptInstances scripts = new ScriptInstances();
  final Exchange exchange = new Exchange(this);

  private final @Nullable LambdaJsEngine creator;
  private @Nullable Facilities facilities;
  private @Nullable Nashorn nashorn;

  Session(LambdaJsEngine engine, Bindings bindings) {
    super(new Caller(engine, engine.getContext(), bindings, engine.settings.terms));
    this.creator = bindings instanceof RealmBindings ? engine : null;
    realm.globals.setHost(exchange);
    realm.globals.allowRedeclaration();
  }

  /** The engine that made the bindings, if one did. */
  @Nullable LambdaJsEngine creator() {
    return creator;
  }

  @Override
  protected boolean isOutermost() {
    return turns.isOutermost();
  }

  @Override
  public <T extends @Nullable Object> T enter(Supplier<T> work) {
    return turns.enter(null, work);
  }

  @Override
  public Continuations continuations() {
    return turns.evaluation();
  }

  @Override
  public ReactionOwner reactionOwner() {
    return turns.evaluation();
  }

  /** Drops the timers of the evaluations that have ended. */
  void dropEndedTimers() {
    if (facilities != null) {
      facilities.dropEndedTimers();
    }
  }

  /** A global that the options give, such as {@code setTimeout}; or null. */
  @Nullable Object optionalGlobal(String name) {
    Settings settings = settings();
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
    Settings settings = settings();
    return settings.modules == null && !settings.node ? null : facilities().resolver(settings);
  }

  @Override
  public @Nullable String describe(JsObject object, int levelsLeft) {
    return settings().node ? facilities().library().describe(object, levelsLeft) : null;
  }

  @Override
  public @Nullable Object prepareStack(JsObject error, StackTrace trace) {
    return settings().node ? facilities().library().prepareStack(error, trace) : null;
  }

  private Nashorn nashorn() {
    if (nashorn == null) {
      nashorn = new Nashorn(this);
    }
    return nashorn;
  }

  @Override
  public @Nullable Dialect dialect() {
    return settings().nashorn ? nashorn() : null;
  }

  @Override
  public @Nullable JsObject findMethod(Object receiver, String name) {
    JsObject method = super.findMethod(receiver, name);
    return method == null && settings().nashorn ? nashorn().missingMethod(receiver, name) : method;
  }

  @Override
  public boolean followsNashorn() {
    return settings().nashorn;
  }

  /** Whether a script's variables stay out of the engine scope. */
  boolean keepsVariables() {
    return settings().nashorn && !(bindings() instanceof RealmBindings);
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
  public void reportUnhandledRejection(Realm source, Object reason) {
    caller().engine().unhandledRejections.incrementAndGet();
    ThrownValue thrown = ThrownValue.of(source, reason);
    String hint = Hints.forThrown(source, thrown);
    String summary = ScriptFailure.describe(this, thrown) + (hint == null ? "" : "; " + hint);
    printLine("Unhandled promise rejection: " + summary + thrown.trace(), true);
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<Facilities> optional = capture.ref(facilities);
    Ref<Nashorn> dialect = capture.ref(nashorn);
    SeededRandom drawn = saveRandom();
    return Recipe.of(
        copy -> (Session) Bridge.of(copy),
        (session, copy) -> {
          session.facilities = optional.orNull(copy);
          session.nashorn = dialect.orNull(copy);
          session.restoreRandom(drawn);
        });
  }
}
