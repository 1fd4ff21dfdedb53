package org.lambdajs.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lambdajs.node.Engines.resultOf;

import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.lambdajs.Checkpoint;

class AsyncHooksTest {
  /** Carries a name along as tracing packages do. */
  private static final String TRACER =
      """
      const { createHook, executionAsyncId } = require('async_hooks');
      var names = new Map(), current, outer = [];
      var hook = createHook({
        init(id) { if (current) names.set(id, current) },
        before(id) { outer.push(current); current = names.get(id) },
        after() { current = outer.pop() },
        destroy(id) { names.delete(id) },
      }).enable();
      async function trace() {
        let seen = '';
        const note = () => seen += current;
        for (let i = 0; i < 3000; i++) await i;
        note();
        await Promise.reject().catch(note);
        await { then: go => go(note()) };
        clearTimeout(setTimeout(note));
        clearImmediate(setImmediate(note));
        const zip = go => require('zlib').gzip('a', go);
        for (const wait of [process.nextTick, queueMicrotask, setImmediate, setTimeout, zip])
          await new Promise(go => wait(() => go(note())));
        return seen;
      }
      function traceAs(name) { current = name; try { return trace() } finally { current = undefined } }
      """;

  private static final String BOTH =
      "var both; Promise.all(['a', 'b'].map(traceAs)).then(all => both = all + ' ' + current); 0";

  private final ScriptEngine engine = Engines.engine();

  @Test
  void hooksCarryAContextThroughEveryKindOfWaitAndHearOfEachEnd() throws ScriptException {
    engine.eval(TRACER + BOTH);

    assertThat(engine.get("both")).isEqualTo("aaaaaaaa,bbbbbbbb undefined");
    assertThat(engine.eval("names.size")).isEqualTo(0);
  }

  @Test
  void aHookStaysEnabledInACheckpointsCopy() throws ScriptException {
    Bindings prepared = engine.createBindings();
    engine.eval(TRACER, prepared);
    Bindings copy = Checkpoint.of(prepared).newBindings();
    engine.eval(BOTH, copy);

    assertThat(copy.get("both")).isEqualTo("aaaaaaaa,bbbbbbbb undefined");
  }

  @Test
  void aResourceTellsOfItsLifeUntilTheHookIsDisabled() throws ScriptException {
    String body =
        """
        const { AsyncResource, createHook } = require('async_hooks'), log = [];
        let own;
        const note = word => id => id === own && log.push(word);
        const hook = createHook({
          init(id, type) { if (type === 'Job') { own = id; log.push('init') } },
          before: note('before'), after: note('after'), destroy: note('destroy'),
        }).enable();
        const job = new AsyncResource('Job');
        job.runInAsyncScope(() => log.push('run'));
        job.emitDestroy();
        log.push('later');
        await new Promise(setImmediate);
        hook.disable();
        new AsyncResource('Job');
        return log.join()
        """;

    assertThat(resultOf(engine, body)).isEqualTo("init,before,run,after,later,destroy");
  }

  @Test
  void whatAHookThrowsIsTheCallsFailure() {
    String script =
        """
        require('async_hooks').createHook({ init() { throw new Error('deaf') } }).enable();
        try { Promise.resolve().then(() => {}) } catch {}
        """;

    assertThatThrownBy(() -> engine.eval(script)).hasMessageContaining("deaf");
  }
}
