package org.lambdajs.engine.bytecode.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.assembly.Label;

/**
 * Routes {@code break}, {@code continue} and {@code return}. A jump out of a region that must clean
 * up goes to code after that region, which cleans up and then jumps on.
 */
final class ControlFlow extends Area {
  /** Where a jump is bound for. */
  static final class Target {
    final Label label = new Label();
    private final List<String> names;
    private final boolean isContinue;
    private final boolean takesUnnamed;
    private final @Nullable Cleanup cleanup;

    private Target(
        List<String> names, boolean isContinue, boolean takesUnnamed, @Nullable Cleanup cleanup) {
      this.names = names;
      this.isContinue = isContinue;
      this.takesUnnamed = takesUnnamed;
      this.cleanup = cleanup;
    }
  }

  /** A region with a {@code finally} block, an iterator to close or resources to dispose. */
  static final class Cleanup {
    /** The register for the value that is returned or thrown through it. */
    final int value;

    final int start;
    int end;

    /** For each target outside the region, where the jumps to it go first. */
    final Map<Target, Label> exits = new LinkedHashMap<>();

    private final @Nullable Cleanup outer;

    private Cleanup(int value, int start, @Nullable Cleanup outer) {
      this.value = value;
      this.start = start;
      this.outer = outer;
    }

    Label exitTo(Target target) {
      Label exit = exits.get(target);
      if (exit == null) {
        exit = new Label();
        exits.put(target, exit);
      }
      return exit;
    }
  }

  /** Only a key: its label is never used. */
  static final Target RETURN = new Target(List.of(), false, false, null);

  private final List<Target> targets = new ArrayList<>();
  private @Nullable Cleanup cleanup;

  /** The register of the resources of the innermost scope that has some. */
  int resources = NONE;

  ControlFlow(FunctionGenerator unit) {
    super(unit);
  }

  Target beginBreakable(List<String> names, boolean takesUnnamed) {
    return push(new Target(names, false, takesUnnamed, cleanup));
  }

  Target beginContinuable(List<String> names) {
    return push(new Target(names, true, true, cleanup));
  }

  private Target push(Target target) {
    targets.add(target);
    return target;
  }

  /** Ends the innermost breakable or continuable statement here. */
  void endTarget() {
    code.bind(targets.remove(targets.size() - 1).label);
  }

  Cleanup beginCleanup() {
    Cleanup region = new Cleanup(registers.allocate(), code.offset(), cleanup);
    cleanup = region;
    return region;
  }

  void endCleanup(Cleanup region) {
    region.end = code.offset();
    cleanup = region.outer;
  }

  Target find(@Nullable String name, boolean isContinue) {
    for (int i = targets.size() - 1; ; i--) {
      Target target = targets.get(i);
      if (target.isContinue == isContinue
          && (name == null ? target.takesUnnamed : target.names.contains(name))) {
        return target;
      }
    }
  }

  /** Where a jump from here to a {@code break} or {@code continue} target goes first. */
  Label labelFor(Target target) {
    return cleanup == null || cleanup == target.cleanup ? target.label : cleanup.exitTo(target);
  }

  /** Goes on with a jump for which {@code region} has cleaned up. */
  void resume(Cleanup region, Target target) {
    if (target == RETURN) {
      returnValue(region.value);
    } else {
      code.jump(labelFor(target));
    }
  }

  void returnValue(int source) {
    if (cleanup != null) {
      code.move(cleanup.value, source);
      code.jump(cleanup.exitTo(RETURN));
    } else if (unit.driver != NONE && !unit.function.node.isGenerator()) {
      int mark = registers.mark();
      code.emit(Opcode.RETURN, compute(Operation.RESOLVE_ASYNC, unit.driver, source));
      registers.release(mark);
    } else {
      code.emit(Opcode.RETURN, source);
    }
  }
}
