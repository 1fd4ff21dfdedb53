package org.lambdajs.engine.builtins.bool;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class BooleanTest {
  @Test
  void aWrapperIsTruthyWhateverItHolds() {
    assertThatScript("const no = new Boolean(0); [!!no, no.valueOf(), no.toString(), Boolean('')]")
        .inEveryTier()
        .isEqualTo("true,false,false,false");
    assertThatScript("Boolean.prototype.valueOf.call(1)")
        .inEveryTier()
        .failsWith("TypeError: 1 is not a boolean");
  }
}
