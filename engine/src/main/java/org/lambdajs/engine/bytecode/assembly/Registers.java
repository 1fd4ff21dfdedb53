package org.lambdajs.engine.bytecode.assembly;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.scope.Variable;

/** Hands out registers as a stack, and knows which of them hold variables. */
public final class Registers {
  /** In place of a register: the caller has no wish, or there is nothing. */
  public static final int NONE = Integer.MIN_VALUE;

  private final Map<Variable, Integer> homes = new HashMap<>();
  private @Nullable Variable[] owners = new Variable[16];
  private int next;
  private int count;

  public int allocate() {
    if (next == owners.length) {
      owners = Arrays.copyOf(owners, 2 * next);
    }
    owners[next] = null;
    count = Math.max(count, next + 1);
    return next++;
  }

  public int mark() {
    return next;
  }

  /** Frees the registers that were allocated since {@link #mark}. */
  public void release(int mark) {
    next = mark;
  }

  public int count() {
    return count;
  }

  public void assign(Variable variable, int register) {
    homes.put(variable, register);
    owners[register] = variable;
  }

  /** Lets a variable's register be used as a temporary, until it is assigned again. */
  public void lend(int register) {
    owners[register] = null;
  }

  /** The register that has the variable's value, or {@link #NONE}. */
  public int homeOf(Variable variable) {
    return homes.getOrDefault(variable, NONE);
  }

  public @Nullable Variable ownerOf(int source) {
    return source < 0 ? null : owners[source];
  }

  public int orNew(int wish) {
    return wish == NONE ? allocate() : wish;
  }

  /** The destination, unless a variable would show the intermediate values; else a new register. */
  public int scratch(int destination) {
    return destination == NONE || owners[destination] != null ? allocate() : destination;
  }

  /** The destination if it may hold an intermediate value, else {@link #NONE}. */
  public int spare(int destination) {
    return destination == NONE || owners[destination] != null ? NONE : destination;
  }
}
