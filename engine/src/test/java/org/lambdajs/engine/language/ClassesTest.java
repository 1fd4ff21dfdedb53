package org.lambdajs.engine.language;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class ClassesTest {
  @Test
  void fieldsAreInitialisedWhenSuperReturns() {
    assertThatScript(
            """
            const log = [];
            class A { a = log.push('a'); constructor() { log.push(new.target.name); } }
            class B extends A {
              b = log.push('b');
              static { log.push('static'); }
              constructor() { log.push('before'); (() => super())(); log.push('after'); }
            }
            new B(); log
            """)
        .inEveryTier()
        .isEqualTo("static,before,a,B,b,after");
  }

  @Test
  void privateMembersWorkOnInstancesAndOnTheClass() {
    assertThatScript(
            """
            class C {
              #n = 1;
              static #step() { return 2; }
              get #value() { return this.#n; }
              set #value(n) { this.#n = n; }
              bump() { return this.#value += C.#step(); }
              static owns(o) { return #value in o; }
            }
            [new C().bump(), C.owns(new C()), C.owns({})]
            """)
        .inEveryTier()
        .isEqualTo("3,true,false");
  }

  @Test
  void eachEvaluationOfAClassHasItsOwnPrivateNames() {
    assertThatScript(
            "const make = () => class { #x; static read(o) { o.#x; } }; make().read(new (make()))")
        .inEveryTier()
        .failsWith("TypeError: Cannot read private member #x");
  }

  @Test
  void superFollowsTheHomeObjectAndNotTheReceiver() {
    assertThatScript(
            """
            const base = { who() { return 'base of ' + this.name; } };
            const { who } = { __proto__: base, who() { return super.who(); } };
            who.call({ name: 'other' })
            """)
        .inEveryTier()
        .isEqualTo("base of other");
  }

  @Test
  void aDerivedConstructorCannotCatchItsOwnMissingThis() {
    assertThatScript("new class extends Object { constructor() { try { return; } catch {} } }")
        .inEveryTier()
        .failsWith("ReferenceError: Must call super constructor");
  }

  @Test
  void aDefaultConstructorForwardsItsArgumentsWithoutIterating() {
    assertThatScript(
            """
            class A { constructor(a, b) { this.sum = a + b; } }
            Array.prototype[Symbol.iterator] = null;
            new (class extends A {})(1, 2).sum
            """)
        .inEveryTier()
        .isEqualTo("3");
  }
}
