package org.lambdajs.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.testing.TestRealm;

class RealmTest {
  /** Counts the built-ins that its realms create. */
  private static List<Intrinsic> createdBy(String script) {
    Engine engine = new Engine(CompileMode.TIERED, null);
    List<Intrinsic> created = new ArrayList<>();
    Services services =
        (Services)
            java.lang.reflect.Proxy.newProxyInstance(
                Services.class.getClassLoader(),
                new Class<?>[] {Services.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("createIntrinsic")) {
                    created.add((Intrinsic) arguments[1]);
                  }
                  return method.invoke(engine, arguments);
                });
    Realm realm = new Realm(new Agent(services, new TestRealm(CompileMode.NEVER)));
    Engine.run(realm, Engine.compile(script), "test.js");
    return created;
  }

  @Test
  void aRealmCreatesOnlyTheBuiltInsThatItsScriptTouches() {
    assertThat(createdBy("var total = 1 + 2"))
        .isSubsetOf(Intrinsic.OBJECT_PROTOTYPE, Intrinsic.FUNCTION_PROTOTYPE);
    assertThat(createdBy("new Map().set(1, 2)"))
        .contains(Intrinsic.MAP, Intrinsic.MAP_PROTOTYPE)
        .hasSizeLessThan(6);
  }

  @Test
  void realmsThatShareBytecodeShareNoState() {
    assertThatScript(
            """
            const seen = [typeof leaked, [].extra, Math.max(1, 2)];
            globalThis.leaked = Array.prototype.extra = 1;
            Math.max = Math.min;
            seen
            """)
        .inEveryTier()
        .isEqualTo("undefined,,2");
  }

  @Test
  void aNameThatWasOnlyMentionedGoesWithItsCodeButCanStillBeDeclared() {
    TestRealm test = new TestRealm(CompileMode.TIERED);
    test.run("function look() { return typeof early + typeof late } look()");
    WeakReference<?> mentioned = new WeakReference<>(test.realm.globals.name("gone"));
    test.run("for (let i = 0; i < 10_000; i++) (0, eval)('typeof name' + i)");
    test.run("let early = 1; var late = 'a'");
    System.gc();
    assertThat(mentioned.get()).isNull();
    assertThat(test.text("look()")).isEqualTo("numberstring");
  }

  @Test
  void aScriptKeepsAHundredThousandTopLevelVariables() {
    StringBuilder script = new StringBuilder();
    for (int i = 0; i < 100_000; i++) {
      script.append(i % 2 == 0 ? "var v" : "let v").append(i).append(" = ").append(i).append(";\n");
    }
    script.append("let sum = 0;\n");
    for (int i = 0; i < 100_000; i++) {
      script.append("sum += v").append(i).append(";\n");
    }
    assertThatScript(script + "[sum, globalThis.v99998, (() => v99999)()]")
        .inEveryTier()
        .isEqualTo("4999950000,99998,99999");
  }

  @Test
  void aDroppedEngineLeavesNoFunctionAndNoGeneratedClass() {
    List<WeakReference<Object>> remains = runAndDrop();
    for (int i = 0; i < 10 && remains.stream().anyMatch(remain -> remain.get() != null); i++) {
      System.gc();
    }
    assertThat(remains).allSatisfy(remain -> assertThat(remain.get()).isNull());
  }

  private static List<WeakReference<Object>> runAndDrop() {
    TestRealm test = new TestRealm(CompileMode.TIERED);
    Closure hot =
        (Closure)
            test.run(
                """
                class Box { #v; constructor(v) { this.#v = v; } get v() { return this.#v; } }
                function hot(i) { return Math.abs(new Box(i).v) + `${i}`.replace(/1/, ''); }
                for (let i = 0; i < %d; i++) Reflect.apply(hot, null, [i]);
                hot
                """
                    .formatted(TestRealm.HOT));
    Class<?> generated = hot.instance.executable.getClass();
    assertThat(generated.isHidden()).isTrue();
    return List.of(
        new WeakReference<>(hot), new WeakReference<>(generated), new WeakReference<>(test.realm));
  }
}
