package org.lambdajs.engine.compiler.lower;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.DebugPoint;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.link.ExitKind;
import org.lambdajs.engine.runtime.DebugHook;

/** Makes code that was compiled for a debugger leave for the interpreter once that watches. */
final class DebugLowering {
  private static final String FLAG = "stopsCompiledCode";

  private DebugLowering() {}

  /** It looks on entry, in each turn of a loop, and after whatever may have taken long. */
  static @Nullable Node point(Instruction in) {
    GraphBuilder g = in.g;
    DebugPoint.Kind kind = ((DebugPoint) in.constant(0)).kind();
    DebugHook hook = in.function.instance.info.source().debugHook;
    if (kind == DebugPoint.Kind.CALL
        || kind == DebugPoint.Kind.RETURN
        || (!g.isPortable() && hook != in.function.launcher.debugHook)) {
      return null;
    }
    Node debugger = g.constant(hook);
    if (kind == DebugPoint.Kind.LOOP || g.known(debugger, FLAG) == null) {
      in.leaveIf(g.loadField(debugger, FLAG), ExitKind.DEBUGGER);
      g.remember(debugger, FLAG, g.constant(false));
    }
    return null;
  }
}
