package org.lambdajs.interop.cost;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.RandomAccess;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;

/** The charges for collections, maps and arrays, and for the classes that work on them. */
enum CollectionCharge implements Charge {
  /** Adds one element, without looking at it. */
  APPEND,
  /** Hashes or compares the first argument. */
  FIND_KEY,
  /** As above, and may add an entry. */
  PUT_KEY,
  /** Walks or moves the receiver's elements, and compares the arguments with each. */
  SCAN,
  /** As above, from the index that is the first argument. */
  EDIT_AT,
  /** Copies the elements of the receiver and the arguments, without looking into them. */
  COPY,
  /** Allocates by an argument that is a length. */
  RESERVE,
  SORT,
  BISECT,
  /** Looks into all that it is given, and keeps nothing. */
  INSPECT,
  /** Moves or overwrites elements where they are. */
  REARRANGE,
  PRINT,
  DATES,
  /** May look into all that it is given, and make a hash table of it. */
  EVERYTHING;

  private static final String CONSTANT =
      """
      asLifoQueue comparator descendingIterator descendingKeySet descendingMap descendingSet element
      empty entry entrySet enumeration firstEntry firstKey get getAsDouble getAsInt getAsLong getClass
      getFirst getKey getLast getValue first hasMoreElements hasNext hasPrevious ifPresent
      ifPresentOrElse isEmpty isPresent iterator keySet last lastEntry lastKey navigableKeySet
      newSetFromMap next nextElement nextIndex notify notifyAll ofNullable or orElse orElseGet
      orElseThrow peek peekFirst peekLast poll pollFirst pollFirstEntry pollLast pollLastEntry pop
      previous previousIndex removeLast reversed set setValue size spliterator subList swap values
      wait""";

  private static final String BY_KEY =
      """
      ceiling ceilingEntry ceilingKey contains containsKey floor floorEntry floorKey get getOrDefault
      headMap headSet higher higherEntry higherKey lower lowerEntry lowerKey remove replace subMap
      subSet tailMap tailSet""";

  private static final String ADDING =
      """
      add addFirst addLast compute computeIfAbsent computeIfPresent merge offer offerFirst offerLast
      push put putIfAbsent""";

  private static final String SCANNING =
      """
      add clear contains containsValue forEach get indexOf lastIndexOf listIterator remove
      removeFirst removeFirstOccurrence removeIf removeLastOccurrence replaceAll set""";

  private static final String READING =
      """
      compare compareUnsigned deepEquals deepHashCode equals frequency hashCode max min mismatch
      replaceAll stream""";

  /** A reference with its share of spare room, or a node of a linked list. */
  private static final int ELEMENT_BYTES = 24;

  /** A node of a hash table or a tree. */
  private static final int ENTRY_BYTES = 32;

  private static final int ELEMENTS_PER_UNIT = 8;
  private static final int COMPARISONS_PER_ELEMENT = 16;

  /**
   * With a smaller load factor a table doubles at each entry, and with a larger one it's a list.
   */
  private static final float LOAD_FACTOR_RANGE = 10;

