package org.lambdajs.engine.runtime;

import java.time.ZoneId;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.async.ReactionOwner;
import org.lambdajs.engine.runtime.error.StackTrace;
import org.lambdajs.engine.runtime.module.ModuleLoader;
import org.lambdajs.engine.runtime.object.JsObject;

/** What an agent asks of the application that it runs in. */
public interface Host {
  /** Writes a line of {@code print} or {@code console} output. */
  void printLine(String line, boolean isError);

  /** Hears of a promise that was rejected and had no handler when the jobs ran out. */
  void reportUnhandledRejection(Realm realm, Object reason);

  /**
   * The method for {@code receiver.name(...)} where that property is not callable, or null. Java
   * keeps methods apart from fields and keys, so one name can mean both.
   */
  default @Nullable JsObject findMethod(Object receiver, String name) {
    return null;
  }

  /** How {@code console} shows an object that describes itself to this host; otherwise null. */
  default @Nullable String describe(JsObject object, int levelsLeft) {
    return null;
  }

  /** What {@code Error.prepareStackTrace} makes of a trace; null if this host doesn't call it. */
  default @Nullable Object prepareStack(JsObject error, StackTrace trace) {
    return null;
  }

  /** The evaluation that is running, for a reaction that may outlive the turn; or null. */
  default @Nullable ReactionOwner reactionOwner() {
    return null;
  }

  /** Null for the standard language. */
  default @Nullable Dialect dialect() {
    return null;
  }

  /** Whether a script may turn a string into code. */
  default boolean allowsEval() {
    return true;
  }

  /** Without a loader, every import fails. */
  default @Nullable ModuleLoader moduleLoader() {
    return null;
  }

  default long currentTimeMillis() {
    return System.currentTimeMillis();
  }

  /** A clock for measuring durations, which never goes back. */
  default long nanoTime() {
    return System.nanoTime();
  }

  default ZoneId timeZone() {
    return ZoneId.systemDefault();
  }

  default Locale locale() {
    return Locale.getDefault();
  }

  /** Whether {@code Atomics.wait} may block the agent's thread. */
  default boolean canBlock() {
    return true;
  }

  /** The next value of {@code Math.random}. */
  default double random() {
    return java.util.concurrent.ThreadLocalRandom.current().nextDouble();
  }

  /** Whether JSON has a BigInt's digits, since the host gives its long numbers as BigInts. */
  default boolean writesBigIntsAsJson() {
    return false;
  }
}
