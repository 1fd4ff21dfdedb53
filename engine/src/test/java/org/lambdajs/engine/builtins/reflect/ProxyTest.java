package org.lambdajs.engine.builtins.reflect;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class ProxyTest {
  @Test
  void trapsSeeIndexesAsStrings() {
    assertThatScript("new Proxy([], {get: (target, key) => typeof key})[0]")
        .inEveryTier()
        .isEqualTo("string");
  }

  @Test
  void absentTrapsForwardToTheTarget() {
    assertThatScript(
            "const list = new Proxy([1], {}); list.push(2); [Array.isArray(list), JSON.stringify(list)]")
        .inEveryTier()
        .isEqualTo("true,[1,2]");
  }

  @Test
  void aProxyOnTheChainSeesEveryRead() {
    assertThatScript(
"""
let reads = 0;
const child = Object.create(new Proxy({}, {get: () => ++reads}));
for (let i = 0; i < 3000; i++) child.x;
reads""")
        .inEveryTier()
        .isEqualTo("3000");
  }

  @Test
  void trapsCannotContradictAFrozenTarget() {
    assertThatScript("new Proxy(Object.freeze({a: 1}), {get: () => 2}).a")
        .inEveryTier()
        .failsWith("TypeError: The proxy trap 'get' contradicts its target, where 'a' is always 1");
    assertThatScript("Object.keys(new Proxy(Object.freeze({a: 1}), {ownKeys: () => []}))")
        .inEveryTier()
        .failsWith("TypeError: The proxy trap 'ownKeys' contradicts its target");
  }

  @Test
  void aRevokedProxyRefusesEverything() {
    assertThatScript("const p = Proxy.revocable(() => {}, {}); p.revoke(); p.proxy()")
        .inEveryTier()
        .failsWith("TypeError: Cannot use a proxy that has been revoked");
  }

  @Test
  void reflectPassesTheReceiverAndNewTarget() {
    assertThatScript("Reflect.get({get a() { return this.b }}, 'a', {b: 7})")
        .inEveryTier()
        .isEqualTo("7");
    assertThatScript("Reflect.construct(function () { return [new.target.name] }, [], Date)")
        .inEveryTier()
        .isEqualTo("Date");
  }
}
