package org.lambdajs.jsr223.timer;

import java.util.function.Consumer;
import org.lambdajs.EvaluationException;

/** The evaluation that a timer belongs to. */
public interface TimerOwner {
  /** Called in the turn that starts a timer. */
  void expectTimer();

  /**
   * Has the work done in a turn of the evaluation. Any thread may call it.
   *
   * @param retry is run instead if the wait for the scope runs out
   */
  void post(Runnable work, Consumer<EvaluationException> onFailure, Runnable retry);

  /** Whether its callbacks may run in the turn that is under way, whoever's that is. */
  boolean mayRunInThisTurn();

  /** Until its deadline. */
  long nanosLeft();

  boolean hasEnded();

  /** Whether its result's future has told the host of its end. */
  boolean hasToldHost();

  void printError(String line);
}
