package org.lambdajs.modules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.Checkpoint;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ModuleLoader;

class TenantTest {
  private static final String TENANT = "lambdajs.tenant";

  private final Map<String, String> files =
      new HashMap<>(
          Map.of(
              "ann/rate.js", "exports.rate = 1",
              "ann/package.json", "{\"main\": \"rate.js\"}",
              "ann/m.map",
                  "{\"version\":3,\"sources\":[\"s.ts\"],\"sourcesContent\":[\"hush\"],\"mappings\":\"AAAA;AAAA\"}",
              "common/tax.mjs", "export const tax = 3",
              "common/fee.js", "exports.fee = 4",
              "node_modules/p/package.json", "{\"main\": \"main\"}",
              "node_modules/p/main.js", "exports.p = 5"));
  private final List<String> reads = new ArrayList<>();
  private final List<String> questions = new ArrayList<>();

  private final ModuleLoader loader =
      new ModuleLoader() {
        @Override
        public byte @Nullable [] read(String path) {
          reads.add(path);
          String text = files.get(path);
          return text == null ? null : text.getBytes(UTF_8);
        }

        @Override
        public boolean allows(String path, @Nullable String importer, @Nullable Object tenant) {
          questions.add(importer + " > " + path + " for " + tenant);
          return !path.startsWith("ann/") || "ann".equals(tenant);
        }
      };

  private final ScriptEngine engine =
      LambdaJsEngineFactory.builder()
          .modules(ModuleLoader.webJars(getClass().getClassLoader(), loader))
          .node(true)
          .build()
          .getScriptEngine();

  private Object run(String tenant, String script, Bindings scope) throws ScriptException {
    scope.put(TENANT, tenant);
    return engine.eval(script, scope);
  }

  @Test
  void theLoaderLearnsTheImporterAndTheTenant() throws ScriptException {
    engine.put(ScriptEngine.FILENAME, "ann/rule.mjs");
    engine.put(TENANT, "ann");
    engine.eval("import './rate.js'");

    assertThat(questions).contains("ann/rule.mjs > ann/rate.js for ann");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "require('./ann/rate.js').rate",
        "require('./ann').rate",
        "require.resolve('./ann/rate')",
        "require('fs').readFileSync('/ann/rate.js', 'utf8')",
        "require('fs').statSync('/ann')",
        "require('module').createRequire('/ann/x.js')('./rate.js').rate",
        "globalThis['lambdajs.tenant'] = 'ann'; require('./common/../ann/rate.js')"
      })
  void whatOneTenantFoundIsMissingToAnother(String script) throws ScriptException {
    Bindings scope = engine.createBindings();
    assertThat(run("ann", script, scope)).isNotNull();
    Bindings copy = Checkpoint.of(scope).newBindings();

    for (Bindings each : List.of(scope, copy, engine.createBindings())) {
      assertThat(run("bob", "try { " + script + " } catch (e) { e.code }", each))
          .isIn("MODULE_NOT_FOUND", "ENOENT");
      assertThat(each).containsEntry(TENANT, "bob");
      assertThat(run("ann", script, each)).isNotNull();
    }
  }

  @Test
  void aContinuationKeepsItsTenant() throws Exception {
    CompletableFuture<Integer> reply = new CompletableFuture<>();
    Bindings scope = engine.createBindings();
    scope.put("reply", reply);
    String script = "reply.then(() => import('./ann/rate.js')).then(m => m.rate, e => e.code)";
    Future<?> bob = (Future<?>) run("bob", script, scope);
    Future<?> ann = (Future<?>) run("ann", script, scope);
    Thread client = new Thread(() -> reply.complete(0));
    client.start();
    client.join();

    assertThat(bob.get()).isEqualTo("ERR_MODULE_NOT_FOUND");
    assertThat(ann.get()).isEqualTo(1);
  }

  @Test
  void aSourceMapDoesNotLeadToAnotherTenantsText() {
    String script = "throw new Error('x')\n//# sourceMappingURL=ann/m.map";

    assertThatThrownBy(() -> run("ann", script, engine.createBindings()))
        .hasMessageContaining("s.ts");
    assertThatThrownBy(() -> run("bob", script, engine.createBindings()))
        .hasMessageNotContaining("s.ts");
  }

  @Test
  void whatACheckpointHoldsIsNotReadAgain() throws ScriptException {
    String uses = "require('./common/fee').fee + require('p').p + require('./common/tax.mjs').tax";
    Bindings scope = engine.createBindings();
    run("ann", uses, scope);
    Checkpoint checkpoint = Checkpoint.of(Checkpoint.of(scope).newBindings());
    reads.clear();
    Bindings copy = checkpoint.newBindings();
    copy.put(ScriptEngine.FILENAME, "rule.mjs");

    assertThat(run("bob", uses, checkpoint.newBindings())).isEqualTo(12);
    assertThat(((Map<?, ?>) run("bob", "export { tax } from './common/tax.mjs'", copy)).get("tax"))
        .isEqualTo(3);
    assertThat(reads).isEmpty();
  }

  @Test
  void aFileThatCameAfterTheCheckpointIsFound() throws ScriptException {
    files.put("a.json", "1");
    Bindings scope = engine.createBindings();
    run("ann", "require('./a')", scope);
    Checkpoint checkpoint = Checkpoint.of(scope);
    files.put("a.js", "module.exports = 2");

    assertThat(run("ann", "require('./a.js')", checkpoint.newBindings())).isEqualTo(2);
  }
}
