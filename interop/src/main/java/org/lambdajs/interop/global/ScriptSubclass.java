package org.lambdajs.interop.global;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.Misfit;
import org.lambdajs.interop.host.HostType;
import org.lambdajs.interop.member.CallPlan;
import org.lambdajs.interop.member.ClassMembers;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.member.Invoker;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.type.JavaType;

/**
 * What {@code Java.extend} gives. The script's methods come with that call, for all instances, or
 * as the last argument of each construction.
 */
public final class ScriptSubclass extends HostType {
  private final List<Class<?>> supertypes;
  private final @Nullable JsObject sharedMethods;
  private final Overloads constructors;

  private ScriptSubclass(
      Bridge bridge, List<Class<?>> supertypes, @Nullable JsObject sharedMethods) {
    super(bridge, SubclassGenerator.subclassOf(bridge.realm, supertypes));
    this.supertypes = supertypes;
    this.sharedMethods = sharedMethods;
    Class<?> parent = requireNonNull(type.getSuperclass());
    List<Invoker> invokers = new ArrayList<>();
    for (Constructor<?> constructor : SubclassGenerator.inheritedConstructors(parent)) {
      invokers.add(new Invoker(parent, constructor));
    }
    this.constructors =
        new Overloads(HostClass.of(parent), ClassMembers.CONSTRUCTORS, invokers, true);
  }

  /** The return type keeps the verifier from loading this class with the bridge. */
  public static JsObject of(Bridge bridge, HostType type) {
    return extend(bridge, new Object[] {type});
  }

  static ScriptSubclass extend(Bridge bridge, Object[] arguments) {
    List<Class<?>> supertypes = new ArrayList<>();
    JsObject methods = null;
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof HostType given && !(given instanceof ScriptSubclass)) {
        bridge.policy().requireClass(bridge.realm, given.type);
        supertypes.add(given.type);
      } else if (i > 0 && i == arguments.length - 1 && isImplementation(arguments[i])) {
        methods = (JsObject) arguments[i];
      } else {
        supertypes.clear();
        break;
      }
    }
    if (supertypes.isEmpty()) {
      throw bridge.realm.typeError(
          "Java.extend takes results of Java.type, and then optionally an object with methods");
    }
    return new ScriptSubclass(bridge, List.copyOf(supertypes), methods);
  }

  /** Makes the instance for a script's class that extends the type. */
  public static JsObject instantiate(
      Bridge bridge, HostType type, JsObject scriptClass, Object[] arguments) {
    Realm realm = bridge.realm;
    if (type instanceof ScriptSubclass given && given.sharedMethods != null) {
      throw realm.typeError("A class can't extend a result of Java.extend that has methods");
    }
    ScriptSubclass subclass =
        type instanceof ScriptSubclass given ? given : extend(bridge, new Object[] {type});
    if (!(scriptClass.get(realm, "prototype") instanceof JsObject methods)) {
      throw realm.typeError(
          "The class that extends " + type.type.getSimpleName() + " has no prototype");
    }
    subclass.requireOpen();
    Overrides overrides = Overrides.ofClass(bridge, subclass.type, methods);
    return overrides.instanceFor(subclass.newInstance(overrides, arguments));
  }

  private static boolean isImplementation(Object value) {
    return value instanceof JsObject && !(value instanceof JavaObject);
  }

  @Override
  protected void requireOpen() {
    for (Class<?> supertype : supertypes) {
      bridge.policy().requireClass(bridge.realm, supertype);
    }
  }

  @Override
  protected Object create(Object[] arguments) {
    requireOpen();
    JsObject methods = sharedMethods;
    Object[] given = arguments;
    if (methods == null) {
      int last = arguments.length - 1;
      if (last < 0 || !isImplementation(arguments[last])) {
        throw bridge.realm.typeError("The last argument must be the object with the methods");
      }
      methods = (JsObject) arguments[last];
      given = Arrays.copyOf(arguments, last);
    }
    return bridge.wrap(
        newInstance(Overrides.ofObject(bridge, type, methods), given), JavaType.OBJECT);
  }

  private Object newInstance(Overrides overrides, Object[] given) {
    CallPlan plan = constructors.choose(bridge, null, given);
    constructors.requireOpen(bridge, plan.invoker.level);
    try {
      return newInstance(plan, overrides, given);
    } catch (Misfit misfit) {
      throw constructors.noneAccepts(bridge.realm, given, "; " + misfit.getMessage());
    } catch (ReflectiveOperationException e) {
      throw JavaExceptions.toScript(bridge, e.getCause() == null ? e : e.getCause());
    }
  }

  private Object newInstance(CallPlan plan, Overrides overrides, Object[] arguments)
      throws ReflectiveOperationException {
    List<Class<?>> classes = new ArrayList<>(List.of(plan.invoker.parameterClasses));
    List<@Nullable Object> values =
        new ArrayList<>(Arrays.asList(plan.convert(bridge, null, arguments)));
    plan.invoker.levy(bridge, null, values.toArray());
    classes.add(0, InvocationHandler.class);
    values.add(0, overrides);
    Constructor<?> constructor = type.getDeclaredConstructor(classes.toArray(new Class<?>[0]));
    constructor.setAccessible(true);
    return constructor.newInstance(values.toArray());
  }

  @Override
  public Recipe recipe(Capture capture) {
    List<Class<?>> parents = supertypes;
    Ref<JsObject> methods = capture.via("methods").need(sharedMethods);
    return Recipe.of(copy -> new ScriptSubclass(Bridge.of(copy), parents, methods.orNull(copy)));
  }
}
