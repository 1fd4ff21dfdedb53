package org.lambdajs.jsr223;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.ref.WeakReference;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.global.HostVariable;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.interop.ValueRules;
import org.lambdajs.interop.global.JavaGlobal;
import org.lambdajs.jsr223.option.Option;

/** One name in the scopes of a session, and what its last exchange left in the host's hands. */
final class ScopeVariable implements HostVariable {
  private final Session session;
  private final Exchange exchange;
  private final String name;

  /** The engine's own attributes are not the script's business, and no scope has an empty name. */
  private final boolean isReserved;

  private final boolean isJava;

  @Unscoped private @Nullable Object exchanged = Scopes.ABSENT;
  private boolean isInEngineScope;

  /** Whether the realm has a value that no scope could give it again. */
  private boolean isPrivate;

  /** Whether the exchange counts it as a reason to keep the realm. */
  private boolean isCounted;

  private @Nullable VariableCopy copy;

  // A loop reads the name again and again. Weak, so that the host's removal frees the object.
  private @Nullable WeakReference<JavaObject> wrapper;
  private @Nullable ValueRules wrappedUnder;

  // Where our own bindings have the name, for as long as they keep these names.
  private @Nullable Object slotNames;
  @Unscoped private RealmBindings.@Nullable Slot slot;

  ScopeVariable(Session session, Exchange exchange, String name) {
    this.session = session;
    this.exchange = exchange;
    this.name = name;
    this.isJava = name.equals(JavaGlobal.NAME);
    this.isReserved =
        name.isEmpty() || name.equals(RealmEntry.KEY) || name.startsWith(Option.PREFIX);
  }

  private RealmBindings.@Nullable Slot slotIn(RealmBindings bindings) {
    Object names = bindings.names();
    if (names != slotNames) {
      slot = bindings.slot(name);
      slotNames = names;
    }
    return slot;
  }

  private @Nullable Object find() {
    Bindings bindings = session.bindings();
    if (!(bindings instanceof RealmBindings own)) {
      return Scopes.find(bindings, name);
    }
    RealmBindings.Slot known = slotIn(own);
    return known == null ? Scopes.ABSENT : known.value;
  }

  private @Nullable Object findBehind() {
    return Scopes.findBehind(session.context(), session.bindings(), name);
  }

  @Override
  public @Nullable Object lookup() {
    if (isReserved) {
      return null;
    }
    try {
      Object value = find();
      if (value == Scopes.ABSENT) {
        value = findBehind();
      }
      if (value != Scopes.ABSENT) {
        return itemFor(value);
      }
    } catch (RuntimeException e) {
      throw JavaExceptions.toScript(session, e);
    }
    return isJava ? JavaGlobal.of(session) : session.optionalGlobal(name);
  }

  @Override
  public @Nullable Object refresh() {
    try {
      return isReserved ? null : fetch();
    } catch (RuntimeException e) {
      throw JavaExceptions.toScript(session, e);
    }
  }

  private @Nullable Object fetch() {
    Object value = find();
    if (value != Scopes.ABSENT) {
      isInEngineScope = true;
    } else if (isInEngineScope) {
      forget();
      return REMOVED;
    } else if (!isPrivate) {
      value = findBehind();
    }
    if (value == Scopes.ABSENT || isSame(value, exchanged)) {
      count(isPrivate || exchanged == Scopes.ABSENT);
      return copy == null || value == Scopes.ABSENT ? null : itemFor(value);
    }
    exchanged = value;
    isPrivate = false;
    count(false);
    return itemFor(value);
  }

  private Object itemFor(@Nullable Object value) {
    if (value instanceof String || value instanceof Integer) {
      return value;
    }
    JavaObject known = wrapper == null ? null : wrapper.get();
    return known != null && known.target == value && wrappedUnder == session.rules()
        ? known
        : objectFor(value);
  }

  private Object objectFor(@Nullable Object value) {
    if (copy != null && copy.isOf(value) && (slot == null || !slot.isRenewed)) {
      return copy.current(session);
    }
    Object item = session.admit(value);
    if (item instanceof JavaObject live && live.target == value) {
      wrapper = new WeakReference<>(live);
      wrappedUnder = session.rules();
      copy = null;
      return item;
    }
    VariableCopy made = VariableCopy.of(session, value, item);
    if (made != null || copy != null) {
      copy = made;
      if (slot != null) {
        slot.isRenewed = false;
      }
    }
    return item;
  }

  /** The plain object that the script has for the variable's value, or null. */
  @Nullable JsObject plainObject() {
    return copy != null && copy.isOf(find()) && (slot == null || !slot.isRenewed)
        ? copy.plainObject()
        : null;
  }

  /** For the copy of a variable, once the new bindings have their entries. */
  void resume(JsObject plainObject) {
    copy = new VariableCopy(requireNonNull(find()), plainObject, session.evaluation() - 1);
  }

  /** Bindings that compute their values give a new box or string each time. */
  private static boolean isSame(@Nullable Object a, @Nullable Object b) {
    return a == b || ((a instanceof String || a instanceof Number) && a.equals(b));
  }

  private void count(boolean keepsRealm) {
    if (keepsRealm != isCounted) {
      isCounted = keepsRealm;
      exchange.countPrivate(keepsRealm ? 1 : -1);
    }
  }

  private void forget() {
    copy = null;
    exchanged = Scopes.ABSENT;
    isInEngineScope = false;
    isPrivate = false;
    count(false);
  }

  @Override
  public void publish(Object item) {
    if (isReserved) {
      return;
    }
    copy = null;
    isPrivate = true;
    try {
      if (session.keepsVariables()) {
        noteHostValue();
      } else if (item == UNDEFINED) {
        removeFromBindings();
        exchanged = Scopes.ABSENT;
        isInEngineScope = false;
      } else {
        put(session.toJava(item));
      }
    } catch (RuntimeException e) {
      // The value stays in the realm. That is a fault only where the host now has a stale one.
      noteHostValue();
      if (isInEngineScope) {
        exchange.noteRefusal(name, e);
      }
    } finally {
      count(isPrivate);
    }
  }

  private void put(@Nullable Object value) {
    Bindings bindings = session.bindings();
    RealmBindings.Slot known = bindings instanceof RealmBindings own ? slotIn(own) : null;
    if (known != null && known.value != Scopes.ABSENT) {
      known.value = value;
    } else {
      bindings.put(name, value);
    }
    exchanged = value;
    isInEngineScope = bindings instanceof RealmBindings || bindings.containsKey(name);
    isPrivate = !isInEngineScope || (!(value instanceof Number) && value instanceof ScriptValue);
  }

  private void noteHostValue() {
    exchanged = find();
    isInEngineScope = exchanged != Scopes.ABSENT;
  }

  @Override
  public void remove() {
    forget();
    try {
      if (!isReserved && !session.keepsVariables()) {
        removeFromBindings();
      }
    } catch (RuntimeException e) {
      throw JavaExceptions.toScript(session, e);
    }
  }

  private void removeFromBindings() {
    if (session.bindings().containsKey(name)) {
      session.bindings().remove(name);
    }
  }

  /** How things stand between a script's variable and the engine scope, just after an exchange. */
  record Standing(String name, boolean isInEngineScope, boolean isPrivate) {}

  Standing standing() {
    return new Standing(name, isInEngineScope, isPrivate);
  }

  /** For the copy of a variable, once the new bindings have their entries. */
  void resume(Standing standing) {
    isInEngineScope = standing.isInEngineScope;
    isPrivate = standing.isPrivate;
    exchanged = find();
  }
}
