package org.lambdajs.debugging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.concurrent.Future;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdajs.Coverage;
import org.lambdajs.ModuleLoader;
import org.lambdajs.ScriptSource;

class SourceTest extends Debugging {
  private static final String MAP =
      "{\"version\":3,\"sources\":[\"price.ts\"],\"sourcesContent\":[\"1\"],\"mappings\":\"AAAA\"}";

  @TempDir Path folder;

  private JsonNode announcedMap() {
    String address = client.event("Debugger.scriptParsed").get("sourceMapURL").asText();
    byte[] json = Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1));
    return DebuggerClient.parse(new String(json, UTF_8));
  }

  @Test
  void typeScriptIsShownAndPausedAsItsAuthorWroteIt() throws Exception {
    String text =
        """
        interface Line { price: number }
        enum Tier { Basic, Gold }
        class Cart {
          constructor(private lines: Line[]) {}
          total(tier: Tier): number {
            const sum: number = this.lines[0].price;
            return tier === Tier.Gold ? sum / 2 : sum;
          }
        }
        new Cart([{ price: 8 }]).total(Tier.Gold)
        """;
    engine.put(ScriptEngine.FILENAME, "cart.ts");
    attach();
    client.breakAt("cart.ts", 7);
    Future<Object> result = start(text);

    assertThat(client.nextPlace()).isEqualTo("total:7");
    assertThat(client.scopes(0).get(0)).isEqualTo("local{sum=8, tier=1}");
    JsonNode id = client.frame(0).at("/location/scriptId");
    assertThat(
            client
                .call("Debugger.getScriptSource", "scriptId: %s", id)
                .get("scriptSource")
                .asText())
        .isEqualTo(text);
    assertThat(finish(result)).isEqualTo(4);
  }

  @Test
  void aMapReachesTheClientWhereverItCameFromUnlessItIsBroken() throws Exception {
    Files.writeString(Files.createDirectory(folder.resolve("maps")).resolve("rule.map"), MAP);
    listen(builder -> builder.modules(ModuleLoader.directory(folder)));
    attach();

    eval("1\n//# sourceMappingURL=data:application/json," + MAP);
    assertThat(announcedMap()).isEqualTo(DebuggerClient.parse(MAP));
    ScriptSource.of("2", "given.js").withSourceMap(MAP).compile(engine);
    assertThat(announcedMap()).isEqualTo(DebuggerClient.parse(MAP));
    eval("3\n//# sourceMappingURL=maps/rule.map");
    assertThat(announcedMap().get("sourceRoot").asText()).isEqualTo("maps/");
    eval("4\n//# sourceMappingURL=missing.map");
    assertThat(client.event("Debugger.scriptParsed").get("sourceMapURL").asText()).isEmpty();
  }

  @Test
  void aClientCanReadAMapAndSetBreakpointsBeforeItsScriptRuns() throws Exception {
    attach();
    client.call(
        "Debugger.setInstrumentationBreakpoint",
        "instrumentation: 'beforeScriptWithSourceMapExecution'");
    assertThat(eval("0 + 1")).isEqualTo(1);
    Future<Object> result = start("1 + 1\n//# sourceMappingURL=data:application/json," + MAP);

    JsonNode pause = client.awaitPause();
    assertThat(pause.get("reason").asText()).isEqualTo("instrumentation");
    client.call(
        "Debugger.setBreakpoint",
        "location: {scriptId: %s, lineNumber: 0}",
        pause.at("/data/scriptId"));
    assertThat(client.move("resume")).containsExactly(":1");
    assertThat(finish(result)).isEqualTo(2);
  }

  @Test
  void modulesHaveTheirFilesUrlsAndTheirOwnScope() throws Exception {
    Files.writeString(folder.resolve("rates.cjs"), "exports.rate = 2;");
    Path tax =
        Files.writeString(
            folder.resolve("tax.mjs"),
            "import { rate } from './rates.cjs';\nexport const tax = net =>\n  net * rate;");
    listen(builder -> builder.modules(ModuleLoader.directory(folder)).commonJs(true));
    attach();
    client.breakAt("rates.cjs", 1);
    client.breakAt(tax.toRealPath().toUri().toString(), 3);
    Future<Object> result = start("import('./tax.mjs').then(module => module.tax(4))");

    assertThat(client.nextPlace()).isEqualTo(":1");
    assertThat(client.move("resume")).containsExactly("tax:3");
    assertThat(client.scopes(0)).contains("local{net=4}", "module{rate=2, tax=net =>}");
    assertThat(outcomeOf((Future<?>) finish(result))).isEqualTo(8);
  }

  @Test
  void aFunctionBodyAndCoverageWorkWithTheDebugger() throws Exception {
    Coverage coverage = new Coverage();
    listen(builder -> builder.coverage(coverage));
    CompiledScript body =
        ScriptSource.of("let a = 1;\nreturn a;", "body.js").asFunctionBody().compile(engine);
    attach();
    client.breakAt("body.js", 2);
    Future<Object> result = threads.submit(() -> body.eval());
    client.awaitPause();
    client.evaluate("a = 2");

    assertThat(finish(result)).isEqualTo(2);
    assertThat(coverage.toLcov()).contains("SF:body.js", "DA:2,1");
  }
}
