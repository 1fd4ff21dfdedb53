package org.lambdajs.jsr223;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.module.CommonJs;
import org.lambdajs.engine.runtime.module.ModuleLoader;
import org.lambdajs.interop.Bridge;
import org.lambdajs.jsr223.module.FileTree;
import org.lambdajs.jsr223.module.KnownFiles;
import org.lambdajs.jsr223.module.Resolver;
import org.lambdajs.jsr223.node.NodeGlobals;
import org.lambdajs.jsr223.node.NodeHost;
import org.lambdajs.jsr223.node.NodeLibrary;
import org.lambdajs.jsr223.option.Settings;
import org.lambdajs.jsr223.timer.Scheduler;
import org.lambdajs.jsr223.timer.Timers;

/**
 * The module loader, the timers and Node's modules of one realm, which exist only if the options
 * give them.
 */
final class Facilities implements Copyable, NodeHost {
  private static final String REQUIRE = "require";

  private final Session session;
  private @Nullable Resolver resolver;
  private @Nullable Settings resolverSettings;
  private @Nullable Timers timers;

  /** What a checkpoint knows of the files of {@link #resolverSettings}. */
  @Unscoped private KnownFiles known = KnownFiles.NONE;

  Facilities(Session session) {
    this.session = session;
  }

  static boolean isGlobal(Settings settings, String name) {
    return name.equals(REQUIRE)
        || Timers.isFunctionName(name)
        || (settings.node
            && (NodeGlobals.isGlobalObject(name) || NodeGlobals.fileOf(name) != null));
  }

  @Nullable Object global(Settings settings, String name) {
    if (name.equals(REQUIRE)) {
      return settings.commonJs ? CommonJs.of(session.realm).globalRequire() : null;
    }
    if (settings.node) {
      String file = NodeGlobals.fileOf(name);
      return file == null ? session.realm.globalObject() : library().export(file, name);
    }
    Timers scheduled = timers();
    return scheduled == null ? null : scheduled.function(name);
  }

  @Override
  public @Nullable Timers timers() {
    Scheduler scheduler = session.settings().scheduler;
    if (scheduler == null) {
      return null;
    }
    if (timers == null) {
      timers = new Timers(session, scheduler);
    }
    return timers;
  }

  /** Another engine may run in the same bindings, and must not use the first one's loader. */
  ModuleLoader resolver(Settings settings) {
    if (resolver == null || resolverSettings != settings) {
      known = resolverSettings == settings ? known : KnownFiles.NONE;
      resolver =
          new Resolver(
              session.realm,
              FileTree.of(settings.modules),
              known,
              this::tenant,
              settings.commonJs,
              settings.node ? name -> library().builtin(name) : null);
      resolverSettings = settings;
    }
    return resolver;
  }

  NodeLibrary library() {
    return NodeLibrary.open(session.realm, this);
  }

  @Override
  public FileTree files() {
    return FileTree.of(session.settings().node ? session.settings().modules : null)
        .seenBy(null, tenant());
  }

  private @Nullable Object tenant() {
    return session.caller().terms().tenant();
  }

  @Override
  public Map<?, ?> environment() {
    return session.settings().env;
  }

  @Override
  public void write(String text, boolean isError) {
    session.print(text, isError);
  }

  void dropEndedTimers() {
    if (timers != null) {
      timers.dropEnded();
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<Timers> clock = capture.ref(timers);
    Settings settings = resolverSettings;
    KnownFiles files = resolver == null ? known : resolver.knownFiles();
    return Recipe.of(
        copy -> new Facilities((Session) Bridge.of(copy)),
        (facilities, copy) -> {
          facilities.timers = clock.orNull(copy);
          facilities.resolverSettings = settings;
          facilities.known = files;
        });
  }
}
