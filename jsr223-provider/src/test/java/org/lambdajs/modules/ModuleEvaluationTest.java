package org.lambdajs.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lambdajs.modules.ModuleTree.evaluate;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.lambdajs.LambdaJsEngineFactory;

class ModuleEvaluationTest {
  private final ModuleTree tree = new ModuleTree();
  private final ScriptEngine engine = tree.engine(false);

  @Test
  void aModuleEvaluatesToItsLiveNamespace() throws Exception {
    Map<?, ?> exports =
        evaluate(engine, "a.mjs", "export let n = await 1; export const add = k => n += k");
    ((Invocable) engine).invokeMethod(exports, "add", 2);
    assertThat(exports.get("n")).isEqualTo(3);
    assertThat(List.<Object>copyOf(exports.keySet())).containsExactly("add", "n");
  }

  @Test
  void aCompiledModuleRunsInAnyBindings() throws ScriptException {
    engine.put(ScriptEngine.FILENAME, "a.mjs");
    CompiledScript module = ((Compilable) engine).compile("export default x * 2");
    Bindings bindings = engine.createBindings();
    bindings.put("x", 21);
    assertThat(((Map<?, ?>) module.eval(bindings)).get("default")).isEqualTo(42);
  }

  @Test
  void aFailureReachesTheCallerAndIsNotReportedAgain() {
    StringWriter errors = new StringWriter();
    engine.getContext().setErrorWriter(errors);
    for (String start : List.of("", "await 0;")) {
      assertThatThrownBy(() -> evaluate(engine, "a.mjs", start + "\nthrow new RangeError('no')"))
          .hasMessageStartingWith("RangeError: no in a.mjs at line 2");
    }
    assertThat(errors.toString()).isEmpty();
  }

  @Test
  void aModuleThatWaitsForTheHostGoesOnLater() throws ScriptException {
    StringWriter errors = new StringWriter();
    engine.getContext().setErrorWriter(errors);
    CompletableFuture<Integer> answer = new CompletableFuture<>();
    engine.put("answer", answer);
    Map<?, ?> exports =
        evaluate(engine, "a.mjs", "export var n = await answer; throw Error('late')");
    assertThat(exports.get("n")).isNull();
    answer.complete(7);
    assertThat(exports.get("n")).isEqualTo(7);
    assertThat(errors.toString()).contains("Error: late");
  }

  @Test
  void aCycleComesBackToTheModuleThatTheHostGave() throws ScriptException {
    String main =
        "import { f } from './b.js'; export const token = {}; export default f() === token";
    tree.with("a.mjs", main)
        .with("b.js", "import { token } from './a.mjs'; export const f = () => token");
    assertThat(evaluate(engine, "./a.mjs", main).get("default")).isEqualTo(true);
  }

  @Test
  void foreignBindingsKeepTheirModules() throws ScriptException {
    tree.with("counter.js", "let n = 0; export const next = () => ++n");
    Bindings bindings = new SimpleBindings();
    String script = "import('./counter.js').then(c => { count = c.next(); })";
    engine.eval(script, bindings);
    engine.eval(script, bindings);
    assertThat(bindings.get("count")).isEqualTo(2);
  }

  @Test
  void jsonNeedsItsAttribute() throws ScriptException {
    tree.with("d.json", "{\"a\": 1}").with("bad.json", "{");
    String read = "import d from './d.json' with { type: 'json' }; export default d.a";
    assertThat(evaluate(engine, "a.mjs", read).get("default")).isEqualTo(1);
    assertThatThrownBy(() -> evaluate(engine, "a.mjs", "import './d.json'"))
        .hasMessageContaining("with { type: 'json' }");
    assertThatThrownBy(() -> evaluate(engine, "a.mjs", read.replace("d.json", "bad.json")))
        .hasMessageContaining("bad.json is not valid JSON");
  }

  @Test
  void thereIsNoLoaderByDefault() {
    ScriptEngine plain = new LambdaJsEngineFactory().getScriptEngine();
    assertThatThrownBy(() -> evaluate(plain, "a.mjs", "import './b.js'"))
        .hasMessageContaining("the host has set no module loader");
  }
}
