package org.lambdajs.engine.runtime.shape;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.value.Items;

/** A property of a dictionary, or a global variable: one Item that code can refer to directly. */
public final class Cell implements Copyable {
  public final Object key;
  public final int attributes;
  public long word;
  public @Nullable Object ref;

  private @Nullable Assumption constancy;
  private boolean changed;

  public Cell(Object key, int attributes, @Nullable Object value) {
    this.key = key;
    this.attributes = attributes;
    this.word = Items.word(value);
    this.ref = Items.ref(word, value);
  }

  public @Nullable Object get() {
    return Items.read(word, ref);
  }

  public void set(Object value) {
    long newWord = Items.word(value);
    Object newRef = Items.ref(newWord, value);
    if (!changed && (newWord != word || newRef != ref)) {
      // A var holds undefined before its initialiser runs, which is not yet a change.
      boolean initialising = constancy == null && word == 0 && (ref == null || ref == UNDEFINED);
      if (!initialising) {
        markChanging();
      }
    }
    word = newWord;
    ref = newRef;
  }

  /** Makes the cell empty again, for a variable that is declared anew. */
  public void clear() {
    markChanging();
    word = 0;
    ref = null;
  }

  /** Whether the value is no constant, so that compiled code may store to the lanes directly. */
  public boolean isChanging() {
    return changed;
  }

  public void markChanging() {
    changed = true;
    if (constancy != null) {
      constancy.invalidate();
      constancy = null;
    }
  }

  /** Holds until the value changes; null when it has changed before. */
  public @Nullable Assumption constancy() {
    if (!changed && constancy == null) {
      constancy = new Assumption("a constant changed", key);
    }
    return constancy;
  }

  @Override
  public Recipe recipe(Capture capture) {
    Object name = key;
    int flags = attributes;
    long frozenWord = word;
    Object frozen = ref == null ? null : capture.at(key).item(ref);
    boolean changing = changed;
    return Recipe.of(
        copy -> new Cell(name, flags, null),
        (cell, copy) -> {
          cell.word = frozenWord;
          cell.ref = frozen == null ? null : copy.item(frozen);
          cell.changed = changing;
        });
  }
}
