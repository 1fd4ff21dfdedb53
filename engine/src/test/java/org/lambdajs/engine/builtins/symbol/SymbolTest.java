package org.lambdajs.engine.builtins.symbol;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class SymbolTest {
  @Test
  void theRegistryGivesOneSymbolForAKey() {
    assertThatScript(
            "[Symbol.for('k') === Symbol.for('k'), Symbol.keyFor(Symbol.for('k')), Symbol.keyFor(Symbol('k'))]")
        .inEveryTier()
        .isEqualTo("true,k,");
  }

  @Test
  void anAbsentDescriptionDiffersFromAnEmptyOne() {
    assertThatScript("[Symbol(), Symbol('')].map(symbol => typeof symbol.description)")
        .inEveryTier()
        .isEqualTo("undefined,string");
    assertThatScript("new Symbol")
        .inEveryTier()
        .failsWith("TypeError: Symbol is not a constructor");
  }
}
