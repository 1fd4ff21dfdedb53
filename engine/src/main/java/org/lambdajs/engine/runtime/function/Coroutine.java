package org.lambdajs.engine.runtime.function;

import org.lambdajs.engine.runtime.error.Location;

/** The frame of a generator or async function, seen from whoever resumes it. */
public interface Coroutine {
  int NEXT = 0;
  int THROW = 1;
  int RETURN = 2;

  /**
   * Runs the frame until it suspends, returns or throws. The bytecode itself acts on the mode.
   *
   * @return the value that it suspended with or returned
   */
  Object resume(int mode, Object value);

  /** The {@code await} at which the frame is suspended. */
  Location awaitingPlace();

  /** Whether the frame has returned or thrown. */
  boolean isFinished();
}
