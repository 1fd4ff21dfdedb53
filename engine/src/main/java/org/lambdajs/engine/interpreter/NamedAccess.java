package org.lambdajs.engine.interpreter;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.interpreter.feedback.Access;
import org.lambdajs.engine.interpreter.feedback.Profile;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PrivateMembers;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Root;

/**
 * The instructions for named and private properties, through their inline caches. Compiled code
 * calls them where it can't guess.
 */
public final class NamedAccess {
  private NamedAccess() {}

  /** The receiver differs from the base for {@code super.name}. */
  public static Object get(
      InterpretedFunction function, int pc, Object base, Object name, Object receiver) {
    return read(function, pc, base, name, receiver, false);
  }

  /** Reads the callee of a call, which may be a {@link DirectMethod}. */
  public static Object getMethod(InterpretedFunction function, int pc, Object base, Object name) {
    return read(function, pc, base, name, base, true);
  }

  private static Object read(
      InterpretedFunction function,
      int pc,
      Object base,
      Object name,
      Object receiver,
      boolean forCall) {
    Realm realm = function.realm;
    Profile profile = function.profile;
    if (profile == null) {
      return Properties.getSuper(realm, base, name, receiver);
    }
    JsObject holder = base instanceof JsObject object ? object : primitiveHolder(realm, base, name);
    Access access =
        holder == null ? null : profile.propertySite(pc).find(Access.Purpose.GET, holder, name);
    profile.record(pc, 0, Seen.typeOf(base));
    Object value;
    if (holder == null || access == null) {
      value = Properties.getSuper(realm, base, name, receiver);
    } else {
      value =
          forCall ? access.getMethod(realm, holder, receiver) : access.get(realm, holder, receiver);
    }
    profile.recordOutcome(pc, Seen.typeOf(value));
    return value;
  }

  private static @Nullable JsObject primitiveHolder(Realm realm, Object base, Object name) {
    return base instanceof Root || "length".equals(name)
        ? null
        : Conversions.prototypeOfPrimitive(realm, base);
  }

  public static void set(
      InterpretedFunction function,
      int pc,
      Object base,
      Object name,
      Object value,
      boolean strict) {
    Access access = findForStore(function, pc, Access.Purpose.SET, base, name, value);
    if (access == null) {
      Properties.setNamed(function.realm, base, name, value, strict);
    } else if (!access.set(function.realm, (JsObject) base, value) && strict) {
      throw Properties.cannotAssign(function.realm, base, name);
    }
  }

  public static void define(
      InterpretedFunction function, int pc, Object base, Object name, Object value) {
    JsObject object = (JsObject) base;
    Access access = findForStore(function, pc, Access.Purpose.DEFINE, base, name, value);
    if (access != null) {
      access.set(function.realm, object, value);
    } else if (object.isOrdinaryFor(name)
        && object.shape.isExtensible()
        && Storage.attributes(object, name) < 0) {
      object.putOwn(name, value, Attributes.ALL);
    } else {
      Properties.createOrThrow(function.realm, object, name, value);
    }
  }

  public static Object getPrivate(InterpretedFunction function, int pc, Object base, Object name) {
    Profile profile = function.profile;
    Access access =
        profile != null && base instanceof JsObject object
            ? profile.propertySite(pc).find(Access.Purpose.GET_PRIVATE, object, name)
            : null;
    Object value =
        access != null
            ? access.get(function.realm, (JsObject) base, base)
            : PrivateMembers.get(function.realm, base, name);
    if (profile != null) {
      profile.record(pc, Seen.typeOf(value), Seen.typeOf(base));
    }
    return value;
  }

  public static void setPrivate(
      InterpretedFunction function, int pc, Object base, Object name, Object value) {
    Access access = findForStore(function, pc, Access.Purpose.SET_PRIVATE, base, name, value);
    if (access == null) {
      PrivateMembers.set(function.realm, base, name, value);
    } else {
      access.set(function.realm, (JsObject) base, value);
    }
  }

  public static void definePrivate(
      InterpretedFunction function, int pc, Object base, Object name, Object value) {
    Access access = findForStore(function, pc, Access.Purpose.DEFINE_PRIVATE, base, name, value);
    if (access == null) {
      PrivateMembers.define(function.realm, base, name, value);
    } else {
      access.set(function.realm, (JsObject) base, value);
    }
  }

  private static @Nullable Access findForStore(
      InterpretedFunction function,
      int pc,
      Access.Purpose purpose,
      Object base,
      Object name,
      Object value) {
    Profile profile = function.profile;
    if (profile == null) {
      return null;
    }
    profile.record(pc, Seen.typeOf(value), Seen.typeOf(base));
    Access access =
        base instanceof JsObject object
            ? profile.propertySite(pc).find(purpose, object, name)
            : null;
    if (access != null
        && access.kind == Access.Kind.ADD
        && access.slot() >= ShapeTree.MAX_INLINE_SLOTS) {
      function.realm.agent.chargeAllocation(Footprint.OVERFLOW_SLOT);
    }
    return access;
  }
}
