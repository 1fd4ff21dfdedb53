package org.lambdajs.engine.runtime.builtin;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.FirstUse;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.object.Accessor;
import org.lambdajs.engine.runtime.object.JsObject;

/** One property of a built-in object, which every realm creates for itself. */
public abstract class Member {
  private final Object key;
  private final int attributes;

  protected Member(Object key, int attributes) {
    this.key = key;
    this.attributes = attributes;
  }

  public final Object key() {
    return key;
  }

  public final int attributes() {
    return attributes;
  }

  /** The value or {@code Accessor} to store. */
  public abstract Object create(Realm realm);

  /** A primitive, or another intrinsic. */
  public static Member constant(Object key, int attributes, Object value) {
    return new Constant(key, attributes, value);
  }

  /** A member that a generated table refers to by number. */
  public static final class Generated extends Member {
    /** What the number stands for. */
    public enum Kind {
      FUNCTION,
      SHARED_FUNCTION,
      GETTER,
      /** The setter has the next number. */
      GETTER_AND_SETTER,
      VALUE
    }

    private final BuiltinGroup group;
    private final Kind kind;
    private final int id;
    private final FirstUse firstUse = new FirstUse();

    public Generated(Object key, int attributes, BuiltinGroup group, Kind kind, int id) {
      super(key, attributes);
      this.group = group;
      this.kind = kind;
      this.id = id;
    }

    @Nullable BuiltinMethod method() {
      return kind == Kind.FUNCTION || kind == Kind.SHARED_FUNCTION ? group.method(id) : null;
    }

    @Override
    public Object create(Realm realm) {
      realm.agent.requireHeadroom();
      firstUse.expect(realm.agent);
      if (kind == Kind.VALUE) {
        return group.call(id, realm, UNDEFINED, CallArguments.NONE);
      }
      if (kind == Kind.SHARED_FUNCTION) {
        return group.sharedFunction(realm, id);
      }
      JsObject function = group.newFunction(realm, id);
      if (kind == Kind.FUNCTION) {
        return function;
      }
      return new Accessor(function, kind == Kind.GETTER ? null : group.newFunction(realm, id + 1));
    }
  }

  private static final class Constant extends Member {
    private final Object value;

    Constant(Object key, int attributes, Object value) {
      super(key, attributes);
      this.value = value;
    }

    @Override
    public Object create(Realm realm) {
      return value instanceof Intrinsic id ? realm.intrinsic(id) : value;
    }
  }
}
