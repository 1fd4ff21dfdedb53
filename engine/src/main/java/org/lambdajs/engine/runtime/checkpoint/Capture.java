package org.lambdajs.engine.runtime.checkpoint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.checkpoint.Visit.Role;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.StorageImage;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;

/**
 * One walk over a realm in which no script is running. It goes breadth first, so that it takes no
 * stack and a refusal names a shortest path.
 */
public final class Capture {
  private final Realm realm;
  private final Map<JsObject, Intrinsic> intrinsics;
  private final IdentityHashMap<Object, Visit> visits = new IdentityHashMap<>();
  private final List<Visit> found = new ArrayList<>();
  private final IdentityHashMap<Object, List<Waiter>> waiters = new IdentityHashMap<>();
  private final ArrayDeque<Waiter> woken = new ArrayDeque<>();
  private final List<Visit> roots = new ArrayList<>();
  private int described;

  /** The part whose recipe is being written; null for the roots. */
  private @Nullable Visit current;

  private @Nullable Object step;

  private record Waiter(@Nullable Visit holder, Runnable action) {}

  /** Starts at the globals. The host may add roots of its own before it calls {@link #finish}. */
  public Capture(Realm realm) {
    this.realm = realm;
    // The global object needs Object.prototype, which must exist before the list is made.
    realm.globalObject();
    this.intrinsics = realm.createdIntrinsics();
    ref(realm.globals);
    walk();
  }

  /** Names the property through which the next references go, for the path of a refusal. */
  public Capture at(Object key) {
    step = key;
    return this;
  }

  /** As {@link #at}, for a step that is no property. */
  public Capture via(String role) {
    return at(new Role(role));
  }

  /** A reference for a {@link Recipe.Filler}. */
  @SuppressWarnings("unchecked") // A part has one reference, whatever type it is known by.
  public <T extends Copyable> Ref<T> ref(@Nullable T part) {
    if (part == null) {
      return new Ref<>();
    }
    Visit visit = visit(part);
    (current == null ? roots : current.held).add(visit);
    return (Ref<T>) visit.ref;
  }

  /** As {@link #item}, for the value of a named property, whose copy may be put off. */
  public Object property(Object key, Object value) {
    step = key;
    if (!(value instanceof Copyable part)) {
      return item(value);
    }
    boolean isNew = !visits.containsKey(part);
    Visit visit = visit(part);
    visit.isProperty |= isNew;
    requireNonNull(current).properties.add(visit);
    return visit.ref;
  }

  /** Makes each copy start with the part being described, which has other ways to come to it. */
  public void keepReady() {
    roots.add(requireNonNull(current));
  }

  /**
   * A reference that a {@link Recipe.Maker} may use. Needs must form no cycle, and those of final
   * fields never do.
   */
  public <T extends Copyable> Ref<T> need(@Nullable T part) {
    if (part != null) {
      requireNonNull(current).needs.add(visit(part));
    }
    return ref(part);
  }

  /** What {@link Copy#item} takes: a reference, or the value itself if all realms can share it. */
  public Object item(Object value) {
    if (value instanceof Copyable part) {
      return ref(part);
    }
    if (Strings.isString(value)) {
      // A rope holds its agent.
      return value.toString();
    }
    if (value instanceof Number
        || value instanceof Boolean
        || value instanceof Root
        || value instanceof Symbol) {
      return value;
    }
    throw new CopyRefusal("the state of unfinished code", Visit.path(current, step));
  }

  /** As {@link #item}, with the rule of {@link #need}. */
  public Object needItem(Object value) {
    return value instanceof Copyable part ? need(part) : item(value);
  }

  /** What {@link Copy#items} takes, for values that scripts find by index. Null is a hole. */
  public @Nullable Object[] elements(@Nullable Object[] values) {
    @Nullable Object[] frozen = new Object[values.length];
    for (int i = 0; i < frozen.length; i++) {
      Object value = values[i];
      frozen[i] = value == null ? null : at(i).item(value);
    }
    return frozen;
  }

