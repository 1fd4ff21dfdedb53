package org.lambdajs.engine.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.testing.TestRealm;

class RopeTest {
  @Test
  void deepRopesFlattenWithoutRecursion() {
    assertThatScript(
            """
            let left = '', right = '', both = '';
            for (let i = 0; i < 200000; i++) {
              left += i % 10;
              right = i % 10 + right;
              both = '(' + both + ')';
            }
            [left.length, left.slice(-3), right.slice(0, 3), both.indexOf(')')]
            """)
        .inEveryTier()
        .isEqualTo("200000,789,987,200000");
  }

  @Test
  void aRopeIsTheSameValueAndKeyAsItsText() {
    String rope = "const rope = () => 'the first half, '.concat() + 'and the second'.slice();";
    assertThat(new TestRealm(CompileMode.NEVER).run(rope + "rope()")).isInstanceOf(Rope.class);
    assertThatScript(
            rope
                + """
                const flat = 'the first half, and the second';
                [rope() === flat, rope() == rope(), {[flat]: 1}[rope()], new Set([flat]).has(rope()),
                 [flat].indexOf(rope()), Object.is(rope(), flat), typeof rope()]
                """)
        .inEveryTier()
        .isEqualTo("true,true,1,true,0,true,string");
  }

  @Test
  void doublingEndsInARangeErrorBeforeItTakesMemory() {
    assertThatScript("let s = 'ab'; for (;;) s += s;")
        .inEveryTier()
        .failsWith("RangeError: Invalid string length");
  }
}
