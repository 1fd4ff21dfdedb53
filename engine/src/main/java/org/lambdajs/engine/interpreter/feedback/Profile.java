package org.lambdajs.engine.interpreter.feedback;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one function saw in one realm, by instruction offset. It is only a hint. An instruction has
 * up to three sets of {@link Seen} bits, which only grow, and one site object.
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
  private @Nullable Map<Integer, Integer> failures;

  public Profile(int codeLength) {
    bits = new int[codeLength + SECOND];
    sites = new Object[codeLength];
  }

  public void recordOutcome(int pc, int seen) {
    bits[pc + OUTCOME] |= seen;
  }

  public void record(int pc, int outcome, int first) {
    bits[pc + OUTCOME] |= outcome;
    bits[pc + FIRST] |= first;
  }

  public void record(int pc, int outcome, int first, int second) {
    record(pc, outcome, first);
    bits[pc + SECOND] |= second;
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
    PropertySite site = new PropertySite();
    sites[pc] = site;
    return site;
  }

  /** The callees of a call, or the element types of an indexed access. */
  public Targets targets(int pc) {
    if (sites[pc] instanceof Targets known) {
      return known;
    }
    Targets site = new Targets();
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
      failures = new HashMap<>();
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
