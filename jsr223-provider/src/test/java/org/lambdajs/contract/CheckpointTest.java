package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.lambdajs.Access;
import org.lambdajs.Checkpoint;
import org.lambdajs.ModuleLoader;
import org.lambdajs.ScriptFunction;
import org.lambdajs.ScriptObject;
import org.lambdajs.ScriptStoppedException;

/**
 * What a checkpoint means for the host: entries, options, limits, threads and the engine's extras.
 */
class CheckpointTest extends EveryTier {
  private static final int THREADS = 8;

  private Bindings scope() {
    return engine.getBindings(ScriptContext.ENGINE_SCOPE);
  }

  private Checkpoint after(String preamble) throws ScriptException {
    eval(preamble);
    return Checkpoint.of(scope());
  }

  private void assertRefused(String culprit) {
    assertThatThrownBy(() -> Checkpoint.of(scope()))
        .isInstanceOf(ScriptException.class)
        .hasMessageContaining(culprit + " can't be copied");
  }

  @Test
  void aCopyHasTheSameEntriesWithViewsOfItsOwnObjects() throws Exception {
    List<String> shared = new ArrayList<>();
    engine.put("shared", shared);
    engine.put("nothing", null);
    engine.put("unnamed", eval("[{ n: 1 }]"));
    Checkpoint checkpoint =
        after(
            "var config = { n: 1 }, same = shared, done = Promise.resolve(3), hidden; function up() { return ++config.n }");
    Bindings copy = checkpoint.newBindings();

    assertThat(copy.keySet()).isEqualTo(scope().keySet());
    assertThat(copy.get("shared")).isSameAs(shared);
    assertThat((CompletableFuture<?>) copy.get("done")).isCompleted();
    ((ScriptObject) copy.get("config")).put("n", 10);
    assertThat(((ScriptFunction) copy.get("up")).call()).isEqualTo(11);
    assertThat(engine.eval("same.add('x'); [same === shared, unnamed[0].n++].join()", copy))
        .isEqualTo("true,1");
    assertThat(shared).containsExactly("x");
    assertThat(eval("[config.n, unnamed[0].n].join()")).isEqualTo("1,1");
  }

  @Test
  void aJavaObjectDeepInALibraryHasOneWrapper() throws ScriptException {
    engine.put("bean", new ArrayList<String>());
    Checkpoint checkpoint =
        after(
            "const notes = new WeakMap([[bean, 'known']]), deep = { list: Array.from({ length: 300 }, () => ({ bean })) }");
    assertThat(
            engine.eval(
                "[notes.get(bean), bean === deep.list[0].bean].join()", checkpoint.newBindings()))
        .isEqualTo("known,true");
  }

  @Test
  void aCopyWorksAfterItWasStoppedWhileItCopiedAPart() throws ScriptException {
    Bindings copy =
        after(
                "const deep = { list: Array.from({ length: 3000 }, (_, i) => Math.abs.bind(null, i)) }")
            .newBindings();
    copy.put("lambdajs.maxMemory", "20KB");
    assertThatThrownBy(() -> engine.eval("deep.list", copy)).hasMessageContaining("maxMemory");
    copy.remove("lambdajs.maxMemory");
    assertThat(engine.eval("deep.list.reduce((sum, f) => sum + f(), 0)", copy))
        .isEqualTo(4_498_500);
  }

  @Test
  void theHostCanChangeVariablesBeforeAndAfter() throws ScriptException {
    eval(
        "var a = 1, b = 2, c = 3, job = new Promise(() => {}); function all() { return [a, b, typeof c, typeof job].join() }");
    engine.put("a", 10);
    scope().remove("job");
    Bindings copy = Checkpoint.of(scope()).newBindings();
    copy.put("b", 20);
    copy.remove("c");

    assertThat(engine.eval("all()", copy)).isEqualTo("10,20,undefined,undefined");
    engine.eval("a++", copy);
    assertThat(copy.get("a")).isEqualTo(11);
    assertThat(engine.get("a")).isEqualTo(10);
  }

  @Test
  void aCopyServesCompiledScriptsAndInvocable() throws Exception {
    Checkpoint checkpoint = after("let n = 0; function getAsInt() { return ++n }");
    assertThat(compile("getAsInt() + getAsInt()").eval(checkpoint.newBindings())).isEqualTo(3);

    engine = newEngine(builder());
    engine.setBindings(checkpoint.newBindings(), ScriptContext.ENGINE_SCOPE);
    assertThat(invocable().invokeFunction("getAsInt")).isEqualTo(1);
    assertThat(invocable().getInterface(java.util.function.IntSupplier.class).getAsInt())
        .isEqualTo(2);
  }