  static boolean covers(Class<?> type) {
    return Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type)
        || Map.Entry.class.isAssignableFrom(type)
        || ListIterator.class.isAssignableFrom(type)
        || Spliterator.class.isAssignableFrom(type)
        || type == Optional.class
        || type == Collections.class
        || type == Arrays.class;
  }

  static @Nullable Charge of(Class<?> type, String name, Class<?>[] parameters) {
    boolean isKeyed = Map.class.isAssignableFrom(type) || Set.class.isAssignableFrom(type);
    boolean takesIndex = parameters.length > 0 && parameters[0] == int.class;
    if (Charges.isAmong(name, ADDING) && !takesIndex) {
      return isKeyed || PriorityQueue.class.isAssignableFrom(type) ? PUT_KEY : APPEND;
    }
    if (isKeyed && Charges.isAmong(name, BY_KEY)) {
      return FIND_KEY;
    }
    boolean isLinked = LinkedList.class.isAssignableFrom(type);
    if ((Charges.isAmong(name, CONSTANT) && !(takesIndex && isLinked)) || isWrapper(type, name)) {
      return null;
    }
    if (Charges.isAmong(name, SCANNING) && type != Collections.class) {
      return parameters.length == 0
              && name.startsWith("remove")
              && !List.class.isAssignableFrom(type)
          ? null
          : takesIndex ? EDIT_AT : SCAN;
    }
    return switch (name) {
      case "nCopies", "ensureCapacity" -> RESERVE;
      case "copyOf", "copyOfRange" -> type == Arrays.class ? RESERVE : isKeyed ? EVERYTHING : COPY;
      case "containsAll",
          "disjoint",
          "indexOfSubList",
          "lastIndexOfSubList",
          "removeAll",
          "retainAll" ->
          new PairCharge(name);
      case "sort", "parallelSort" -> SORT;
      case "toString", "deepToString" -> PRINT;
      case "binarySearch" -> BISECT;
      case "toArray", "asList", "trimToSize" -> COPY;
      case "copy", "fill", "reverse", "rotate", "shuffle" -> REARRANGE;
      default -> {
        if (isLinked && name.equals("clone")) {
          yield EVERYTHING;
        }
        if (Charges.isAmong(name, READING)) {
          yield INSPECT;
        }
        if (takesIndex && name.startsWith("new")) {
          yield RESERVE;
        }
        boolean copies = Charges.isAmong(name, "addAll clone new of");
        yield copies && (List.class.isAssignableFrom(type) || Deque.class.isAssignableFrom(type))
            ? COPY
            : EVERYTHING;
      }
    };
  }

  private static boolean isWrapper(Class<?> type, String name) {
    if (type == Optional.class) {
      return Charges.isAmong(name, "filter flatMap map of");
    }
    return type == Collections.class
        && (name.startsWith("unmodifiable")
            || name.startsWith("synchronized")
            || name.startsWith("checked")
            || name.startsWith("empty")
            || name.startsWith("singleton"));
  }

  @Override
  public void levy(Realm realm, @Nullable Object target, @Nullable Object[] arguments) {
    if (this == APPEND) {
      realm.agent.chargeAllocation(ELEMENT_BYTES);
    } else if (this == FIND_KEY || this == PUT_KEY) {
      Charges.forKey(realm, arguments[0]);
      if (this == PUT_KEY) {
        realm.agent.chargeAllocation(Footprint.PROPERTY);
      }
    } else {
      levyBySize(realm, target, arguments);
    }
  }

  private void levyBySize(Realm realm, @Nullable Object target, @Nullable Object[] arguments) {
    Agent agent = realm.agent;
    long size = Weight.size(target);
    long given = 0;
    for (Object argument : arguments) {
      given += argument instanceof String ? 0 : Weight.size(argument);
    }
    switch (this) {
      case SCAN, EDIT_AT -> {
        long each = 1 + Weight.ofAll(realm, arguments) / Footprint.PROPERTY;
        long reached =
            target instanceof RandomAccess && this == EDIT_AT
                ? size - Math.min(size, Charges.count(arguments, 0))
                : size;
        agent.chargeUnstoppable(
            Charges.times(reached, each)
                / (target instanceof RandomAccess ? ELEMENTS_PER_UNIT : 1));
        agent.chargeAllocation(arguments.length > 1 ? ELEMENT_BYTES : 0);
      }
      case COPY -> agent.chargeAllocation(given > 0 ? given * ELEMENT_BYTES : size * Long.BYTES);
      case RESERVE -> agent.chargeAllocation(reserved(realm, arguments) * roomFor(arguments[0]));
      case BISECT -> bisect(realm, arguments);
      case REARRANGE -> agent.chargeUnstoppable(given);
      case PRINT -> Charges.forText(realm, target != null ? target : arguments[0]);
      case DATES -> {
        if (target instanceof LocalDate from && arguments[0] instanceof LocalDate to) {
          agent.chargeAllocation(Math.abs(ChronoUnit.DAYS.between(from, to)) * Footprint.OBJECT);
        }
      }
      default -> {
        agent.chargeUnstoppable((size + given) * (this == SORT ? COMPARISONS_PER_ELEMENT : 1));
        boolean adds = this == EVERYTHING && given > 0 && target != null;
        long weight = (adds ? 0 : Weight.of(realm, target)) + Weight.ofAll(realm, arguments);
        agent.chargeUnstoppable(
            weight / Footprint.PROPERTY * (this == SORT ? COMPARISONS_PER_ELEMENT : 1));
        int each = this == INSPECT ? 0 : this == SORT ? Integer.BYTES : ENTRY_BYTES;
        agent.chargeAllocation((adds ? given : size + given) * each);
      }
    }
  }

  private static long reserved(Realm realm, @Nullable Object[] arguments) {
    if (arguments.length > 1
        && arguments[1] instanceof Float load
        && (load > LOAD_FACTOR_RANGE || load < 1 / LOAD_FACTOR_RANGE)) {
      throw realm.rangeError("A load factor must be between 0.1 and 10");
    }
    long length =
        arguments[0] instanceof Integer
            ? Charges.count(arguments, 0)
            : arguments.length > 2 && arguments[2] instanceof Integer
                ? Charges.count(arguments, 2) - Charges.count(arguments, 1)
                : Charges.count(arguments, 1);
    if (length > Tuning.MAX_DENSE_LENGTH) {
      throw realm.rangeError(
          "A Java collection can't have more than " + Tuning.MAX_DENSE_LENGTH + " elements");
    }
    return length;
  }

  private static int roomFor(@Nullable Object original) {
    return original != null && original.getClass().isArray()
        ? Charges.elementBytes(original.getClass().getComponentType())
        : Long.BYTES;
  }

  /** A comparison ends with the key, and a linked list is walked. */
  private static void bisect(Realm realm, @Nullable Object[] arguments) {
    long size = Weight.size(arguments[0]);
    long key = 0;
    for (int i = 1; i < arguments.length; i++) {
      key += Weight.of(realm, arguments[i]);
    }
    int comparisons = Long.SIZE - Long.numberOfLeadingZeros(size);
    boolean walks = arguments[0] instanceof List && !(arguments[0] instanceof RandomAccess);
    realm.agent.chargeUnstoppable(
        comparisons * (1 + key / Footprint.PROPERTY) + (walks ? size : 0));
  }
}
