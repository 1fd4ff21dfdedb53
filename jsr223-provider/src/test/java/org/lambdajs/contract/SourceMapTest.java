package org.lambdajs.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdajs.Checkpoint;
import org.lambdajs.EvaluationException;
import org.lambdajs.ModuleLoader;
import org.lambdajs.ScriptSource;

class SourceMapTest extends EveryTier {
  /** Columns 0 and 9 lead to tax.ts 1:8 and 1:17, 14 to 3:3, 23 to 3:16, and 27 to main.ts 5:1. */
  private static final String CODE = "function s(t){return t.zip}s()";

  private static final String MAPPINGS = "AAAO,SAASA,KAEd,SAAa,ICEf";
  private static final String TAX = "export function rateOf(order) {\n\n  return order.zip;\n}";
  private static final String MAP =
      json("{'version':3,'sources':['../src/tax.ts','../src/main.ts'],'names':['rateOf'],")
          + json("'sourcesContent':['" + TAX.replace("\n", "\\n") + "',null],")
          + json("'mappings':'" + MAPPINGS + "'}");
  private static final String[] STACK = {"rateOf (src/tax.ts:3:16)", "src/main.ts:5:1"};

  private final Logger mapLog = Logger.getLogger("org.lambdajs.sourcemap");
  private final List<String> logged = new ArrayList<>();
  private final Map<String, String> files = new HashMap<>();
  private final ModuleLoader loader =
      path -> files.containsKey(path) ? files.get(path).getBytes(UTF_8) : null;

  private static String json(String text) {
    return text.replace('\'', '"');
  }

  private static String inline(String map) {
    return "\n//# sourceMappingURL=data:application/json;charset=utf-8;base64,"
        + Base64.getEncoder().encodeToString(map.getBytes(UTF_8));
  }

  @BeforeEach
  void prepare() {
    engine = newEngine(builder().modules(loader).maxSteps(500));
    engine.put(ScriptEngine.FILENAME, "dist/edge.js");
    mapLog.setFilter(entry -> !logged.add(entry.getMessage()));
  }

  @AfterEach
  void stopWatching() {
    mapLog.setFilter(null);
  }

  private EvaluationException failureOf(ScriptSource source) {
    return catchThrowableOfType(EvaluationException.class, () -> source.compile(engine).eval());
  }

  @Test
  void anInlineMapGivesThePlaceTheLineAndTheStack() {
    EvaluationException failure = failureOf(CODE + inline(MAP));
    assertThat(failure).hasMessageContaining("in src/tax.ts at line 3, column 16; the value is");
    assertThat(failure.getSourceLine()).isEqualTo("  return order.zip;");
    assertThat(failure.getScriptStack()).containsExactly(STACK);
    assertThat((String) eval("try { s() } catch (e) { e.stack }")).contains("at " + STACK[0]);
  }

  @Test
  void theLoaderGivesAMapAndItsSourcesAtNoCost() {
    String withoutContent = MAP.replace("sourcesContent", "other").replace("../", "../../");
    files.put("dist/maps/edge 1.map", withoutContent + " ".repeat(10_000));
    files.put("src/tax.ts", TAX);
    EvaluationException failure = failureOf(CODE + "\n//# sourceMappingURL=maps/edge%201.map");
    assertThat(failure.getScriptStack()).containsExactly(STACK);
    assertThat(failure.getSourceLine()).isEqualTo("  return order.zip;");
  }

  @Test
  void anImportedModuleHasItsMapInACheckpointToo() throws ScriptException {
    files.put("lib/a.js", "function s(t){return t.zip};globalThis.s=s\n//# sourceMappingURL=a.map");
    files.put("lib/a.map", MAP);
    eval("import('/lib/a.js')");
    Bindings copy = Checkpoint.of(engine.getBindings(ScriptContext.ENGINE_SCOPE)).newBindings();
    assertThatThrownBy(() -> engine.eval("s()", copy)).hasMessageContaining("src/tax.ts at line 3");
  }

  @Test
  void aMapLeadsToNoFileThatIsNotCode() {
    files.put("src/secrets.env", "a\nb\nKEY=1");
    String map = MAP.replace("sourcesContent", "other").replace("tax.ts", "secrets.env");
    assertThat(failureOf(CODE + inline(map)).getSourceLine()).isNull();
  }

  @Test
  void theHostsMapHoldsOnlyForItsOwnScript() {
    ScriptSource source = ScriptSource.of(CODE, "dist/edge.js");
    assertThat(failureOf(source.withSourceMap(MAP)).getScriptStack()).containsExactly(STACK);
    assertThat(failureOf(source).getFileName()).isEqualTo("dist/edge.js");
    assertThat(failureOf(ScriptSource.of(CODE + ")", "dist/edge.js").withSourceMap(MAP)))
        .hasMessageStartingWith("SyntaxError")
        .hasMessageEndingWith("in src/main.ts at line 5, column 1");
  }

  @Test
  void theSectionsOfAnIndexMapStartAtTheirOffsets() {
    String other =
        json("{'version':3,'sourceRoot':'app://x','sources':['a.js'],'mappings':'AAAA'}");
    String index =
        json("{'version':3,'sections':[{'offset':{'line':0,'column':0},'map':%s},")
            + json("{'offset':{'line':1,'column':4},'map':%s}]}");
    String map = inline(index.formatted(other, MAP));
    assertThat(failureOf("1;\n222;" + CODE + map).getScriptStack()).containsExactly(STACK);
    assertThat(failureOf("oops" + map).getScriptStack()).containsExactly("app://x/a.js:1:1");
    assertThat(failureOf("1;\noops" + map).getScriptStack()).containsExactly("dist/edge.js:2:1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'version':3, | not valid JSON",
        "[] | not an object",
        "{'version':2,'mappings':''} | version is not 3",
        "{'version':3} | no mappings",
        "{'version':3,'sources':[],'mappings':'AAAA'} | out of range",
        "{'version':3,'sources':['a'],'mappings':'AA'} | malformed number",
        "{'version':3,'sources':['a'],'mappings':'ggggggggggA'} | malformed number",
        "{'version':3,'sections':[{'url':'a'}]} | not an object"
      })
  void aBrokenMapChangesNothingAndIsLogged(String map, String problem) {
    EvaluationException failure =
        failureOf(ScriptSource.of(CODE, "edge.js").withSourceMap(json(map)));
    assertThat(failure.getScriptStack()).containsExactly("s (edge.js:1:24)", "edge.js:1:28");
    assertThat(logged).singleElement().asString().contains("edge.js", problem);
  }

  @Test
  void onlyACommentNamesASourceOrItsMap() {
    assertThat(failureOf("//# sourceURL=rules/a.js\noops").getFileName()).isEqualTo("rules/a.js");
    assertThat(failureOf("`\n//# sourceURL=a.js\n`; oops").getFileName()).isEqualTo("dist/edge.js");
    assertThat(failureOf("Function('oops //# sourceURL=f.js')()").getFileName()).isEqualTo("f.js");
  }
}
