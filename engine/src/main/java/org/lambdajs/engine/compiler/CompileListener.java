package org.lambdajs.engine.compiler;

import org.jspecify.annotations.Nullable;

/** Hears why code was compiled, and why it was left or dropped. */
public interface CompileListener {
  /** Knows an engine's listener, which code that engines share can't keep. */
  interface Keeper {
    @Nullable CompileListener listener();
  }

  default void compiled(String function, String reason, String className, byte[] classFile) {}

  /** Compiled code met something that it was not built for, and the interpreter took over. */
  default void exited(String function, String place, String reason) {}

  default void invalidated(String function, String reason) {}

  /** Hot code stays in the interpreter. */
  default void declined(String function, String reason) {}

  /** The compiler itself failed; the function goes on in the interpreter. */
  default void failed(String function, Throwable cause) {}
}
