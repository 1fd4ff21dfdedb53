package org.lambdajs.engine.interpreter.feedback;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What one function saw, in one realm or in all of them, by instruction offset. It is only a hint.
 * An instruction has up to three sets of {@link Seen} bits, which only grow, and one site object.
 */
public final class Profile {
  /** For the result, the stored value, or the ways that a jump went. */
  private static final int OUTCOME = 0;

  /** For the first operand or the receiver. */
  private static final int FIRST = 1;

  /** For the second operand or the key. */
  private static final int SECOND = 2;

  private final int[] bits;
  private final @Nullable Object[] sites;
  private final boolean portable;
  private volatile @Nullable Map<Integer, Integer> failures;

  /** A {@code portable} one holds nothing of any realm, and threads may lose each other's notes. */
  public Profile(int codeLength, boolean portable) {
    this.bits = new int[codeLength + SECOND];
    this.sites = new Object[codeLength];
    this.portable = portable;
  }

  public boolean isPortable() {
    return portable;
  }

  /** A copy that no other thread changes while the compiler reads it. */
  public Profile snapshot() {
    Profile copy = new Profile(sites.length, portable);
    System.arraycopy(bits, 0, copy.bits, 0, bits.length);
    for (int pc = 0; pc < sites.length; pc++) {
      copy.sites[pc] = sites[pc] instanceof Site site ? site.snapshot() : null;
    }
    Map<Integer, Integer> known = failures;
    copy.failures = known == null ? null : new HashMap<>(known);
    return copy;
  }

  /** Writes only news, so that threads don't fight over the array. */
  private void add(int index, int seen) {
    if ((bits[index] & seen) != seen) {
      bits[index] |= seen;
    }
  }

  public void recordOutcome(int pc, int seen) {
    add(pc + OUTCOME, seen);
  }

  public void record(int pc, int outcome, int first) {
    add(pc + OUTCOME, outcome);
    add(pc + FIRST, first);
  }

  public void record(int pc, int outcome, int first, int second) {
    record(pc, outcome, first);
    add(pc + SECOND, second);
  }

  public int outcome(int pc) {
    return bits[pc + OUTCOME];
  }

  public int first(int pc) {
    return bits[pc + FIRST];
  }

  public int second(int pc) {
    return bits[pc + SECOND];
  }

  public @Nullable Site site(int pc) {
    return (Site) sites[pc];
  }

  public PropertySite propertySite(int pc) {
    if (sites[pc] instanceof PropertySite known) {
      return known;
    }
    PropertySite site = new PropertySite(portable);
    sites[pc] = site;
    return site;
  }

  /** The callees of a call, or the element types of an indexed access. */
  public Targets targets(int pc) {
    if (sites[pc] instanceof Targets known) {
      return known;
    }
    Targets site = new Targets(portable);
    sites[pc] = site;
    return site;
  }

  /** A number that changes whenever the instruction, of the given length, learns something. */
  public int version(int pc, int length) {
    Site site = site(pc);
    int version = site == null ? 0 : site.version();
    for (int i = 0; i < Math.min(length, SECOND + 1); i++) {
      version += bits[pc + i];
    }
    return version;
  }

  /** Notes that code compiled from this version of the instruction's feedback guessed wrong. */
  public void noteFailure(int pc, int version) {
    if (failures == null) {
      failures = new ConcurrentHashMap<>();
    }
    failures.merge(pc, version, Math::max);
  }

  public boolean hasFailed(int pc) {
    return failures != null && failures.containsKey(pc);
  }

  /** Whether a guess failed here and the feedback has not changed since, so it would fail again. */
  public boolean isMisleading(int pc, int length) {
    Integer failed = failures == null ? null : failures.get(pc);
    return failed != null && failed == version(pc, length);
  }
}
