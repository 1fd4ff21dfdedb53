package org.lambdajs.engine.bytecode.scope;

import java.util.Arrays;

/** One binding, and what the whole source text does with it. */
public final class Variable {
  /** How a variable came to be. */
  public enum Kind {
    VAR,
    PARAMETER,
    /** A function declared at the top level of a function, where it counts as a {@code var}. */
    FUNCTION,
    ARGUMENTS,
    LET,
    CONST,
    BLOCK_FUNCTION,
    /** A catch parameter that is a plain name, which a {@code var} may declare again. */
    CATCH,
    /** The name of a function expression, as its own body sees it. */
    CALLEE,
    IMPORT,
    /** Something that the engine needs and no script can name, such as a home object. */
    HIDDEN;

    /** Whether a {@code var} of the same name may not be hoisted past it. */
    public boolean isLexical() {
      return this == LET || this == CONST || this == BLOCK_FUNCTION;
    }
  }

  /** A source offset before all others: the variable has its value from the start. */
  static final int ALWAYS = Integer.MIN_VALUE;

  /** A source offset after all others: no place can rely on the variable having a value. */
  static final int NEVER = Integer.MAX_VALUE;

  private static final int[] NO_WRITES = {};

  public final String name;
  public final StaticScope scope;
  Kind kind;
  int slot = -1;
  boolean used;
  boolean assigned;
  boolean usedEarly;
  int initializers;
  int initializedFrom = ALWAYS;
  int initializedUntil = NEVER;
  private int[] writes = NO_WRITES;
  private int writeCount;
  private boolean writesSorted = true;

  Variable(String name, Kind kind, StaticScope scope) {
    this.name = name;
    this.kind = kind;
    this.scope = scope;
  }

  public Kind kind() {
    return kind;
  }

  public boolean isUsed() {
    return used;
  }

  /** Whether it lives in a slot of a scope object, and not in a register. */
  public boolean isCaptured() {
    return slot >= 0;
  }

  public int slot() {
    return slot;
  }

  /** Whether it gets a value at most once each time that its scope is entered. */
  public boolean isConstant() {
    return !assigned;
  }

  /** Whether some use may come before its declaration has run. */
  public boolean isUsedEarly() {
    return usedEarly;
  }

  /** Whether the declaration has certainly run when the code at {@code position} does. */
  public boolean isInitializedAt(FunctionScope user, int position) {
    int reached = position;
    for (FunctionScope inner = user; inner != scope.function; inner = inner.parent()) {
      reached = inner.createdAt;
    }
    return reached >= initializedFrom && reached < initializedUntil;
  }

  /** Whether its own function writes to it between two source offsets. */
  public boolean isWrittenBetween(int start, int end) {
    if (!writesSorted) {
      Arrays.sort(writes, 0, writeCount);
      writesSorted = true;
    }
    int found = Arrays.binarySearch(writes, 0, writeCount, start);
    int next = found >= 0 ? found : -found - 1;
    return next < writeCount && writes[next] < end;
  }

  void noteWrite(int position) {
    if (writeCount == writes.length) {
      writes = Arrays.copyOf(writes, 2 * writeCount + 2);
    }
    writesSorted &= writeCount == 0 || writes[writeCount - 1] <= position;
    writes[writeCount++] = position;
  }

  void noteAssignment() {
    assigned |= kind != Kind.CONST && kind != Kind.CALLEE && kind != Kind.IMPORT;
  }

  void useFrom(FunctionScope user) {
    user.reach(scope.function);
    if (user != scope.function) {
      capture();
    } else {
      used = true;
    }
  }

  /** Changes nothing when repeated, so eval code may call it on scopes that threads share. */
  void capture() {
    if (slot < 0) {
      used = true;
      slot = scope.storage.slotCount++;
    }
  }

  /** For a variable that code outside this source text can reach. */
  void expose() {
    capture();
    usedEarly |= initializedFrom != ALWAYS;
    if (kind != Kind.HIDDEN) {
      noteAssignment();
    }
  }
}
