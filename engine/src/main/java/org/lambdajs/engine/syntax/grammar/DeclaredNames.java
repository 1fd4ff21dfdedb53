package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.Expression;

/**
 * Finds the declarations that conflict within one function. A {@code var} is not entered in each
 * block that it is hoisted through: only its offset is kept, so that every check takes constant
 * time.
 */
final class DeclaredNames {
  /** How a name is bound in a block. */
  enum Kind {
    LEXICAL,
    /** May be repeated by another: #sec-block-duplicates-allowed-static-semantics. */
    SLOPPY_FUNCTION,
    /** May be repeated by a {@code var}: #sec-variablestatements-in-catch-blocks. */
    CATCH_NAME
  }

  private record Binding(
      String name, Kind kind, int blockStart, boolean blocksVar, @Nullable Binding shadowed) {}

  private static final int OUTERMOST = -1;

  private final Map<String, Integer> lastVarOffsets = new HashMap<>();
  private final Map<String, Binding> visible = new HashMap<>();
  private final List<Binding> open = new ArrayList<>();
  private int blockStart = OUTERMOST;

  boolean inOutermostBlock() {
    return blockStart == OUTERMOST;
  }

  /** Returns what {@link #leaveBlock} needs. No two open blocks may have the same {@code start}. */
  int enterBlock(int start) {
    int outer = blockStart;
    blockStart = start;
    return outer;
  }

  void leaveBlock(int outer) {
    while (!open.isEmpty() && open.get(open.size() - 1).blockStart() == blockStart) {
      Binding binding = open.remove(open.size() - 1);
      Binding shadowed = binding.shadowed();
      if (shadowed == null) {
        visible.remove(binding.name());
      } else {
        visible.put(binding.name(), shadowed);
      }
    }
    blockStart = outer;
  }

  /** Declares a {@code var} or a parameter, and returns whether its name is new. */
  boolean declareVar(Expression.Identifier identifier) {
    Binding binding = visible.get(identifier.name());
    if (binding != null && binding.blocksVar()) {
      throw redeclared(identifier);
    }
    return lastVarOffsets.put(identifier.name(), identifier.span().start()) == null;
  }

  void declareInBlock(Expression.Identifier identifier, Kind kind) {
    String name = identifier.name();
    Binding shadowed = visible.get(name);
    if (shadowed != null && shadowed.blockStart() == blockStart) {
      if (kind == Kind.SLOPPY_FUNCTION && shadowed.kind() == kind) {
        return;
      }
      throw redeclared(identifier);
    }
    Integer varOffset = lastVarOffsets.get(name);
    if (varOffset != null && varOffset >= blockStart) {
      throw redeclared(identifier);
    }
    boolean blocksVar = kind != Kind.CATCH_NAME || (shadowed != null && shadowed.blocksVar());
    Binding binding = new Binding(name, kind, blockStart, blocksVar, shadowed);
    visible.put(name, binding);
    open.add(binding);
  }

  boolean isDeclared(String name) {
    return visible.containsKey(name) || lastVarOffsets.containsKey(name);
  }

  private static ParseException redeclared(Expression.Identifier identifier) {
    return GrammarArea.error(
        "Identifier '" + identifier.name() + "' has already been declared", identifier);
  }
}
