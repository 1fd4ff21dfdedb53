package org.lambdajs.jsr223;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.script.ScriptContext;
import org.lambdajs.interop.view.ScriptFuture;
import org.lambdajs.jsr223.text.StandardStreams;

/**
 * The failure of a future that the host was given and may never look at. If the future is collected
 * unread, a later evaluation of the engine reports it.
 */
final class UnreadFailure extends WeakReference<ScriptFuture> {
  private final AtomicBoolean isRead;
  private final String message;

  private UnreadFailure(ScriptFuture future, String message, Watch watch) {
    super(future, watch.collected);
    this.isRead = future.readFlag();
    this.message = message;
  }

  /** The failures of one engine. */
  static final class Watch {
    private final ReferenceQueue<ScriptFuture> collected = new ReferenceQueue<>();
    private final Set<UnreadFailure> watched = ConcurrentHashMap.newKeySet();

    void report(ScriptContext context) {
      while (collected.poll() instanceof UnreadFailure failure) {
        watched.remove(failure);
        if (!failure.isRead.get()) {
          StandardStreams.printError(
              context,
              "Unhandled promise rejection, whose future was never read: " + failure.message);
        }
      }
    }
  }

  static void watch(LambdaJsEngine engine, ScriptFuture future, Throwable failure) {
    if (!future.readFlag().get()) {
      Watch watch = engine.unreadFailures();
      watch.watched.add(new UnreadFailure(future, String.valueOf(failure.getMessage()), watch));
    }
  }
}
