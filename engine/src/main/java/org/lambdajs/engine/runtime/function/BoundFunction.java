package org.lambdajs.engine.runtime.function;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.object.JsObject;

/** The result of {@code bind}, which defines its {@code length} and {@code name}. */
public final class BoundFunction extends JsFunction {
  public final JsObject target;
  private final Object boundThis;
  private final Object[] boundArguments;

  public BoundFunction(
      Realm realm,
      @Nullable JsObject prototype,
      JsObject target,
      Object boundThis,
      Object[] boundArguments) {
    super(realm, prototype);
    realm.agent.chargeAllocation(Footprint.BUILT_IN + Footprint.ofObject(boundArguments.length));
    this.target = target;
    this.boundThis = boundThis;
    this.boundArguments = boundArguments;
  }

  @Override
  protected void createOwnProperties() {}

  @Override
  public String sourceText() {
    return "function () { [native code] }";
  }

  @Override
  public Object invoke(Object self, int count, Object a, Object b, Object c, Object d) {
    realm.agent.charge(1);
    Object[] bound = boundArguments;
    if (bound.length == 0) {
      return target.invoke(boundThis, count, a, b, c, d);
    }
    if (bound.length == 1 && count <= 3) {
      return target.invoke(boundThis, count + 1, bound[0], a, b, c);
    }
    if (bound.length == 2 && count <= 2) {
      return target.invoke(boundThis, count + 2, bound[0], bound[1], a, b);
    }
    return invoke(self, CallArguments.pack(count, a, b, c, d));
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    return target.invoke(boundThis, withBound(arguments));
  }

  @Override
  public boolean isConstructor() {
    return target.isConstructor();
  }

  @Override
  public JsObject instantiate(JsObject newTarget, Object[] arguments) {
    return target.instantiate(newTarget == this ? target : newTarget, withBound(arguments));
  }

  private Object[] withBound(Object[] arguments) {
    if (boundArguments.length + arguments.length > Tuning.MAX_ARGUMENTS) {
      throw realm.rangeError("Too many arguments: the limit is " + Tuning.MAX_ARGUMENTS);
    }
    realm.agent.chargeAllocation((long) (boundArguments.length + arguments.length) * Integer.BYTES);
    Object[] all = Arrays.copyOf(boundArguments, boundArguments.length + arguments.length);
    System.arraycopy(arguments, 0, all, boundArguments.length, arguments.length);
    return all;
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<JsObject> function = capture.via("bound function").need(target);
    Object receiver = capture.via("bound this").needItem(boundThis);
    Object[] leading = new Object[boundArguments.length];
    for (int i = 0; i < leading.length; i++) {
      leading[i] = capture.via("bound argument").needItem(boundArguments[i]);
    }
    return Recipe.of(
        copy ->
            new BoundFunction(
                copy.realm, null, function.in(copy), copy.item(receiver), copy.items(leading)));
  }
}
