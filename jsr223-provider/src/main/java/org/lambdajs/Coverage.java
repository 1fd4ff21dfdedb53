package org.lambdajs;

import org.lambdajs.jsr223.coverage.CoverageRecorder;

/**
 * Counts how often the lines, branches and functions of scripts run, in all evaluations and threads
 * of the engines that {@link LambdaJsEngineFactory.Builder#coverage} gave it to. It keeps each
 * source that they compile, so it is for tests.
 */
public final class Coverage {
  final CoverageRecorder recorder = new CoverageRecorder();

  /** One that has counted nothing yet. */
  public Coverage() {}

  /**
   * The counts so far as an LCOV tracefile, for the files that source maps lead to. A source with
   * no file name is left out.
   */
  public String toLcov() {
    return recorder.toLcov();
  }
}