  /** What {@link Copy#putAll} takes. */
  public <T extends Copyable> Map<String, Ref<T>> refs(Map<String, T> parts) {
    Map<String, Ref<T>> refs = new HashMap<>();
    parts.forEach((name, part) -> refs.put(name, at(name).ref(part)));
    return refs;
  }

  /** For a weak reference: the action runs only if something else leads to the value. */
  public void onceReached(Object value, Runnable action) {
    if (value instanceof Copyable && !visits.containsKey(value)) {
      waiters.computeIfAbsent(value, unused -> new ArrayList<>()).add(new Waiter(current, action));
    } else {
      action.run();
    }
  }

  /** The recipe of an object that only ever exists as an {@link Intrinsic}. */
  public Recipe intrinsic(JsObject object) {
    Intrinsic id = intrinsics.get(object);
    if (id == null) {
      throw refusal("a built-in of another realm");
    }
    return Recipe.of(copy -> copy.realm.intrinsic(id));
  }

  /** What to throw for the part being described; {@code what} is like "a pending promise". */
  public CopyRefusal refusal(String what) {
    return new CopyRefusal(what, Visit.path(current, current == null ? step : null));
  }

  private Visit visit(Copyable part) {
    Visit visit = visits.get(part);
    if (visit == null) {
      visit = new Visit(part, current, step);
      visits.put(part, visit);
      found.add(visit);
      List<Waiter> waiting = waiters.remove(part);
      if (waiting != null) {
        woken.addAll(waiting);
      }
    }
    return visit;
  }

  private void walk() {
    while (described < found.size() || !woken.isEmpty()) {
      step = null;
      if (woken.isEmpty()) {
        describe(found.get(described++));
      } else {
        Waiter waiter = woken.remove();
        current = waiter.holder;
        waiter.action.run();
      }
    }
    current = null;
    step = null;
  }

  private void describe(Visit visit) {
    current = visit;
    Recipe recipe = visit.part.recipe(this);
    if (visit.part instanceof JsObject object) {
      if (intrinsics.containsKey(object)) {
        // The realm makes it, and so knows it, before it gets what scripts have done to it.
        recipe = new Recipe(intrinsic(object).maker, recipe.filler);
      }
      step = null;
      visit.storage = new StorageImage(object, this);
    }
    visit.recipe = recipe;
  }

  /** Adds what the realm holds besides its globals, and numbers all parts. */
  public RealmImage finish() {
    walk();
    intrinsics.forEach(
        (object, id) -> via(id.name().toLowerCase(Locale.ROOT).replace('_', ' ')).ref(object));
    step = null;
    ref(realm);
    ref(realm.agent);
    walk();
    deferHeavyProperties();
    return new RealmImage(inOrderOfNeed(), roots);
  }

  /** Starts at the far end, so that what is put off there no longer weighs on its holders. */
  private void deferHeavyProperties() {
    for (int i = found.size() - 1; i >= 0; i--) {
      Visit visit = found.get(i);
      StorageImage storage = visit.storage;
      if (storage != null
          && !intrinsics.containsKey(visit.part)
          && visit.propertyWeight >= Tuning.MIN_DEFERRED_PARTS) {
        storage.defer();
      }
      if (storage == null || !storage.isDeferred()) {
        visit.held.addAll(visit.properties);
        visit.weight += visit.propertyWeight;
      }
      if (visit.holder != null && visit.isProperty) {
        visit.holder.propertyWeight += visit.weight;
      } else if (visit.holder != null) {
        visit.holder.weight += visit.weight;
      }
    }
  }

  private List<Visit> inOrderOfNeed() {
    List<Visit> ordered = new ArrayList<>(found.size());
    ArrayDeque<Visit> open = new ArrayDeque<>();
    for (Visit next : found) {
      open.push(next);
      while (!open.isEmpty()) {
        Visit needed = open.getFirst().needs.poll();
        if (needed != null) {
          open.push(needed);
        } else {
          Visit ready = open.pop();
          if (ready.ref.number == Ref.NONE) {
            ordered.add(ready);
            ready.ref.number = ordered.size();
          }
        }
      }
    }
    return ordered;
  }
}
