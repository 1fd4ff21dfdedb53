package org.lambdajs.engine.runtime.object;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Limits;
import org.lambdajs.engine.testing.TestRealm;

class QueueTest {
  /** Does the same random edits to a long array and to an object that is only like one. */
  private static final String AGREEMENT =
      """
      let seed = 1;
      const random = (n) => (seed = seed * 48271 % 2147483647) % n;
      const array = Array.from({length: 5000}, (_, i) => i), like = {...array, length: 5000};
      for (let i = 0; i < 40; i++) array.unshift(array.shift());
      const both = (name, ...args) => {
        const ours = String(array[name](...args)), theirs = String([][name].call(like, ...args));
        if (ours !== theirs) throw new Error(`${name}(${args}) gave ${ours}, not ${theirs}`);
      };
      for (let i = 0; i < 120; i++) {
        const at = random(array.length);
        switch (random(9)) {
          case 0: both("shift"); break;
          case 1: both("unshift", "u" + i, 0.5); break;
          case 2: both("push", i, {}); break;
          case 3: both("pop"); break;
          case 4: both("splice", at, random(4), ...[1, 2, 3].slice(random(4))); break;
          case 5: delete array[at % 9], delete like[at % 9]; break;
          case 6: array[at] = like[at] = -i; break;
          case 7: both("at", at); break;
          default: both("splice", 0, 1);
        }
      }
      both("join");
      Object.keys(array).length === Object.keys(like).length - 1
      """;

  private static final String QUEUE =
      "const q = Array.from({length: 5000}, (_, i) => i); for (let i = 0; i < 100; i++) q.shift();";

  @Test
  void aLongQueueBehavesLikeAnyArray() {
    assertThatScript(AGREEMENT).isEqualTo("true");
  }

  @Test
  void editsAtTheFrontTakeConstantWork() {
    for (String edit :
        List.of(
            "q.push(q.shift())",
            "q.unshift(q.pop())",
            "q.push(...q.splice(0, 2))",
            "q.unshift(i), q.push(i)",
            "q.at(-1), q.shift()")) {
      TestRealm test = new TestRealm(CompileMode.TIERED);
      test.run("const q = new Array(50_000).fill(1)");
      test.realm.agent.budget.start(new Limits(Limits.UNLIMITED, 50_000, 32 << 20));
      assertThat(test.text("for (var i = 0; i < 40_000; i++) " + edit + "; i")).isEqualTo("40000");
    }
  }

  @Test
  void aQueueThatIsOnlyReadBecomesDenseAgain() {
    TestRealm test = new TestRealm(CompileMode.TIERED);
    JsArray queue = (JsArray) test.run(QUEUE + "q");
    assertThat(queue.isDense()).isFalse();
    assertThat(test.text("let sum = 0; for (let i = 0; i < 9800; i++) sum += q[i % 4900]; sum"))
        .isEqualTo("24985100");
    assertThat(queue.isDense()).isTrue();
  }

  @Test
  void aQueueKeepsTheRulesForAttributesAndInheritedElements() {
    assertThatScript(QUEUE + "Object.freeze(q); q.shift()").failsWith("TypeError");
    assertThatScript(
            QUEUE
                + "Object.defineProperty(q, 1, {get: () => 'got', set() {}}); q.shift(); q[0] + q[1] + q[2]")
        .isEqualTo("gotgot103");
    assertThatScript(QUEUE + "delete q[1]; Array.prototype[1] = 'inherited'; q.shift(); q[0]")
        .isEqualTo("inherited");
    assertThatScript(QUEUE + "q.length = 2; q.length = 9000; q.unshift(0); q.length + q.join('')")
        .isEqualTo("90010100101");
  }
}
