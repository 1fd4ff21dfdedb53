package org.lambdajs.engine.runtime.jfr;

import jdk.jfr.FlightRecorder;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Headroom;

/**
 * Says whether {@link Events} may be used. It asks each time, because a listener would be held by
 * the JDK and would keep our class loader alive.
 */
public final class Recorder {
  private static final boolean IS_PRESENT = isPresent();

  private static boolean hasRegistered;

  private Recorder() {}

  private static boolean isPresent() {
    try {
      FlightRecorder.isInitialized();
      return true;
    } catch (LinkageError absent) {
      return false;
    }
  }

  /** Whether this JVM has ever begun to record. */
  public static boolean isOn() {
    return IS_PRESENT && FlightRecorder.isInitialized() && (hasRegistered || register());
  }

  /** The same, for a caller that may be deep in a recursion and must not overflow half-way. */
  public static boolean isOnWithRoom(Agent agent) {
    if (!isOn()) {
      return false;
    }
    try {
      agent.requireHeadroom();
      return true;
    } catch (StackOverflowError overflow) {
      return false;
    }
  }

  private static boolean register() {
    try {
      Headroom.require();
      Events.register();
      hasRegistered = true;
      return true;
    } catch (StackOverflowError overflow) {
      return false;
    }
  }
}
