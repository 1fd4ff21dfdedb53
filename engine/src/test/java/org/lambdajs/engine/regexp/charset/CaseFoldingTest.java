package org.lambdajs.engine.regexp.charset;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CaseFoldingTest {
  @Test
  void theLatin1ShortcutAgreesWithTheUnicodeTables() {
    for (boolean unicode : new boolean[] {false, true}) {
      for (int character = 0; character <= 0xFF; character++) {
        CodePointSet set = CodePointSet.of(character);
        assertThat(CaseFolding.close(set, unicode))
            .usingRecursiveComparison()
            .isEqualTo(UnicodeCases.of(unicode).close(set));
      }
    }
  }
}
