package org.lambdajs.jsr223;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.HashMap;
import java.util.Map;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.global.HostScope;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.global.JavaGlobal;
import org.lambdajs.interop.view.ScriptValue;

/** Trades a realm's global variables with the scopes of the evaluation that is running. */
final class Exchange implements HostScope {
  /** What the last exchange of one of the script's variables left in the host's hands. */
  private static final class Memory {
    @Nullable Object value = Scopes.ABSENT;
    boolean isInEngineScope;

    /** Whether the realm has a value that no scope could give it again. */
    boolean isPrivate;
  }

  private final Session session;
  private @Nullable Map<String, Memory> memories;
  private @Nullable ThrownValue refusal;
  private boolean isKept;

  Exchange(Session session) {
    this.session = session;
  }

  /** The engine's own attributes are not the script's business, and no scope has an empty name. */
  private static boolean isReserved(String name) {
    return name.isEmpty() || name.equals(RealmEntry.KEY) || name.startsWith(Option.PREFIX);
  }

  @Override
  public @Nullable Object lookup(String name) {
    if (isReserved(name)) {
      return null;
    }
    try {
      Object value = Scopes.find(session.bindings(), name);
      if (value == Scopes.ABSENT) {
        value = findBehind(name);
      }
      if (value != Scopes.ABSENT) {
        return session.toScript(value);
      }
    } catch (RuntimeException e) {
      throw JavaExceptions.toScript(session, e);
    }
    return name.equals(JavaGlobal.NAME) ? JavaGlobal.of(session) : session.optionalGlobal(name);
  }

  private @Nullable Object findBehind(String name) {
    return Scopes.findBehind(session.context(), session.bindings(), name);
  }

  private Memory memoryOf(String name) {
    if (memories == null) {
      memories = new HashMap<>();
    }
    Memory memory = memories.get(name);
    if (memory == null) {
      memory = new Memory();
      memories.put(name, memory);
    }
    return memory;
  }

  @Override
  public @Nullable Object refresh(String name) {
    if (isReserved(name)) {
      return null;
    }
    try {
      return refresh(name, memoryOf(name));
    } catch (RuntimeException e) {
      throw JavaExceptions.toScript(session, e);
    }
  }

  private @Nullable Object refresh(String name, Memory memory) {
    Object value = Scopes.find(session.bindings(), name);
    if (value != Scopes.ABSENT) {
      memory.isInEngineScope = true;
    } else if (memory.isInEngineScope) {
      requireNonNull(memories).remove(name);
      return REMOVED;
    } else if (!memory.isPrivate) {
      value = findBehind(name);
    }
    if (value == Scopes.ABSENT || isSame(value, memory.value)) {
      return null;
    }
    memory.value = value;
    memory.isPrivate = false;
    return session.toScript(value);
  }

  /** Bindings that compute their values give a new box or string each time. */
  private static boolean isSame(@Nullable Object a, @Nullable Object b) {
    return a == b || ((a instanceof String || a instanceof Number) && a.equals(b));
  }

  @Override
  public void publish(String name, Object item) {
    if (isReserved(name)) {
      return;
    }
    Memory memory = memoryOf(name);
    Bindings bindings = session.bindings();
    memory.isPrivate = true;
    try {
      if (session.keepsVariables()) {
        memory.value = Scopes.find(bindings, name);
        memory.isInEngineScope = memory.value != Scopes.ABSENT;
      } else if (item == UNDEFINED) {
        remove(bindings, name);
        memory.value = Scopes.ABSENT;
        memory.isInEngineScope = false;
      } else {
        Object value = session.toJava(item);
        bindings.put(name, value);
        memory.value = value;
        memory.isInEngineScope = bindings instanceof RealmBindings || bindings.containsKey(name);
        memory.isPrivate = !memory.isInEngineScope || value instanceof ScriptValue;
      }
    } catch (RuntimeException e) {
      noteRefusal(name, memory, e);
    }
  }

  /** The value stays in the realm. That is a fault only where the host now has a stale one. */
  private void noteRefusal(String name, Memory memory, RuntimeException cause) {
    memory.value = Scopes.find(session.bindings(), name);
    memory.isInEngineScope = memory.value != Scopes.ABSENT;
    if (memory.isInEngineScope && refusal == null) {
      refusal =
          session.realm.typeError("The Bindings refused the new value of '" + name + "': " + cause);
      ((ErrorObject) refusal.value()).hostCause = cause;
    }
  }

  @Override
  public void remove(String name) {
    if (memories != null) {
      memories.remove(name);
    }
    try {
      if (!isReserved(name) && !session.keepsVariables()) {
        remove(session.bindings(), name);
      }
    } catch (RuntimeException e) {
      throw JavaExceptions.toScript(session, e);
    }
  }

  private static void remove(Bindings bindings, String name) {
    if (bindings.containsKey(name)) {
      bindings.remove(name);
    }
  }

  /** Ends an outermost call. Returns the error for a variable that the host refused, if any. */
  @Nullable ThrownValue finish() {
    session.realm.globals.publish();
    if (!isKept && session.creator() == null && holdsPrivateState()) {
      isKept = RealmEntry.keep(session);
    }
    ThrownValue refused = refusal;
    refusal = null;
    return refused;
  }

  private boolean holdsPrivateState() {
    if (memories != null) {
      for (Memory memory : memories.values()) {
        if (memory.isPrivate || memory.value == Scopes.ABSENT) {
          return true;
        }
      }
    }
    return session.hasUsedFacilities()
        || session.realm.globals.hasPrivateState()
        || session.realm.hasChangedBuiltins();
  }
}
