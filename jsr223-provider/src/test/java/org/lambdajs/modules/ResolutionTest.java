package org.lambdajs.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResolutionTest {
  private final ModuleTree tree = new ModuleTree();

  private Object resolve(String specifier) throws ScriptException {
    return ModuleTree.imported(tree.engine(false), "src/main.mjs", specifier);
  }

  @Test
  void aPathMayLeaveOutItsEndingOrItsIndex() throws ScriptException {
    tree.withNamed("src/a.js", "src/a/index.js", "b.js");
    assertThat(List.of(resolve("./a"), resolve("./a/"), resolve("../b.js"), resolve("/b.js")))
        .containsExactly("src/a.js", "src/a/index.js", "b.js", "b.js");
  }

  @Test
  void theNearestPackageWins() throws ScriptException {
    tree.withNamed(
        "node_modules/p/index.js", "src/node_modules/p/index.js", "node_modules/@s/q/x.js");
    assertThat(resolve("p")).isEqualTo("src/node_modules/p/index.js");
    assertThat(resolve("@s/q/x")).isEqualTo("node_modules/@s/q/x.js");
  }

  @Test
  void anImportPrefersModuleToMain() throws ScriptException {
    tree.withPackage("node_modules/p/", "{'main': 'c', 'module': './es'}")
        .withNamed("node_modules/p/c.js", "node_modules/p/es/index.js");
    assertThat(resolve("p")).isEqualTo("node_modules/p/es/index.js");
    assertThat(tree.engine(true).eval("require.resolve('p')")).isEqualTo("/node_modules/p/c.js");
  }

  @Test
  void exportsChooseByConditionAndPattern() throws ScriptException {
    tree.withPackage(
            "node_modules/p/",
            """
            {'exports': {
              '.': [{'node': './n.js', 'require': './n.js', 'import': {'types': './t'}, 'default': './e.js'}],
              './*': './lib/*.js', './deep/*.js': './d/*.js', './secret/*': null, './up': './../q.js'}}
            """)
        .withNamed("node_modules/p/e.js", "node_modules/p/lib/a/b.js", "node_modules/p/d/c.js");
    assertThat(List.of(resolve("p"), resolve("p/a/b"), resolve("p/deep/c.js")))
        .containsExactly(
            "node_modules/p/e.js", "node_modules/p/lib/a/b.js", "node_modules/p/d/c.js");
    assertThatThrownBy(() -> resolve("p/secret/x"))
        .hasMessageContaining("does not export './secret/x'");
    assertThatThrownBy(() -> resolve("p/up")).hasMessageContaining("stay inside the package");
    assertThatThrownBy(() -> resolve("p/../e")).hasMessageContaining("stay inside the package");
  }

  @Test
  void aPackageHasPrivateImportsAndKnowsItsOwnName() throws ScriptException {
    tree.withPackage(
            "",
            "{'name': 'app', 'exports': './own.js', 'imports': {'#lib/*': './lib/*.js', '#p': 'p'}}")
        .withNamed("own.js", "lib/a.js", "node_modules/p/index.js");
    assertThat(List.of(resolve("app"), resolve("#lib/a"), resolve("#p")))
        .containsExactly("own.js", "lib/a.js", "node_modules/p/index.js");
    assertThatThrownBy(() -> resolve("#q")).hasMessageContaining("has no '#q' in its imports");
  }

  @Test
  void aFailureSaysWhatIsMissing() {
    tree.withPackage("node_modules/broken/", "{");
    assertThatThrownBy(() -> resolve("./a.js")).hasMessageContaining("there is no file src/a.js");
    assertThatThrownBy(() -> resolve("a.js")).hasMessageContaining("starts with ./ or ../");
    assertThatThrownBy(() -> resolve("node:fs")).hasMessageContaining("built-in modules are not");
    assertThatThrownBy(() -> resolve("broken"))
        .hasMessageContaining("node_modules/broken/package.json is not valid JSON");
  }

  @Test
  void aFallbackArrayPassesOverInvalidTargets() throws ScriptException {
    tree.withPackage("", "{'imports': {'#a': ['../x.js', 'https://x/y', 5, './a.js']}}")
        .withPackage("node_modules/p/", "{'exports': ['std:p', null, './../q.js', './e.js']}")
        .withNamed("a.js", "node_modules/p/e.js");

    assertThat(List.of(resolve("#a"), resolve("p"))).containsExactly("a.js", "node_modules/p/e.js");
  }

  @Test
  void anImportMayHaveEscapesAQueryAndAFragment() throws ScriptException {
    tree.withNamed("src/a b.js", "src/c#/100%25.js", "node_modules/p/é.js")
        .with("src/u.js", "import './a b.js'; export default import.meta.url");

    assertThat(resolve("./a%20b.js")).isEqualTo("src/a b.js");
    assertThat(resolve("./c#/100%25.js")).isEqualTo("src/c#/100%25.js");
    assertThat(resolve("./c%23/100%2525.js?x")).isEqualTo("src/c#/100%25.js");
    assertThat(resolve("p/%C3%A9.js#top")).isEqualTo("node_modules/p/é.js");
    assertThat(resolve("./u.js?v=a/b#c")).isEqualTo("module:/src/u.js?v=a/b#c");
    assertThatThrownBy(() -> resolve("./%2e%2e/%2e%2e/x.js")).hasMessageContaining("leads out");
  }

  @Test
  void eachQueryIsAModuleOfItsOwn() throws ScriptException {
    tree.with("o.js", "export default {}");
    String main =
        "import a from './o.js?1'; import b from './o.js?2'; import c from './o.js?1';"
            + " export default [a === b, a === c].join()";

    assertThat(ModuleTree.evaluate(tree.engine(false), "m.mjs", main).get("default"))
        .isEqualTo("false,true");
  }

  @Test
  void importMetaKnowsItsFileAndResolves() throws ScriptException {
    tree.withNamed("node_modules/p/index.js");
    String main =
        "const { dirname, filename, resolve } = import.meta; export default"
            + " [dirname, filename, resolve('p'), resolve('./no ne.txt?q'), resolve('../')].join(' ')";

    assertThat(ModuleTree.evaluate(tree.engine(false), "src/m.mjs", main).get("default"))
        .isEqualTo(
            "/src /src/m.mjs module:/node_modules/p/index.js module:/src/no%20ne.txt?q module:/");
  }

  @ParameterizedTest
  @CsvSource({
    "await import('./none.js'), ERR_MODULE_NOT_FOUND",
    "await import('none'), ERR_MODULE_NOT_FOUND",
    "import.meta.resolve('none'), ERR_MODULE_NOT_FOUND",
    "require('./none.js'), MODULE_NOT_FOUND",
    "require('../../none.js'), MODULE_NOT_FOUND",
    "require('p/other'), ERR_PACKAGE_PATH_NOT_EXPORTED",
    "require('p/bad'), ERR_INVALID_PACKAGE_TARGET",
    "require('p/any/../x'), ERR_INVALID_MODULE_SPECIFIER",
    "require('broken'), ERR_INVALID_PACKAGE_CONFIG",
    "await import('#none'), ERR_PACKAGE_IMPORT_NOT_DEFINED",
    "await import('./a%2Fb.js'), ERR_INVALID_MODULE_SPECIFIER",
    "await import('other:thing'), ERR_UNSUPPORTED_ESM_URL_SCHEME",
    "await import('./d.json'), ERR_IMPORT_ATTRIBUTE_MISSING",
    "require('./slow.mjs'), ERR_REQUIRE_ASYNC_MODULE",
    "require('./m.mjs'), ERR_REQUIRE_CYCLE_MODULE"
  })
  void aFailureHasNodesCode(String attempt, String code) throws ScriptException {
    ScriptEngine engine =
        tree.withPackage("node_modules/p/", "{'exports': {'./bad': ['x'], './any/*': './*'}}")
            .withPackage("node_modules/broken/", "{")
            .with("d.json", "1")
            .with("m.mjs", "")
            .with("slow.mjs", "await 0")
            .engine(true);
    String main = "export let code; try { " + attempt + " } catch (e) { code = e.code }";

    assertThat(ModuleTree.evaluate(engine, "m.mjs", main).get("code")).isEqualTo(code);
  }
}
