package org.lambdajs.interop.global;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.convert.Misfit;
import org.lambdajs.interop.host.HostObject;
import org.lambdajs.interop.host.HostType;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.member.Invoker;
import org.lambdajs.interop.member.Members;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.member.Plan;

/**
 * What {@code Java.extend} gives. The script's methods come with that call, for all instances, or
 * as the last argument of each construction.
 */
final class ScriptSubclass extends HostType {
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
    this.constructors = new Overloads(HostClass.of(parent), Members.CONSTRUCTORS, invokers, true);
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

  private static boolean isImplementation(Object value) {
    return value instanceof JsObject && !(value instanceof HostObject);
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
    Plan plan = constructors.choose(bridge, null, given);
    constructors.requireOpen(bridge, plan.invoker.level);
    try {
      return bridge.toScript(newInstance(plan, new Overrides(bridge, type, methods), given));
    } catch (Misfit misfit) {
      throw constructors.noneAccepts(bridge.realm, given, "; " + misfit.getMessage());
    } catch (ReflectiveOperationException e) {
      throw JavaExceptions.toScript(bridge, e.getCause() == null ? e : e.getCause());
    }
  }

  private Object newInstance(Plan plan, Overrides overrides, Object[] arguments)
      throws ReflectiveOperationException {
    List<Class<?>> classes = new ArrayList<>(List.of(plan.invoker.parameterClasses));
    List<@Nullable Object> values = new ArrayList<>(Arrays.asList(plan.convert(bridge, arguments)));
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
