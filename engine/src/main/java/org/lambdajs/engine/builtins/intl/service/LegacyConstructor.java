package org.lambdajs.engine.builtins.intl.service;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.BuiltinGroup;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Symbol;

/**
 * A constructor that old code calls on an object which inherits from its prototype, to make that
 * object a formatter. #legacy-constructor
 */
public final class LegacyConstructor extends NativeFunction {
  private final JsObject plain;

  private LegacyConstructor(Realm realm, String name, JsObject plain) {
    super(realm, name, 0);
    this.plain = plain;
  }

  public static JsObject create(Realm realm, String name, BuiltinGroup group) {
    return group
        .table()
        .install(realm, new LegacyConstructor(realm, name, group.constructor(realm)));
  }

  /** The formatter that such a call hid in the object, or else the object. */
  public static Object unwrap(Realm realm, Object self, Class<?> kind, Intrinsic constructor) {
    return self instanceof JsObject object
            && !IntlObject.has(object, kind)
            && Calls.ordinaryHasInstance(realm, realm.intrinsic(constructor), object)
        ? object.get(realm, hidingPlace(realm))
        : self;
  }

  private static Object hidingPlace(Realm realm) {
    Object symbol = realm.state(LegacyConstructor.class);
    if (symbol == null) {
      symbol = new Symbol("IntlLegacyConstructedSymbol");
      realm.setState(LegacyConstructor.class, symbol);
    }
    return symbol;
  }

  @Override
  public boolean isConstructor() {
    return true;
  }

  @Override
  public JsObject instantiate(JsObject newTarget, Object[] arguments) {
    return plain.instantiate(newTarget, arguments);
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    JsObject formatter = instantiate(this, arguments);
    if (self instanceof JsObject object && Calls.ordinaryHasInstance(realm, this, object)) {
      Properties.defineOrThrow(
          realm, object, hidingPlace(realm), PropertyDescriptor.data(formatter, Attributes.NONE));
      return object;
    }
    return formatter;
  }

  @Override
  public Recipe recipe(Capture capture) {
    return capture.intrinsic(this);
  }
}
