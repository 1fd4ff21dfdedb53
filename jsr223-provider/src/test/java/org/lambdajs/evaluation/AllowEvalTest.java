package org.lambdajs.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.contract.EveryTier;

class AllowEvalTest extends EveryTier {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "eval('1')",
        "(0, eval)('1')",
        "Function('')",
        "new Function()",
        "['1'].map(eval)",
        "(function* () {}).constructor('')",
        "(async () => {}).constructor('')",
        "(async function* () {}).constructor('')",
        "new (class extends Function {})('')",
        "load({name: 'a.js', script: '1'})"
      })
  void noStringBecomesCode(String script) {
    // The process has the text's code once this has run.
    engine = newEngine(builder().nashorn(true));
    eval(script);
    engine = newEngine(builder().nashorn(true).allowEval(false));

    assertThat(failureOf(script)).hasMessageContaining("lambdajs.allowEval is false");
    assertThat(eval("try { " + script + " } catch (e) { e instanceof EvalError }")).isEqualTo(true);
  }

  @Test
  void nodesModuleCompilesNoString() {
    engine = newEngine(builder().node(true).allowEval(false));

    assertThat(failureOf("new (require('module'))('a')._compile('1', '/a.js')"))
        .hasMessageContaining("EvalError");
  }

  @Test
  void theLibraryAndModulesGoOnWorking() {
    engine =
        newEngine(
            builder()
                .node(true)
                .allowEval(false)
                .modules(path -> path.equals("a.js") ? "exports.n = 2".getBytes(UTF_8) : null));

    assertThat(
            eval(
                "require('util').format('%d %s', require('./a').n, Buffer.from('a').toString('hex')) + eval(1)"))
        .isEqualTo("2 611");
  }
}
