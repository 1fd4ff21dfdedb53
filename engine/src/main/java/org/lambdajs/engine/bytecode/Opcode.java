package org.lambdajs.engine.bytecode;

/**
 * The instructions of the register machine. An instruction is its ordinal followed by its operands,
 * one {@code int} each. Each letter of an instruction's layout describes one operand:
 *
 * <ul>
 *   <li>{@code d}: the register that receives the result. It is always first, and is written last,
 *       so it may also be a source and keeps its value when the instruction throws.
 *   <li>{@code s}: a source, which is a register or, when negative, the constant {@code ~s}
 *   <li>{@code k}: the index of a constant
 *   <li>{@code i}: an immediate number
 *   <li>{@code t}: the offset of another instruction
 *   <li>{@code n}: a count, followed by that many sources; always last
 * </ul>
 *
 * <p>Only what the compiler speculates on is an instruction. The rest is an {@link Operation}.
 */
public enum Opcode {
  /** Copies anything, empty included. */
  MOVE("ds"),
  LOAD_EMPTY("d"),
  /** Throws a ReferenceError that names the variable when the source is empty. */
  CHECK_INITIALIZED("sk"),
  /** The {@code this} of a sloppy function: the global object for nullish, else an object. */
  COERCE_THIS("ds"),

  ADD("dss"),
  SUBTRACT("dss"),
  MULTIPLY("dss"),
  DIVIDE("dss"),
  REMAINDER("dss"),
  POWER("dss"),
  BIT_AND("dss"),
  BIT_OR("dss"),
  BIT_XOR("dss"),
  SHIFT_LEFT("dss"),
  SHIFT_RIGHT("dss"),
  SHIFT_RIGHT_UNSIGNED("dss"),
  NEGATE("ds"),
  BIT_NOT("ds"),
  /** Converts to a numeric value first, as does {@link #DECREMENT}. */
  INCREMENT("ds"),
  DECREMENT("ds"),
  TO_NUMBER("ds"),
  TO_NUMERIC("ds"),
  TO_STRING("ds"),
  TO_PROPERTY_KEY("ds"),
  NOT("ds"),
  TYPEOF("ds"),

  EQUAL("dss"),
  STRICT_EQUAL("dss"),
  LESS("dss"),
  LESS_OR_EQUAL("dss"),
  GREATER("dss"),
  GREATER_OR_EQUAL("dss"),
  INSTANCEOF("dss"),
  IN("dss"),

  /**
   * The head of a loop, whose operand is the offset after the loop's last instruction. Loops nest
   * properly and are entered only through the head. Only a {@link #JUMP} goes backwards, and only
   * to the head of a loop that contains it.
   */
  LOOP("i"),
  JUMP("t"),
  JUMP_IF_TRUE("st"),
  JUMP_IF_FALSE("st"),
  JUMP_IF_NULLISH("st"),
  JUMP_IF_NOT_NULLISH("st"),
  JUMP_IF_EMPTY("st"),
  JUMP_IF_NOT_EMPTY("st"),
  RETURN("s"),
  THROW("s"),

  /** The scope that the running function closed over, or undefined. */
  CLOSURE_SCOPE("d"),
  /** Parent (a scope or undefined) and size. The slots start empty. */
  NEW_SCOPE("dsi"),
  /** Scope and size: a sibling with the same values, for the next turn of a loop. */
  COPY_SCOPE("dsi"),
  /** Scope, how many parents to go up, and slot. The result may be empty. */
  GET_CAPTURED("dsii"),
  /** As {@link #GET_CAPTURED}, for a slot that never changes once it is not empty. */
  GET_CAPTURED_CONSTANT("dsii"),
  /** Scope, how many parents to go up, slot and value. */
  SET_CAPTURED("siis"),
  /** Index into the global names, and 1 under {@code typeof}. Checks for initialisation. */
  GET_GLOBAL("dii"),
  /** Index into the global names, value, and 1 in strict code. Checks as an assignment must. */
  SET_GLOBAL("isi"),

  /** Object and name. A name is a symbol, or a string that is not an index. */
  GET_PROPERTY("dsk"),
  /**
   * As {@link #GET_PROPERTY}, for the callee of a {@link #CALL}; may give a {@code DirectMethod}.
   */
  GET_METHOD("dsk"),
  /** Object, name, value, and 1 in strict code. */
  SET_PROPERTY("sksi"),
  /** Object, name and value: creates a data property, for a literal or a field. */
  DEFINE_PROPERTY("sks"),
  /** Object and a key that is not converted yet. */
  GET_ELEMENT("dss"),
  /** Object, a key that is not converted yet, value, and 1 in strict code. */
  SET_ELEMENT("sssi"),
  /** Object and private symbol. Throws when the object lacks it. */
  GET_PRIVATE("dss"),
  /** Object, private symbol and value. Throws when the object lacks it. */
  SET_PRIVATE("sss"),
  /** Object, private symbol and value. Throws when the object has it already. */
  DEFINE_PRIVATE("sss"),
  /** The prototype (or null) of a home object or class constructor. */
  GET_PROTOTYPE("ds"),
  /** The object to start from, name and receiver. */
  GET_SUPER("dsks"),

  /** How many named properties the literal has. */
  NEW_OBJECT("di"),
  /** The elements; an empty one is a hole. */
  NEW_ARRAY("dn"),
  /** Index of the nested function, and its scope (or undefined). */
  NEW_CLOSURE("dis"),

  /** Callee, this, the callee's source text for an error message, and the arguments. */
  CALL("dsskn"),
  /** Constructor, new.target, the constructor's source text, and the arguments. */
  CONSTRUCT("dsskn"),

  /** {@code arguments.length}, given the arguments register. */
  ARGUMENT_COUNT("ds"),
  /** {@code arguments[key]}, given the arguments register and the key. */
  ARGUMENT_AT("dss"),
  /** {@code f.apply(self, arguments)}, given f.apply, f, self and the arguments register. */
  APPLY_ARGUMENTS("dssss"),

  /** Gives an {@code IteratorRecord}. */
  GET_ITERATOR("ds"),
  /** Gives the record's next value, or empty when it is done. */
  ITERATOR_STEP("ds"),

  /** The running frame as a {@code Coroutine}. Only in resumable code. */
  CURRENT_COROUTINE("d"),
  /**
   * Hands the source to whoever called or resumed the frame. The next resumption continues after
   * this instruction.
   */
  SUSPEND("s"),
  RESUMED_VALUE("d"),
  /** The mode of the last resumption, as an integer. */
  RESUMED_MODE("d"),

  /**
   * A {@link DebugPoint}, and the values that the debugger needs there. Only in code that was
   * compiled for one.
   */
  DEBUG_POINT("kn"),

  /**
   * The ordinal of an {@link Operation}, and up to four operands for it. They and the result may be
   * empty, or internal values of any class.
   */
  OPERATION("din");

  private static final Opcode[] ALL = values();

  private final String layout;
  private final int operands;
  private final boolean hasResult;
  private final boolean endsWithList;

  Opcode(String layout) {
    this.layout = layout;
    this.operands = layout.length();
    this.hasResult = layout.startsWith("d");
    this.endsWithList = layout.endsWith("n");
  }

  public static Opcode of(int ordinal) {
    return ALL[ordinal];
  }

  public String layout() {
    return layout;
  }

  public boolean hasResult() {
    return hasResult;
  }

  /** How many ints the instruction at {@code pc} takes. */
  public int length(int[] code, int pc) {
    return 1 + operands + (endsWithList ? code[pc + operands] : 0);
  }
}
