package org.lambdajs.engine.bytecode;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.bytecode.scope.StaticScope;

/**
 * Where a debugger finds the variables in one function's frames. The generator fills it in, and it
 * never changes afterwards.
 */
public final class FrameLayout {
  public final FunctionScope function;

  private final TreeMap<Integer, StaticScope> scopes = new TreeMap<>();
  private final IdentityHashMap<Object, Integer> registers = new IdentityHashMap<>();
  private final BitSet caught = new BitSet();

  public FrameLayout(FunctionScope function) {
    this.function = function;
  }

  /** Null unless the code was compiled for a debugger. */
  public static @Nullable FrameLayout of(Bytecode bytecode) {
    return bytecode.code()[0] == Opcode.DEBUG_POINT.ordinal()
        ? DebugPoint.at(bytecode, 0).layout()
        : null;
  }

  public void noteScope(int pc, StaticScope current) {
    scopes.put(pc, current);
  }

  /** The register has the value of a {@code Variable}, or the object of a {@link StaticScope}. */
  public void noteRegister(Object owner, int register) {
    registers.put(owner, register);
  }

  public void noteCatch(int start, int end) {
    caught.set(start, end);
  }

  /** The innermost scope that exists when the instruction starts. */
  public @Nullable StaticScope scopeAt(int pc) {
    Map.Entry<Integer, StaticScope> entered = scopes.floorEntry(pc);
    return entered == null ? function.outer : entered.getValue();
  }

  /** Negative if it has none. */
  public int registerOf(Object owner) {
    return registers.getOrDefault(owner, -1);
  }

  /** Whether the author wrote a {@code catch} around the instruction. */
  public boolean catchesAt(int pc) {
    return caught.get(pc);
  }
}
