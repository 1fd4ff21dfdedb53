package org.lambdajs.engine.runtime.function;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.BuiltinFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;

/**
 * The arguments of one call. A function that only counts, indexes or forwards {@code arguments}
 * works on this, and makes the real object only if something could tell the difference.
 */
public final class CallArguments {
  public static final Object[] NONE = {};

  /** Never changed. */
  public final Object[] values;

  public @Nullable JsObject object;

  public CallArguments(Object[] values) {
    this.values = values;
  }

  public static Object[] pack(int count, Object a, Object b, Object c, Object d) {
    return switch (count) {
      case 0 -> NONE;
      case 1 -> new Object[] {a};
      case 2 -> new Object[] {a, b};
      case 3 -> new Object[] {a, b, c};
      default -> new Object[] {a, b, c, d};
    };
  }

  public static Object at(Object[] arguments, int index) {
    return index < arguments.length ? arguments[index] : UNDEFINED;
  }

  public static Object[] from(Object[] arguments, int start) {
    if (start >= arguments.length) {
      return NONE;
    }
    return start == 0 ? arguments : Arrays.copyOfRange(arguments, start, arguments.length);
  }

  public Object length(Closure callee) {
    return object == null ? (Object) values.length : object.get(callee.realm, "length");
  }

  public Object get(Closure callee, Object key) {
    if (object == null && key instanceof Integer index && index >= 0 && index < values.length) {
      return values[index];
    }
    return Properties.getElement(callee.realm, materialize(callee), key);
  }

  /** Runs {@code target.apply(self, arguments)}, whatever {@code apply} turned out to be. */
  public Object forward(Closure callee, Object apply, Object target, Object self) {
    Realm realm = callee.realm;
    if (object == null && BuiltinFunction.is(apply, BuiltinFunction.APPLY)) {
      return Calls.callable(realm, target).invoke(self, values);
    }
    return Calls.callable(realm, apply, "apply").call(target, self, materialize(callee));
  }

  /** Makes the object, which the function uses from then on. */
  public JsObject materialize(Closure callee) {
    if (object == null) {
      object = ArgumentsObject.unmapped(callee, values, !callee.info().isStrict());
    }
    return object;
  }
}
