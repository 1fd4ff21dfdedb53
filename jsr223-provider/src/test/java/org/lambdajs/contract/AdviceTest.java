package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import javax.script.ScriptContext;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;

class AdviceTest extends EveryTier {
  private static final String NO_GUESS = "give the script a binding of that name";

  @Test
  void anErrorThatAScriptCatchesHasNone() {
    assertThat(eval("try { Maths } catch (e) { e.message }")).isEqualTo("Maths is not defined");
  }

  @Test
  void onlyAVariableInScopeIsSuggested() {
    eval("const discount = 1");

    assertThat(failureOf("discuont")).hasMessageEndingWith("did you mean 'discount'?");
    assertThat(failureOf("{ let total } function f(total) {} /* total */ totl"))
        .hasMessageEndingWith(NO_GUESS);
    assertThat(failureOf("let x; y")).hasMessageEndingWith(NO_GUESS);
  }

  @Test
  void aLocalVariableIsNotTakenForTheGlobalOfItsName() {
    assertThat(failureOf("var o = {adres: 1}; (o => o.adress.city)({address: 1})"))
        .hasMessageEndingWith("did you mean 'address'?");
  }

  @Test
  void theMembersOfJavaObjectsAreSuggested() {
    engine.put("order", new Shop.Order());

    assertThat(failureOf("order.getTeir()")).hasMessageEndingWith("did you mean 'getTier'?");
    assertThat(failureOf("order.teir.name")).hasMessageEndingWith("did you mean 'tier'?");
    assertThat(failureOf("order.nots = 1")).hasMessageContaining("did you mean 'note'?");
    assertThat(failureOf("order.notifyAl()")).hasMessageNotContaining("notifyAll");
  }

  @Test
  void aGlobalThatAnOptionGivesNamesTheOption() {
    assertThat(failureOf("require('x')")).hasMessageContaining("lambdajs.commonJs");
    assertThat(failureOf("setTimeout(print)")).hasMessageContaining("scheduler");
    assertThat(failureOf("java.util.List")).hasMessageContaining("lambdajs.nashorn");
  }

  @Test
  void findingItRunsNoGetter() {
    failureOf("var runs = 0, a = { get b() { runs++; return {} } }; a.b.c.d");

    assertThat(engine.get("runs")).isEqualTo(1);
  }

  @Test
  void theBindingsAreNotListedAndMayThrow() {
    SimpleBindings lazy =
        new SimpleBindings() {
          @Override
          public boolean containsKey(Object name) {
            if (name.equals("order")) {
              throw new IllegalStateException("the database is down");
            }
            return false;
          }

          @Override
          public Set<String> keySet() {
            throw new AssertionError("listed");
          }

          @Override
          public Set<Map.Entry<String, Object>> entrySet() {
            throw new AssertionError("listed");
          }
        };
    engine.setBindings(lazy, ScriptContext.ENGINE_SCOPE);

    assertThat(failureOf("price")).hasMessageEndingWith(NO_GUESS);
    assertThat(failureOf("odrer || order"))
        .hasMessage("ReferenceError: odrer is not defined in <eval> at line 1, column 1");
  }
}
