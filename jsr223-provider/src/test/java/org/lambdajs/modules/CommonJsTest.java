package org.lambdajs.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lambdajs.modules.ModuleTree.evaluate;

import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

class CommonJsTest {
  private final ModuleTree tree = new ModuleTree();
  private final ScriptEngine engine = tree.engine(true);

  @Test
  void requireIsAnOption() throws ScriptException {
    tree.with("a.cjs", "");
    assertThat(tree.engine(false).eval("typeof require")).isEqualTo("undefined");
    assertThatThrownBy(() -> evaluate(tree.engine(false), "m.mjs", "import './a.cjs'"))
        .hasMessageContaining("set lambdajs.commonJs");
  }

  @Test
  void aModuleRunsOnceAndKnowsItsPlace() throws ScriptException {
    tree.with(
            "lib/a.js",
            "#!node\nmodule.exports = [this === exports, __filename, __dirname, require('./d').n]")
        .with("lib/d.json", "{\"n\": 1}");
    engine.put(ScriptEngine.FILENAME, "lib/main.js");
    assertThat(engine.eval("require('./a') + ' ' + (require('./a') === require('/lib/a.js'))"))
        .isEqualTo("true,/lib/a.js,/lib,1 true");
  }

  @Test
  void aCycleSeesUnfinishedExports() throws ScriptException {
    tree.with("a.js", "exports.early = 1; exports.seen = require('./b')")
        .with("b.js", "module.exports = Object.keys(require('./a')).join()");
    assertThat(engine.eval("require('./a').seen")).isEqualTo("early");
  }

  @Test
  void aModuleThatFailedRunsAgain() throws ScriptException {
    tree.with("a.js", "\nif (!globalThis.ready) throw new Error('early'); exports.n = 1");
    assertThatThrownBy(() -> engine.eval("require('./a')"))
        .hasMessageContaining("in a.js at line 2");
    assertThat(engine.eval("ready = true; require('./a').n")).isEqualTo(1);
    assertThat(engine.eval("try { require('fs') } catch (e) { e.code }"))
        .isEqualTo("MODULE_NOT_FOUND");
  }

  @Test
  void anImportRunsItInItsTurn() throws ScriptException {
    tree.with("first.js", "globalThis.base = 40; export {}")
        .with(
            "c.js", "module.exports = { n: base + 2, m: 1, get lazy() { return require('fs'); } }")
        .with("all.mjs", "export * from './c.js'");
    String main =
        """
        import './first.js';
        import c, { n } from './c.js';
        import { m } from './all.mjs';
        import * as all from './c.js';
        export default [n, m, c === require('./c'), Object.keys(all)].join()
        """;
    assertThat(evaluate(engine, "m.mjs", main).get("default"))
        .isEqualTo("42,1,true,default,lazy,m,n");
  }

  @Test
  void anImportOfAMissingNameFails() {
    tree.with("c.js", "exports.a = 1");
    assertThatThrownBy(() -> evaluate(engine, "m.mjs", "import { b } from './c.js'"))
        .hasMessageContaining("c.js has no export named 'b'");
  }

  @Test
  void requireTakesAnEsModuleThatCanFinishAtOnce() throws ScriptException {
    tree.withPackage("p/", "{'type': 'module'}")
        .with("p/a.js", "globalThis.kind = typeof module")
        .with("slow.mjs", "await 0")
        .with("loop.mjs", "require('./loop.mjs')")
        .withNamed("e.js");
    assertThat(engine.eval("require('./p/a'); kind + ' ' + require('./e').default"))
        .isEqualTo("undefined e.js");
    assertThatThrownBy(() -> engine.eval("require('./slow.mjs')"))
        .hasMessageContaining("uses top-level await; use import()");
    assertThatThrownBy(() -> engine.eval("require('./loop.mjs')"))
        .hasMessageContaining("is still being evaluated");
  }

  @Test
  void aRequiredEsModuleIsMarkedIfItHasADefault() throws ScriptException {
    tree.with("d.mjs", "export default () => 1; export let a = 1, Z; export const up = () => a++")
        .with("n.mjs", "export const a = 1")
        .with("own.mjs", "export default 1; export const __esModule = 'own'");

    assertThat(engine.eval("const d = require('./d.mjs'); d.up(); Object.keys(d) + ' ' + d.a"))
        .isEqualTo("Z,__esModule,a,default,up 2");
    assertThat(engine.eval("d.__esModule && d === require('./d.mjs')")).isEqualTo(true);
    assertThat(engine.eval("'__esModule' in require('./n.mjs')")).isEqualTo(false);
    assertThat(engine.eval("require('./own.mjs').__esModule")).isEqualTo("own");
    assertThat(evaluate(engine, "m.mjs", "export * from './d.mjs'").get("__esModule")).isNull();
  }

  @Test
  void anEsModuleMayChooseWhatRequireGives() throws ScriptException {
    tree.with("a.mjs", "const f = () => 7; export { f as 'module.exports', f as default }");

    assertThat(engine.eval("require('./a.mjs')()")).isEqualTo(7);
  }

  @Test
  void anImportRunsOnlyTheGettersThatAreRead() throws ScriptException {
    tree.with(
        "c.js",
        "globalThis.ran = []; for (const k of 'abc') Object.defineProperty(exports, k,"
            + " { enumerable: true, get() { ran.push(k); return k } })");

    evaluate(engine, "m.mjs", "import * as c from './c.js'; import { a } from './c.js'; c.b; c.b");
    assertThat(evaluate(engine, "n.mjs", "export default ran.join()").get("default"))
        .isEqualTo("a,b");
    assertThat(evaluate(engine, "o.mjs", "export { c } from './c.js'").get("c")).isEqualTo("c");
  }

  @Test
  void aTrailingSlashNamesThePackageAndNotAFileBesideIt() throws ScriptException {
    tree.with("node_modules/p.js", "").with("node_modules/p/index.js", "");

    assertThat(engine.eval("require.resolve('p') + ' ' + require.resolve('p/')"))
        .isEqualTo("/node_modules/p.js /node_modules/p/index.js");
  }

  @Test
  void commonJsRunsOnceWhateverTheQuery() throws ScriptException {
    tree.with("c.js", "module.exports = {}");
    String main = "import a from './c.js?1'; export default a === require('./c.js')";

    assertThat(evaluate(engine, "m.mjs", main).get("default")).isEqualTo(true);
  }

  @Test
  void withoutTheOptionAnImportOfCommonJsNamesIt() {
    tree.with("c.js", "module.exports = 1");

    assertThatThrownBy(() -> evaluate(tree.engine(false), "m.mjs", "import c from './c.js'"))
        .hasMessageContaining("if it is CommonJS, set lambdajs.commonJs");
    assertThatThrownBy(() -> evaluate(tree.engine(false), "m.mjs", "import './c.js'"))
        .hasMessageContaining("set lambdajs.commonJs");
  }

  @Test
  void anImportCopiesWhatAGetterOnlyForwards() throws ScriptException {
    tree.with(
        "get.cjs",
        """
        let n = 0;
        const state = { n };
        module.exports = { get a() { return state.n }, bump() { state.n = ++n } };
        Object.defineProperty(module.exports, 'b', { enumerable: true, get: () => n });
        Object.defineProperty(module.exports, 'c', { enumerable: true, get: function () { return n; } });
        """);
    String main =
        "const m = await import('./get.cjs'); m.bump(); export default '' + [m.a, m.b, m.c]";

    assertThat(evaluate(engine, "m.mjs", main).get("default")).isEqualTo("0,0,0");
  }
}
