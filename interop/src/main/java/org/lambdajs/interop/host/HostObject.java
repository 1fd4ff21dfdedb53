package org.lambdajs.interop.host;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.Spelling;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.function.DirectMethod;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.JsonSubstitute;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.access.Level;
import org.lambdajs.interop.access.MemberFilter;
import org.lambdajs.interop.convert.Coercion;
import org.lambdajs.interop.convert.ElementTypes;
import org.lambdajs.interop.cost.Holdings;
import org.lambdajs.interop.member.BeanProperty;
import org.lambdajs.interop.member.CallPlan;
import org.lambdajs.interop.member.ClassMembers;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.member.OverloadChoice;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.member.StrictReads;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.type.ValueClasses;
import org.lambdajs.interop.view.InterfaceView;

/** A Java object: its properties are its own, and its methods are as if inherited. */
public class HostObject extends JavaObject implements JsonSubstitute, ElementTypes.Holder {
  protected final Bridge bridge;

  private final HostClass hostClass;

  /** The one that gave the class and the shape. Another engine may run in this realm later. */
  private final @Nullable MemberFilter filter;

  private JavaType declared = JavaType.OBJECT;
  private @Nullable JavaType genericType;
  private @Nullable ElementTypes elementTypes;

  protected HostObject(Bridge bridge, Object target, Intrinsic prototype) {
    this(bridge, target, prototype, HostClass.of(target.getClass(), bridge.policy()));
  }

  HostObject(Bridge bridge, Object target, Intrinsic prototype, HostClass type) {
    super(type.shape, bridge.realm.intrinsic(prototype), target);
    this.bridge = bridge;

    this.hostClass = type;
    this.filter = bridge.policy().members();
  }

  public static HostObject wrap(Bridge bridge, Object target) {
    HostClass type = HostClass.of(target.getClass(), bridge.policy());
    return switch (type.sort) {
      case MAP -> new HostMap(bridge, target);
      case LIST -> new HostList(bridge, target, type);
      case STAGE -> new HostStage(bridge, (CompletionStage<?>) target);
      case FUNCTION -> new HostFunction(bridge, target);
      case TREE -> HostTree.of(bridge, target, false);
      case OTHER ->
          type.equalsByValue
              ? HostValueObject.of(bridge, target, type)
              : new HostObject(bridge, target, Intrinsic.OBJECT_PROTOTYPE, type);
    };
  }

  /** The wrapper that has the Java members of a value, or null. */
  static @Nullable HostObject behind(Object value) {
    if (value instanceof SubclassInstance instance) {
      return instance.inherited;
    }
    return value instanceof HostObject host ? host : null;
  }

  @Override
  public final String typeName() {
    return hostClass.name();
  }

  @Override
  public final ElementTypes elementTypes() {
    if (elementTypes == null) {
      elementTypes = new ElementTypes(this);
    }
    return elementTypes;
  }

  public final HostClass hostClass() {

    return hasCurrentShape() ? hostClass : hostClass.under(bridge.policy());
  }

  /** Whether what caches know of its shape holds for the engine that is running. */
  final boolean hasCurrentShape() {
    return filter == bridge.policy().members();
  }

  ClassMembers members() {
    return hostClass().instanceMembers();
  }

  @Override
  public final void noteDeclared(JavaType type) {
    if (type != JavaType.OBJECT
        && declared == JavaType.OBJECT
        && type.hasArguments()
        && !type.raw.isArray()) {
      declared = type;
      genericType = null;
      elementsTakenAsTheyAre = 0;
      elementTypes = null;
      forgetTypes();
    }
  }

  /** Drops what was derived from the declared type. */
  void forgetTypes() {}

  @Override
  public final JavaType declared() {
    return declared;
  }

  /** The object's class with its type arguments, or null when no declaration gave them. */
  final @Nullable JavaType genericType() {
    if (genericType == null && declared != JavaType.OBJECT) {
      genericType = declared.narrow(target.getClass());
    }
    return genericType;
  }

