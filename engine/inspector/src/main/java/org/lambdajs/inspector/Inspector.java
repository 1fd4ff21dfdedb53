package org.lambdajs.inspector;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.bytecode.CodeCache;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.ScriptInstance;
import org.lambdajs.inspector.script.Scripts;
import org.lambdajs.inspector.thread.Embedder;
import org.lambdajs.inspector.thread.RealmTasks;
import org.lambdajs.inspector.wire.Connection;
import org.lambdajs.inspector.wire.Listener;

/** The debugger at one address, which all engines that name that address share. */
public final class Inspector {
  private static final Map<String, Inspector> OPEN = new HashMap<>();

  final Scripts scripts = new Scripts();
  final RealmTasks tasks;
  final Watcher watcher = new Watcher(this);

  private final Listener listener;
  private final Consumer<String> notices;
  private volatile @Nullable Debuggee latest;

  private Inspector(
      String host, int port, String version, Embedder embedder, Consumer<String> notices)
      throws IOException {
    this.tasks = new RealmTasks(embedder);
    this.notices = notices;
    this.listener = new Listener(host, port, version, this::serve);
  }

  /** Listens there, unless it does already. Port 0 is one that is free, and is shared as well. */
  public static synchronized Inspector at(
      String host, int port, String version, Embedder embedder, Consumer<String> notices)
      throws IOException {
    Inspector inspector = OPEN.get(host + ":" + port);
    if (inspector == null) {
      inspector = new Inspector(host, port, version, embedder, notices);
      OPEN.put(host + ":" + port, inspector);
    }
    return inspector;
  }

  /** Lets all scripts go on, and frees the ports. */
  public static synchronized void closeAll() throws IOException {
    for (Inspector inspector : List.copyOf(OPEN.values())) {
      inspector.close();
    }
  }

  private void close() throws IOException {
    synchronized (Inspector.class) {
      OPEN.values().remove(this);
    }
    watcher.stopWaiting();
    listener.close();
  }

  /**
   * Comes before the engine compiles anything.
   *
   * @param waits whether the first script must wait for a client, unless one has been there
   */
  public synchronized void admit(Engine engine, Debuggee debuggee, boolean waits) {
    Engine.Instrumenter earlier = engine.instrumenter;
    engine.debugWith(watcher);
    engine.instrumenter =
        (name, usual) -> {
          CodeCache compiler = earlier == null ? usual : earlier.compilerFor(name, usual);
          return name.startsWith(ScriptInstance.LIBRARY_PREFIX)
              ? compiler
              : compiler
                  .forDebugger(watcher)
                  .showing(code -> scripts.register(code.source(), name, debuggee::freshRealm));
        };
    if (waits) {
      watcher.waitForClient();
    }
    boolean isFirst = latest == null;
    latest = debuggee;
    if (isFirst) {
      listener.start();
      notices.accept("Debugger listening on " + listener.url());
    }
  }

  Realm defaultRealm() {
    return requireNonNull(latest).defaultRealm();
  }

  private void serve(Connection connection) {
    Client client = new Client(this, connection);
    watcher.attach(client);
    try {
      notices.accept("Debugger attached.");
      client.serve();
    } finally {
      client.leave();
      watcher.attach(null);
    }
  }

  /** For a program whose scripts are done: lets a client look around until it leaves. */
  public void finish() throws IOException {
    Client client = watcher.client();
    if (client != null) {
      notices.accept("Waiting for the debugger to disconnect...");
      client.awaitDeparture();
    }
    close();
  }
}