  @Test
  void racingThreadsSeeNothingOfEachOther() throws Exception {
    Checkpoint checkpoint =
        after(
            "class Tally { #n = 0; add(x) { return this.#n += x } } const tally = new Tally(), seen = new Map(), log = []");
    CompiledScript rule =
        compile(
            "for (let i = 0; i < 50; i++) tally.add(id); seen.set(id, log.push(id)); Tally.prototype['m' + id] = Math.abs = 1;"
                + "[tally.add(0), seen.size, log, Object.keys(Tally.prototype)].join()");
    List<Callable<Object>> tasks = new ArrayList<>();
    for (int thread = 0; thread < THREADS; thread++) {
      int id = thread;
      tasks.add(
          () -> {
            for (int i = 0; i < 100; i++) {
              Bindings copy = checkpoint.newBindings();
              copy.put("id", id);
              assertThat(rule.eval(copy)).isEqualTo(50 * id + ",1," + id + ",m" + id);
            }
            return id;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Object> task : pool.invokeAll(tasks)) {
        task.get();
      }
    } finally {
      pool.shutdown();
    }
    assertThat(eval("tally.add(0) + Math.abs(-1)")).isEqualTo(1);
  }

  @Test
  void aCopyKeepsTheAccessPolicyUnderAnotherEnginesScript() throws ScriptException {
    CompiledScript open = compile("Java.type('java.math.BigDecimal')");
    engine = newEngine(builder().allowClasses("java.util.ArrayList"));
    Bindings copy = after("var a = 1").newBindings();
    assertThatThrownBy(() -> open.eval(copy)).hasMessageContaining("lambdajs.allowClasses");
  }

  @Test
  void limitsHoldInACopyAndDoNotCountTheCopying() throws ScriptException {
    engine = newEngine(builder().maxSteps(100_000));
    eval(
        "var big = Array.from({ length: 5000 }, () => Math.abs.bind()); function spin() { for (;;); } function grow() { for (;;) big.push([1]) }");
    Bindings copy = Checkpoint.of(scope()).newBindings();
    assertThatThrownBy(() -> engine.eval("spin()", copy))
        .isInstanceOf(ScriptStoppedException.class)
        .hasMessageContaining("maxSteps");

    copy.put("lambdajs.maxMemory", "20KB");
    Bindings tight = Checkpoint.of(copy).newBindings();
    assertThat(engine.eval("big.length", tight)).isEqualTo(5000);
    assertThatThrownBy(() -> engine.eval("grow()", tight)).hasMessageContaining("maxMemory");
  }

  @Test
  void anInterruptedThreadStillGetsItsCopy() throws ScriptException {
    Checkpoint checkpoint = after("var big = Array.from({ length: 50000 }, () => Math.abs.bind())");
    Thread.currentThread().interrupt();
    try {
      assertThat(checkpoint.newBindings()).containsKey("big");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void seededRandomNumbersGoOnWhereTheyWere() throws ScriptException {
    engine = newEngine(builder().randomSeed(7));
    Checkpoint checkpoint = after("Math.random()");
    assertThat(engine.eval("Math.random()", checkpoint.newBindings()))
        .isEqualTo(eval("Math.random()"));
  }

  @Test
  void modulesAreNotLoadedOrRunAgain() throws ScriptException {
    Map<String, String> files =
        Map.of(
            "count.mjs",
                "import { twice } from './twice.mjs'; export let n = await 0; export const up = () => twice(++n)",
            "twice.mjs", "import './count.mjs'; export function twice(x) { return 2 * x }",
            "tool.cjs",
                "let n = 0; exports.up = () => ++n; exports.data = () => require('./data.json')",
            "data.json", "{ \"n\": 5 }",
            "broken.mjs", "throw new Error('once ' + ++globalThis.tries)");
    ModuleLoader loader =
        path -> files.containsKey(path) ? files.get(path).getBytes(StandardCharsets.UTF_8) : null;
    engine = newEngine(builder().modules(loader).commonJs(true));
    Checkpoint checkpoint =
        after(
            "var tries = 0, count, tool = require('./tool.cjs'); tool.up(); import('./count.mjs').then(m => (count = m).up());"
                + "import('./broken.mjs').catch(() => {}); import('./tool.cjs')");
    for (int i = 0; i < 2; i++) {
      Object answer =
          engine.eval(
              "(async () => [await import('./count.mjs') === count, count.up(), count.n, require('./tool.cjs') === tool,"
                  + "(await import('./tool.cjs')).up(), tool.data().n++, await import('./broken.mjs').catch(e => e.message)].join())()",
              checkpoint.newBindings());
      assertThat(((CompletableFuture<?>) answer).getNow(null))
          .isEqualTo("true,4,2,true,2,5,once 1");
    }
  }

  @Test
  void aModuleThatStillWaitsIsRefused() throws ScriptException {
    engine.put(ScriptEngine.FILENAME, "slow.mjs");
    eval("await new Promise(() => {})");
    assertRefused("the unfinished module slow.mjs at <module slow.mjs>");
  }

  @Test
  void nashornsObjectsAreCopied() throws ScriptException {
    engine = newEngine(builder().nashorn(true));
    Checkpoint checkpoint =
        after(
            "importPackage(java.math); var util = java.util, importer = new JavaImporter(util), run = load, reads = 0,"
                + "adapter = new JSAdapter({ __get__: function (name) { return name + ++reads } }), lenient = { __noSuchProperty__: function (name) { return name } }");
    for (int i = 0; i < 2; i++) {
      assertThat(
              engine.eval(
                  "with (importer) [new BigDecimal('1.5'), new ArrayList().length, util === java.util, run === load, adapter.x, lenient.y].join()",
                  checkpoint.newBindings()))
          .isEqualTo("1.5,0,true,true,x1,y");
    }
  }

  @Test
  void aPendingTimerIsRefusedAndACopyHasTimersOfItsOwn() throws Exception {
    ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor();
    try {
      engine = newEngine(builder().scheduler(scheduler));
      eval("var later = setTimeout, id = later(() => {}, 1e9)");
      assertRefused("a pending setTimeout");

      Bindings copy = after("clearTimeout(id)").newBindings();
      Object answer =
          engine.eval("new Promise(done => later(done, 0, later === setTimeout))", copy);
      assertThat(((CompletableFuture<?>) answer).get()).isEqualTo(true);
    } finally {
      scheduler.shutdownNow();
    }
  }

  @Test
  void javaObjectsThatCallBackIntoTheOriginalAreRefused() throws ScriptException {
    engine = newEngine(builder().access(Access.ALL));
    eval(
        "var Task = Java.extend(Java.type('java.lang.Runnable'), { run() { ran++ } }), ran = 0, tasks = [new Task()]");
    assertRefused("a Java object that a script implements at tasks[0]");
    eval("tasks = { first: new (Java.type('java.lang.Runnable'))(() => {}) }");
    assertRefused("a Java object that a script implements at tasks.first");

    assertThat(engine.eval("new Task().run(); ran", after("tasks = null").newBindings()))
        .isEqualTo(1);
    assertThat(engine.get("ran")).isEqualTo(0);
  }

  @Test
  void objectsOfOtherBindingsAreRefused() throws ScriptException {
    engine.put("guest", engine.eval("({})", engine.createBindings()));
    assertRefused("an object of other Bindings at guest");
    eval("var house = { guest }");
    scope().remove("guest");
    assertRefused("an object of other Bindings at house.guest");
  }

  @Test
  void aScriptThatAwaitsAJavaFutureIsRefusedUntilThatCompletes() throws ScriptException {
    CompletableFuture<Integer> future = new CompletableFuture<>();
    engine.put("future", future);
    eval("var kept = future, value; future.then(v => value = v); 0");
    assertRefused("a pending promise at kept.<awaited result>");
    future.complete(4);
    assertThat(Checkpoint.of(scope()).newBindings().get("value")).isEqualTo(4);
  }

  @Test
  void theMiddleOfAnEvaluationIsRefused() {
    engine.put("take", (Callable<Checkpoint>) () -> Checkpoint.of(scope()));
    assertThat(failureOf("take()")).hasMessageContaining("a running evaluation can't be copied");
  }

  @Test
  void bindingsThatTheEngineDidNotCreateAreRefused() {
    assertThatThrownBy(() -> Checkpoint.of(new SimpleBindings()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("createBindings()");
  }
}
