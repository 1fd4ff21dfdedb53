package org.lambdajs.engine.runtime;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.lambdajs.engine.runtime.value.Symbol;

/** The symbols that all realms of an agent share. */
final class SymbolRegistry {
  private final Map<String, Symbol> registered = new HashMap<>();
  private final Map<Symbol, Boolean> usedPrivateNames = new WeakHashMap<>();

  /** {@code Symbol.for}. */
  Symbol registered(Agent agent, String key) {
    Symbol symbol = registered.get(key);
    if (symbol == null) {
      agent.chargeAllocation(Footprint.PROPERTY + Footprint.ofString(key.length()));
      symbol = Symbol.registered(key);
      registered.put(key, symbol);
    }
    return symbol;
  }

  /**
   * The private name for one evaluation of its class. Objects of two agents never meet, so each
   * agent's first evaluation can use the declaration itself, and with it the same shapes.
   */
  Symbol privateName(Symbol declaration) {
    return usedPrivateNames.put(declaration, true) == null
        ? declaration
        : Symbol.privateName(declaration.toString());
  }

  /** Gives registries that start as this one is now. */
  Supplier<SymbolRegistry> freeze() {
    Map<String, Symbol> symbols = new HashMap<>(registered);
    List<Symbol> used = List.copyOf(usedPrivateNames.keySet());
    return () -> {
      SymbolRegistry copy = new SymbolRegistry();
      copy.registered.putAll(symbols);
      used.forEach(copy::privateName);
      return copy;
    };
  }
}
