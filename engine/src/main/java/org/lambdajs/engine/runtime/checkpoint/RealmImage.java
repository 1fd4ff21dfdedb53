package org.lambdajs.engine.runtime.checkpoint;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.StorageImage;

/** A frozen realm. It holds nothing of the realm that it was taken from, and never changes. */
@Unscoped
public final class RealmImage {
  // Each is indexed by the number of a part's reference.
  private final Recipe.Maker<?>[] makers;
  private final @Nullable StorageImage[] storages;
  private final Recipe.@Nullable Filler<Object>[] fillers;

  /** The parts that must exist once a part does. */
  private final int[][] held;

  /** The parts that a realm starts with. */
  private final int[] initial;

  @SuppressWarnings("unchecked") // Java has no generic arrays.
  RealmImage(List<Visit> parts, List<Visit> roots) {
    int size = parts.size() + 1;
    makers = new Recipe.Maker<?>[size];
    storages = new StorageImage[size];
    fillers = (Recipe.Filler<Object>[]) new Recipe.Filler<?>[size];
    held = new int[size][];
    for (Visit part : parts) {
      int number = part.ref.number;
      Recipe recipe = requireNonNull(part.recipe);
      makers[number] = recipe.maker;
      fillers[number] = recipe.filler;
      storages[number] = part.storage;
      held[number] = numbersOf(part.held);
    }
    initial = missing(numbersOf(roots), new Object[size]);
  }

  private static int[] numbersOf(List<Visit> parts) {
    int[] numbers = new int[parts.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = parts.get(i).ref.number;
    }
    return numbers;
  }

  /** Gives its state to a new realm of a new agent. No limit applies, and no script runs. */
  public Copy restore(Realm realm) {
    realm.agent.budget.postponePolls();
    Copy copy = new Copy(realm, this, makers.length);
    realm.setState(Copy.class, copy);
    build(copy, initial);
    return copy;
  }

  /** Makes a part that was put off, with all that it holds. */
  void add(Copy copy, int number) {
    int[] numbers = missing(new int[] {number}, copy.parts);
    boolean isComplete = false;
    try {
      build(copy, numbers);
      isComplete = true;
    } finally {
      // A limit or a full stack got in the way. Nothing older refers to these parts yet.
      for (int i = 0; !isComplete && i < numbers.length; i++) {
        copy.parts[numbers[i]] = null;
      }
    }
  }

  /** The wanted parts and what they lead to, less what exists, in the order of need. */
  private int[] missing(int[] wanted, @Nullable Object[] parts) {
    BitSet seen = new BitSet();
    int[] numbers = new int[Tuning.grownCapacity(wanted.length)];
    int count = 0;
    for (int done = -1; done < count; done++) {
      for (int number : done < 0 ? wanted : held[numbers[done]]) {
        if (parts[number] == null && !seen.get(number)) {
          seen.set(number);
          if (count == numbers.length) {
            numbers = Arrays.copyOf(numbers, Tuning.grownCapacity(count + 1));
          }
          numbers[count++] = number;
        }
      }
    }
    int[] ordered = Arrays.copyOf(numbers, count);
    Arrays.sort(ordered);
    return ordered;
  }

  private void build(Copy copy, int[] numbers) {
    @Nullable Object[] parts = copy.parts;
    for (int number : numbers) {
      parts[number] = makers[number].make(copy);
    }
    for (int number : numbers) {
      StorageImage storage = storages[number];
      if (storage != null) {
        storage.restore((JsObject) requireNonNull(parts[number]), copy);
      }
    }
    for (int number : numbers) {
      Recipe.Filler<Object> filler = fillers[number];
      if (filler != null) {
        filler.fill(requireNonNull(parts[number]), copy);
      }
    }
  }
}
