package org.lambdajs.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lambdajs.modules.ModuleTree.evaluate;

import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdajs.LambdaJsEngineFactory;

class NodeResolutionTest {
  private final ModuleTree tree = new ModuleTree();
  private final ScriptEngine engine =
      LambdaJsEngineFactory.builder().modules(tree).node(true).build().getScriptEngine();

  private Object valueOf(String expression) throws ScriptException {
    String main = "export let v; try { v = " + expression + " } catch (e) { v = e.code ?? e.name }";
    return evaluate(engine, "src/main.mjs", main).get("v");
  }

  @Test
  void typeScriptIsImported() throws ScriptException {
    tree.with("src/rate.ts", "export const rate: number = 2");

    assertThat(valueOf("(await import('./rate.ts')).rate")).isEqualTo(2);
  }

  @Test
  void aComputingGetterIsReadAtTheImportOrIsNoExport() throws ScriptException {
    tree.with(
        "src/c.cjs",
        """
        let count = 0;
        const state = { forwarded: 0 }, key = 'forwarded';
        const define = (name, get) => Object.defineProperty(exports, name, { enumerable: true, get });
        exports.assigned = void 0;
        for (const name of ['assigned', 'listed', 'unnamed']) define(name, () => ++count);
        define(key, () => state[key]);
        exports.bump = () => state.forwarded = count += 10;
        0 && (module.exports = { listed, forwarded });
        """);

    assertThat(
            valueOf(
                "await import('./c.cjs').then(c =>"
                    + " [c.bump(), c.assigned, c.listed, c.forwarded, 'unnamed' in c].join())"))
        .isEqualTo("12,1,2,0,false");
  }

  @Test
  void resolveStartsFromTheGivenFolders() throws ScriptException {
    tree.with("b/node_modules/p/index.js", "").with("node_modules/p/index.js", "");
    tree.with("b/x.js", "");

    assertThat(valueOf("require.resolve('p', { paths: ['/b/c'] })"))
        .isEqualTo("/b/node_modules/p/index.js");
    assertThat(valueOf("require.resolve('./x', { paths: ['/', '/b'] })")).isEqualTo("/b/x.js");
    assertThat(valueOf("require.resolve('./x', { paths: ['/'] })")).isEqualTo("MODULE_NOT_FOUND");
  }

  @Test
  void importAndRequireShareAPackageThatHasAModuleField() throws ScriptException {
    tree.withPackage("node_modules/p/", "{'main': 'c', 'module': 'es.mjs'}")
        .with("node_modules/p/c.js", "exports.Schema = class {}")
        .with("node_modules/p/es.mjs", "export class Schema {}");

    assertThat(valueOf("(await import('p')).Schema === require('p').Schema")).isEqualTo(true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          import.meta.resolve('conditions')          | file:///node_modules/conditions/node.js
          require.resolve('conditions/sync')         | /node_modules/conditions/node.js
          import.meta.resolve('#path')               | node:path
          import.meta.resolve('fs')                  | node:fs
          require.resolve('fs')                      | fs
          require.resolve('fs/')                     | /node_modules/fs/index.js
          require.resolve('./a')                     | /src/a.js
          require.resolve('near/outer')              | /node_modules/near/outer.js
          (await import('file:///src/a.js')).default | src/a.js
          import.meta.url                            | file:///src/main.mjs
          await import('./a')                        | ERR_MODULE_NOT_FOUND
          await import('near/outer.js')              | ERR_MODULE_NOT_FOUND
          await import('./dir')                      | ERR_UNSUPPORTED_DIR_IMPORT
          await import('./notes.txt')                | ERR_UNKNOWN_FILE_EXTENSION
          await import('node:none')                  | ERR_UNKNOWN_BUILTIN_MODULE
          await import('@scope')                     | ERR_INVALID_MODULE_SPECIFIER
          await import('#/a')                        | ERR_INVALID_MODULE_SPECIFIER
          await import('mixed')                      | ERR_INVALID_PACKAGE_CONFIG
          await import('conditions/nested')          | ERR_INVALID_PACKAGE_TARGET
          await import('typed')                      | SyntaxError
          require('internal/errors')                 | MODULE_NOT_FOUND
          require('node:internal/errors')            | ERR_UNKNOWN_BUILTIN_MODULE
          """)
  void aSpecifierMeansWhatItDoesInNode(String expression, String outcome) throws ScriptException {
    tree.withPackage("", "{'imports': {'#path': {'node': 'path', 'default': './none.js'}}}")
        .withPackage(
            "node_modules/conditions/",
            """
            {'exports': {'.': {'browser': './b.js', 'node': './node.js', 'default': './b.js'},
              './sync': {'module-sync': './node.js'}, './nested': './node_modules/x.js'}}
            """)
        .withPackage("node_modules/mixed/", "{'exports': {'.': './a.js', 'node': './a.js'}}")
        .withPackage("node_modules/typed/", "{'type': 'commonjs'}")
        .withPackage("src/node_modules/near/", "{}")
        .withNamed("node_modules/conditions/node.js", "node_modules/typed/index.js")
        .withNamed("node_modules/near/outer.js", "node_modules/fs/index.js")
        .withNamed("src/a.js", "src/dir/index.js", "src/notes.txt");

    assertThat(valueOf(expression)).isEqualTo(outcome);
  }

  @Test
  void aBuiltInModuleIsTheSameUnderEveryName() throws ScriptException {
    String main =
        """
        import path, { join } from 'node:path';
        import * as events from 'events';
        export default [path === require('path'), join === require('node:path/posix').join,
          events.default === events.EventEmitter, require('process') === process].join()
        """;

    assertThat(evaluate(engine, "m.mjs", main).get("default")).isEqualTo("true,true,true,true");
  }

  @Test
  void createRequireStartsAtTheGivenFile() throws ScriptException {
    tree.with("lib/a.js", "module.exports = [module.parent.filename, module.path].join()");

    assertThat(
            valueOf(
                "require('module').createRequire(new URL('../lib/b.js', import.meta.url))('./a')"))
        .isEqualTo("/lib/b.js,/lib");
  }

  @ParameterizedTest
  @CsvSource({"require('fs')", "require('node:fs')", "process.env", "Buffer.from('a')", "global.a"})
  void withoutTheOptionAFailureNamesIt(String script) {
    assertThatThrownBy(() -> tree.engine(true).eval(script)).hasMessageContaining("lambdajs.node");
  }

  @Test
  void withoutTheOptionAPackageMayHaveTheNameOfABuiltIn() throws ScriptException {
    tree.with("node_modules/events/index.js", "module.exports = 'mine'");

    assertThat(tree.engine(true).eval("require('events') + typeof process + typeof self"))
        .isEqualTo("mineundefinedundefined");
  }
}
