package org.lambdajs.engine.runtime.value;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Footprint;

/** A concatenation that is not carried out until its characters are needed. */
public final class Rope {
  /** Each side is a String or a Rope. Once flat, the left is the text and the right is null. */
  private Object left;

  private @Nullable Object right;
  private final int length;

  /** Pays for the characters when they are laid out. A flat rope lets go of it. */
  private @Nullable Agent agent;

  Rope(Agent agent, Object left, Object right, int length) {
    this.agent = agent;
    this.left = left;
    this.right = right;
    this.length = length;
  }

  public int length() {
    return length;
  }

  @Override
  public String toString() {
    return right == null ? (String) left : flatten();
  }

  private String flatten() {
    Agent payer = requireNonNull(agent);
    payer.chargeAllocation(Footprint.ofString(length));
    StringBuilder text = new StringBuilder(length);
    ArrayDeque<Object> pending = new ArrayDeque<>();
    Object part = this;
    while (part != null) {
      if (part instanceof Rope rope) {
        if (rope.right != null) {
          payer.charge(1);
          pending.push(rope.right);
        }
        part = rope.left;
      } else {
        text.append((String) part);
        part = pending.poll();
      }
    }
    String flat = text.toString();
    left = flat;
    right = null;
    agent = null;
    return flat;
  }
}
