package org.lambdajs.engine.bytecode.scope;

import org.jspecify.annotations.Nullable;

/** The hidden variables behind one private name of a class. */
public final class PrivateMember {
  /** Holds the symbol of a field, or the brand that stands for all methods and accessors. */
  public final Variable symbol;

  @Nullable Variable method;
  @Nullable Variable getter;
  @Nullable Variable setter;

  PrivateMember(Variable symbol) {
    this.symbol = symbol;
  }

  public boolean isField() {
    return method == null && getter == null && setter == null;
  }

  public @Nullable Variable method() {
    return method;
  }

  public @Nullable Variable getter() {
    return getter;
  }

  public @Nullable Variable setter() {
    return setter;
  }

  void useFrom(FunctionScope user) {
    symbol.useFrom(user);
    if (method != null) {
      method.useFrom(user);
    }
    if (getter != null) {
      getter.useFrom(user);
    }
    if (setter != null) {
      setter.useFrom(user);
    }
  }
}
