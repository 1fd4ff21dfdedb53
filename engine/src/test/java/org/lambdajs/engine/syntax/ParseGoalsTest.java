package org.lambdajs.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.syntax.Parsing.PARSER;
import static org.lambdajs.engine.syntax.Parsing.errorOf;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.syntax.ast.ModuleRequest;
import org.lambdajs.engine.syntax.ast.Program;
import org.lambdajs.engine.syntax.ast.Statement;

class ParseGoalsTest {
  @Test
  void moduleRecordsItsImports() {
    Program module =
        PARSER.parseModule("import a, {b as c, 'd e' as as} from 'm' with {type: 'json'}");
    Statement.Import declaration = (Statement.Import) module.body().get(0);
    assertThat(declaration.specifiers())
        .map(each -> each.imported() + ">" + each.local().name())
        .containsExactly("default>a", "b>c", "d e>as");
    assertThat(declaration.request().attributes())
        .containsExactly(new ModuleRequest.Attribute("type", "json"));
    assertThat(module.strict()).isTrue();
  }

  @Test
  void moduleKnowsWhetherItAwaits() {
    assertThat(
            List.of("await 1", "for await (a of b);", "await using a = b", "async () => await 1"))
        .map(source -> PARSER.parseModule(source).hasTopLevelAwait())
        .containsExactly(true, true, true, false);
  }

  @Test
  void moduleChecksItsExports() {
    assertThat(PARSER.parseModule("export {a}; { var a } export {default} from 'm'").body())
        .hasSize(3);
    assertThat(errorOf(() -> PARSER.parseModule("export {a}")))
        .hasMessage("Export 'a' is not defined in module");
    assertThat(errorOf(() -> PARSER.parseModule("export let [a] = b; export * as a from 'm'")))
        .hasMessage("Duplicate export of 'a'");
    assertThat(errorOf(() -> PARSER.parseModule("function f() {} function f() {}")))
        .hasMessageContaining("already been declared");
  }

  @Test
  void evalMayUseWhatItsCallerMay() {
    EvalContext constructor = new EvalContext(true, true, true, true, false, Set.of("#a"));
    for (String source : List.of("new.target", "super.a", "super()", "this.#a")) {
      assertThat(PARSER.parseEval(source, constructor).strict()).isTrue();
      assertThat(errorOf(() -> PARSER.parseEval(source, EvalContext.GLOBAL)).getMessage())
          .containsAnyOf("only valid", "must be declared");
    }
    EvalContext field = new EvalContext(true, true, true, false, true, Set.of());
    assertThat(errorOf(() -> PARSER.parseEval("arguments", field)))
        .hasMessageContaining("field initializer");
  }

  @Test
  void dynamicFunctionAssemblesItsSource() {
    DynamicFunction made = PARSER.parseFunction(true, true, "a, b // two", "yield await a");
    assertThat(made.source())
        .isEqualTo("async function* anonymous(a, b // two\n) {\nyield await a\n}");
    assertThat(made.function().span().end()).isEqualTo(made.source().length());
    assertThat(made.function().parameters()).hasSize(2);
    assertThat(made.function().name()).isNull();
  }

  @Test
  void dynamicFunctionChecksEachPartOnItsOwn() {
    assertThat(errorOf(() -> PARSER.parseFunction(false, false, "/*", "*/) {")))
        .hasMessageContaining("parameters");
    assertThat(errorOf(() -> PARSER.parseFunction(false, false, "", "}; {")))
        .hasMessageContaining("body");
  }

  @Test
  void optionMakesScriptsStrict() {
    Parser strict = new Parser(ParseOptions.DEFAULT.withStrict(true));
    assertThat(errorOf(() -> strict.parseScript("with (a) {}")))
        .hasMessageContaining("with statement");
  }
}
