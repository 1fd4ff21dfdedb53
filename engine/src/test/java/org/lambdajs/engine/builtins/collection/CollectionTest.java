package org.lambdajs.engine.builtins.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.testing.TestRealm;

class CollectionTest {
  @Test
  void keysAreEqualWhateverTheirRepresentation() {
    assertThatScript(
            """
            const long = 'x'.repeat(30);
            new Set([1, 0.5 * 2, 0, -0, NaN, 0 / 0, long + long, long.repeat(2), 1n, '1']).size
            """)
        .inEveryTier()
        .isEqualTo("6");
  }

  @Test
  void iterationSeesDeletionsAndAdditionsAcrossRebuilds() {
    assertThatScript(
            """
            const set = new Set(Array(500).keys());
            const seen = [];
            for (const x of set) {
              seen.push(x);
              for (let i = x; i < x + 200; i++) set.delete(i);
              if (x === 400) set.add(1000);
            }
            seen.join()
            """)
        .inEveryTier()
        .isEqualTo("0,200,400,1000");
  }

  @Test
  void anIteratorContinuesAfterAClear() {
    assertThatScript(
            """
            const map = new Map([[1, 'a'], [2, 'b']]);
            const it = map.values();
            it.next();
            map.clear();
            map.set(3, 'c');
            [...it].join()
            """)
        .inEveryTier()
        .isEqualTo("c");
  }

  @Test
  void stringsWithOneHashCodeKeepTheirOrder() {
    assertThatScript(
            """
            let keys = [''];
            for (let i = 0; i < 15; i++) keys = keys.flatMap(k => [k + 'Aa', k + 'BB']);
            const map = new Map(keys.map((k, i) => [k, i]));
            [...map.keys()].every((k, i) => k === keys[i] && map.get(k) === i) + ' ' + map.size
            """)
        .inEveryTier()
        .isEqualTo("true 32768");
  }

  @Test
  void setsHaveTheirAlgebra() {
    assertThatScript(
            """
            const a = new Set([1, 2, 3]), b = new Set([3, 4]);
            [a.union(b), a.intersection(b), a.difference(b), a.symmetricDifference(b)]
              .map(s => [...s]).join(' ')
            """)
        .inEveryTier()
        .isEqualTo("1,2,3,4 3 1,2 1,2,4");
  }

  @Test
  void aKeyCanBeInSeveralWeakMapsWhileItGainsProperties() {
    assertThatScript(
            """
            const key = {}, a = new WeakMap([[key, 'a']]), b = new WeakMap([[key, 'b']]);
            for (let i = 0; i < 20; i++) key['p' + i] = i;
            a.delete(key);
            b.set(key, b.get(key) + '!');
            [a.has(key), b.get(key), key.p19, Reflect.ownKeys(key).length].join()
            """)
        .inEveryTier()
        .isEqualTo("false,b!,19,20");
  }

  @Test
  void aPrimitiveCannotBeAWeakKey() {
    assertThatScript("new WeakMap().set(1, 2)")
        .inEveryTier()
        .failsWith("TypeError: Invalid WeakMap key 1; use an object");
  }

  @Test
  void aValueThatRefersToItsKeyDoesNotKeepItAlive() {
    TestRealm realm = new TestRealm(CompileMode.NEVER);
    realm.run("const map = new WeakMap(); var key = {}; map.set(key, {key})");
    realm.run("const ref = new WeakRef(key); key = null");
    System.gc();
    assertThat(realm.text("ref.deref()")).isEqualTo("undefined");
  }
}
