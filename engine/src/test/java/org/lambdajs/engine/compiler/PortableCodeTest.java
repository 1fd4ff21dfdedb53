package org.lambdajs.engine.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.testing.TestRealm;

/** Code that is hot only over many realms is compiled once, and carries nothing between them. */
class PortableCodeTest {
  private static final int REALMS = Tuning.UNSHARED_INSTANCES + TestRealm.HOT;

  /** Returns what was compiled on the way. */
  private static List<String> runInManyRealms(String script, String expected) {
    List<String> compiled = new ArrayList<>();
    for (int i = 0; i < REALMS; i++) {
      TestRealm realm = new TestRealm(CompileMode.TIERED);
      assertThat(realm.text(script)).isEqualTo(expected);
      compiled.addAll(realm.compiled);
    }
    return compiled;
  }

  private static String after(String change, String script) {
    TestRealm realm = new TestRealm(CompileMode.TIERED);
    realm.run(change);
    return realm.text(script);
  }

  @Test
  void aRuleIsCompiledOnceForAllRealms() {
    String rule =
        """
        class Line { constructor(price) { this.price = price; } gross() { return this.price * 1.5; } }
        var total = 0;
        total += new Line(3).gross();
        Math.round(total) + 'abc'.charCodeAt(0)
        """;

    assertThat(runInManyRealms(rule, "102")).containsExactlyInAnyOrder("test.js", "Line");
    TestRealm later = new TestRealm(CompileMode.TIERED);
    assertThat(later.text(rule)).isEqualTo("102");
    assertThat(later.compiled).isEmpty();
    assertThat(later.exits).isEmpty();
  }

  @Test
  void aRealmThatChangesItsBuiltInsGetsItsOwnAnswers() {
    String rule =
        "const o = {}; o.x = 1; const a = []; a.push(2); [Math.abs(-3), 'q'.toUpperCase(), o.x, a.length].join()";
    runInManyRealms(rule, "3,Q,1,1");

    assertThat(after("Math.abs = () => 'mine'", rule)).isEqualTo("mine,Q,1,1");
    assertThat(after("String.prototype.toUpperCase = () => '?'", rule)).isEqualTo("3,?,1,1");
    assertThat(
            after("Object.defineProperty(Object.prototype, 'x', {get: () => 9, set() {}})", rule))
        .isEqualTo("3,Q,9,1");
    assertThat(after("Array.prototype.push = () => 0", rule)).isEqualTo("3,Q,1,0");
    assertThat(after("", rule)).isEqualTo("3,Q,1,1");
  }

  @Test
  void errorsNameTheirOwnPlace() {
    String rule =
        "function check(x) {\n  return x.y.z;\n}\ntry { check(globalThis.input ?? {y: {z: 'ok'}}) } catch (e) { e.stack }";
    runInManyRealms(rule, "ok");

    assertThat(after("var input = {}", rule))
        .isEqualTo(
            "TypeError: Cannot read properties of undefined (reading 'z')\n    at check (test.js:2:14)\n    at test.js:4:7");
  }

  @Test
  void anInlinedFunctionIsInTheStackTrace() {
    runInManyRealms(
        "function inner() { return new Error('x'); }\nfunction outer() { return inner(); }\nouter().stack",
        "Error: x\n    at inner (test.js:1:27)\n    at outer (test.js:2:27)\n    at test.js:3:1");
  }

  @Test
  void aRealmThatRunsForLongGetsCodeOfItsOwn() {
    String rule =
        "(function spin(n) { let sum = 0; for (let i = 0; i < n; i++) sum += i % 3; return sum; })(globalThis.turns ?? 3)";
    runInManyRealms(rule, "3");

    TestRealm realm = new TestRealm(CompileMode.TIERED);
    realm.run("var turns = " + 3 * Tuning.BINDING_THRESHOLD);
    assertThat(realm.text(rule)).isEqualTo(String.valueOf(3 * Tuning.BINDING_THRESHOLD));
    assertThat(realm.compiled).contains("spin");
  }

  @Test
  void theSharedProfileAndCodeKeepNoRealmAlive() {
    String rule =
        "function f(o, g) { return o.m() + g() + [1].map(g).length; } f({m() { return 1; }}, () => 2)";
    List<WeakReference<Realm>> realms = new ArrayList<>();
    for (int i = 0; i < REALMS; i++) {
      TestRealm realm = new TestRealm(CompileMode.TIERED);
      assertThat(realm.text(rule)).isEqualTo("4");
      realms.add(new WeakReference<>(realm.realm));
    }

    for (int i = 0; i < 10 && realms.stream().anyMatch(realm -> realm.get() != null); i++) {
      System.gc();
    }
    assertThat(realms).allMatch(realm -> realm.get() == null);
    assertThat(new TestRealm(CompileMode.TIERED).text(rule)).isEqualTo("4");
  }
}
