package org.lambdajs.engine.runtime.function;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.ShapeTree;

/** A function written in a script. */
public sealed class Closure extends JsFunction {
  public final FunctionInstance instance;
  public final @Nullable Scope scope;

  /** For compiled code, which knows the kind and has noted that there are many closures. */
  public Closure(FunctionInstance instance, @Nullable Scope scope, @Nullable JsObject prototype) {
    super(instance.script.realm(), prototype);
    this.instance = instance;
    this.scope = scope;
  }

  public static Closure create(FunctionInstance instance, @Nullable Scope scope) {
    instance.script.realm().agent.chargeAllocation(Footprint.OBJECT);
    instance.noteClosure();
    FunctionKind kind = instance.info.kind();
    if (kind == FunctionKind.TOP_LEVEL) {
      // No script sees this one, so the realm needn't make Function.prototype for it.
      return new Closure(instance, scope, null);
    }
    JsObject prototype = instance.script.realm().intrinsic(kind.functionPrototype());
    return kind.isClassConstructor()
        ? new ClassConstructor(instance, scope, prototype)
        : new Closure(instance, scope, prototype);
  }

  public final FunctionInfo info() {
    return instance.info;
  }

  /** A class gets its {@code prototype} from the class definition. */
  @Override
  protected final void createOwnProperties() {
    FunctionKind kind = info().kind();
    putOwn("length", info().length(), Attributes.CONFIGURABLE);
    putOwn("name", info().name(), Attributes.CONFIGURABLE);
    if (kind == FunctionKind.ORDINARY) {
      JsObject instances = realm.newObject();
      instances.putOwn("constructor", this, Attributes.HIDDEN);
      putOwn("prototype", instances, Attributes.WRITABLE);
    } else if (kind.isGenerator()) {
      Intrinsic parent =
          kind == FunctionKind.GENERATOR
              ? Intrinsic.GENERATOR_PROTOTYPE
              : Intrinsic.ASYNC_GENERATOR_PROTOTYPE;
      putOwn("prototype", new JsObject(realm.intrinsic(parent)), Attributes.WRITABLE);
    }
  }

  @Override
  public final String sourceText() {
    realm.agent.chargeAllocation(Footprint.ofString(info().end() - info().start()));
    return info().source().text().substring(info().start(), info().end());
  }

  @Override
  public Object invoke(Object self, int count, Object a, Object b, Object c, Object d) {
    return runBody(self, count, a, b, c, d);
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    return runBody(self, arguments);
  }

  // Compiled code leaves the depth raised when it throws, so it is restored here for Java callers.
  private Object runBody(Object self, int count, Object a, Object b, Object c, Object d) {
    Agent agent = realm.agent;
    int depth = agent.stack.depth;
    agent.stack.progress++;
    try {
      return instance.executable.run(this, self, count, a, b, c, d);
    } finally {
      agent.stack.depth = depth;
    }
  }

  private Object runBody(Object self, Object[] arguments) {
    Agent agent = realm.agent;
    int depth = agent.stack.depth;
    agent.stack.progress++;
    try {
      return instance.executable.run(this, self, arguments);
    } finally {
      agent.stack.depth = depth;
    }
  }

  @Override
  public final boolean isConstructor() {
    return info().kind().isConstructor();
  }

  @Override
  public final JsObject instantiate(
      JsObject newTarget, int count, Object a, Object b, Object c, Object d) {
    if (info().kind() == FunctionKind.DERIVED_CONSTRUCTOR) {
      return derivedResult(runBody(newTarget, count, a, b, c, d));
    }
    JsObject created = allocate(newTarget);
    Object result = runBody(receiver(created, newTarget), count, a, b, c, d);
    return result instanceof JsObject replacement ? replacement : created;
  }

  @Override
  public final JsObject instantiate(JsObject newTarget, Object[] arguments) {
    if (info().kind() == FunctionKind.DERIVED_CONSTRUCTOR) {
      return derivedResult(runBody(newTarget, arguments));
    }
    JsObject created = allocate(newTarget);
    Object result = runBody(receiver(created, newTarget), arguments);
    return result instanceof JsObject replacement ? replacement : created;
  }

  /** The bytecode of a derived constructor returns its {@code this}, if set, for undefined. */
  public final JsObject derivedResult(Object result) {
    if (result instanceof JsObject object) {
      return object;
    }
    Realm caller = realm.orRunning();
    throw result == UNDEFINED
        ? caller.uninitialized("this")
        : caller.typeError("A derived constructor may only return an object or undefined");
  }

  /** What a base constructor receives as {@code this}. */
  public final Object receiver(JsObject created, JsObject newTarget) {
    return info().readsNewTarget() ? new Construction(created, newTarget) : created;
  }

  public final JsObject allocate(JsObject newTarget) {
    JsObject prototype = Calls.prototypeOf(realm, newTarget, Intrinsic.OBJECT_PROTOTYPE);
    Closure owner = newTarget instanceof Closure closure ? closure : this;
    ShapeTree shapes = owner.instanceShapes();
    realm.agent.chargeAllocation(Footprint.ofObject(shapes.capacity()));
    return shapes.allocate(prototype);
  }

  /** The shapes of the objects made with this function as new.target. */
  public final ShapeTree instanceShapes() {
    ShapeTree tree = info().instanceShapes();
    if (tree != null) {
      return tree;
    }
    int expected = 0;
    for (JsObject link = this; link instanceof Closure constructor; link = link.prototype) {
      expected += constructor.info().expectedProperties();
    }
    return info().startSlackTracking(expected);
  }

  /** A class of its own, so that calls of other functions need no check. */
  public static final class ClassConstructor extends Closure {
    ClassConstructor(FunctionInstance instance, @Nullable Scope scope, JsObject prototype) {
      super(instance, scope, prototype);
    }

    @Override
    public Object invoke(Object self, int count, Object a, Object b, Object c, Object d) {
      return invoke(self, CallArguments.NONE);
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      throw realm.typeError(
          "Class constructor " + info().name() + " cannot be invoked without 'new'");
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<FunctionInstance> function = capture.need(instance);
    Ref<Scope> outer = capture.need(scope);
    boolean isClass = this instanceof ClassConstructor;
    return Recipe.of(
        copy ->
            isClass
                ? new ClassConstructor(function.in(copy), outer.orNull(copy), copy.anyPrototype())
                : new Closure(function.in(copy), outer.orNull(copy), null));
  }
}
