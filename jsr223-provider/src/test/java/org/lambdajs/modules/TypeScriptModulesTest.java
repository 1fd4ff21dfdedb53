package org.lambdajs.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lambdajs.modules.ModuleTree.evaluate;
import static org.lambdajs.modules.ModuleTree.imported;

import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdajs.ScriptSource;

class TypeScriptModulesTest {
  private final ModuleTree tree = new ModuleTree();
  private final ScriptEngine engine = tree.engine(true);

  @ParameterizedTest
  @CsvSource({
    "./a.ts, a.ts",
    "./a, a.ts",
    "./a.js, a.ts",
    "./b.mjs, b.mts",
    "./c.cjs, c.cts",
    "./d, d/index.ts",
    "./both, both.js",
    "./both.js, both.js"
  })
  void typeScriptIsFoundWhereThereIsNoJavaScript(String specifier, String file)
      throws ScriptException {
    tree.withNamed("a.ts", "b.mts", "c.cts", "d/index.ts", "both.js", "both.ts");
    assertThat(imported(engine, "main.mts", specifier)).isEqualTo(file);
  }

  @Test
  void typesNeedNoSpecialImport() throws ScriptException {
    tree.with("tax.ts", "export interface Tax {} export enum Rate { Low = 7 }");
    String main = "import { Tax, Rate } from './tax'; export const a: Tax = Rate.Low";
    assertThat(evaluate(engine, "main.ts", main).get("a")).isEqualTo(7);
  }

  @Test
  void commonJsHasItsOwnImportAndExport() throws ScriptException {
    tree.with("a.cts", "import b = require('./b.cjs'); export type T = 1; export = b.n as T")
        .with("b.cts", "enum E { A = 3 } exports.n = E.A");
    assertThat(engine.eval("require('./a.cts')")).isEqualTo(3);
    assertThatThrownBy(() -> imported(tree.engine(false), "main.mjs", "./a.cts"))
        .hasMessageContaining("set lambdajs.commonJs");
  }

  @ParameterizedTest
  @CsvSource({"a.cts", "a.cjs"})
  void theFirstLineOfCommonJsKeepsItsColumns(String file) {
    tree.with(file, "null.x");
    assertThatThrownBy(() -> engine.eval("require('./" + file + "')"))
        .hasMessageContaining(file + " at line 1, column 6");
  }

  @ParameterizedTest
  @CsvSource({"export interface A {}", "import type { A } from './gone'", "export declare var a"})
  void aFileWhoseImportsAndExportsAreTypesIsAnEsModule(String types) throws ScriptException {
    tree.with("types.ts", types + "\nglobalThis.isStrict = (function () { return !this })()")
        .with("barrel.ts", "export * from './types'");
    String main = "import * as n from './types'; export const a = [Object.keys(n), isStrict] + ''";
    assertThat(evaluate(engine, "main.ts", main).get("a")).isEqualTo(",true");
    ScriptSource rule = ScriptSource.of("import { oops } from './barrel'; oops", "rule.ts");
    assertThat(rule.compile(engine).checkImports()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "a.cts, export type T = 1; module.exports = 3",
    "a.ts, export type T = 1; export = 3",
    "a.ts, export type T = 1; import b = require('./b'); module.exports = b",
    "a.ts, namespace N { export const n = 3 } module.exports = N.n"
  })
  void typesLeaveCommonJsAsItIs(String file, String text) throws ScriptException {
    tree.with(file, text).with("b.js", "module.exports = 3");
    assertThat(engine.eval("require('./" + file + "')")).isEqualTo(3);
  }

  @Test
  void anExportAssignmentBesideAnImportGetsAdviceThatSuitsAnyName() {
    tree.with("a.cts", "import { b } from './b'; export = b");
    assertThatThrownBy(() -> engine.eval("require('./a.cts')"))
        .hasMessageContaining("this is an ES module; write 'export default'")
        .hasMessageNotContaining("name the file");
  }
}
