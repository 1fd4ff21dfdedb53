package org.lambdajs.interop.host;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.error.Spelling;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.function.DirectMethod;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.HostValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.JsonSubstitute;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.WrapperCache;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.access.Level;
import org.lambdajs.interop.convert.Coercion;
import org.lambdajs.interop.convert.JavaType;
import org.lambdajs.interop.member.BeanProperty;
import org.lambdajs.interop.member.Decision;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.member.Members;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.member.Plan;

/** A Java object: its properties are its own, and its methods are as if inherited. */
public class HostObject extends ExoticObject
    implements WrapperCache.Wrapper, JsonSubstitute, HostValue {
  public final Object target;
  protected final Bridge bridge;

  private final HostClass hostClass;
  private JavaType declared = JavaType.OBJECT;
  private @Nullable JavaType genericType;

  protected HostObject(Bridge bridge, Object target, Intrinsic prototype) {
    this(bridge, target, prototype, HostClass.of(target.getClass()));
  }

  HostObject(Bridge bridge, Object target, Intrinsic prototype, HostClass type) {
    super(type.shape, bridge.realm.intrinsic(prototype));
    this.bridge = bridge;
    this.target = target;
    this.hostClass = type;
  }

  public static HostObject wrap(Bridge bridge, Object target) {
    HostClass type = HostClass.of(target.getClass());
    return switch (type.sort) {
      case MAP -> new HostMap(bridge, target);
      case LIST -> new HostList(bridge, target, type);
      case STAGE -> new HostStage(bridge, (CompletionStage<?>) target);
      case FUNCTION -> new HostFunction(bridge, target, requireNonNull(type.functionalName()));
      case PLAIN -> new HostObject(bridge, target, Intrinsic.OBJECT_PROTOTYPE, type);
    };
  }

  @Override
  public final Object wrapped() {
    return target;
  }

  @Override
  public final Object hostValue() {
    return target;
  }

  public final HostClass hostClass() {

    return hostClass;
  }

  Members members() {
    return hostClass().instanceMembers();
  }

  /** Takes what a field or method that gave this object says of its type arguments. */
  public final void noteDeclared(JavaType type) {
    if (type != JavaType.OBJECT
        && declared == JavaType.OBJECT
        && type.hasArguments()
        && !type.raw.isArray()) {
      declared = type;
      genericType = null;
      forgetTypes();
    }
  }

  /** Drops what was derived from the declared type. */
  void forgetTypes() {}

  final JavaType declared() {
    return declared;
  }

  /** The object's class with its type arguments, or null when no declaration gave them. */
  final @Nullable JavaType genericType() {
    if (genericType == null && declared != JavaType.OBJECT) {
      genericType = declared.narrow(target.getClass());
    }
    return genericType;
  }

  /** What this object's type gives to a type parameter of one of its interfaces. */
  final JavaType typeArgument(Class<?> owner, int index) {
    if (owner.isAssignableFrom(declared.raw)) {
      return declared.argument(owner, index);
    }
    Class<?> type = target.getClass();
    return JdkGuard.isJdk(type) ? JavaType.OBJECT : JavaType.of(type).argument(owner, index);
  }

  final RuntimeException failure(RuntimeException exception) {
    return JavaExceptions.toScript(bridge, exception);
  }

  private @Nullable BeanProperty property(Object key) {
    return key instanceof String name ? members().property(name) : null;
  }

  private boolean isReadable(@Nullable BeanProperty property) {
    return property != null
        && property.getter() != null
        && bridge.policy().allows(property.level());
  }

  private Plan getterOf(BeanProperty property) {
    return requireNonNull(property.getter()).plan(genericType());
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    BeanProperty property = property(key);
    if (property != null && isReadable(property)) {
      return getterOf(property).read(bridge, target);
    }
    if (property != null && property.enumerable() && property.level() == Level.OBJECTS) {
      throw AccessPolicy.refusal(realm, Level.OBJECTS, hostClass().name() + "." + key);
    }
    Object method = method(key);
    if (method != null) {
      return method;
    }
    // As undefined, a forgotten export would give wrong results in silence.
    if (key instanceof String name && members().isHiddenByModule(name)) {
      throw unexported(realm, name);
    }
    return inherited(realm, key, receiver);
  }

  private RuntimeException unexported(Realm realm, String member) {
    Class<?> type = hostClass.type;
    return realm.typeError(
        hostClass.name()
            + "."
            + member
            + " is not open to scripts; add 'exports "
            + type.getPackageName()
            + ";' to the module "
            + type.getModule().getName());
  }

  final Object inherited(Realm realm, Object key, Object receiver) {
    return requireNonNull(prototype).get(realm, key, receiver);
  }

  /** An open Java method, or what makes the object take part in a protocol of the language. */
  @Nullable Object method(Object key) {
    Overloads overloads =
        key instanceof String name && !name.isEmpty() ? members().method(name) : null;
    return overloads != null && bridge.policy().allows(overloads.level)
        ? HostMethod.of(bridge, overloads)
        : Protocols.find(this, key);
  }

  /** Whether a name that has a Java member of this level means that member now. */
  final boolean shows(Level level) {
    return bridge.policy().allows(level)
        && !(bridge.realm.hasChangedBuiltins()
            && this instanceof HostList list
            && !list.hasUsualNames());
  }

  @Override
  public @Nullable DirectMember directMember(Object key, boolean portable) {
    if (!(key instanceof String name)
        || name.isEmpty()
        || (portable && !hostClass.outlivesEngine)) {
      return null;
    }
    BeanProperty property = property(name);
    if (property == null) {
      Overloads overloads = members().method(name);
      return overloads != null && shows(overloads.level)
          ? new CachedMethod(name, overloads, portable)
          : null;
    }
    if (!isReadable(property)) {
      return null;
    }
    Decision reading = Decision.ofGetter(getterOf(property), declared);
    return portable && !reading.outlivesEngine()
        ? null
        : new CachedGetter(name, property.level(), reading);
  }

  @Override
  public final @Nullable DirectMethod directSetter(Object key, boolean portable) {
    BeanProperty property = getClass() == HostObject.class ? property(key) : null;
    Overloads setter = property == null ? null : property.setter();
    return setter == null || (portable && !hostClass.outlivesEngine)
        ? null
        : new CachedSetter((String) key, setter, portable);
  }

  @Override
  public boolean hasProperty(Realm realm, Object key) {
    return super.hasProperty(realm, key) || isReadable(property(key)) || method(key) != null;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    BeanProperty property = property(key);
    if (property == null || !isReadable(property) || !property.enumerable()) {
      return null;
    }
    // Listing the keys must not run the getters.
    return PropertyDescriptor.accessor(
        new Access(key, false),
        property.setter() == null ? UNDEFINED : new Access(key, true),
        Attributes.ENUMERABLE | Attributes.CONFIGURABLE);
  }

  /** The getter or the setter in a property's descriptor. */
  private final class Access extends NativeFunction {
    private final Object key;
    private final boolean writes;

    Access(Object key, boolean writes) {
      super(bridge.realm, key.toString(), writes ? 1 : 0);
      this.key = key;
      this.writes = writes;
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      if (!writes) {
        return HostObject.this.get(realm, key);
      }
      assign(realm, key, CallArguments.at(arguments, 0));
      return UNDEFINED;
    }

    @Override
    public Recipe recipe(Capture capture) {
      Ref<HostObject> owner = capture.need(HostObject.this);
      Object property = key;
      boolean isSetter = writes;
      return Recipe.of(copy -> owner.in(copy).new Access(property, isSetter));
    }
  }

  @Override
  public List<Object> ownKeys(Realm realm) {
    List<Object> keys = new ArrayList<>();
    for (Map.Entry<String, BeanProperty> entry : members().properties().entrySet()) {
      if (entry.getValue().enumerable() && isReadable(entry.getValue())) {
        keys.add(entry.getKey());
      }
    }
    return keys;
  }

  /** The Java properties and methods that are open to scripts. Listing them runs none. */
  public final List<String> memberNames() {
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, BeanProperty> entry : members().properties().entrySet()) {
      if (isReadable(entry.getValue())) {
        names.add(entry.getKey());
      }
    }
    for (Map.Entry<String, Overloads> entry : members().methods().entrySet()) {
      if (!entry.getKey().isEmpty() && bridge.policy().allows(entry.getValue().level)) {
        names.add(entry.getKey());
      }
    }
    return names;
  }

  @Override
  public final boolean set(Realm realm, Object key, Object value, Object receiver) {
    if (receiver != this) {
      return setOnReceiver(realm, key, value, receiver);
    }
    assign(realm, key, value);
    return true;
  }

  /** Throws even in sloppy code, where a misspelt name would otherwise lose the value silently. */
  void assign(Realm realm, Object key, Object value) {
    BeanProperty property = property(key);
    Overloads setter = property == null ? null : property.setter();
    if (setter == null) {
      String name = Coercion.typeName(this);
      throw realm.typeError(
          property == null
              ? name
                  + " is a Java object, and has no property '"
                  + key
                  + "' to set"
                  + nearProperty(key)
              : "The property '" + key + "' of " + name + " is read-only");
    }
    setter.call(bridge, target, genericType(), new Object[] {value});
  }

  private String nearProperty(Object key) {
    String meant = Spelling.nearest(key.toString(), members().properties().keySet());
    return meant != null && isReadable(property(meant)) ? " (did you mean '" + meant + "'?)" : "";
  }

  @Override
  public final boolean defineOwnProperty(Realm realm, Object key, PropertyDescriptor descriptor) {
    boolean restricts =
        (descriptor.hasWritable() && !descriptor.isWritable())
            || (descriptor.hasEnumerable() && !descriptor.isEnumerable())
            || (descriptor.hasConfigurable() && !descriptor.isConfigurable());
    if (restricts || !descriptor.hasValue()) {
      return false;
    }
    assign(realm, key, descriptor.value());
    return true;
  }

  @Override
  public boolean delete(Realm realm, Object key) {
    return property(key) == null;
  }

  @Override
  public final boolean preventExtensions(Realm realm) {
    return false;
  }

  @Override
  public final boolean setPrototypeOf(Realm realm, @Nullable JsObject newPrototype) {
    return newPrototype == prototype;
  }

  @Override
  public Object jsonValue(Realm realm) {
    return JavaValues.json(this);
  }

  @Override
  public @Nullable String valueText() {
    return JavaValues.isValue(target) ? JavaValues.text(this) : null;
  }

  /** Only the wrapper is new. What subclasses add to it follows from the Java object. */
  @Override
  public Recipe recipe(Capture capture) {
    Bridge.requireShareable(capture, target);
    // Java may hand the object over again, and must then find this wrapper.
    capture.keepReady();
    Object shared = target;
    JavaType type = declared;
    return Recipe.of(copy -> Bridge.of(copy).toScript(shared, type));
  }
}
