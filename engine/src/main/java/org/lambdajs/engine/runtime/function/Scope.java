package org.lambdajs.engine.runtime.function;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.value.Items;

/**
 * The captured variables of one block or function, as Items at rest. The first two live in the
 * object, the next four in {@link Medium}, and the rest in the arrays of {@link Large}.
 */
public sealed class Scope implements Copyable {
  public static final int SMALL_SLOTS = 2;
  public static final int MEDIUM_SLOTS = 6;

  public final @Nullable Scope parent;
  public long word0;
  public long word1;
  public @Nullable Object ref0;
  public @Nullable Object ref1;

  public Scope(@Nullable Scope parent) {
    this.parent = parent;
  }

  /** A scope of up to six variables. */
  public static sealed class Medium extends Scope {
    public long word2;
    public long word3;
    public long word4;
    public long word5;
    public @Nullable Object ref2;
    public @Nullable Object ref3;
    public @Nullable Object ref4;
    public @Nullable Object ref5;

    public Medium(@Nullable Scope parent) {
      super(parent);
    }
  }

  /** A scope of any size. */
  public static final class Large extends Medium {
    public final long[] words;
    public final @Nullable Object[] refs;

    public Large(@Nullable Scope parent, int size) {
      super(parent);
      words = new long[size - MEDIUM_SLOTS];
      refs = new Object[size - MEDIUM_SLOTS];
    }
  }

  public static Scope create(@Nullable Scope parent, int size) {
    if (size <= SMALL_SLOTS) {
      return new Scope(parent);
    }
    return size <= MEDIUM_SLOTS ? new Medium(parent) : new Large(parent, size);
  }

  public final Scope copy(int size) {
    Scope copy = create(parent, size);
    for (int slot = 0; slot < size; slot++) {
      copy.set(slot, get(slot));
    }
    return copy;
  }

  public final Scope ancestor(int depth) {
    Scope scope = this;
    for (int i = 0; i < depth; i++) {
      scope = requireNonNull(scope.parent);
    }
    return scope;
  }

  public final @Nullable Object get(int slot) {
    return switch (slot) {
      case 0 -> Items.read(word0, ref0);
      case 1 -> Items.read(word1, ref1);
      case 2 -> Items.read(((Medium) this).word2, ((Medium) this).ref2);
      case 3 -> Items.read(((Medium) this).word3, ((Medium) this).ref3);
      case 4 -> Items.read(((Medium) this).word4, ((Medium) this).ref4);
      case 5 -> Items.read(((Medium) this).word5, ((Medium) this).ref5);
      default -> {
        Large large = (Large) this;
        yield Items.read(large.words[slot - MEDIUM_SLOTS], large.refs[slot - MEDIUM_SLOTS]);
      }
    };
  }

  public final void set(int slot, @Nullable Object value) {
    long word = Items.word(value);
    Object ref = Items.ref(word, value);
    switch (slot) {
      case 0 -> {
        word0 = word;
        ref0 = ref;
      }
      case 1 -> {
        word1 = word;
        ref1 = ref;
      }
      case 2 -> {
        ((Medium) this).word2 = word;
        ((Medium) this).ref2 = ref;
      }
      case 3 -> {
        ((Medium) this).word3 = word;
        ((Medium) this).ref3 = ref;
      }
      case 4 -> {
        ((Medium) this).word4 = word;
        ((Medium) this).ref4 = ref;
      }
      case 5 -> {
        ((Medium) this).word5 = word;
        ((Medium) this).ref5 = ref;
      }
      default -> {
        ((Large) this).words[slot - MEDIUM_SLOTS] = word;
        ((Large) this).refs[slot - MEDIUM_SLOTS] = ref;
      }
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    int size =
        this instanceof Large large
            ? MEDIUM_SLOTS + large.refs.length
            : this instanceof Medium ? MEDIUM_SLOTS : SMALL_SLOTS;
    Ref<Scope> outer = capture.need(parent);
    @Nullable Object[] variables = new Object[size];
    capture.via("captured variable");
    for (int slot = 0; slot < size; slot++) {
      Object value = get(slot);
      variables[slot] = value == null ? null : capture.item(value);
    }
    return Recipe.of(
        copy -> create(outer.orNull(copy), size),
        (scope, copy) -> {
          for (int slot = 0; slot < size; slot++) {
            Object value = variables[slot];
            if (value != null) {
              scope.set(slot, copy.item(value));
            }
          }
        });
  }
}
