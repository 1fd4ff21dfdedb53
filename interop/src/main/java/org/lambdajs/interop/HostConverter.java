package org.lambdajs.interop;

import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.type.JavaType;

/** The host's own conversion between one of its types and a type that scripts know. */
public interface HostConverter {
  /** It serves the subtypes too. */
  Class<?> javaType();

  /** What a script's value becomes before {@link #toJava} sees it; null if there is no way back. */
  @Nullable JavaType scriptType();

  boolean convertsToScript();

  @Nullable Object toScript(Object value);

  @Nullable Object toJava(Object value, Class<?> wanted);
}
