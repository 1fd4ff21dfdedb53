package org.lambdajs.engine.runtime.function;

import java.lang.invoke.MethodHandle;

/**
 * A call of Java from compiled code. Both handles take the receiver and the arguments as Items.
 *
 * @param test says, with no effect, whether {@code call} suits these values
 * @param call returns an Item, or an {@code int}, {@code double} or {@code boolean}
 */
public record DirectCall(MethodHandle test, MethodHandle call) {}
