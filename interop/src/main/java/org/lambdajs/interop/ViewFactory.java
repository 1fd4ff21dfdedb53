package org.lambdajs.interop;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.type.JavaType;

/** Makes the views of script objects, some of which have a type in the public API. */
public interface ViewFactory {
  /** The form that an object has in Java where no type is declared. */
  Object of(Handle handle);

  Map<String, @Nullable Object> object(Handle handle, JavaType valueType);

  List<@Nullable Object> array(Handle handle, JavaType elementType);

  SymbolView symbol(Symbol symbol);
}
