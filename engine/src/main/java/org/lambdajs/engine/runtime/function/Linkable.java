package org.lambdajs.engine.runtime.function;

import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * An object of the host, which offers compiled code a direct way to its Java members. A handle
 * checks its own arguments and takes the generic way for others, so it needs no guard in front. It
 * holds the host's classes, so only bound code may keep one.
 */
public interface Linkable {
  /** What a profile keeps in place of this object, so that it holds none of the host's data. */
  default @Nullable Linkable sample() {
    return this;
  }

  /** For reading {@code key} from objects like this one: {@code (Realm, base)value}; or null. */
  default @Nullable MethodHandle linkGet(Object key) {
    return null;
  }

  /**
   * For a call instruction that called this function: {@code (Realm, text, callee, self,
   * arguments...)result} with {@code count} arguments; or null. All but the realm are {@code
   * Object}, and the first four are those of {@link Calls#callee}.
   */
  default @Nullable MethodHandle linkCall(int count) {
    return null;
  }
}
