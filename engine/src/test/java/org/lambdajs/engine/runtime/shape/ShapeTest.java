package org.lambdajs.engine.runtime.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.testing.TestRealm;

class ShapeTest {
  private static final int THREADS = 4;

  private static Shape shapeOf(String script) {
    return ((JsObject) new TestRealm(CompileMode.NEVER).run(script)).shape;
  }

  @Test
  void realmsShareShapesWhateverTheValuesAndThePrototype() {
    assertThat(shapeOf("({a: 1, b: 2})"))
        .isSameAs(shapeOf("Object.setPrototypeOf({a: 'x', b: {}}, null)"))
        .isNotSameAs(shapeOf("({b: 2, a: 1})"))
        .isNotSameAs(shapeOf("Object.freeze({a: 1, b: 2})"));
  }

  @Test
  void aScriptThatCrowdsAShapeDoesNotMakeAnothersRecordsHashTables() {
    TestRealm crowd = new TestRealm(CompileMode.NEVER);
    crowd.run(
        "var kept = []; for (let i = 0; i < 1200; i++) (kept[i] = {})['crowd' + (i >> 1)] = 1");
    String rows =
        "[1, 2].map(n => { const row = {}; for (const name of ['sku', 'count']) row[name] = n; return row })[1]";

    assertThat(shapeOf(rows)).isNotInstanceOf(Dictionary.class).isSameAs(shapeOf(rows));
    assertThat(shapeOf("const table = {}; table['seen ' + 'once'] = 1; table"))
        .isInstanceOf(Dictionary.class);
    assertThat(crowd.text("kept.length")).isEqualTo("1200");
  }

  @Test
  void aLongKeyWorksWithoutASharedShape() {
    String key = "k".repeat(300);
    String script =
        "function make(i) { const o = { a: 1, KEY: i }; o.KEY2 = 2; return Object.freeze(o) }"
            + "let sum = 0; for (let i = 0; i < 5000; i++) sum += make(i).KEY + make(i).KEY2; sum";

    assertThat(shapeOf("({ ['" + key + "']: 1 })")).isInstanceOf(Dictionary.class);
    for (CompileMode mode : CompileMode.values()) {
      assertThat(new TestRealm(mode).text(script.replace("KEY", key))).isEqualTo("12507500");
    }
  }

  @Test
  void racingThreadsAgreeOnEveryTransitionWhileTheTreeSettles() throws Exception {
    List<ShapeTree> trees = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      trees.add(ShapeTree.tracking(2));
    }
    CyclicBarrier start = new CyclicBarrier(THREADS);
    Callable<List<Shape>> task =
        () -> {
          List<Shape> shapes = new ArrayList<>();
          start.await();
          for (ShapeTree tree : trees) {
            for (int size = 1; size <= 20; size++) {
              shapes.add(filled(tree, size).shape);
            }
          }
          return shapes;
        };
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      List<Future<List<Shape>>> results = threads.invokeAll(Collections.nCopies(THREADS, task));
      for (Future<List<Shape>> result : results) {
        assertThat(result.get()).isEqualTo(results.get(0).get());
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private static JsObject filled(ShapeTree tree, int size) {
    JsObject object = tree.allocate(null);
    for (int i = 0; i < size; i++) {
      object.putOwn(size % 3 + "p" + i, i, Attributes.ALL);
    }
    for (int i = 0; i < size; i++) {
      assertThat(object.peek(size % 3 + "p" + i)).isEqualTo(i);
    }
    return object;
  }

  @Test
  void anObjectUsedAsAHashTableBecomesADictionary() {
    assertThat(shapeOf("var o = {}; for (let i = 0; i < 2000; i++) o['key' + i] = i; o"))
        .isInstanceOf(Dictionary.class);
    assertThat(shapeOf("var o = {a: 1, b: 2}; delete o.a; o")).isInstanceOf(Dictionary.class);
  }

  @Test
  void deletingTheLastPropertyGoesBackToTheShapeBefore() {
    assertThat(shapeOf("var o = {a: 1, b: 2}; o.c = 3; delete o.c; o"))
        .isSameAs(shapeOf("({a: 1, b: 2})"));
  }

  @Test
  void aDictionaryKeepsOrderAttributesAndAccessors() {
    assertThatScript(
            """
            const o = {a: 1, b: 2, get c() { return this.b + 1; }, 7: 0};
            Object.defineProperty(o, 'fixed', {value: 5, enumerable: true});
            delete o.a;
            o.a = 4; o.b = 9; o.fixed = 6; o[3] = 0;
            Object.preventExtensions(o).extra = 1;
            Object.entries(o).join(' ')
            """)
        .inEveryTier()
        .isEqualTo("3,0 7,0 b,9 c,10 fixed,5 a,4");
  }
}
