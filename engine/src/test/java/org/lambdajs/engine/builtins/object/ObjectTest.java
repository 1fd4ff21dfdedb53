package org.lambdajs.engine.builtins.object;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class ObjectTest {
  @Test
  void keysListIndexesFirstAndSkipSymbolsAndHiddenProperties() {
    assertThatScript("Object.keys({b: 1, 2: 1, a: 1, 1: 1, [Symbol()]: 1})")
        .inEveryTier()
        .isEqualTo("1,2,b,a");
    assertThatScript("Object.keys({b: 1, 4000000000: 1, 3000000000: 1})")
        .inEveryTier()
        .isEqualTo("3000000000,4000000000,b");
    assertThatScript("Object.keys(Object.defineProperty({a: 1}, 'hidden', {value: 1}))")
        .inEveryTier()
        .isEqualTo("a");
    assertThatScript("Object.keys(new (class { #secret = 1; open = 2 }))")
        .inEveryTier()
        .isEqualTo("open");
  }

  @Test
  void entriesNoticeWhatAGetterChanges() {
    assertThatScript("Object.entries({get a() { delete this.b; return 1 }, b: 2, c: 3}).join(';')")
        .inEveryTier()
        .isEqualTo("a,1;c,3");
    assertThatScript(
"""
const o = {get a() { Object.defineProperty(o, 'b', {enumerable: true}); return 1 }};
Object.values(Object.defineProperty(o, 'b', {value: 2, configurable: true}))""")
        .inEveryTier()
        .isEqualTo("1,2");
  }

  @Test
  void assignCopiesSymbolsLastAndCallsSetters() {
    assertThatScript(
"""
const seen = [];
const target = new Proxy({}, {set: (t, key) => seen.push(String(key))});
Object.assign(target, {[Symbol('s')]: 1, a: 2}, null, 'xy');
seen""")
        .inEveryTier()
        .isEqualTo("a,Symbol(s),0,1");
    assertThatScript("Object.assign(Object.freeze({a: 1}), {a: 2})")
        .inEveryTier()
        .failsWith("TypeError: Cannot assign to read only");
  }

  @Test
  void descriptorsRoundTrip() {
    assertThatScript(
            "JSON.stringify(Object.getOwnPropertyDescriptors(Object.create(null, {a: {value: 1}})))")
        .inEveryTier()
        .isEqualTo(
            "{\"a\":{\"value\":1,\"writable\":false,\"enumerable\":false,\"configurable\":false}}");
    assertThatScript("Object.defineProperty({}, 'a', {get() {}, value: 1})")
        .inEveryTier()
        .failsWith("TypeError: Invalid property descriptor");
  }

  @Test
  void integrityLevelsAreToldApart() {
    assertThatScript("const o = Object.seal({a: 1}); [Object.isSealed(o), Object.isFrozen(o)]")
        .inEveryTier()
        .isEqualTo("true,false");
    assertThatScript("Object.isFrozen(Object.freeze([1, 2]))").inEveryTier().isEqualTo("true");
  }

  @Test
  void theRootPrototypeCannotBeGivenOne() {
    assertThatScript("Reflect.setPrototypeOf(Object.prototype, Object.create(null))")
        .inEveryTier()
        .isEqualTo("false");
    assertThatScript("const a = {}; a.__proto__ = Object.create(a)")
        .inEveryTier()
        .failsWith("TypeError: Cannot set the prototype");
  }

  @Test
  void toStringNamesTheBuiltInKinds() {
    assertThatScript(
"""
[[], /a/, new Date, new Error, 1, '', true, null, Math, () => {}]
    .map(value => Object.prototype.toString.call(value).slice(8, -1))""")
        .inEveryTier()
        .isEqualTo("Array,RegExp,Date,Error,Number,String,Boolean,Null,Math,Function");
  }

  @Test
  void groupByCollectsItemsInOrder() {
    assertThatScript("JSON.stringify(Object.groupBy([1, 2, 3], n => n % 2 ? 'odd' : 'even'))")
        .inEveryTier()
        .isEqualTo("{\"odd\":[1,3],\"even\":[2]}");
  }

  @Test
  void fromEntriesClosesTheIteratorOnABadEntry() {
    assertThatScript(
"""
let closed = false;
try { Object.fromEntries(function* () { try { yield 1 } finally { closed = true } }()) } catch {}
closed""")
        .inEveryTier()
        .isEqualTo("true");
  }
}
