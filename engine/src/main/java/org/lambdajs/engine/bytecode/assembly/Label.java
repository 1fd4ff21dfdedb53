package org.lambdajs.engine.bytecode.assembly;

/**
 * A place ahead in the code. Until it is bound, the jumps to it are chained through their operands.
 */
public final class Label {
  static final int NO_JUMP = -1;

  int lastJump = NO_JUMP;
}
