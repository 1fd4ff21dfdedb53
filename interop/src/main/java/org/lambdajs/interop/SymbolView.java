package org.lambdajs.interop;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.value.Symbol;

/** A symbol. It is immutable, so it needs no realm. */
public class SymbolView {
  private final Symbol symbol;

  protected SymbolView(Symbol symbol) {
    this.symbol = symbol;
  }

  /** Each agent has its own symbol for a key of {@code Symbol.for}. */
  public final Symbol symbolFor(Agent agent) {
    return symbol.isRegistered()
        ? agent.registeredSymbol(requireNonNull(symbol.description()))
        : symbol;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof SymbolView view
        && (view.symbol == symbol
            || (view.symbol.isRegistered()
                && symbol.isRegistered()
                && Objects.equals(view.symbol.description(), symbol.description())));
  }

  @Override
  public final int hashCode() {
    return Objects.hashCode(symbol.description());
  }

  @Override
  public final String toString() {
    return symbol.toString();
  }
}
