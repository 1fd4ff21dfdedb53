package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.lambdajs.Compilation;
import org.lambdajs.LambdaJsEngineFactory;

class RoundTripProperties {
  /** Gives back what it received, so that each value makes the trip twice. */
  public static final class Echo {
    public long whole(long value) {
      return value;
    }

    public double real(double value) {
      return value;
    }

    public float single(float value) {
      return value;
    }

    public BigDecimal decimal(BigDecimal value) {
      return value;
    }
  }

  private static Object through(Compilation tier, String script, Object value)
      throws ScriptException {
    ScriptEngine engine = LambdaJsEngineFactory.builder().compile(tier).build().getScriptEngine();
    engine.put("x", value);
    engine.put("echo", new Echo());
    return engine.eval(script);
  }

  @Property(tries = 300, seed = "1")
  void aLongKeepsItsDigits(@ForAll Compilation tier, @ForAll long value) throws ScriptException {
    assertThat(through(tier, "echo.whole(x)", value)).hasToString(Long.toString(value));
  }

  @Property(tries = 300, seed = "1")
  void aDoubleKeepsItsBits(@ForAll Compilation tier, @ForAll long bits) throws ScriptException {
    Double value = Double.longBitsToDouble(bits);

    assertThat((Object) ((Number) through(tier, "echo.real(x)", value)).doubleValue())
        .isEqualTo(value);
  }

  @Property(tries = 300, seed = "1")
  void aFloatKeepsItsBits(@ForAll Compilation tier, @ForAll int bits) throws ScriptException {
    Float value = Float.intBitsToFloat(bits);

    assertThat((Object) ((Number) through(tier, "echo.single(x)", value)).floatValue())
        .isEqualTo(value);
  }

  @Property(tries = 300, seed = "1")
  void aNumberBecomesTheDecimalThatItPrintsAs(@ForAll Compilation tier, @ForAll int cents)
      throws ScriptException {
    assertThat((BigDecimal) through(tier, "echo.decimal(x / 100)", cents))
        .isEqualByComparingTo(BigDecimal.valueOf(cents, 2));
  }

  @Property(tries = 300, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void aTreeEqualsItsCopyInTheScript(@ForAll Compilation tier, @ForAll("trees") Object tree)
      throws ScriptException {
    String copy =
        """
        const copy = v => Array.isArray(v) ? v.map(copy) : typeof v !== 'object' ? v
            : Object.fromEntries(Object.entries(v).map(([key, value]) => [key, copy(value)]));
        copy(x)
        """;

    assertThat(through(tier, copy, tree)).isEqualTo(tree);
  }

  @Provide
  Arbitrary<Object> trees() {
    Arbitrary<Object> leaves =
        Arbitraries.oneOf(
            Arbitraries.integers(),
            Arbitraries.strings().ofMaxLength(8),
            Arbitraries.bigIntegers(),
            Arbitraries.of(true, 0.5, -0.0));
    Arbitrary<String> keys =
        Arbitraries.oneOf(
            Arbitraries.strings().ofMaxLength(4),
            Arbitraries.of("0", "size", "__proto__", "constructor", "toString"));
    return Arbitraries.recursive(
        () -> leaves,
        inner ->
            Arbitraries.oneOf(
                leaves, inner.list().ofMaxSize(4), Arbitraries.maps(keys, inner).ofMaxSize(4)),
        3);
  }
}
