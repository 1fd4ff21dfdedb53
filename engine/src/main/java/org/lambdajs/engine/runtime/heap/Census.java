package org.lambdajs.engine.runtime.heap;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Host;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** One walk over all that an agent keeps alive. It runs no script and none of the host's code. */
public final class Census {
  /** Objects between two looks at the limits: under a millisecond. */
  private static final int OBJECTS_PER_LOOK = 1 << 12;

  private final Agent agent;
  private final Claims claims;
  private final Set<Object> seen;
  private final ArrayDeque<Object> open = new ArrayDeque<>();
  private final IdentityHashMap<Class<?>, ClassLayout> layouts = new IdentityHashMap<>();
  private long bytes;
  private long slots;

  Census(Agent agent, Claims claims, int expectedObjects) {
    this.agent = agent;
    this.claims = claims;
    this.seen = Collections.newSetFromMap(new IdentityHashMap<>(expectedObjects));
  }

  /** Whether the host is that of the agent being measured. Another's objects have another lock. */
  public boolean isOf(Host host) {
    return host == agent.host;
  }

  /** Counts a value and all that it leads to. */
  public void add(@Nullable Object value) {
    // Most objects point to one of a few empty arrays.
    boolean isEmpty =
        value instanceof long[] words
            ? words.length == 0
            : value instanceof Object[] array && array.length == 0;
    if (value != null && !isEmpty && seen.add(value)) {
      open.push(value);
    }
  }

  /** Counts what is not the scope's own, if a script made it or added to it. */
  public void addIfClaimed(@Nullable Object value) {
    if (value != null && (claims.find(value) != null || JdkValues.isEntry(value))) {
      add(value);
    }
  }

  /** Counts what a Java object holds, less the host's own collections and arrays among it. */
  void addHeldByJava(@Nullable Object value) {
    if (value != null && (value.getClass().isArray() || JdkValues.isContainer(value))) {
      addIfClaimed(value);
    } else {
      add(value);
    }
  }

  /** Counts a collection, an array or a builder of the host's, unless it was counted already. */
  void addHostCollection(@Nullable Object collection) {
    if (collection != null && seen.add(collection)) {
      bytes += JdkValues.measure(collection, this::addHeldByJava);
    }
  }

  /** Counts memory that no field shows. */
  public void addBytes(long more) {
    bytes += more;
  }

  /** As {@link #addBytes}, for what several objects may share. */
  public void addBytes(Object owner, long more) {
    if (seen.add(owner)) {
      bytes += more;
    }
  }

  /** Walks until nothing is left or the sum is over {@code enough}, and returns the sum. */
  long finish(long enough) {
    for (int count = 1; bytes <= enough && !open.isEmpty(); count++) {
      visit(open.pop());
      if (count % OBJECTS_PER_LOOK == 0) {
        agent.budget.requireTimeLeft();
      }
    }
    return bytes;
  }

  boolean hasSeen(@Nullable Object value) {
    return seen.contains(value);
  }

  int objects() {
    return seen.size();
  }

  /** The elements of arrays, each of which can come to hold a boxed number for no charge. */
  long slots() {
    return slots;
  }

  private void visit(Object value) {
    if (value instanceof String text) {
      bytes += Sizes.ofText(text, text.length());
    } else if (value instanceof Object[] array && claims.find(value) == null) {
      bytes += Sizes.ofArray(array.length, Sizes.REFERENCE);
      slots += array.length;
      for (Object element : array) {
        add(element);
      }
    } else if (value instanceof Double || value instanceof Integer || value instanceof Long) {
      bytes += value instanceof Integer ? Sizes.SMALL : Sizes.SMALL + Long.BYTES;
    } else {
      ClassLayout layout = layouts.computeIfAbsent(value.getClass(), ClassLayout::of);
      if (layout == ClassLayout.FOREIGN || layout == ClassLayout.SHARED) {
        visitOutside(value, layout == ClassLayout.FOREIGN);
      } else if (!belongsToAnother(value)) {
        bytes += layout.bytes;
        if (!(value instanceof Measured measured) || measured.measure(this)) {
          follow(value, layout);
        }
      }
    }
  }

  private boolean belongsToAnother(Object value) {
    return !(value instanceof JsObject)
        && ((value instanceof Realm realm && realm.agent != agent)
            || (value instanceof Host host && !isOf(host)));
  }

  private void follow(Object value, ClassLayout layout) {
    try {
      for (Field field : layout.scoped) {
        add(field.get(value));
      }
      for (Field field : layout.unscoped) {
        addIfClaimed(field.get(value));
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private void visitOutside(Object value, boolean isForeign) {
    Claim claim = claims.find(value);
    boolean isOurs = claim == null && !JdkValues.isEntry(value);
    long shown = isForeign ? JdkValues.measure(value, isOurs ? this::add : this::addHeldByJava) : 0;
    bytes += claim == null ? shown : Sizes.OPAQUE + Math.max(shown, claim.bytes);
    if (claim != null) {
      add(claim.parts);
    }
  }
}
