package org.lambdajs.engine.builtins.object;

import static org.lambdajs.engine.runtime.value.Conversions.toBoolean;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.object.Slots;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Descriptions;

/** Converts between property descriptors and the objects that stand for them in scripts. */
public final class Descriptors {
  private static final Shape DATA = shape("value", "writable");
  private static final Shape ACCESSOR = shape("get", "set");

  private Descriptors() {}

  private static Shape shape(String first, String second) {
    return ShapeTree.sized(4)
        .root()
        .with(first, Attributes.ALL)
        .with(second, Attributes.ALL)
        .with("enumerable", Attributes.ALL)
        .with("configurable", Attributes.ALL);
  }

  /** #sec-frompropertydescriptor, for a complete descriptor or none. */
  public static Object describe(Realm realm, @Nullable PropertyDescriptor descriptor) {
    if (descriptor == null) {
      return UNDEFINED;
    }
    boolean accessor = descriptor.isAccessor();
    realm.agent.chargeTemporary(Footprint.ofObject(4));
    JsObject object = new Slots.Of4(accessor ? ACCESSOR : DATA, realm.objectPrototype());
    Storage.writeSlot(object, 0, accessor ? descriptor.getter() : descriptor.value());
    Storage.writeSlot(object, 1, accessor ? descriptor.setter() : descriptor.isWritable());
    Storage.writeSlot(object, 2, descriptor.isEnumerable());
    Storage.writeSlot(object, 3, descriptor.isConfigurable());
    return object;
  }

  /** As {@link #describe}, leaving out the absent fields. */
  public static JsObject describePartial(Realm realm, PropertyDescriptor descriptor) {
    JsObject object = realm.newObject(4);
    putIf(descriptor.hasValue(), object, "value", descriptor.value());
    putIf(descriptor.hasWritable(), object, "writable", descriptor.isWritable());
    putIf(descriptor.hasGetter(), object, "get", descriptor.getter());
    putIf(descriptor.hasSetter(), object, "set", descriptor.setter());
    putIf(descriptor.hasEnumerable(), object, "enumerable", descriptor.isEnumerable());
    putIf(descriptor.hasConfigurable(), object, "configurable", descriptor.isConfigurable());
    return object;
  }

  private static void putIf(boolean present, JsObject object, String name, Object value) {
    if (present) {
      object.putOwn(name, value, Attributes.ALL);
    }
  }

  /** #sec-topropertydescriptor */
  public static PropertyDescriptor read(Realm realm, Object value) {
    if (!(value instanceof JsObject object)) {
      throw realm.typeError("Property description must be an object: " + Descriptions.of(value));
    }
    PropertyDescriptor result = PropertyDescriptor.EMPTY;
    result = readFlag(realm, object, "enumerable", Attributes.ENUMERABLE, result);
    result = readFlag(realm, object, "configurable", Attributes.CONFIGURABLE, result);
    if (object.hasProperty(realm, "value")) {
      result = result.withValue(object.get(realm, "value"));
    }
    result = readFlag(realm, object, "writable", Attributes.WRITABLE, result);
    if (object.hasProperty(realm, "get")) {
      result = result.withGetter(readFunction(realm, object, "get"));
    }
    if (object.hasProperty(realm, "set")) {
      result = result.withSetter(readFunction(realm, object, "set"));
    }
    if (result.isAccessor() && result.isData()) {
      throw realm.typeError(
          "Invalid property descriptor: it can have get and set, or value and writable, not both");
    }
    return result;
  }

  private static PropertyDescriptor readFlag(
      Realm realm, JsObject object, String name, int attribute, PropertyDescriptor others) {
    return object.hasProperty(realm, name)
        ? others.with(attribute, toBoolean(object.get(realm, name)))
        : others;
  }

  private static Object readFunction(Realm realm, JsObject object, String name) {
    Object function = object.get(realm, name);
    if (function != UNDEFINED && !Calls.isCallable(function)) {
      throw realm.typeError(
          "A descriptor's '" + name + "' must be a function: " + Descriptions.of(function));
    }
    return function;
  }
}
