package org.lambdajs.engine.runtime.function;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;

/**
 * A function that Java code makes while a script runs, such as a promise's {@code resolve}. It is a
 * class with fields rather than a lambda, so that its state can be seen and copied.
 */
public abstract class NativeFunction extends JsFunction {
  private final String name;
  private final int length;

  protected NativeFunction(Realm realm, String name, int length) {
    this(realm, realm.intrinsic(Intrinsic.FUNCTION_PROTOTYPE), name, length);
  }

  protected NativeFunction(Realm realm, @Nullable JsObject prototype, String name, int length) {
    super(realm, prototype);
    realm.agent.chargeAllocation(Footprint.OBJECT);
    this.name = name;
    this.length = length;
  }

  @Override
  public abstract Object invoke(Object self, Object[] arguments);

  @Override
  protected void createOwnProperties() {
    putOwn("length", length, Attributes.CONFIGURABLE);
    putOwn("name", name, Attributes.CONFIGURABLE);
  }

  @Override
  public String sourceText() {
    return "function " + name + "() { [native code] }";
  }

  protected final String name() {
    return name;
  }

  protected final int length() {
    return length;
  }
}
