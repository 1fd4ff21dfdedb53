package org.lambdajs.engine.builtins.intl.service;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.NativeFunction;

/** The {@code format} or {@code compare} of one object, which can be passed on without it. */
public final class BoundMethod extends NativeFunction {
  /** Settings that have such a method. */
  public interface Target {
    Object apply(Realm realm, Object first, Object second);
  }

  private final Target target;

  BoundMethod(Realm realm, Target target, int length) {
    super(realm, "", length);
    this.target = target;
  }

  @Override
  public Object invoke(Object self, int count, Object a, Object b, Object c, Object d) {
    realm.agent.requireHeadroom();
    return target.apply(realm, a, b);
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    return call(self, CallArguments.at(arguments, 0), CallArguments.at(arguments, 1));
  }

  @Override
  public Recipe recipe(Capture capture) {
    Target settings = target;
    int arity = length();
    return Recipe.of(copy -> new BoundMethod(copy.realm, settings, arity));
  }
}
