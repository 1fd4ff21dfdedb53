package org.lambdajs.engine.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.StackTrace;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.global.Globals;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Symbol;

/** One isolated world: its globals and the built-ins that scripts have touched so far. */
public final class Realm implements Copyable {
  public final Agent agent;
  public final Globals globals;

  private @Nullable JsObject[] intrinsics = new JsObject[Intrinsic.FIRST];
  private @Nullable IdentityHashMap<Object, Object> state;
  private boolean hasChangedBuiltins;

  public Realm(Agent agent) {
    this.agent = agent;
    this.globals = new Globals(this);
    agent.realms++;
  }

  /**
   * The realm of the innermost script frame, for the few operations that have none of their own.
   */
  public Realm orRunning() {
    FunctionInstance running = agent.realms > 1 ? StackTrace.innermostFunction(agent) : null;
    return running == null ? this : running.script.realm();
  }

  public JsObject intrinsic(Intrinsic id) {
    JsObject object = existing(id);
    return object != null ? object : create(id);
  }

  private JsObject create(Intrinsic id) {
    agent.requireHeadroom();
    id.firstUse.expect(agent);
    JsObject object = agent.services.createIntrinsic(this, id);
    if (id.ordinal() >= intrinsics.length) {
      int room = id.ordinal() < Intrinsic.COMMON ? Intrinsic.COMMON : Intrinsic.COUNT;
      intrinsics = Arrays.copyOf(intrinsics, room);
    }
    intrinsics[id.ordinal()] = object;
    return object;
  }

  private @Nullable JsObject existing(Intrinsic id) {
    return id.ordinal() < intrinsics.length ? intrinsics[id.ordinal()] : null;
  }

  /** Whether no script replaced, redefined or deleted a member of it, or changed its prototype. */
  public boolean isPristine(Intrinsic id) {
    JsObject object = hasChangedBuiltins ? existing(id) : null;
    return object == null || (object.shape instanceof Dictionary members && members.isPristine());
  }

  /** Whether it is pristine and has gained no named property either. */
  public boolean isUntouched(Intrinsic id) {
    JsObject object = hasChangedBuiltins ? existing(id) : null;
    return object == null
        || (object.shape instanceof Dictionary members
            && members.isPristine()
            && !members.hasAdditions());
  }

  /** Whether a script has changed or added to any built-in object that has a table of members. */
  public boolean hasChangedBuiltins() {
    return hasChangedBuiltins;
  }

  public void noteChangedBuiltin() {
    hasChangedBuiltins = true;
  }

  /** Whether its agent has no other realm, so that every built-in object is this one's. */
  public boolean isAlone() {
    return agent.realms == 1;
  }

  /** What a part of the engine keeps for each realm, under a key of its own; or null. */
  public @Nullable Object state(Object key) {
    return state == null ? null : state.get(key);
  }

  public void setState(Object key, Object value) {
    if (state == null) {
      state = new IdentityHashMap<>(4);
    }
    state.put(key, value);
  }

  public JsObject globalObject() {
    return globals.object();
  }

  public JsObject objectPrototype() {
    return intrinsic(Intrinsic.OBJECT_PROTOTYPE);
  }

  public JsObject arrayPrototype() {
    return intrinsic(Intrinsic.ARRAY_PROTOTYPE);
  }

  /** An object like <code>{}</code>. */
  public JsObject newObject() {
    return newObject(0);
  }

  /** An ordinary object with room for so many properties. */
  public JsObject newObject(int properties) {
    ShapeTree shapes = ShapeTree.forLiteral(properties);
    agent.chargeAllocation(Footprint.ofObject(shapes.capacity()));
    return agent.pin(shapes.allocate(objectPrototype()));
  }

  /** An error to throw, made from the given prototype. */
  public ThrownValue error(Intrinsic prototype, String message) {
    return ThrownValue.of(this, ErrorObject.create(this, intrinsic(prototype), message));
  }

  public ThrownValue typeError(String message) {
    return error(Intrinsic.TYPE_ERROR_PROTOTYPE, message);
  }

  public ThrownValue rangeError(String message) {
    return error(Intrinsic.RANGE_ERROR_PROTOTYPE, message);
  }

  public ThrownValue referenceError(String message) {
    return error(Intrinsic.REFERENCE_ERROR_PROTOTYPE, message);
  }

  public ThrownValue syntaxError(String message) {
    return error(Intrinsic.SYNTAX_ERROR_PROTOTYPE, message);
  }

  /** What a script sees in place of a {@code StackOverflowError}. */
  public ThrownValue stackOverflow() {
    agent.budget.chargeLater(Tuning.OVERFLOW_WORK);
    return rangeError("Maximum call stack size exceeded");
  }

  public ThrownValue uninitialized(Object name) {
    return referenceError(
        "this".equals(name)
            ? "Must call super constructor before accessing 'this' or returning"
            : "Cannot access '" + name + "' before initialization");
  }

  /** The built-in objects that exist so far. */
  public Map<JsObject, Intrinsic> createdIntrinsics() {
    Map<JsObject, Intrinsic> created = new LinkedHashMap<>();
    for (Intrinsic id : Intrinsic.values()) {
      JsObject object = existing(id);
      if (object != null) {
        created.put(object, id);
      }
    }
    return created;
  }

  /** Of the {@link #state}, what is neither {@link Copyable} nor a symbol counts as a cache. */
  @Override
  public Recipe recipe(Capture capture) {
    List<Object> keys = new ArrayList<>();
    List<Object> values = new ArrayList<>();
    for (Map.Entry<Object, Object> entry : (state == null ? Map.of() : state).entrySet()) {
      if (entry.getValue() instanceof Copyable || entry.getValue() instanceof Symbol) {
        keys.add(entry.getKey());
        values.add(capture.item(entry.getValue()));
      }
    }
    boolean changed = hasChangedBuiltins;
    return Recipe.of(
        copy -> copy.realm,
        (realm, copy) -> {
          realm.hasChangedBuiltins = changed;
          for (int i = 0; i < keys.size(); i++) {
            realm.setState(keys.get(i), copy.item(values.get(i)));
          }
        });
  }
}
