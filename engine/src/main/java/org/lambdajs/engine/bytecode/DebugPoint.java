package org.lambdajs.engine.bytecode;

/**
 * A place at which a debugger gets control.
 *
 * @param offset in the source
 */
public record DebugPoint(Kind kind, int offset, FrameLayout layout) {
  /** What the code is about to do. */
  public enum Kind {
    /** Start a function. It has no variables yet, so nothing pauses here. */
    ENTRY,
    STATEMENT,
    /** Decide on another turn. Each turn of each loop passes one. */
    LOOP,
    THROW,
    DEBUGGER,
    /** Make a call, whose arguments are ready. */
    CALL,
    /** Return the instruction's operand. */
    RETURN
  }

  /** The point of the {@link Opcode#DEBUG_POINT} at {@code pc}. */
  public static DebugPoint at(Bytecode bytecode, int pc) {
    return (DebugPoint) bytecode.constants()[bytecode.code()[pc + 1]];
  }
}
