package org.lambdajs.engine.interpreter.feedback;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionInstance;

/**
 * The few things that a site met, by identity. Different closures of one function count as its
 * {@link FunctionInstance}.
 */
public final class Targets implements Site {
  private final List<Object> seen = new ArrayList<>(1);
  private @Nullable Object latest;
  private @Nullable Targets forwarded;
  private boolean tooMany;
  private int changes;
  private int count;

  public void record(Object target) {
    if (count < Integer.MAX_VALUE) {
      count++;
    }
    if (target != latest && !tooMany) {
      latest = target;
      add(target);
    }
  }

  private void add(Object target) {
    FunctionInstance function = target instanceof Closure closure ? closure.instance : null;
    for (int i = 0; i < seen.size(); i++) {
      Object known = seen.get(i);
      if (known == target || known == function) {
        return;
      }
      if (known instanceof Closure sibling && sibling.instance == function) {
        seen.set(i, sibling.instance);
        changes++;
        return;
      }
    }
    changes++;
    tooMany = seen.size() == Tuning.MAX_POLYMORPHISM;
    if (tooMany) {
      seen.clear();
      latest = null;
    } else {
      seen.add(target);
    }
  }

  /** Empty when there were none, or too many. */
  public List<Object> seen() {
    return seen;
  }

  /** How often the site ran. */
  public int count() {
    return count;
  }

  /** The functions that this site reached through {@code call} or {@code apply}. */
  public Targets forwarded() {
    if (forwarded == null) {
      forwarded = new Targets();
    }
    return forwarded;
  }

  @Override
  public int version() {
    return changes + (forwarded == null ? 0 : forwarded.changes);
  }
}
