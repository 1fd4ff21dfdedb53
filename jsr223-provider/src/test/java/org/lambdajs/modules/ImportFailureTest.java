package org.lambdajs.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lambdajs.modules.ModuleTree.evaluate;

import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.lambdajs.ScriptSource;

class ImportFailureTest {
  private final ModuleTree tree = new ModuleTree();
  private final ScriptEngine engine = tree.engine(true);

  private List<String> check(String fileName, String text) throws ScriptException {
    return ScriptSource.of(text, fileName).compile(engine).checkImports().stream()
        .map(
            failure ->
                failure.getScriptStack().get(0) + " " + failure.getMessage().split(":", -1)[0])
        .toList();
  }

  @Test
  void aFailedImportHasItsLine() {
    tree.with("a.mjs", "export const a = 1;\n\nexport * from './gone.js'").with("b.mjs", "");
    assertThatThrownBy(() -> evaluate(engine, "m.mjs", "import './a.mjs'"))
        .hasMessageContaining("Cannot import './gone.js'")
        .hasMessageContaining("in a.mjs at line 3, column 15");
    assertThatThrownBy(() -> evaluate(engine, "m.mjs", "\nimport { b } from './b.mjs'"))
        .hasMessageContaining("in m.mjs at line 2, column 10");
  }

  @Test
  void aScriptThatCatchesItSeesTheLineInTheStack() throws ScriptException {
    tree.with("a.mjs", "\nimport './gone.js'");
    engine.eval("import('./a.mjs').catch(e => { stack = e.stack })");
    assertThat((String) engine.eval("stack")).contains("\n    at a.mjs:2:8");
  }

  @Test
  void theExportOfATypeGetsAdvice() {
    tree.with("a.ts", "export interface A {} export const b = 1");
    assertThatThrownBy(() -> evaluate(engine, "m.ts", "export { A } from './a'"))
        .hasMessageEndingWith("export it with 'export type'");
  }

  @Test
  void aCheckFindsEveryFailureAndRunsNothing() throws ScriptException {
    tree.with("a.mjs", "import './deep.js'; import './m.mjs'; export const a = 1; throw 1")
        .with("m.mjs", "")
        .with("bad.mjs", "export let = 1");
    String rule =
        """
        import { x } from './gone.js';
        import { a, b } from './a.mjs';
        import './bad.mjs';
        import('./later.js');
        """;
    assertThat(check("m.mjs", rule))
        .containsExactly(
            "m.mjs:1:19 TypeError",
            "m.mjs:3:8 SyntaxError",
            "a.mjs:1:8 TypeError",
            "m.mjs:2:13 SyntaxError",
            "m.mjs:4:1 TypeError");
  }

  @Test
  void aScriptsCallsAreCheckedUnlessItCatchesTheirFailure() throws ScriptException {
    tree.with("a.js", "throw 1");
    String rule = "require('./a'); try { require('./maybe') } catch {}\nrequire('./b'); import(x)";
    assertThat(check("rule.js", rule)).containsExactly("rule.js:2:1 TypeError");
    assertThat(check("m.mjs", "import './a.js'")).isEmpty();
  }

  @Test
  void onlyAHandlerThatWouldRunExcusesACall() throws ScriptException {
    for (String failing :
        List.of(
            "try { import('./gone.js') } catch {}",
            "try { var f = () => require('./gone.js') } catch {}",
            "try { class A { a = require('./gone.js') } } catch {}",
            "import(`./gone.js`)",
            "import('./gone.js').then(f)",
            "p.catch(() => import('./gone.js'))")) {
      assertThat(check("rule.js", failing)).as(failing).hasSize(1);
    }
    for (String working :
        List.of(
            "import('./gone.js').catch(f)",
            "import('./gone.js').then(f).catch(g)",
            "import('./gone.js').then(f, g)",
            "async () => { try { await Promise.all([import('./gone.js')]) } catch {} }",
            "import(`./${name}.js`)")) {
      assertThat(check("rule.js", working)).as(working).isEmpty();
    }
  }
}
