package org.lambdajs.engine.builtins.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.testing.TestRealm;

class MemoryTest {
  @Test
  void theHeldValueCannotBeTheTarget() {
    assertThatScript("const o = {}; new FinalizationRegistry(print).register(o, o)")
        .inEveryTier()
        .failsWith("TypeError: The held value cannot be the target");
  }

  @Test
  void aWeakRefGivesItsTargetWhileThatIsReachable() {
    TestRealm realm = new TestRealm(CompileMode.NEVER);
    realm.run("const kept = {}; const refs = [new WeakRef(kept), new WeakRef({})]");
    System.gc();
    assertThat(realm.text("refs.map(r => typeof r.deref()).join()")).isEqualTo("object,undefined");
  }

  @Test
  @Timeout(60)
  void cleanupRunsInALaterCallUnlessItWasUnregistered() {
    TestRealm realm = new TestRealm(CompileMode.NEVER);
    realm.run(
        """
        const registry = new FinalizationRegistry(print), token = {};
        registry.register({}, 'withdrawn', token);
        registry.register({}, 'cleaned');
        registry.unregister(token)
        """);
    while (realm.output.isEmpty() && !Thread.currentThread().isInterrupted()) {
      System.gc();
      realm.run("");
    }
    assertThat(realm.output).containsExactly("cleaned");
  }
}
