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
}
