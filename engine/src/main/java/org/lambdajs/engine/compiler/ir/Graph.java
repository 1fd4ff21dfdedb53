package org.lambdajs.engine.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.link.CompiledUnit;
import org.lambdajs.engine.runtime.Meter;
import org.lambdajs.engine.runtime.error.CallSite;

/** The body of one generated method. Each block comes after the blocks that dominate it. */
public final class Graph {
  public final List<Block> blocks = new ArrayList<>();
  public final List<CallSite> sites = new ArrayList<>();
  public final CompiledUnit unit;

  /** The depth of the compiled frame, which a function that calls nothing never computes. */
  public @Nullable Node depth;

  /** The interpreter's frame, in code that takes one over. */
  public @Nullable Node frame;

  /** The meter of steps, in code that counts them in batches. */
  public @Nullable Meter batchedSteps;

  public Graph(CompiledUnit unit) {
    this.unit = unit;
  }
}
