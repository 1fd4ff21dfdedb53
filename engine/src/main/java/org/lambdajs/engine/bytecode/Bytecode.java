package org.lambdajs.engine.bytecode;

import org.lambdajs.engine.runtime.function.FunctionInfo;

/**
 * The instructions of one function, shared by every realm and never changed.
 *
 * <p>A frame starts with the callee, {@code this}, the positional parameters (undefined where the
 * caller gave none) and, if asked for, a {@code CallArguments}. All other registers start empty.
 *
 * @param globalNames the names that the function's global accesses refer to by index
 * @param handlers {@link #HANDLER_SIZE} ints each, innermost first: start, end (exclusive), the
 *     handler's offset, and the register that receives the thrown value
 * @param positions pairs of instruction offset and source offset, by rising instruction offset
 * @param probes the source offsets of the property reads that expect to find nothing at times
 * @param takesArguments whether the register after the parameters receives all the arguments
 * @param resumable whether the code can suspend
 */
@SuppressWarnings("ArrayRecordComponent") // Both tiers read the arrays in place.
public record Bytecode(
    int[] code,
    Object[] constants,
    String[] globalNames,
    FunctionInfo[] nestedFunctions,
    int[] handlers,
    int[] positions,
    int[] probes,
    int registerCount,
    int parameterCount,
    boolean takesArguments,
    boolean resumable) {

  public static final int CALLEE_REGISTER = 0;
  public static final int THIS_REGISTER = 1;
  public static final int FIRST_PARAMETER_REGISTER = 2;

  public static final int HANDLER_SIZE = 4;
  public static final int HANDLER_TARGET = 2;
  public static final int HANDLER_REGISTER = 3;

  public int argumentsRegister() {
    return FIRST_PARAMETER_REGISTER + parameterCount;
  }

  /** The index in {@link #handlers} of the innermost handler around {@code pc}, or -1. */
  public int handlerAt(int pc) {
    for (int i = 0; i < handlers.length; i += HANDLER_SIZE) {
      if (pc >= handlers[i] && pc < handlers[i + 1]) {
        return i;
      }
    }
    return -1;
  }

  /** The source offset of the instruction at {@code pc}, or -1 before the first position. */
  public int sourceOffset(int pc) {
    int low = 0;
    int high = positions.length / 2;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (positions[2 * middle] <= pc) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? -1 : positions[2 * low - 1];
  }

  /** Whether the instruction reads a property that the author takes to exist. */
  public boolean requiresProperty(int pc) {
    int offset = sourceOffset(pc);
    for (int probe : probes) {
      if (probe == offset) {
        return false;
      }
    }
    return code[pc] == Opcode.GET_PROPERTY.ordinal() || code[pc] == Opcode.GET_ELEMENT.ordinal();
  }
}
