package org.lambdajs.it.test262;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.ArrayBufferObject;
import org.lambdajs.engine.runtime.binary.DataBlock;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Root;

/** {@code $262.agent}: the other agents of one test, each on a thread that ends with the test. */
final class Agents implements AutoCloseable {
  private final Supplier<Realm> newAgent;
  private final List<Worker> workers = new ArrayList<>();
  private final BlockingQueue<String> reports = new LinkedBlockingQueue<>();

  Agents(Supplier<Realm> newAgent) {
    this.newAgent = newAgent;
  }

  /** Gives the test's own agent its side of the interface. */
  void install(Realm realm, JsObject hooks) {
    JsObject agent = installClock(realm, hooks);
    HostHooks.define(realm, agent, "start", source -> start(Conversions.toStr(realm, source)));
    HostHooks.define(realm, agent, "broadcast", buffer -> broadcast(realm, buffer));
    HostHooks.define(realm, agent, "getReport", unused -> nextReport(realm));
  }

  private static JsObject installClock(Realm realm, JsObject hooks) {
    JsObject agent = realm.newObject();
    hooks.putOwn("agent", agent, Attributes.HIDDEN);
    HostHooks.define(realm, agent, "monotonicNow", unused -> Numbers.box(System.nanoTime() / 1e6));
    HostHooks.define(
        realm,
        agent,
        "sleep",
        millis -> block(realm, () -> Thread.sleep(Conversions.toLength(realm, millis))));
    return agent;
  }

  private Object start(String source) {
    Worker worker = new Worker(source);
    workers.add(worker);
    worker.start();
    return UNDEFINED;
  }

  private Object broadcast(Realm realm, Object buffer) {
    DataBlock shared = ((ArrayBufferObject) buffer).block;
    for (Worker worker : workers) {
      block(realm, () -> worker.inbox.put(shared));
    }
    return UNDEFINED;
  }

  /**
   * Waits a little, since the harness would otherwise spin for a whole second before it retries.
   */
  private Object nextReport(Realm realm) {
    try {
      return Root.orNull(reports.poll(1, TimeUnit.SECONDS));
    } catch (InterruptedException e) {
      return stop(realm);
    }
  }

  private interface Blocking {
    void run() throws InterruptedException;
  }

  private static Object block(Realm realm, Blocking action) {
    try {
      action.run();
      return UNDEFINED;
    } catch (InterruptedException e) {
      return stop(realm);
    }
  }

  /** Turns an interrupt into the end of the script. */
  private static Object stop(Realm realm) {
    Thread.currentThread().interrupt();
    realm.agent.poll();
    return UNDEFINED;
  }

  @Override
  public void close() {
    workers.forEach(Thread::interrupt);
  }

  private final class Worker extends Thread {
    private final String source;
    private final SynchronousQueue<DataBlock> inbox = new SynchronousQueue<>();

    Worker(String source) {
      super("test262 agent");
      this.source = source;
      setDaemon(true);
    }

    @Override
    public void run() {
      Realm realm = newAgent.get();
      JsObject agent = installClock(realm, HostHooks.install(realm));
      HostHooks.define(realm, agent, "report", text -> reports.add(Conversions.toStr(realm, text)));
      HostHooks.define(realm, agent, "leaving", unused -> UNDEFINED);
      HostHooks.define(
          realm,
          agent,
          "receiveBroadcast",
          callback -> block(realm, () -> receive(realm, callback)));
      try {
        Engine.run(realm, Engine.compile(source), "agent");
        realm.agent.runJobs();
      } catch (ThrownValue thrown) {
        reports.add("the agent threw " + thrown.getMessage());
      } catch (Termination ignored) {
        // The test is over.
      }
    }

    private void receive(Realm realm, Object callback) throws InterruptedException {
      Calls.callable(realm, callback)
          .call(UNDEFINED, ArrayBufferObject.receive(realm, inbox.take()));
    }
  }
}
