package org.lambdajs.interop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Rope;
import org.lambdajs.engine.runtime.value.Symbol;

/** An object of another realm. Each operation waits for that realm's lock. */
public final class ForeignObject extends ExoticObject implements WrapperCache.Wrapper {
  /**
   * These arrive as the receiver's own, so that no chain of properties leads to running source text
   * under the other realm's policy, or to changing its prototypes.
   */
  private static final Intrinsic[] LOCAL_INTRINSICS = {
    Intrinsic.OBJECT,
    Intrinsic.OBJECT_PROTOTYPE,
    Intrinsic.ARRAY,
    Intrinsic.ARRAY_PROTOTYPE,
    Intrinsic.FUNCTION,
    Intrinsic.FUNCTION_PROTOTYPE,
    Intrinsic.GENERATOR_FUNCTION,
    Intrinsic.ASYNC_FUNCTION,
    Intrinsic.ASYNC_GENERATOR_FUNCTION,
    Intrinsic.EVAL
  };

  public final Bridge owner;
  @Unscoped public final JsObject target;
  private final Bridge user;

  private ForeignObject(Bridge user, Bridge owner, JsObject target) {
    super(null);
    this.user = user;
    this.owner = owner;
    this.target = target;
  }

  /** What stands for an object of {@code owner} in {@code user}. */
  public static JsObject adopt(Bridge user, Bridge owner, JsObject object) {
    if (user == owner) {
      return object;
    }
    ForeignObject proxy = (ForeignObject) user.wrappers().find(object);
    if (proxy == null) {
      proxy = new ForeignObject(user, owner, object);
      user.wrappers().add(object, proxy);
    }
    return proxy;
  }

  /** The thread holds both locks. */
  private static Object carry(Bridge from, Bridge to, Object value) {
    if (!(value instanceof JsObject object)) {
      // A rope changes as it is read, and each agent has its own registered symbols.
      return value instanceof Rope || value instanceof Symbol
          ? to.toScript(from.toJava(value))
          : value;
    }
    if (object instanceof ForeignObject proxy) {
      return adopt(to, proxy.owner, proxy.target);
    }
    if (object instanceof JavaObject host) {
      return to.toScript(host.target, host.declared());
    }
    for (Intrinsic id : LOCAL_INTRINSICS) {
      if (object == from.realm.intrinsic(id)) {
        return to.realm.intrinsic(id);
      }
    }
    return adopt(to, from, object);
  }

  private Object in(Object value) {
    return carry(user, owner, value);
  }

  private Object[] allIn(Object[] values) {
    return Arrays.stream(values).map(this::in).toArray();
  }

  private Object out(Object value) {
    return carry(owner, user, value);
  }

  private <T extends @Nullable Object> T visit(Supplier<T> work) {
    List<T> result = new ArrayList<>(1);
    ThrownValue thrown;
    try {
      thrown = owner.enter(() -> attempt(work, result));
    } catch (RuntimeException e) {
      throw owner.recover(e) instanceof Termination stop ? stop : JavaExceptions.toScript(user, e);
    }
    if (thrown != null) {
      throw thrown;
    }
    return result.get(0);
  }

  private <T extends @Nullable Object> @Nullable ThrownValue attempt(
      Supplier<T> work, List<T> result) {
    try {
      result.add(work.get());
      return null;
    } catch (ThrownValue thrown) {
      Throwable cause = JavaExceptions.behind(thrown.value());
      Object value = cause != null ? JavaExceptions.valueFor(user, cause) : out(thrown.value());
      if (value instanceof ForeignObject proxy && proxy.target instanceof ErrorObject error) {
        // A failure is reported from what can be read without running script.
        for (String name : List.of("name", "message")) {
          proxy.putOwn(name, Root.orUndefined(error.peek(name)).toString(), Attributes.HIDDEN);
        }
      }
      return new ThrownValue(value, thrown.trace());
    }
  }

  @Override
  public Object wrapped() {
    return target;
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    return visit(() -> out(target.get(owner.realm, in(key))));
  }

  @Override
  public boolean set(Realm realm, Object key, Object value, Object receiver) {
    return receiver == this
        ? visit(() -> target.set(owner.realm, in(key), in(value), target))
        : setOnReceiver(realm, key, value, receiver);
  }

  @Override
  public boolean hasProperty(Realm realm, Object key) {
    return visit(() -> target.hasProperty(owner.realm, in(key)));
  }

  @Override
  public boolean delete(Realm realm, Object key) {
    return visit(() -> target.delete(owner.realm, in(key)));
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    return this.<@Nullable PropertyDescriptor>visit(
        () -> {
          PropertyDescriptor own = target.getOwnProperty(owner.realm, in(key));
          return own == null ? null : carryAll(owner, user, own);
        });
  }

  @Override
  public boolean defineOwnProperty(Realm realm, Object key, PropertyDescriptor descriptor) {
    return visit(
        () -> target.defineOwnProperty(owner.realm, in(key), carryAll(user, owner, descriptor)));
  }

  private static PropertyDescriptor carryAll(Bridge from, Bridge to, PropertyDescriptor original) {
    PropertyDescriptor copy = original;
    if (original.hasValue()) {
      copy = copy.withValue(carry(from, to, original.value()));
    }
    if (original.hasGetter()) {
      copy = copy.withGetter(carry(from, to, original.getter()));
    }
    return original.hasSetter() ? copy.withSetter(carry(from, to, original.setter())) : copy;
  }

  @Override
  public List<Object> ownKeys(Realm realm) {
    return visit(
        () -> new ArrayList<>(target.ownKeys(owner.realm).stream().map(this::out).toList()));
  }

  @Override
  public @Nullable JsObject getPrototypeOf(Realm realm) {
    Object parent = visit(() -> out(Root.orNull(target.getPrototypeOf(owner.realm))));
    return parent instanceof JsObject object ? object : null;
  }

  @Override
  public boolean setPrototypeOf(Realm realm, @Nullable JsObject newPrototype) {
    return false;
  }

  @Override
  public boolean isExtensible(Realm realm) {
    return visit(() -> target.isExtensible(owner.realm));
  }

  @Override
  public boolean preventExtensions(Realm realm) {
    return visit(() -> target.preventExtensions(owner.realm));
  }

  @Override
  public boolean isArray(Realm realm) {
    return visit(() -> target.isArray(owner.realm));
  }

  @Override
  public boolean isCallable() {
    return target.isCallable();
  }

  @Override
  public boolean isConstructor() {
    return target.isConstructor();
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    return visit(() -> out(target.invoke(in(self), allIn(arguments))));
  }

  @Override
  public JsObject instantiate(JsObject newTarget, Object[] arguments) {
    return (JsObject)
        visit(() -> out(target.instantiate((JsObject) in(newTarget), allIn(arguments))));
  }

  @Override
  public Recipe recipe(Capture capture) {
    throw capture.refusal("an object of other Bindings");
  }
}
