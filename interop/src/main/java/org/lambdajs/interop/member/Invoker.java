package org.lambdajs.interop.member;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.FirstUse;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.access.Level;
import org.lambdajs.interop.cost.Charge;
import org.lambdajs.interop.cost.Charges;
import org.lambdajs.interop.cost.Holdings;
import org.lambdajs.interop.type.JavaType;

/** One method or constructor, or the reading or writing of one field. */
public final class Invoker {
  /** A handle costs about as much to make as this many calls by reflection lose against it. */
  private static final int CALLS_BEFORE_HANDLE = 1_000;

  public final Level level;
  public final Class<?>[] parameterClasses;

  private final Member member;
  private final JavaType owner;

  /** The code that the charge is for: the member, or what it forwards to. */
  private final @Nullable Executable charged;

  /** Found at the first call, since most members of a class are never called. */
  private @Nullable Charge charge;

  private volatile boolean knowsCharge;

  private volatile @Nullable CallPlan plainPlan;

  /** {@code (receiver, arguments[])result}, once the member is hot. */
  private volatile @Nullable MethodHandle spreader;

  private boolean lacksHandle;
  private final Pace pace = new Pace();

  /** Set with the charge, for a member that may load the JDK's data on locales or time zones. */
  private @Nullable FirstUse firstUse;

  public Invoker(Class<?> owner, Executable code) {
    this(owner, code, code);
  }

  /** For generated code that forwards to {@code original}. */
  public Invoker(Class<?> owner, Executable code, Executable original) {
    this(owner, code, code.getParameterTypes(), original);
  }

  Invoker(Class<?> owner, Field field, boolean writes) {
    this(owner, field, writes ? new Class<?>[] {field.getType()} : new Class<?>[0], null);
  }

  private Invoker(
      Class<?> owner, Member member, Class<?>[] parameterClasses, @Nullable Executable charged) {
    this.charged = charged;
    this.owner = JavaType.of(owner);
    this.member = member;
    this.parameterClasses = parameterClasses;
    this.level = JdkGuard.levelOf(owner, charged == null ? member : charged);
  }

  public Member member() {
    return member;
  }

  boolean isStatic() {
    return Modifier.isStatic(member.getModifiers()) || member instanceof Constructor;
  }

  public String name() {
    return (charged == null ? member : charged).getName();
  }

  boolean isConstructor() {
    return member instanceof Constructor;
  }

  boolean isVarArgs() {
    return member instanceof Executable code && code.isVarArgs();
  }

  Class<?> resultClass() {
    if (member instanceof Field field) {
      return parameterClasses.length == 0 ? field.getType() : void.class;
    }
    return member instanceof Method method ? method.getReturnType() : member.getDeclaringClass();
  }

  /** The call on a receiver of the given generic type, or on one of which no more is known. */
  public CallPlan plan(@Nullable JavaType receiver) {
    CallPlan plain = plainPlan;
    if (plain == null) {
      plain = resolve(owner);
      plainPlan = plain;
    }
    return receiver == null ? plain : resolve(receiver);
  }

