package org.lambdajs.engine.runtime.function;

import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * A function of the host, which offers compiled code a direct way to Java. The handle checks its
 * own arguments and takes the generic way for others, so it needs no guard in front. It holds a
 * realm and the host's classes, so only bound code may keep one.
 */
public interface Linkable {
  /**
   * For a call instruction that called this function: {@code (Realm, text, callee, self,
   * arguments...)result} with {@code count} arguments; or null. All but the realm are {@code
   * Object}, and the first four are those of {@link Calls#callee}.
   */
  @Nullable MethodHandle linkCall(int count);
}
