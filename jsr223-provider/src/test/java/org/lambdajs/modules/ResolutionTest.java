package org.lambdajs.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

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
}
