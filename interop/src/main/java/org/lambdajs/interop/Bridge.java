package org.lambdajs.interop;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Host;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copy;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.convert.JavaType;
import org.lambdajs.interop.host.ForeignObject;
import org.lambdajs.interop.host.HostMethod;
import org.lambdajs.interop.host.HostObject;
import org.lambdajs.interop.member.PublicMethods;
import org.lambdajs.interop.view.Handle;
import org.lambdajs.interop.view.InterfaceView;
import org.lambdajs.interop.view.ScriptValue;
import org.lambdajs.interop.view.SymbolView;
import org.lambdajs.interop.view.ViewFactory;

/** One realm's connection to Java. All but {@link #enter} needs the realm's lock to be held. */
public abstract class Bridge implements Host {
  public final Realm realm;

  private AccessPolicy policy;
  private @Nullable WrapperCache wrappers;

  protected Bridge(Engine engine, AccessPolicy policy) {
    this.policy = policy;
    realm = engine.newRealm(this);
  }

  /** The policy of the engine that is running the script now. */
  public final AccessPolicy policy() {
    return policy;
  }

  protected final void setPolicy(AccessPolicy running) {
    policy = running;
  }

  public abstract ViewFactory views();

  /**
   * Does work in the realm, from any thread. A failure comes as an unchecked exception whose cause
   * is the {@link #report} of it.
   */
  public abstract <T extends @Nullable Object> T enter(Supplier<T> work);

  /** The exception that tells Java code of a thrown value. Its cause is what Java threw, if any. */
  public abstract Exception report(ThrownValue thrown);

  /** What script threw, when an exception is no more than this realm's failure coming back. */
  public abstract @Nullable RuntimeException recover(Throwable exception);

  public final Object toScript(@Nullable Object value) {
    return toScript(value, JavaType.OBJECT);
  }

  /** The declared type tells a wrapper what a generic collection holds. */
  public final Object toScript(@Nullable Object value, JavaType declared) {
    Object primitive = Primitives.toScript(value);
    return primitive != null ? primitive : objectToScript(requireNonNull(value), declared);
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
    return index < values.length ? toScript(values[index]) : UNDEFINED;
  }

  public final Object[] toScriptValues(@Nullable Object @Nullable [] values) {
    Object[] items = new Object[values == null ? 0 : values.length];
    for (int i = 0; values != null && i < items.length; i++) {
      items[i] = toScript(values[i]);
    }
    return items;
  }

  private Object objectToScript(Object value, JavaType declared) {
    if (wrappers().find(value) instanceof HostObject known) {
      known.noteDeclared(declared);
      return known;
    }
    return wrap(value, declared);
  }

  private Object wrap(Object value, JavaType declared) {
    if (value instanceof ScriptValue view) {
      Handle handle = view.handle();
      return ForeignObject.adopt(this, handle.bridge(), handle.object());
    }
    if (value instanceof SymbolView view) {
      return view.symbolFor(realm.agent);
    }
    realm.agent.chargeAllocation(Footprint.BUILT_IN);
    HostObject wrapper = HostObject.wrap(this, value);
    wrappers().add(value, wrapper);
    wrapper.noteDeclared(declared);
    return wrapper;
  }

  /** The form that a value has in Java where no type is declared. */
  public final @Nullable Object toJava(Object item) {
    if (item instanceof JsObject object) {
      return object instanceof HostObject host ? host.target : Handle.of(this, object).view();
    }
    return item instanceof Symbol symbol ? views().symbol(symbol) : Primitives.toJava(item);
  }

  public final WrapperCache wrappers() {
    if (wrappers == null) {
      wrappers = new WrapperCache();
    }
    return wrappers;
  }

  @Override
  public @Nullable JsObject findMethod(Object receiver, String name) {
    return HostMethod.find(this, receiver, name);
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

  /** Refuses to let the copies of a realm share a Java object that calls back into a script. */
  public static void requireShareable(Capture capture, Object value) {
    if (InterfaceView.isProxy(value)
        || value.getClass().getName().contains(PublicMethods.SUBCLASS_MARK)) {
      throw capture.refusal("a Java object that a script implements");
    }
  }
}
