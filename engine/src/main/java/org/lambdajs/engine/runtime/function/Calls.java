package org.lambdajs.engine.runtime.function;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Symbol;

/** The checks and look-ups around calling and constructing. */
public final class Calls {
  private Calls() {}

  /** An object that stands for another function, and so has that function's realm. */
  public interface Forwarding {
    /** Throws when there is no target any more. */
    JsObject forwardingTarget(Realm realm);
  }

  public static boolean isCallable(Object value) {
    return value instanceof JsObject object && object.isCallable();
  }

  public static boolean isConstructor(Object value) {
    return value instanceof JsObject object && object.isConstructor();
  }

  public static JsObject callable(Realm realm, Object value) {
    if (value instanceof JsObject object && object.isCallable()) {
      return object;
    }
    throw realm.typeError(Descriptions.of(value) + " is not a function");
  }

  /** As above, with the source text of the callee for the message. */
  public static JsObject callable(Realm realm, Object value, Object text) {
    if (value instanceof JsObject object && object.isCallable()) {
      return object;
    }
    throw realm.typeError(text + " is not a function");
  }

  /** What a call instruction calls: the value, or else the host's method of that name. */
  public static JsObject callee(Realm realm, Object value, Object self, Object text) {
    if (value instanceof JsFunction function) {
      return function;
    }
    if (value instanceof DirectMethod method) {
      return callee(realm, method.valueFor(realm, self), self, text);
    }
    return value instanceof JsObject object && object.isCallable()
        ? object
        : hostMethod(realm, self, text.toString());
  }

  private static JsObject hostMethod(Realm realm, Object self, String text) {
    // The text ends in .name or in ["name"].
    boolean quoted = text.endsWith("\"]");
    int start = quoted ? text.lastIndexOf('"', text.length() - 3) : text.lastIndexOf('.');
    String name = text.substring(start + 1, text.length() - (quoted ? 2 : 0));
    JsObject method = start < 0 ? null : realm.agent.host.findMethod(self, name);
    if (method != null) {
      return method;
    }
    ThrownValue failure = realm.typeError(text + " is not a function");
    failure.receiver = self;
    throw failure;
  }

  public static JsObject constructor(Realm realm, Object value) {
    if (value instanceof JsObject object && object.isConstructor()) {
      return object;
    }
    throw realm.typeError(Descriptions.of(value) + " is not a constructor");
  }

  public static JsObject constructor(Realm realm, Object value, Object text) {
    if (value instanceof JsObject object && object.isConstructor()) {
      return object;
    }
    throw realm.typeError(text + " is not a constructor");
  }

  /** The new.target of a built-in constructor that can't be called as a function. */
  public static JsObject requireNew(Realm realm, Object newTarget, String name) {
    if (newTarget instanceof JsObject target) {
      return target;
    }
    throw realm.typeError("Constructor " + name + " requires 'new'");
  }

  /** #sec-getfunctionrealm */
  public static Realm realmOf(Realm current, JsObject function) {
    JsObject link = function;
    while (true) {
      current.agent.charge(1);
      if (link instanceof BoundFunction bound) {
        link = bound.target;
      } else if (link instanceof Forwarding forwarding) {
        link = forwarding.forwardingTarget(current);
      } else {
        return link instanceof JsFunction owned ? owned.realm : current;
      }
    }
  }

  /** The prototype for a new instance of a built-in, which this charges for. */
  public static JsObject prototypeFor(Realm realm, JsObject newTarget, Intrinsic fallback) {
    realm.agent.chargeAllocation(Footprint.BUILT_IN);
    // Its empty tables, if it has any.
    realm.agent.noteAllocation(Footprint.OBJECT);
    return prototypeOf(realm, newTarget, fallback);
  }

  /** #sec-getprototypefromconstructor */
  static JsObject prototypeOf(Realm realm, JsObject newTarget, Intrinsic fallback) {
    return newTarget.get(realm, "prototype") instanceof JsObject prototype
        ? prototype
        : realmOf(realm, newTarget).intrinsic(fallback);
  }

  /** #sec-speciesconstructor */
  public static JsObject speciesConstructor(Realm realm, JsObject object, Intrinsic fallback) {
    Object constructor = object.get(realm, "constructor");
    if (constructor == UNDEFINED) {
      return realm.intrinsic(fallback);
    }
    if (!(constructor instanceof JsObject holder)) {
      throw realm.typeError("The .constructor property is not an object");
    }
    Object species = holder.get(realm, Symbol.SPECIES);
    return Root.isNullish(species) ? realm.intrinsic(fallback) : constructor(realm, species);
  }

  /** #sec-instanceofoperator */
  public static boolean instanceOf(Realm realm, Object value, Object target) {
    if (!(target instanceof JsObject constructor)) {
      throw realm.typeError("Right-hand side of 'instanceof' is not an object");
    }
    JsObject handler = Properties.getMethod(realm, constructor, Symbol.HAS_INSTANCE);
    if (handler != null) {
      return Conversions.toBoolean(handler.call(constructor, value));
    }
    if (!constructor.isCallable()) {
      throw realm.typeError("Right-hand side of 'instanceof' is not callable");
    }
    return ordinaryHasInstance(realm, constructor, value);
  }

  /** #sec-ordinaryhasinstance */
  public static boolean ordinaryHasInstance(Realm realm, Object constructor, Object value) {
    if (constructor instanceof BoundFunction bound) {
      return instanceOf(realm, value, bound.target);
    }
    if (!isCallable(constructor) || !(value instanceof JsObject)) {
      return false;
    }
    Object prototype = ((JsObject) constructor).get(realm, "prototype");
    if (!(prototype instanceof JsObject)) {
      throw realm.typeError(
          "Function has non-object prototype " + Descriptions.of(prototype) + " in instanceof");
    }
    return inheritsFrom(realm, value, prototype);
  }

  public static boolean inheritsFrom(Realm realm, Object value, Object prototype) {
    JsObject link = value instanceof JsObject object ? object : null;
    while (link != null) {
      realm.agent.charge(1);
      link = link instanceof ExoticObject ? link.getPrototypeOf(realm) : link.prototype;
      if (link == prototype) {
        return true;
      }
    }
    return false;
  }
}