  private CallPlan resolve(JavaType receiver) {
    Type[] written = parameterClasses;
    Type result = resultClass();
    if (member instanceof Field field) {
      if (written.length == 0) {
        result = field.getGenericType();
      } else {
        written = new Type[] {field.getGenericType()};
      }
    } else if (((Executable) member).getGenericParameterTypes().length == written.length) {
      written = ((Executable) member).getGenericParameterTypes();
      result = member instanceof Method method ? method.getGenericReturnType() : result;
    }
    JavaType[] parameters = new JavaType[written.length];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = receiver.resolve(written[i]);
    }
    return new CallPlan(this, parameters, receiver.resolve(result), false);
  }

  /** For each parameter, the part that it has in a collection's method; null if none has one. */
  @Nullable ElementParameter @Nullable [] elementParameters() {
    @Nullable ElementParameter[] found = null;
    for (int i = 0; i < parameterClasses.length; i++) {

      ElementParameter parameter =
          isOfContainer() ? ElementParameter.of(owner.raw, name(), parameterClasses, i) : null;
      if (parameter != null) {
        found = found == null ? new ElementParameter[parameterClasses.length] : found;
        found[i] = parameter;
      }
    }
    return found;
  }

  /** Whether it empties a collection or a map. */
  boolean clears() {
    return name().equals("clear") && isOfContainer();
  }

  /** What it may do for the memory that a scope keeps alive. */
  Holdings.Effect effect() {
    return charged == null ? Holdings.Effect.NONE : Holdings.effectOf(owner.raw, charged);
  }

  /** Whether the functions that it takes are continuations of the script. */
  boolean isOfFuture() {
    return CompletionStage.class.isAssignableFrom(owner.raw) && mayCallBack();
  }

  private boolean isOfContainer() {
    return member instanceof Method
        && !isStatic()
        && (Map.class.isAssignableFrom(owner.raw) || Collection.class.isAssignableFrom(owner.raw));
  }

  /** Whether it is a method of the JDK that hands its arguments to a {@code Formatter}. */
  boolean formats() {
    String name = member.getName();
    return isVarArgs()
        && (name.equals("format") || name.equals("printf") || name.equals("formatted"))
        && JdkGuard.isJdk(member.getDeclaringClass())
        && !member.getDeclaringClass().getPackageName().equals("java.text");
  }

  /** Whether it is a method of the JDK that asks objects of any class for their text. */
  boolean prints() {
    // A hash code gives a short secret away as well as its text does.
    if (name().equals("hashCode") || name().equals("hash") || name().equals("deepHashCode")) {
      return member.getDeclaringClass().getPackageName().equals("java.util");
    }
    return switch (name()) {
      case "toString",
          "deepToString",
          "valueOf",
          "append",
          "insert",
          "print",
          "println",
          "printf",
          "format",
          "formatted" ->
          parameterClasses.length == 0
              ? isOfContainer() || isOfHolder()
              : JdkGuard.isJdk((charged == null ? member : charged).getDeclaringClass())
                  && (List.of(parameterClasses).contains(Object.class)
                      || List.of(parameterClasses).contains(Object[].class));
      default -> false;
    };
  }

  private boolean isOfHolder() {
    return owner.raw == Optional.class
        || Map.Entry.class.isAssignableFrom(owner.raw)
        || (JdkGuard.isJdk(member.getDeclaringClass()) && PrintGuard.mayHoldAnything(owner.raw));
  }

  /** The way for calls that compiled code has not linked. */
  @Nullable Object invoke(Bridge bridge, @Nullable Object target, @Nullable Object[] arguments) {
    Object result;
    if (charge() instanceof Charge.Supervision supervision) {
      try {
        supervision.levy(bridge.realm, target, arguments);
        result =
            supervision.perform(
                bridge.realm, target, arguments, receiver -> call(bridge, receiver, arguments));
      } catch (RuntimeException e) {
        throw JavaExceptions.toScript(bridge, e);
      }
    } else {
      levy(bridge, target, arguments);
      result = call(bridge, target, arguments);
    }
    bridge.realm.agent.requireRunning();
    return result;
  }

  @Nullable Charge charge() {
    if (!knowsCharge) {
      charge = charged == null ? null : Charges.of(owner.raw, charged);
      firstUse = Charges.loadsData(member.getDeclaringClass()) ? new FirstUse(2) : null;
      knowsCharge = true;
    }
    return charge;
  }

  /** Makes the script pay for a call that it is about to make. */
  public void levy(Bridge bridge, @Nullable Object target, @Nullable Object[] arguments) {
    Charge due = charge();
    if (due != null) {
      try {
        due.levy(bridge.realm, target, arguments);
      } catch (RuntimeException e) {
        throw JavaExceptions.toScript(bridge, e);
      }
    }
  }

  /** Whether an argument could be a script's function or object, and so run script. */
  boolean mayCallBack() {
    for (Class<?> type : parameterClasses) {
      if (type.isInterface() || type.isArray() || type == Object.class) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Object call(
      Bridge bridge, @Nullable Object target, @Nullable Object[] arguments) {
    MethodHandle hot = spreader;
    if (hot == null) {
      return callTimed(bridge, target, arguments);
    }
    // The member may wait for something, and that is the script's time.
    bridge.realm.agent.endLoading();
    try {
      return (Object) hot.invokeExact(target, arguments);
    } catch (Throwable e) {
      throw JavaExceptions.toScript(bridge, e);
    }
  }

  private @Nullable Object callTimed(
      Bridge bridge, @Nullable Object target, @Nullable Object[] arguments) {
    Agent agent = bridge.realm.agent;
    if (pace.calls() >= CALLS_BEFORE_HANDLE && !lacksHandle && !pace.isSlow()) {
      agent.requireHeadroom();
      spreader = spread(handle());
      lacksHandle = spreader == null;
    }
    if (firstUse == null) {
      agent.endLoading();
    } else {
      firstUse.expect(agent);
    }
    long start = System.nanoTime();
    try {
      return reflect(bridge, target, arguments);
    } finally {
      pace.note(agent, start);
    }
  }

  /** Such a member is not linked into compiled code, so that each call looks at the limits. */
  boolean isSlow() {
    return pace.isSlow();
  }

  private @Nullable MethodHandle spread(@Nullable MethodHandle handle) {
    int count = parameterClasses.length;
    return handle == null
        ? null
        : handle.asType(MethodType.genericMethodType(count + 1)).asSpreader(Object[].class, count);
  }

  /** Reflection needs no class to be generated first. */
  private @Nullable Object reflect(
      Bridge bridge, @Nullable Object target, @Nullable Object[] arguments) {
    try {
      if (member instanceof Method method) {
        return method.invoke(target, arguments);
      }
      if (member instanceof Constructor<?> constructor) {
        return constructor.newInstance(arguments);
      }
      if (arguments.length == 0) {
        return ((Field) member).get(target);
      }
      ((Field) member).set(target, arguments[0]);
      return null;
    } catch (InvocationTargetException e) {
      throw JavaExceptions.toScript(bridge, e.getTargetException());
    } catch (ReflectiveOperationException | LinkageError e) {
      throw JavaExceptions.toScript(bridge, e);
    }
  }

  /** Takes the receiver first, even when static. Null for a member that asks who calls it. */
  @Nullable MethodHandle handle() {
    MethodHandle handle;
    try {
      if (member instanceof Method method) {
        handle = MethodHandles.publicLookup().unreflect(method).asFixedArity();
      } else if (member instanceof Constructor<?> constructor) {
        handle = MethodHandles.publicLookup().unreflectConstructor(constructor).asFixedArity();
      } else if (parameterClasses.length == 0) {
        handle = MethodHandles.publicLookup().unreflectGetter((Field) member);
      } else {
        handle = MethodHandles.publicLookup().unreflectSetter((Field) member);
      }
    } catch (IllegalAccessException e) {
      return null;
    }
    return isStatic() ? MethodHandles.dropArguments(handle, 0, Object.class) : handle;
  }

  /** Whether the parameters are these, each by its simple or its full name. */
  boolean hasParameters(String[] names) {
    boolean same = names.length == parameterClasses.length;
    for (int i = 0; same && i < names.length; i++) {
      String name = names[i].trim().replace("...", "[]");
      Class<?> type = parameterClasses[i];
      same =
          name.equals(type.getSimpleName())
              || name.equals(type.getTypeName())
              || name.equals(type.getCanonicalName());
    }
    return same;
  }

  @Override
  public String toString() {
    String name = member instanceof Constructor ? owner.raw.getSimpleName() : member.getName();
    StringJoiner text = new StringJoiner(", ", name + "(", ")");
    for (int i = 0; i < parameterClasses.length; i++) {
      boolean spreads = isVarArgs() && i == parameterClasses.length - 1;
      Class<?> type = parameterClasses[i];
      text.add(spreads ? type.getComponentType().getSimpleName() + "..." : type.getSimpleName());
    }
    return text.toString();
  }
}