  @Override
  public final JavaType typeArgument(Class<?> owner, int index) {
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

  private CallPlan getterOf(BeanProperty property) {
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
    Object inherited = inherited(realm, key, receiver);
    if (inherited == UNDEFINED && key instanceof String name) {
      members().hidden().refuseReading(realm, name);
      if (bridge.rules().hasStrictReads
          && hostClass.sort == HostClass.Sort.OTHER
          && members().method(name) == null) {
        StrictReads.check(realm, hostClass, name, memberNames());
      }
    }
    return inherited;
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
        && hasCurrentShape()
        && !(bridge.realm.hasChangedBuiltins()
            && this instanceof HostList list
            && !list.hasUsualNames());
  }

  @Override
  public @Nullable DirectMember directMember(Object key, boolean portable) {
    if (!(key instanceof String name)
        || name.isEmpty()
        || !hasCurrentShape()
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
    OverloadChoice reading = OverloadChoice.ofGetter(getterOf(property), declared);
    return portable && !reading.outlivesEngine()
        ? null
        : new CachedGetter(name, property.level(), reading);
  }

  @Override
  public final @Nullable DirectMethod directSetter(Object key, boolean portable) {
    BeanProperty property =
        getClass() == HostObject.class || this instanceof HostValueObject ? property(key) : null;
    Overloads setter = property == null ? null : property.setter();
    return setter == null || !hasCurrentShape() || (portable && !hostClass.outlivesEngine)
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
    boolean isListed =
        property == null
            ? key instanceof String && members().hiddenData(bridge.policy()).contains(key)
            : isReadable(property) && property.enumerable();
    if (!isListed) {
      return null;
    }
    // Listing the keys must not run the getters.
    return PropertyDescriptor.accessor(
        new PropertyAccessor(this, key, false),
        property == null || property.setter() == null
            ? UNDEFINED
            : new PropertyAccessor(this, key, true),
        Attributes.ENUMERABLE | Attributes.CONFIGURABLE);
  }

  @Override
  public List<Object> ownKeys(Realm realm) {
    List<Object> keys = new ArrayList<>(members().hiddenData(bridge.policy()));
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
      members().hidden().refuseUnexposed(realm, key.toString());
      String name = Coercion.typeName(this);
      throw realm.typeError(
          property == null
              ? name
                  + " is a Java object, and has no property '"
                  + key
                  + "' to set"
                  + nearProperty(key)
              : "The property '"
                  + key
                  + "' of "
                  + name
                  + " is read-only"
                  + (hostClass().unexposed.isEmpty()
                      ? ""
                      : ", or lambdajs.expose leaves out its setter"));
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
    return ValueClasses.isValue(target) ? text() : null;
  }

  String text() {
    return JavaValues.text(this);
  }

  Object primitive(String hint) {
    return JavaValues.primitive(this, hint);
  }

  @Override
  public final int orderAgainst(Realm realm, Object other) {
    return ValueOrder.compare(realm, target, other);
  }

  @Override
  public final @Nullable String exactText() {
    return target instanceof BigDecimal ? text() : null;
  }

  @Override
  public final double timeValue() {
    return ValueOrder.wholeMillisOf(target);
  }

  @Override
  public final byte @Nullable [] copyOfBytes(Realm realm) {
    return JavaValues.copyOfBytes(realm, target);
  }

  /** Only the wrapper is new. What subclasses add to it follows from the Java object. */
  @Override
  public Recipe recipe(Capture capture) {
    InterfaceView.requireShareable(capture, target);
    // Java may hand the object over again, and must then find this wrapper.
    capture.keepReady();
    Object shared = target;
    JavaType type = declared;
    return Recipe.of(copy -> Bridge.of(copy).wrap(shared, type));
  }

  /** Comes when a script stores something in the target. */
  final void noteGrowth() {
    if (bridge.realm.agent.budget.heap != null) {
      Holdings.noteGrowth(bridge.realm, target);
    }
  }
}
