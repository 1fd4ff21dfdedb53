package org.lambdajs.jsr223;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.ScriptArray;
import org.lambdajs.ScriptFunction;
import org.lambdajs.ScriptObject;
import org.lambdajs.SymbolKey;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.SymbolView;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.view.ArrayView;
import org.lambdajs.interop.view.FunctionView;
import org.lambdajs.interop.view.ObjectView;
import org.lambdajs.interop.view.Views;

/** Gives the views their public types. */
final class ApiViews extends Views {
  static final ApiViews INSTANCE = new ApiViews();

  private ApiViews() {}

  @Override
  public ObjectView<String> object(Handle handle, JavaType valueType) {
    return new OfObject(handle, valueType);
  }

  @Override
  public ArrayView array(Handle handle, JavaType elementType) {
    return new OfArray(handle, elementType);
  }

  @Override
  protected FunctionView function(Handle handle) {
    return new OfFunction(handle);
  }

  @Override
  public SymbolView symbol(Symbol symbol) {
    return new OfSymbol(symbol);
  }

  private static final class OfObject extends ObjectView<String> implements ScriptObject {
    OfObject(Handle handle, JavaType valueType) {
      super(handle, valueType);
    }

    @Override
    public @Nullable Object put(SymbolKey key, @Nullable Object value) {
      return store(requireNonNull(key), value);
    }
  }

  private static final class OfArray extends ArrayView implements ScriptArray {
    OfArray(Handle handle, JavaType elementType) {
      super(handle, elementType);
    }
  }

  private static final class OfFunction extends FunctionView implements ScriptFunction {
    OfFunction(Handle handle) {
      super(handle);
    }
  }

  private static final class OfSymbol extends SymbolView implements SymbolKey {
    OfSymbol(Symbol symbol) {
      super(symbol);
    }
  }
}
