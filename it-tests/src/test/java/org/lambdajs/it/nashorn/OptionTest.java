package org.lambdajs.it.nashorn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.Access;
import org.lambdajs.Compilation;
import org.lambdajs.LambdaJsEngineFactory;

/** What the option changes, and what it must leave as it is. */
class OptionTest {
  private static ScriptEngine engine(Access access) {
    return LambdaJsEngineFactory.builder().nashorn(true).access(access).build().getScriptEngine();
  }

  @Test
  void onlyTheOptionGivesTheName() {
    assertThat(new LambdaJsEngineFactory().getNames()).doesNotContain("nashorn");
    assertThat(engine(Access.DATA).getFactory().getNames()).contains("nashorn", "lambdajs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for each (var x in []);",
        "(function (x) x)",
        "try {} catch (e if e) {}",
        "new Object() {}"
      })
  void theStandardEngineRefusesTextThatTheOtherHasCached(String script) throws ScriptException {
    ScriptEngine extended = engine(Access.OBJECTS);
    ScriptEngine standard = new LambdaJsEngineFactory().getScriptEngine();
    extended.put("text", script);
    standard.put("text", script);
    for (String form : List.of(script, "eval(text)", "(0, eval)(text)", "new Function(text)")) {
      extended.eval(form);
      assertThatThrownBy(() -> standard.eval(form)).hasMessageStartingWith("SyntaxError");
    }
  }

  @Test
  void theStandardEngineHasNoGlobalsOrHooks() throws ScriptException {
    String script =
        "[typeof java, typeof load, typeof JSAdapter, typeof new Error().printStackTrace, typeof { __noSuchProperty__: () => 1 }.x].join()";
    assertThat(new LambdaJsEngineFactory().getScriptEngine().eval(script))
        .isEqualTo("undefined,undefined,undefined,undefined,undefined");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      OBJECTS | new java.text.DecimalFormat() | lambdajs.allowClasses
      OBJECTS | Packages.java.text.DateFormat.SHORT | lambdajs.allowClasses
      OBJECTS | new com.shop.lowerCase() | lambdajs.allowClasses
      OBJECTS | importClass(java.text.DecimalFormat) | lambdajs.allowClasses
      OBJECTS | importPackage(java.text); new DecimalFormat() | lambdajs.allowClasses
      OBJECTS | with (new JavaImporter(java.text)) new DecimalFormat() | lambdajs.allowClasses
      OBJECTS | new JavaImporter(java.text).DecimalFormat | lambdajs.allowClasses
      OBJECTS | java.lang.System.getProperty('user.home') | lambdajs.access=all
      OBJECTS | load('classpath:nashorn/library.js') | lambdajs.access=all
      OBJECTS | load('no-such-file.js') | lambdajs.access=all
      OBJECTS | load('file:no-such-file.js') | lambdajs.access=all
      DATA | new java.util.ArrayList() | lambdajs.access=objects
      DATA | importPackage(java.util); new ArrayList() | lambdajs.access=objects
      """)
  void aRefusalNamesTheOption(Access access, String script, String option) {
    assertThatThrownBy(() -> engine(access).eval(script))
        .isInstanceOf(ScriptException.class)
        .hasMessageContaining(option);
  }

  @Test
  void whatThePolicyOpensNeedsNoMoreAccess() throws ScriptException {
    String script =
        "load('nashorn:mozilla_compat.js'); importPackage(java.util); load({ script: 'new ArrayList().size() + java.lang.Math.abs(-2)' })";
    assertThat(engine(Access.OBJECTS).eval(script)).isEqualTo(2);
  }

  @Test
  void stackTracesGoToTheErrorWriter() throws ScriptException {
    ScriptEngine engine = engine(Access.OBJECTS);
    StringWriter errors = new StringWriter();
    engine.getContext().setErrorWriter(errors);
    engine.eval(
        "function fail() { throw new RangeError('far'); } try { fail(); } catch (e) { e.printStackTrace(); }");
    engine.eval("try { java.lang.Integer.parseInt('x'); } catch (e) { e.printStackTrace(); }");
    assertThat(errors.toString())
        .containsSubsequence(
            "RangeError: far", "at fail", "java.lang.NumberFormatException", "Integer.parseInt");
  }

  @Test
  void theExtensionsMixWithModernSyntax() throws ScriptException {
    String script =
        """
        function* pairs() {
          for each (const [a, b] in [[1, 2], [3, 4]]) {
            try { throw { sum: a + b }; } catch ({ sum } if sum > 3) { yield () => sum; } catch { yield () => a; }
          }
        }
        [...pairs()].map(f => f()).join()
        """;
    assertThat(engine(Access.DATA).eval(script)).isEqualTo("1,7");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for each (var i = 0; ; );",
        "for each (x of []);",
        "try {} catch (e) {} catch (f) {}",
        "new Object() { a = 1 }"
      })
  void misusedExtensionsAreSyntaxErrors(String script) {
    assertThatThrownBy(() -> engine(Access.DATA).eval(script))
        .hasMessageStartingWith("SyntaxError");
  }

  /** Nashorn 15.7 overflows its stack on this. */
  @ParameterizedTest
  @EnumSource(Compilation.class)
  void aConditionalCatchCanLeaveALoop(Compilation tier) throws ScriptException {
    String script =
        """
        var out = [];
        for (var i = 0; i < 5; i++) {
          try { throw i; } catch (e if e == 1) { continue; }
          catch (e if e == 3) { break; } catch (e) { var kept = e; }
          out.push(kept);
        }
        out.join() + typeof e
        """;
    ScriptEngine engine =
        LambdaJsEngineFactory.builder().nashorn(true).compile(tier).build().getScriptEngine();
    assertThat(engine.eval(script)).isEqualTo("0,2undefined");
  }

  /** Nashorn 15.7 goes on reading undefined. */
  @ParameterizedTest
  @EnumSource(Compilation.class)
  void aHookAddedLaterReachesHotSites(Compilation tier) throws ScriptException {
    String script =
        """
        function Thing() { this.own = 1; }
        function read(o) { return o.absent; }
        function call(o) { return o.act(2); }
        var thing = new Thing(), actor = { act: function (x) 0 }, n = 0, i;
        for (i = 0; i < 20000; i++) n += (read(thing) === undefined ? 1 : 0) + call(actor);
        Thing.prototype.__noSuchProperty__ = function (name) 10;
        var ghost = { __noSuchMethod__: function (name, x) x };
        for (i = 0; i < 20000; i++) n += read(thing) + call(ghost);
        n
        """;
    ScriptEngine engine =
        LambdaJsEngineFactory.builder().nashorn(true).compile(tier).build().getScriptEngine();
    assertThat(engine.eval(script)).isEqualTo(260000);
  }
}
