package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.Access;
import org.lambdajs.Compilation;
import org.lambdajs.LambdaJsEngineFactory;

class DirectCallTest {
  /** Notes whether its latest caller was reflection. */
  public static final class Probe {
    private static final int LAST_TURN = 29_999;

    boolean reflected = true;
    private int turn;

    public int getValue() {
      return add(1, 0);
    }

    public int add(int a, long b) {
      if (turn++ == LAST_TURN) {
        reflected =
            StackWalker.getInstance(StackWalker.Option.SHOW_REFLECT_FRAMES)
                .walk(
                    frames ->
                        frames
                            .takeWhile(frame -> !frame.getClassName().endsWith("DirectCallTest"))
                            .anyMatch(
                                frame ->
                                    frame
                                        .getClassName()
                                        .startsWith(Method.class.getPackageName())));
      }
      return a + (int) b;
    }

    public void setValue(int value) {
      add(value, 0);
    }

    public int add(String a, String b) {
      return 0;
    }
  }

  public record Box(Probe probe) {
    public Box(Probe probe, int first) {
      this(probe);
      probe.add(first, 0);
    }

    public int value() {
      return probe.getValue();
    }
  }

  public record Other(Probe probe) {
    public int getValue() {
      return probe.getValue();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "probe.add(1, 0)",
        "probe.value",
        "box.value()",
        "map.get('k')",
        "list.get(0)",
        "(probe.value = 1)",
        "(new Box(probe, 1), 1)",
        "supplier()",
        "[other, probe][i & 1].getValue()"
      })
  void aHotCallUsesNoReflection(String call) throws ScriptException {
    ScriptEngine engine =
        LambdaJsEngineFactory.builder()
            .compile(Compilation.TIERED)
            .allowClasses(Box.class.getName())
            .build()
            .getScriptEngine();
    Probe probe = new Probe();
    engine.put("probe", probe);
    engine.put("box", new Box(probe));
    engine.put("other", new Other(probe));
    engine.put("supplier", (IntSupplier) probe::getValue);
    engine.eval("const Box = Java.type('" + Box.class.getName() + "')");
    engine.put(
        "map",
        new HashMap<String, Integer>() {
          @Override
          public Integer get(Object key) {
            return key.equals("k") ? (Integer) probe.getValue() : null;
          }
        });
    engine.put(
        "list",
        new ArrayList<Integer>() {
          @Override
          public Integer get(int index) {
            return probe.getValue();
          }
        });

    Object sum =
        engine.eval(
            "(() => { let sum = 0; for (let i = 0; i < 30000; i++) sum += "
                + call
                + "; return sum })()");

    assertThat(sum).isEqualTo(30_000);
    assertThat(probe.reflected).isFalse();
  }

  @Test
  void aRuleOnFreshBindingsCallsJavaUnderEachEnginesOwnPolicy() throws ScriptException {
    String rule = "probe.value = 1; probe.add(list.get(0), list.size()) + probe.value";
    ScriptEngine open = new LambdaJsEngineFactory().getScriptEngine();
    for (int i = 0; i < 5_000; i++) {
      assertThat(open.eval(rule, bind(List.of(i)))).isEqualTo(i + 2);
    }
    ScriptEngine closed =
        LambdaJsEngineFactory.builder().access(Access.DATA).build().getScriptEngine();

    assertThatThrownBy(() -> closed.eval(rule, bind(List.of(1))))
        .hasMessageContaining("is not open to scripts");
    assertThat(open.eval(rule, bind(new ArrayList<>(List.of(7, 8))))).isEqualTo(10);
    assertThatThrownBy(() -> open.eval(rule, bind(List.of(0.5))))
        .hasMessageContaining("no overload of Probe.add");
  }

  private static Bindings bind(List<? extends Number> list) {
    return new SimpleBindings(new HashMap<>(Map.of("probe", new Probe(), "list", list)));
  }

  /** Gives the NaN whose bits are all set. */
  public static final class Odd {
    public double getValue() {
      return Double.longBitsToDouble(-1L);
    }
  }

  @Test
  void anyNanFromJavaStaysANumberInAProperty() throws ScriptException {
    ScriptEngine engine = new LambdaJsEngineFactory().getScriptEngine();
    engine.put("odd", new Odd());

    assertThat(
            engine.eval(
                "const o = {x: 0.5}; let seen = 0; for (let i = 0; i < 9000; i++) { o.x = odd.value; seen += Object.is(Reflect.get(o, 'x'), NaN) } seen"))
        .isEqualTo(9000);
  }

  @Test
  void aHotSiteStillTakesOtherReceiversAndReportsErrors() throws ScriptException {
    ScriptEngine engine = new LambdaJsEngineFactory().getScriptEngine();
    engine.put("list", List.of(5));
    engine.eval("function at(x, i) { return x.get(i) } for (let i = 0; i < 5000; i++) at(list, 0)");

    assertThat(engine.eval("at({get: i => i + 1}, 1) + at(new Map([[0, 3]]), 0)")).isEqualTo(5);
    assertThatThrownBy(() -> engine.eval("at(list, 1)"))
        .hasCauseInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> engine.eval("at(list, 0.5)"))
        .hasMessageContaining("does not convert to int");
    assertThat(engine.eval("Array.prototype.get = () => 'mine'; at(list, 0)")).isEqualTo("mine");
  }
}
