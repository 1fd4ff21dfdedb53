package org.lambdajs.engine.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.compiler.link.ExitKind;

/** A way out of compiled code. All guards of one instruction share one. */
public final class ExitPoint {
  public final ExitKind kind;
  public final FrameState state;

  /** The version of the instruction's feedback that the code was built from. */
  public final int version;

  public ExitPoint(ExitKind kind, FrameState state, int version) {
    this.kind = kind;
    this.state = state;
    this.version = version;
  }

  /** Every value that the frames mention. */
  public List<Node> values() {
    List<Node> values = new ArrayList<>();
    for (FrameState frame = state; frame != null; frame = frame.caller()) {
      values.add(frame.callee());
      values.addAll(frame.registers().values());
      if (frame.constructed() != null) {
        values.add(frame.constructed());
      }
    }
    return values;
  }
}
