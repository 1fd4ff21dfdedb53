package org.lambdajs.engine.runtime.heap;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Limits;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.error.Termination;

/**
 * Bounds what an agent keeps alive. Charges tell how much it could have grown since it was last
 * measured, and a {@link Census} is taken before that could be twice the limit.
 */
public final class HeapLimit {
  /** How many times the limit a scope may seem to reach before it is measured. */
  private static final double CEILING = 1.9;

  /** No object takes more than so many times its charge. */
  private static final int REAL_PER_CHARGED = 2;

  /** A number that is stored among objects gets a box, for no charge. */
  private static final int BOX_BYTES = 24;

  /** How often it looks up, for each limit's worth of charges. */
  private static final int LOOKS = 16;

  /**
   * The charges of one built-in, whose values no census sees, stop it at so many times the limit.
   */
  private static final double UNSEEN_CEILING = 1.5;

  /** A scope that is over the limit gets this share of its room, so that it can still clean up. */
  private static final int OVERDRAFT_SHARE = 8;

  /** Polls between two tidyings, for code that allocates nothing. */
  private static final int POLLS_PER_TIDYING = 64;

  public final StackRoots roots;
  @Unscoped public final Claims claims = new Claims();

  /** The host's collections that scripts have added to in this turn. */
  @Unscoped public final HostCollections hostCollections = new HostCollections();

  private final Agent agent;
  private long limit = Limits.UNLIMITED;

  // What the last census found.
  private long measured;
  private long slots;
  private int objects;

  // What has happened since.
  private long charged;
  private long polls;

  /**
   * The instruction that the last look met, and what it has been charged with no script running.
   */
  @Unscoped private @Nullable Pins lastPins;

  private int lastProgress;
  private long unseen;

  public HeapLimit(Agent agent) {
    this.agent = agent;
    this.roots = new StackRoots(this, agent.stack);
  }

  /** Returns how many bytes may be charged before the next {@link #look}. */
  public long beginTurn(long maxHeap) {
    limit = maxHeap;
    // Turns that are all stopped before their census must not each get a new allowance.
    return roots.isCensusDue ? 0 : allowance();
  }

  /** Takes what was charged since the last look. */
  public void endTurn(long unreported) {
    charged += unreported;
    lastPins = null;
    unseen = 0;
    roots.releaseBelowScripts();
    roots.tidy();
    hostCollections.clear();
  }

  /** Whether the last census found too much. */
  public boolean isOver() {
    return measured > limit;
  }

  /** Keeps a value findable until the running instruction ends. */
  public void pin(Object value) {
    roots.pins().add(value);
  }

  /**
   * Comes when the allowance doesn't cover a charge, and returns the next allowance.
   *
   * @param unreported what was charged since the last look
   * @param size what is about to be allocated
   * @param isByCall false for what compiled code allocates by itself
   */
  public long look(long unreported, long size, boolean isByCall) {
    charged += unreported;
    roots.tidy();
    Pins pins = isByCall ? roots.pins() : null;
    boolean isSameRun = pins != null && pins == lastPins && agent.stack.progress == lastProgress;
    unseen = isSameRun ? unseen + unreported : 0;
    lastPins = pins;
    lastProgress = agent.stack.progress;
    boolean isUnseenTooMuch = unseen > 0 && wouldBeTooMuch(size);
    if (isUnseenTooMuch || size >= room()) {
      if (isUnseenTooMuch || isOver() || size > limit / LOOKS || (roots.isCensusDue && isByCall)) {
        takeCensus(size);
      }
      // Compiled code may have charged without naming its locals, so only a census at a call or at
      // the end of a loop's turn is sure to see all.
      roots.isCensusDue = true;
    }

    charged += size;
    return allowance();
  }

  /** For bytes that no charge reports. */
  public void note(long size) {
    charged += size;
  }

  /** Comes at each poll, since a loop that is charged nothing may still be boxing numbers. */
  public void notePoll() {
    if (++polls % POLLS_PER_TIDYING == 0) {
      roots.tidy();
    }
    if (Math.max(boxes(), (double) charged) * LOOKS > limit && room() == 0) {
      roots.isCensusDue = true;
    }
  }

  private double boxes() {
    return BOX_BYTES
        * Math.min((double) polls * Tuning.POLL_INTERVAL, slots + charged / (double) Long.BYTES);
  }

  /** The bytes that may be charged before a census. */
  private long room() {
    double free = (limit * CEILING - measured) / (isOver() ? OVERDRAFT_SHARE : 1);
    // Arrays that were charged since hold no more than twice their charge before they are filled.
    double used = Math.max((double) charged * REAL_PER_CHARGED, charged + boxes());
    return (long) Math.max((free - used) / REAL_PER_CHARGED, 0);
  }

  private long allowance() {
    return roots.isCensusDue ? limit / LOOKS : Math.min(room(), limit / LOOKS);
  }

  /** For where all values are findable: an interpreted loop's turn, and the end of the host's. */
  public void takeCensusIfDue() {
    if (roots.isCensusDue) {
      takeCensus(0);
    }
  }

  /**
   * @param size what is about to be allocated
   */
  void takeCensus(long size) {
    roots.isCensusDue = false;
    if (limit == Limits.UNLIMITED) {
      return;
    }
    agent.requireHeadroom();
    roots.tidy();
    claims.purge();
    Census census = new Census(agent, claims, objects);
    census.add(agent);
    long enough = (long) (limit * CEILING);
    census.finish(enough);
    hostCollections.addTo(census, enough);
    measured = census.finish(enough);
    if (measured <= enough) {
      claims.releaseUnseen(census);
    }
    slots = census.slots();
    objects = census.objects();
    charged = 0;
    polls = 0;
    if (isOver() || wouldBeTooMuch(size)) {
      throw agent.budget.stop(Termination.Reason.MAX_HEAP);
    }
  }

  /** A charge may be twice what it stands for, so these bars are higher than the limit. */
  private boolean wouldBeTooMuch(long size) {
    return measured + unseen > limit * UNSEEN_CEILING
        || (double) measured + unseen + size > limit * CEILING;
  }
}
