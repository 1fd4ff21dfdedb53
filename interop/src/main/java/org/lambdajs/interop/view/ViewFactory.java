package org.lambdajs.interop.view;

import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.convert.JavaType;

/** Makes the views that have a type in the public API, which lies in the module above this one. */
public interface ViewFactory {
  ObjectView<String> object(Handle handle, JavaType valueType);

  ArrayView array(Handle handle, JavaType elementType);

  FunctionView function(Handle handle);

  SymbolView symbol(Symbol symbol);
}
