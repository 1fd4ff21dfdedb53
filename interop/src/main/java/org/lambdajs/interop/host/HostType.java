package org.lambdajs.interop.host;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.cost.Charges;
import org.lambdajs.interop.cost.Holdings;
import org.lambdajs.interop.member.ClassMembers;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.type.JavaType;

/** What {@code Java.type} gives: a class's constructors, static members and nested classes. */
public class HostType extends HostObject {
  private static final Shape ROOT = ShapeTree.fixed(0).root();

  public final Class<?> type;

  private @Nullable AccessPolicy checkedUnder;
  private @Nullable JsObject instancePrototype;

  protected HostType(Bridge bridge, Class<?> type) {
    // A shape of its own tells caches that this is no Class object.
    super(bridge, type, Intrinsic.FUNCTION_PROTOTYPE);
    this.shape = ROOT;
    this.type = type;
  }

  /** The caller has checked that the class is open. */
  public static HostType of(Bridge bridge, Class<?> type) {
    if (bridge.realm.state(type) instanceof HostType known) {
      return known;
    }
    HostType created = new HostType(bridge, type);
    bridge.realm.setState(type, created);
    return created;
  }

  /** Another engine may run in this realm later, with a policy of its own. */
  protected void requireOpen() {
    Class<?> element = type;
    while (element.isArray()) {
      element = element.getComponentType();
    }
    if (!element.isPrimitive()) {
      bridge.policy().requireClass(bridge.realm, element);
    }
  }

  @Override
  final ClassMembers members() {
    if (checkedUnder != bridge.policy()) {
      requireOpen();
      checkedUnder = bridge.policy();
    }
    return HostClass.of(type, bridge.policy()).staticMembers();
  }

  @Override
  @Nullable Object method(Object key) {
    if (key == Symbol.HAS_INSTANCE) {
      return new InstanceTest();
    }
    if (key.equals("prototype")) {
      if (instancePrototype == null) {
        instancePrototype = ((Subclassing) bridge).newPrototype();
      }
      return instancePrototype;
    }
    if (key.equals("class")) {
      return bridge.toScript(type);
    }
    Object method = super.method(key);
    if (method == null && key instanceof String name) {
      for (Class<?> nested : type.getClasses()) {
        if (nested.getSimpleName().equals(name)) {
          bridge.policy().requireClass(bridge.realm, nested);
          return of(bridge, nested);
        }
      }
    }
    return method;
  }

  private final class InstanceTest extends NativeFunction {
    InstanceTest() {
      super(bridge.realm, "[Symbol.hasInstance]", 1);
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      Object value = CallArguments.at(arguments, 0);
      if (self instanceof JsObject && !(self instanceof HostType)) {
        // A script's class has inherited this test.
        return Calls.ordinaryHasInstance(realm, self, value);
      }
      if (value instanceof JavaObject host) {
        return type.isInstance(host.target);
      }
      return type.isInstance(
          value instanceof JsObject && Primitives.boxOf(value) == null
              ? JavaExceptions.behind(value)
              : bridge.toJava(value));
    }

    @Override
    public Recipe recipe(Capture capture) {
      Ref<HostType> owner = capture.need(HostType.this);
      return Recipe.of(copy -> owner.in(copy).new InstanceTest());
    }
  }

  @Override
  public final @Nullable DirectMember directMember(Object key, boolean portable) {
    return null;
  }

  @Override
  public final boolean isCallable() {
    return true;
  }

  @Override
  public final boolean isConstructor() {
    return true;
  }

  @Override
  public final Object invoke(Object self, Object[] arguments) {
    return create(arguments);
  }

  @Override
  public final JsObject instantiate(JsObject newTarget, Object[] arguments) {
    if (newTarget != this) {
      return ((Subclassing) bridge).instantiate(this, newTarget, arguments);
    }
    return Conversions.toObject(bridge.realm, create(arguments));
  }

  protected Object create(Object[] arguments) {
    Realm realm = bridge.realm;
    Overloads constructors = members().method(ClassMembers.CONSTRUCTORS);
    if (bridge.followsNashorn() && isImplementedBy(arguments)) {
      return ((Subclassing) bridge).subclassOf(this).construct(arguments);
    }
    if (constructors != null) {
      return HostMethod.of(bridge, constructors).invoke(UNDEFINED, arguments);
    }
    if (type.isArray() && arguments.length == 1) {
      long length = Conversions.toIndex(realm, arguments[0], "array length");
      if (length > Tuning.MAX_DENSE_LENGTH) {
        throw realm.rangeError("Invalid array length");
      }
      realm.agent.chargeAllocation(length * Charges.elementBytes(type.getComponentType()));
      realm.agent.noteAllocation(type.getComponentType().isPrimitive() ? 0 : length * Long.BYTES);
      return bridge.toScript(
          Holdings.claim(realm, Array.newInstance(type.getComponentType(), (int) length)));
    }
    if (type.isInterface() && arguments.length == 1) {
      String purpose = "Cannot implement " + type.getSimpleName();
      return bridge.toScript(bridge.toJava(arguments[0], JavaType.of(type), purpose));
    }
    throw realm.typeError(
        type.getTypeName()
            + (Modifier.isAbstract(type.getModifiers()) && !type.isArray()
                ? " is abstract; use Java.extend"
                : " has no public constructor for that"));
  }

  private boolean isImplementedBy(Object[] arguments) {
    Object last = arguments.length == 0 ? UNDEFINED : arguments[arguments.length - 1];
    return Modifier.isAbstract(type.getModifiers())
        && !type.isArray()
        && last instanceof JsObject methods
        && !(last instanceof HostObject)
        && !(type.isInterface() && methods.isCallable());
  }

  @Override
  public final Object jsonValue(Realm realm) {
    return UNDEFINED;
  }

  @Override
  public final String valueText() {
    return "[Java type " + type.getTypeName() + "]";
  }

  @Override
  public Recipe recipe(Capture capture) {
    Class<?> shared = type;
    return Recipe.of(copy -> new HostType(Bridge.of(copy), shared));
  }
}
