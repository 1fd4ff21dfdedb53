package org.lambdajs.engine.compiler.ir;

/** What a {@link Node} does, and what its detail is. */
public enum Op {
  /** The detail is the value. Belongs to no block. */
  CONSTANT,
  /** The detail is the JVM local. Belongs to no block. */
  PARAMETER,
  /** The number of a call site, whose index in the graph is the detail. Belongs to no block. */
  SITE,
  PHI,
  /** A JVM instruction without operands; the detail is its opcode. */
  INSTRUCTION,
  /** The detail is a {@link Condition}. */
  TEST,
  NOT,
  /** The detail is a class. */
  INSTANCE_OF,
  CAST,
  /** The detail of these four is the reflected member. */
  GET_FIELD,
  PUT_FIELD,
  INVOKE,
  NEW,
  /** The inputs are the elements. */
  NEW_ARRAY,
  /** Takes the node's exit unless the {@link Condition} gives the expected answer. */
  GUARD,
  /** Adds a step to the batch of {@link Graph#batchedSteps}. */
  COUNT_STEP,
  /** Gives that batch to the meter. Exits and polls do so by themselves. */
  REPORT_STEPS,

  // Only these end a block.

  /** Goes to the first successor if the {@link Condition} gives the expected answer. */
  BRANCH,
  GOTO,
  /** Goes back to the head of a loop, and polls now and then. Takes the depth and a site. */
  LOOP_BACK,
  RETURN,
  EXIT,
  /** Follows a call that always throws. */
  UNREACHABLE
}
