package org.lambdajs.interop;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.reflect.Member;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.runtime.FirstUse;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Host;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Copy;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.type.JavaType;

/** One realm's connection to Java. All but {@link #enter} needs the realm's lock to be held. */
public abstract class Bridge implements Host {
  private static final FirstUse REFLECTION = new FirstUse(16);

  public final Realm realm;
  private AccessPolicy policy;
  private ValueRules rules;
  private @Nullable WrapperCache wrappers;
  private int evaluations;
  private boolean hasLongDigits;

  protected Bridge(Engine engine, AccessPolicy policy, ValueRules rules) {
    this.policy = policy;
    this.rules = rules;
    realm = engine.newRealm(this);
  }

  /** The policy of the engine that is running the script now. */
  public final AccessPolicy policy() {
    return policy;
  }

  /** The rules of the engine that is running the script now. */
  public final ValueRules rules() {
    return rules;
  }

  protected final void follow(AccessPolicy runningPolicy, ValueRules runningRules) {
    policy = runningPolicy;
    rules = runningRules;
  }

  /** Changes with each evaluation, before which the host may have changed its objects. */
  public final int evaluation() {
    return evaluations;
  }

  /**
   * To be called in a turn that will run script. One that only reads data leaves things as they
   * are.
   */
  public final void beginEvaluation() {
    if (isOutermost()) {
      evaluations++;
    }
  }

  /** Whether the host, and not a script, started the current turn. */
  protected abstract boolean isOutermost();

  /** Notes that a plain value has given a BigInt for a whole number. */
  public final void noteLongDigits() {
    hasLongDigits = true;
  }

  @Override
  public final boolean writesBigIntsAsJson() {
    return hasLongDigits || rules.isPlain;
  }

  public abstract ViewFactory views();

  /** Those of the evaluation that is running. */
  public abstract Continuations continuations();

  /**
   * Does work in the realm, from any thread. A failure comes as an unchecked exception whose cause
   * is the {@link #report} of it.
   */
  public abstract <T extends @Nullable Object> T enter(Supplier<T> work);

  /** The exception that tells Java code of a thrown value. Its cause is what Java threw, if any. */
  public abstract Exception report(ThrownValue thrown);

  /** What script threw, when an exception is no more than this realm's failure coming back. */
  public abstract @Nullable RuntimeException recover(Throwable exception);

  protected abstract JavaObject newWrapper(Object value);

  /** What {@code JSON.parse} would give for the value's JSON, made as it is read. */
  public abstract Object toPlain(@Nullable Object value);

  /** As {@link #admit}, in a later evaluation: what the script wrote to {@code earlier} stays. */
  public abstract Object readmit(@Nullable Object value, Object earlier);

  /** The public members of a class that the host's filter leaves out. */
  public abstract Set<Member> unexposedIn(Class<?> type);

  /** Whether the host's filter leaves out a part of the data of a class. */
  public abstract boolean hidesDataOf(Class<?> type);

  /** Whether a value's text would show one whose {@code toString} the host's filter leaves out. */
  public abstract boolean hidesTextOf(@Nullable Object value);

  /** Throws a {@link Misfit} when the value doesn't fit the type. */
  public abstract @Nullable Object toJava(Object item, JavaType type);

  /** A value that the host hands over, which is plain or live as the rules say. */
  public final Object admit(@Nullable Object value) {
    return admit(value, JavaType.OBJECT);
  }

  public final Object admit(@Nullable Object value, JavaType declared) {
    return rules.isPlain ? toPlain(value) : toScript(value, declared);
  }

  /** A value as a live one. */
  public final Object toScript(@Nullable Object value) {
    return toScript(value, JavaType.OBJECT);
  }

  /** The declared type tells a wrapper what a generic collection holds. */
  public final Object toScript(@Nullable Object value, JavaType declared) {
    Object primitive = Primitives.toScript(value);
    if (primitive != null) {
      return primitive;
    }
    Object object = requireNonNull(value);
    return rules.hasConverters() ? convertToScript(object, declared) : wrap(object, declared);
  }

