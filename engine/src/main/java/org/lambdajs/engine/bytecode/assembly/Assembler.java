package org.lambdajs.engine.bytecode.assembly;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.runtime.Progress;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.value.NamePool;
import org.lambdajs.engine.syntax.ast.Node;

/** Collects instructions and their tables. It drops instructions that nothing can reach. */
public final class Assembler {
  private static final int UNREACHED = -1;

  private final IntList code = new IntList();
  private final IntList handlers = new IntList();
  private final IntList positions = new IntList();
  private final IntList probes = new IntList();
  private final List<Object> constants = new ArrayList<>();

  /** A map for each class, because only keys of one class stay quick when their hashes collide. */
  private final Map<Class<?>, Map<Object, Integer>> constantIndexes = new HashMap<>();

  private final Progress progress;
  private final Map<String, Integer> globalNames = new LinkedHashMap<>();
  private final List<FunctionInfo> nestedFunctions = new ArrayList<>();
  private boolean reachable = true;
  private boolean resumable;
  private int position = -1;
  private int recordedPosition = -1;

  public Assembler(Progress progress) {
    this.progress = progress;
  }

  /** The source operand for a constant. */
  public int constant(Object value) {
    return ~index(value);
  }

  /** The index of a constant, as a {@code k} operand has it. */
  public int index(Object value) {
    Map<Object, Integer> indexes = constantIndexes.get(value.getClass());
    if (indexes == null) {
      indexes = new HashMap<>();
      constantIndexes.put(value.getClass(), indexes);
    }
    Integer index = indexes.get(value);
    if (index == null) {
      index = constants.size();
      constants.add(value instanceof String text ? NamePool.intern(text) : value);
      indexes.put(value, index);
    }
    return index;
  }

  public int undefined() {
    return constant(UNDEFINED);
  }

  public int global(String name) {
    Integer index = globalNames.get(name);
    if (index == null) {
      index = globalNames.size();
      globalNames.put(NamePool.intern(name), index);
    }
    return index;
  }

  public int nest(FunctionInfo function) {
    nestedFunctions.add(function);
    return nestedFunctions.size() - 1;
  }

  /** Sets the source offset of the instructions that follow. */
  public Assembler at(int sourceOffset) {
    position = sourceOffset;
    return this;
  }

  public Assembler at(Node node) {
    return at(node.span().start());
  }

  /** Notes that the property read at a source offset may well find nothing, as in {@code a?.b}. */
  public void probeAt(int sourceOffset) {
    probes.add(sourceOffset);
  }

  public int offset() {
    return code.size();
  }

  boolean isReachable() {
    return reachable;
  }

  public void emit(Opcode opcode, int... operands) {
    progress.accept((operands.length + 1) * Integer.BYTES);
    if (!reachable) {
      return;
    }
    if (position != recordedPosition) {
      positions.add(code.size());
      positions.add(position);
      recordedPosition = position;
    }
    code.add(opcode.ordinal());
    for (int operand : operands) {
      code.add(operand);
    }
    resumable |= opcode == Opcode.CURRENT_COROUTINE || opcode == Opcode.SUSPEND;
    reachable = opcode != Opcode.JUMP && opcode != Opcode.RETURN && opcode != Opcode.THROW;
  }

  /** For an instruction that ends in a counted list of sources. */
  public void emitWithList(Opcode opcode, int[] sources, int... operands) {
    int[] all = Arrays.copyOf(operands, operands.length + 1 + sources.length);
    all[operands.length] = sources.length;
    System.arraycopy(sources, 0, all, operands.length + 1, sources.length);
    emit(opcode, all);
  }

  public void operation(Operation operation, int destination, int... sources) {
    emitWithList(Opcode.OPERATION, sources, destination, operation.ordinal());
  }

  public void move(int destination, int source) {
    if (destination != source) {
      emit(Opcode.MOVE, destination, source);
    }
  }

  public void jump(Label target) {
    if (reachable) {
      emit(Opcode.JUMP, target.lastJump);
      target.lastJump = code.size() - 1;
    }
  }

  public void jump(Opcode condition, int source, Label target) {
    if (reachable) {
      emit(condition, source, target.lastJump);
      target.lastJump = code.size() - 1;
    }
  }

  public void bind(Label label) {
    while (label.lastJump != Label.NO_JUMP) {
      int operand = label.lastJump;
      label.lastJump = code.get(operand);
      code.set(operand, code.size());
      reachable = true;
    }
  }

  /** Returns what {@link #endLoop} needs. */
  public int beginLoop() {
    int head = reachable ? code.size() : UNREACHED;
    emit(Opcode.LOOP, 0);
    return head;
  }

  public void endLoop(int head) {
    if (head != UNREACHED) {
      emit(Opcode.JUMP, head);
      code.set(head + 1, code.size());
    }
  }

  /** Makes the next instruction the handler of a range. Nothing may fall through to it. */
  public void bindHandler(int start, int end, int exceptionRegister) {
    if (start < end) {
      handlers.add(start);
      handlers.add(end);
      handlers.add(code.size());
      handlers.add(exceptionRegister);
      reachable = true;
    }
  }

  public Bytecode finish(int registerCount, int parameterCount, boolean takesArguments) {
    return new Bytecode(
        code.toArray(),
        constants.toArray(),
        globalNames.keySet().toArray(new String[0]),
        nestedFunctions.toArray(new FunctionInfo[0]),
        handlers.toArray(),
        positions.toArray(),
        probes.toArray(),
        registerCount,
        parameterCount,
        takesArguments,
        resumable);
  }
}
