package org.lambdajs.jsr223;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.module.CommonJs;
import org.lambdajs.engine.runtime.module.ModuleLoader;
import org.lambdajs.interop.Bridge;
import org.lambdajs.jsr223.module.Resolver;
import org.lambdajs.jsr223.option.Settings;
import org.lambdajs.jsr223.timer.Timers;

/** The module loader and the timers of one realm, which exist only if the options give them. */
final class Facilities implements Copyable {
  private static final String REQUIRE = "require";

  private final Session session;
  private @Nullable Resolver resolver;
  private @Nullable Settings resolverSettings;
  private @Nullable Timers timers;

  Facilities(Session session) {
    this.session = session;
  }

  static boolean isGlobal(String name) {
    return name.equals(REQUIRE) || Timers.isFunctionName(name);
  }

  @Nullable Object global(Settings settings, String name) {
    if (name.equals(REQUIRE)) {
      return settings.commonJs ? CommonJs.of(session.realm).globalRequire() : null;
    }
    if (settings.scheduler == null) {
      return null;
    }
    if (timers == null) {
      timers = new Timers(session, settings.scheduler);
    }
    return timers.function(name);
  }

  /** Another engine may run in the same bindings, and must not use the first one's loader. */
  ModuleLoader resolver(Settings settings) {
    if (resolver == null || resolverSettings != settings) {
      resolver = new Resolver(session.realm, requireNonNull(settings.modules), settings.commonJs);
      resolverSettings = settings;
    }
    return resolver;
  }

  void stopTimers() {
    if (timers != null) {
      timers.clearAll();
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<Timers> clock = capture.ref(timers);
    return Recipe.of(
        copy -> new Facilities((Session) Bridge.of(copy)),
        (facilities, copy) -> facilities.timers = clock.orNull(copy));
  }
}
