package org.lambdajs.jsr223;

import java.io.IOException;
import javax.script.ScriptContext;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.inspector.Debuggee;
import org.lambdajs.inspector.Inspector;
import org.lambdajs.inspector.thread.Embedder;
import org.lambdajs.interop.Bridge;
import org.lambdajs.jsr223.option.InspectAddress;
import org.lambdajs.jsr223.option.Option;

/** An engine's debugger. Only this class knows the optional artifact, which may be missing. */
public final class Inspection {
  private static volatile boolean wasOpened;

  private final Inspector inspector;
  private final boolean waits;

  private Inspection(Inspector inspector, boolean waits) {
    this.inspector = inspector;
    this.waits = waits;
  }

  /** Throws an {@code IllegalArgumentException} that says what to do, if it can't listen. */
  public static Inspection open(Option option, InspectAddress address) {
    try {
      Inspection inspection =
          new Inspection(ScopeAccess.listen(address), option == Option.INSPECT_BRK);
      wasOpened = true;
      return inspection;
    } catch (NoClassDefFoundError missing) {
      throw new IllegalArgumentException(
          option.key()
              + " needs the debugger; add the dependency org.lambdajs:lambdajs-inspector"
              + (Inspection.class.getModule().isNamed()
                  ? ", and require the module org.lambdajs.inspector"
                  : ""),
          missing);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "The debugger can't listen on %s:%d (%s); give %s another address, or port 0 for a free one"
              .formatted(address.host(), address.port(), e.getMessage(), option.key()),
          e);
    }
  }

  void admit(LambdaJsEngine engine) {
    new OfEngine(engine).join(inspector, waits);
  }

  /**
   * For the command line: waits until the client has left, if there is one, and stops listening.
   */
  public void finish() throws IOException {
    inspector.finish();
  }

  /** For a container that unloads the engine. */
  public static void closeAll() throws IOException {
    if (wasOpened) {
      Inspector.closeAll();
    }
  }

  private static final class ScopeAccess implements Embedder {
    static Inspector listen(InspectAddress address) throws IOException {
      String version = new LambdaJsEngineFactory().getEngineVersion();
      return Inspector.at(
          address.host(), address.port(), version, new ScopeAccess(), address.notices());
    }

    @Override
    public void enter(Realm realm, Runnable work) {
      ((Bridge) realm.agent.host)
          .enter(
              () -> {
                work.run();
                return realm;
              });
    }

    @Override
    public void countPaused(int change) {
      ScopeLock.countPaused(change);
    }
  }

  private record OfEngine(LambdaJsEngine engine) implements Debuggee {
    void join(Inspector inspector, boolean waits) {
      inspector.admit(engine.language, this, waits);
    }

    @Override
    public Realm defaultRealm() {
      return engine.getBindings(ScriptContext.ENGINE_SCOPE) instanceof RealmBindings own
          ? own.session().realm
          : freshRealm();
    }

    @Override
    public Realm freshRealm() {
      return new RealmBindings(engine).session().realm;
    }
  }
}
