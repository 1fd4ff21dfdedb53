package org.lambdajs.interop.host;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.JsonSubstitute;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.convert.ElementTypes;
import org.lambdajs.interop.member.BeanProperty;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.type.JavaType;

/**
 * An instance of a script's class that extends a Java type. It has the script's fields and
 * prototype, and its Java object's members behind them.
 */
public final class SubclassInstance extends JavaObject
    implements JsonSubstitute, ElementTypes.Holder {
  private static final Shape ROOT = ShapeTree.fixed(0).root();

  /** The Java object as any other of its class would be seen. */
  public final HostObject inherited;

  private final JsObject fields = new JsObject(null);

  public SubclassInstance(Bridge bridge, Object target, JsObject prototype) {
    super(ROOT, prototype, target);
    this.inherited = HostObject.wrap(bridge, target);
  }

  /** Whether a key is an element of the Java object, or a property that Java's own setter keeps. */
  public boolean isKeptByJava(Realm realm, Object key, Predicate<String> isOverridden) {
    if (isArray(realm) && (key instanceof Integer || key.equals("length"))) {
      return true;
    }
    BeanProperty property =
        key instanceof String name && !inherited.isKeyed()
            ? inherited.members().property(name)
            : null;
    Overloads setter = property == null ? null : property.setter();
    return property != null
        && setter != null
        && !isOverridden.test(setter.name)
        && !(property.getter() != null && isOverridden.test(property.getter().name()));
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    return (fields.hasOwnProperty(realm, key) || prototype == null ? fields : prototype)
        .get(realm, key, receiver);
  }

  @Override
  public boolean set(Realm realm, Object key, Object value, Object receiver) {
    return (fields.hasOwnProperty(realm, key) || prototype == null ? fields : prototype)
        .set(realm, key, value, receiver);
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    PropertyDescriptor field = fields.getOwnProperty(realm, key);
    return field != null ? field : inherited.getOwnProperty(realm, key);
  }

  @Override
  public boolean hasProperty(Realm realm, Object key) {
    return super.hasProperty(realm, key) || inherited.hasProperty(realm, key);
  }

  @Override
  public boolean defineOwnProperty(Realm realm, Object key, PropertyDescriptor descriptor) {
    return fields.defineOwnProperty(realm, key, descriptor);
  }

  @Override
  public boolean delete(Realm realm, Object key) {
    return (fields.hasOwnProperty(realm, key) ? fields : inherited).delete(realm, key);
  }

  @Override
  public List<Object> ownKeys(Realm realm) {
    Set<Object> keys = new LinkedHashSet<>(inherited.ownKeys(realm));
    keys.addAll(fields.ownKeys(realm));
    return new ArrayList<>(keys);
  }

  @Override
  public boolean preventExtensions(Realm realm) {
    return false;
  }

  @Override
  public boolean isArray(Realm realm) {
    return inherited.isArray(realm);
  }

  @Override
  public boolean splice(Realm realm, long start, long count, Object[] items) {
    return inherited.splice(realm, start, count, items);
  }

  @Override
  public Object jsonValue(Realm realm) {
    Object json =
        get(realm, "toJSON") instanceof JsObject method && method.isCallable()
            ? method.call(this)
            : inherited.jsonValue(realm);
    return json == inherited ? this : json;
  }

  @Override
  public String typeName() {
    return inherited.typeName();
  }

  @Override
  public JavaType declared() {
    return inherited.declared();
  }

  @Override
  public void noteDeclared(JavaType type) {
    inherited.noteDeclared(type);
  }

  @Override
  public JavaType typeArgument(Class<?> owner, int index) {
    return inherited.typeArgument(owner, index);
  }

  @Override
  public ElementTypes elementTypes() {
    return inherited.elementTypes();
  }

  @Override
  public Recipe recipe(Capture capture) {
    throw capture.refusal("a Java object that a script implements");
  }
}
