package org.lambdajs.inspector.script;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.bytecode.DebugPoint;
import org.lambdajs.engine.bytecode.FrameLayout;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.syntax.ast.Span;

/** Finds where a script can pause, in the bytecode of the functions concerned. */
public final class BreakPlaces {
  private BreakPlaces() {}

  /** The points from {@code start} up to {@code end}, by their offsets. */
  public static NavigableMap<Integer, DebugPoint> between(
      Script script, int start, int end, boolean inOneFunction) {
    NavigableMap<Integer, DebugPoint> points = new TreeMap<>();
    if (inOneFunction) {
      addOwn(innermost(script.code, start), points);
    } else {
      addAll(script.code, start, end, points);
    }
    return points.subMap(start, true, Math.max(start, end), false);
  }

  /** Where a breakpoint lands: at the next point, but not past the end of its function. */
  public static int nearest(Script script, int offset) {
    FunctionCode function = innermost(script.code, offset);
    NavigableMap<Integer, DebugPoint> own = new TreeMap<>();
    addOwn(function, own);
    Integer next = own.ceilingKey(offset);
    Integer inner =
        between(script, offset, next == null ? function.end() : next, false).ceilingKey(offset);
    if (inner != null || next != null) {
      return inner != null ? inner : requireNonNull(next);
    }
    return function == script.code || own.isEmpty() ? -1 : own.lastKey();
  }

  private static FunctionCode innermost(FunctionCode function, int offset) {
    FunctionCode found = function;
    for (FunctionInfo nested : function.bytecode().nestedFunctions()) {
      // The span of a constructor is its whole class.
      Span span = ((FunctionCode) nested).syntax().span();
      if (span.start() <= offset && offset < span.end() && isWritten((FunctionCode) nested)) {
        found = innermost((FunctionCode) nested, offset);
      }
    }
    return found;
  }

  private static boolean isWritten(FunctionCode function) {
    return requireNonNull(FrameLayout.of(function.bytecode())).function.form
        == FunctionScope.Form.FUNCTION;
  }

  private static void addAll(
      FunctionCode function, int start, int end, Map<Integer, DebugPoint> points) {
    addOwn(function, points);
    for (FunctionInfo nested : function.bytecode().nestedFunctions()) {
      if (nested.start() < end && nested.end() >= start) {
        addAll((FunctionCode) nested, start, end, points);
      }
    }
  }

  private static void addOwn(FunctionCode function, Map<Integer, DebugPoint> points) {
    Bytecode bytecode = function.bytecode();
    int[] code = bytecode.code();
    for (int pc = 0; pc < code.length; pc += Opcode.of(code[pc]).length(code, pc)) {
      if (pc > 0 && Opcode.of(code[pc]) == Opcode.DEBUG_POINT) {
        DebugPoint point = DebugPoint.at(bytecode, pc);
        points.putIfAbsent(point.offset(), point);
      }
    }
  }
}
