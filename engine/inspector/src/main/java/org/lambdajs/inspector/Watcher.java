package org.lambdajs.inspector;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.DebugPoint;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.runtime.DebugHook;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.error.Activation;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.inspector.frame.FrameVariables;
import org.lambdajs.inspector.script.Scripts;
import org.lambdajs.inspector.thread.ClientWork;
import org.lambdajs.inspector.thread.RealmTasks;
import org.lambdajs.inspector.thread.ScriptThread;

/** The engines' hook. It hands what scripts do to the client, if there is one. */
final class Watcher extends DebugHook {
  private final Inspector inspector;
  private volatile @Nullable Client client;
  private volatile boolean isWaiting;
  private boolean hasStarted;
  private int runningWork;

  Watcher(Inspector inspector) {
    this.inspector = inspector;
  }

  @Nullable Client client() {
    return client;
  }

  synchronized void attach(@Nullable Client next) {
    client = next;
    setWatching(next != null || isWaiting || runningWork > 0);
  }

  synchronized void countWork(int change) {
    runningWork += change;
    attach(client);
  }

  boolean isWaiting() {
    return isWaiting;
  }

  synchronized void waitForClient() {
    isWaiting = !hasStarted;
    attach(client);
  }

  synchronized void stopWaiting() {
    hasStarted = true;
    inspector.tasks.locked(() -> isWaiting = false);
    attach(client);
  }

  @Override
  public void compiled(FunctionInfo topLevel) {
    Scripts.noteCompiled((FunctionCode) topLevel);
  }

  @Override
  public void reached(Activation activation) {
    Frame frame = (Frame) activation;
    Realm realm = frame.function.realm;
    RealmTasks tasks = inspector.tasks;
    ScriptThread thread = ScriptThread.current();
    DebugPoint point = DebugPoint.at(frame.function.bytecode, frame.pc);
    thread.noteRunning(realm.agent);
    if (frame.wasCompiled) {
      FrameVariables.forgetStale(frame);
    }
    ClientWork work = thread.work;
    if (work != null) {
      work.check(frame.function.code().source());
    } else if (isWaiting || tasks.hasTasks()) {
      realm.agent.requireHeadroom();
      thread.offTheClock(() -> serve(realm));
    }
    Client current = client;
    if (current != null) {
      current.profiler.noteRunning(frame);
      if (point.kind() != DebugPoint.Kind.ENTRY && (work == null || work.mayPause)) {
        current.triggers.reached(frame, point, thread);
      }
    }
  }

  private void serve(Realm realm) {
    if (!isWaiting) {
      inspector.tasks.runAll(realm);
    } else if (!inspector.tasks.serveUntil(realm, () -> !isWaiting)) {
      realm.agent.poll();
    }
  }

  @Override
  public void thrown(Activation frame, ThrownValue exception) {
    Client current = client;
    ScriptThread thread = ScriptThread.current();
    if (current != null && (thread.work == null || thread.work.mayPause)) {
      current.triggers.thrown((Frame) frame, exception.value(), thread);
    }
  }

  @Override
  public void rejecting(Realm realm, PromiseObject promise, Object reason) {
    Client current = client;
    ScriptThread thread = ScriptThread.current();
    if (current != null
        && (thread.work == null || thread.work.mayPause)
        && realm.agent.stack.activation instanceof Frame frame
        && frame.depth == realm.agent.stack.depth - 1
        && frame.isInterpreted()) {
      current.triggers.rejecting(frame, promise, reason, thread);
    }
  }

  @Override
  public void logged(Realm realm, String method, Object[] values) {
    Client current = client;
    if (current != null) {
      current.runtime.logged(realm, method, values);
    }
  }
}
