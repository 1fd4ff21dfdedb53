package org.lambdajs.engine.builtins.text;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.value.Strings;

/** Builds a string for a script: it charges as it grows, and refuses to pass the length limit. */
public final class TextBuilder {
  /**
   * The JDK appends a range a character at a time, so from this length on two copies are faster.
   */
  private static final int MIN_BULK_COPY = 24;

  private final Realm realm;
  private final StringBuilder text;

  /** How long the text may become before more must be charged. */
  private int paidLength;

  public TextBuilder(Realm realm) {
    this.realm = realm;
    this.text = realm.agent.pin(new StringBuilder());
  }

  /** Starts with room, paid for, for {@code expectedLength} characters. */
  TextBuilder(Realm realm, int expectedLength) {
    Substrings.chargeNew(realm, expectedLength);
    this.realm = realm;
    this.paidLength = expectedLength;
    this.text = realm.agent.pin(new StringBuilder(expectedLength));
  }

  public TextBuilder append(char unit) {
    reserve(1);
    text.append(unit);
    return this;
  }

  public TextBuilder append(String part) {
    reserve(part.length());
    text.append(part);
    return this;
  }

  /** Appends nothing unless {@code from} is before {@code to}. */
  public TextBuilder append(String source, int from, int to) {
    if (from < to) {
      reserve(to - from);
      if (to - from < MIN_BULK_COPY) {
        text.append(source, from, to);
      } else {
        text.append(source.substring(from, to));
      }
    }
    return this;
  }

  private void reserve(int more) {
    if (more > paidLength - text.length()) {
      int needed = Strings.checkLength(realm, (long) text.length() + more);
      int capacity = Math.min(Tuning.grownCapacity(needed), Strings.MAX_LENGTH);
      Substrings.chargeNew(realm, capacity - paidLength);
      paidLength = capacity;
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
