package org.lambdajs.engine.interpreter.feedback;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.binary.ElementType;
import org.lambdajs.engine.runtime.builtin.BuiltinFunction;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.DirectMethod;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.object.JsArray;

/**
 * The few things that a site met, by identity. Different closures of one function count as its
 * {@link FunctionInstance}. A portable site keeps only what belongs to no realm.
 */
public final class Targets implements Site {
  private final boolean portable;
  private volatile List<Object> seen = List.of();
  private @Nullable Object latest;
  private @Nullable Targets forwarded;
  private @Nullable BuiltinFunction askedForScript;
  private @Nullable ScriptedCall scripted;
  private @Nullable WeakReference<JsArray> latestArray;
  private int objectArrayLead;
  private boolean tooMany;
  private int changes;
  private int count;

  Targets(boolean portable) {
    this.portable = portable;
  }

  public void record(Object target) {
    if (portable) {
      Object code = target instanceof Closure closure ? closure.info() : target;
      recordPortably(target instanceof BuiltinFunction builtin ? builtin.method() : code);
      return;
    }
    if (count < Integer.MAX_VALUE) {
      count++;
    }
    if (target != latest && !tooMany) {
      latest = target;
      add(target);
    }
  }

  private void recordPortably(@Nullable Object target) {
    if (tooMany) {
      return;
    }
    if (target instanceof FunctionInfo
        || target instanceof DirectMethod
        || target instanceof ElementType) {
      add(target);
    } else {
      giveUp();
    }
  }

  private void add(Object target) {
    FunctionInstance function = target instanceof Closure closure ? closure.instance : null;
    List<Object> known = seen;
    int index = 0;
    for (; index < known.size(); index++) {
      Object old = known.get(index);
      if (old == target || old == function) {
        return;
      }
      if (old instanceof Closure sibling && sibling.instance == function) {
        break;
      }
    }
    if (index == Tuning.MAX_POLYMORPHISM) {
      giveUp();
      return;
    }
    List<Object> changed = new ArrayList<>(known);
    if (index < known.size()) {
      changed.set(index, requireNonNull(function));
    } else {
      changed.add(target);
    }
    seen = changed;
    changes++;
  }

  private void giveUp() {
    tooMany = true;
    seen = List.of();
    latest = null;
    changes++;
  }

  /** Empty when there were none, or too many. */
  public List<Object> seen() {
    return seen;
  }

  /** How often the site ran; a portable one doesn't count. */
  public int count() {
    return count;
  }

  /** The functions that this site reached through {@code call} or {@code apply}. */
  public Targets forwarded() {
    Targets known = forwarded;
    if (known == null) {
      known = new Targets(portable);
      forwarded = known;
    }
    return known;
  }

  /** Notes an array that the site has made, to see what its elements turn out to be. */
  public void recordArray(JsArray made) {
    if (!portable) {
      JsArray previous = latestArray == null ? null : latestArray.get();
      if (previous != null) {
        objectArrayLead += previous.store instanceof Object[] ? 1 : -1;
      }
      latestArray = new WeakReference<>(made);
    }
  }

  /** Whether most of the site's arrays came to hold something other than numbers. */
  public boolean makesArraysOfObjects() {
    return objectArrayLead > 0;
  }

  /** The site's own scripted form of the first built-in that it asks for; else null. */
  public @Nullable ScriptedCall scripted(BuiltinFunction builtin) {
    if (askedForScript == null && !portable) {
      scripted = ScriptedCall.of(builtin);
      askedForScript = builtin;
      changes++;
    }
    return askedForScript == builtin ? scripted : null;
  }

  /** The scripted form that the interpreter has used here, or null. */
  public @Nullable ScriptedCall scripted() {
    return scripted;
  }

  @Override
  public Targets snapshot() {
    Targets copy = new Targets(portable);
    copy.changes = changes;
    copy.seen = seen;
    copy.forwarded = forwarded == null ? null : forwarded.snapshot();
    return copy;
  }

  @Override
  public int version() {
    return changes + (forwarded == null ? 0 : forwarded.changes);
  }
}
