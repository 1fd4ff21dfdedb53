package org.lambdajs.engine.runtime;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets a limit stop one long piece of work, such as a parse. Caches decide whether that work is
 * done at all, so it uses up no steps and no memory: it only has to fit into what is left.
 */
public final class Progress implements IntConsumer {
  /** Different texts need different classes of the parsers and the generator. */
  private static final FirstUse FRONT_END = new FirstUse(8);

  /** For work that no limit applies to. */
  public static final Progress UNWATCHED = new Progress(null);

  private final @Nullable Agent agent;
  private long bytes;
  private long nextLook = Tuning.BYTES_PER_LOOK;

  public Progress(@Nullable Agent agent) {
    this.agent = agent;
    expect(FRONT_END);
  }

  /** Comes just before the work uses a part that may have to be loaded. */
  public void expect(FirstUse part) {
    if (agent != null) {
      part.expect(agent);
    }
  }

  /** Reports a part of the work, by about the bytes that it holds on to. */
  @Override
  public void accept(int moreBytes) {
    if (agent != null && (bytes += moreBytes) >= nextLook) {
      nextLook = bytes + Tuning.BYTES_PER_LOOK;
      agent.budget.requireRoom(bytes);
      agent.poll();
    }
  }

  /** Looks at the clock and the interrupt flag now. */
  public void look() {
    if (agent != null) {
      agent.poll();
    }
  }
}
