package org.lambdajs.engine.runtime;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that holds now and that caches and compiled code rely on until it stops holding. */
public final class Assumption {
  /** Compiled code that must hear when an assumption ends. */
  public interface Dependent {
    void invalidate(String reason);

    boolean isStale();
  }

  private static final int MIN_PURGE_SIZE = 8;

  private final String failure;
  private final @Nullable Object subject;
  private boolean valid = true;

  /** Weak, so that a long-lived realm doesn't keep the code of every script it ever ran. */
  private @Nullable List<WeakReference<Dependent>> dependents;

  private int purgeSize = MIN_PURGE_SIZE;

  /** {@code failure} says what happened when the assumption ends. */
  public Assumption(String failure) {
    this(failure, null);
  }

  public Assumption(String failure, @Nullable Object subject) {
    this.failure = failure;
    this.subject = subject;
  }

  public boolean isValid() {
    return valid;
  }

  public void addDependent(Dependent dependent) {
    if (dependents == null) {
      dependents = new ArrayList<>(2);
    } else if (dependents.size() >= purgeSize) {
      List<WeakReference<Dependent>> living = new ArrayList<>();
      for (WeakReference<Dependent> reference : dependents) {
        Dependent known = reference.get();
        if (known != null && !known.isStale()) {
          living.add(reference);
        }
      }
      dependents = living;
      purgeSize = Math.max(MIN_PURGE_SIZE, living.size() * 2);
    }
    dependents.add(new WeakReference<>(dependent));
  }

  public void invalidate() {
    valid = false;
    if (dependents != null) {
      for (WeakReference<Dependent> reference : dependents) {
        Dependent dependent = reference.get();
        if (dependent != null) {
          dependent.invalidate(subject == null ? failure : failure + ": " + subject);
        }
      }
      dependents = null;
    }
  }
}