  private Object convertToScript(Object value, JavaType declared) {
    Object converted = applyConverter(value);
    Object primitive = Primitives.toScript(converted);
    return primitive != null
        ? primitive
        : wrap(requireNonNull(converted), converted == value ? declared : JavaType.OBJECT);
  }

  /** What the host's converter makes of a value, or the value where it has none. */
  public final @Nullable Object applyConverter(Object value) {
    HostConverter converter = rules.converterFor(value.getClass(), true);
    if (converter == null || value instanceof ScriptValue) {
      return value;
    }
    try {
      return converter.toScript(value);
    } catch (RuntimeException e) {
      throw JavaExceptions.toScript(this, e);
    }
  }

  /** Calls a function with Java's values, and returns the Item that it gives. */
  public final Object call(JsObject function, Object self, @Nullable Object @Nullable [] values) {
    if (values == null || values.length > 4) {
      return function.invoke(self, toScriptValues(values));
    }
    return function.invoke(
        self, values.length, at(values, 0), at(values, 1), at(values, 2), at(values, 3));
  }

  private Object at(@Nullable Object[] values, int index) {
    return index < values.length ? admit(values[index]) : UNDEFINED;
  }

  public final Object[] toScriptValues(@Nullable Object @Nullable [] values) {
    Object[] items = new Object[values == null ? 0 : values.length];
    for (int i = 0; values != null && i < items.length; i++) {
      items[i] = admit(values[i]);
    }
    return items;
  }

  /** What stands for an object as it is, with no converter asked. */
  public final Object wrap(Object value, JavaType declared) {
    if (wrappers().find(value) instanceof JavaObject known) {
      known.noteDeclared(declared);
      return known;
    }
    return wrapAnew(value, declared);
  }

  /** Comes before what may be the process's first look at some Java class. */
  public final void expectLoading() {
    REFLECTION.expect(realm.agent);
  }

  private Object wrapAnew(Object value, JavaType declared) {
    if (value instanceof ScriptValue view) {
      Handle handle = view.handle();
      return ForeignObject.adopt(this, handle.bridge(), handle.object());
    }
    if (value instanceof SymbolView view) {
      return view.symbolFor(realm.agent);
    }
    if (value instanceof MarkedValue marked) {
      return marked.isPlainUnder(rules) ? toPlain(marked) : toScript(marked.value());
    }
    realm.agent.chargeAllocation(Footprint.BUILT_IN);
    expectLoading();
    JavaObject wrapper = newWrapper(value);
    wrappers().add(value, wrapper);
    wrapper.noteDeclared(declared);
    return wrapper;
  }

  /** The form that a value has in Java where no type is declared. */
  public final @Nullable Object toJava(Object item) {
    if (item instanceof JsObject object) {
      Object own = object instanceof JavaObject host ? host.target : Primitives.boxOf(object);
      if (own != null) {
        return own;
      }
      realm.agent.noteAllocation(Footprint.OBJECT);
      return Handle.of(this, object).view();
    }
    return item instanceof Symbol symbol ? views().symbol(symbol) : Primitives.toJava(item);
  }

  /** Throws a TypeError that starts with {@code purpose} when the value doesn't fit the type. */
  public final @Nullable Object toJava(Object item, JavaType type, String purpose) {
    try {
      return toJava(item, type);
    } catch (Misfit misfit) {
      throw realm.typeError(purpose + ": " + misfit.getMessage());
    }
  }

  public final WrapperCache wrappers() {
    if (wrappers == null) {
      wrappers = new WrapperCache();
    }
    return wrappers;
  }

  /**
   * Whether {@code new} on an abstract type makes a subclass, and the methods of a subclass get the
   * script's object as {@code this}.
   */
  public boolean followsNashorn() {
    return false;
  }

  /** The bridge of a realm that is being made from a checkpoint. */
  public static Bridge of(Copy copy) {
    return (Bridge) copy.realm.agent.host;
  }

  /** Lets the engine's census read this module's fields. Only the module itself may open them. */
  public static void openToEngine() {
    Module own = Bridge.class.getModule();
    for (String name : own.isNamed() ? own.getPackages() : Set.<String>of()) {
      own.addOpens(name, Engine.class.getModule());
    }
  }
}
