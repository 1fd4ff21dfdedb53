package org.lambdajs.engine.compiler.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Nodes that run one after the other. Only a block with a single successor leads to phis. */
public final class Block {
  public final List<Node> phis = new ArrayList<>();
  public final List<Node> nodes = new ArrayList<>();
  public final List<Block> successors = new ArrayList<>(2);
  public @Nullable Node end;

  /** Which input of the successor's phis this block gives. */
  public int edge;

  public boolean isLoopHead;

  /** A guard at the start of a loop's head that only the first turn and each poll lead through. */
  public @Nullable Node afterPoll;

  public Node end() {
    return requireNonNull(end);
  }
}
