package org.lambdajs.engine.builtins.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.testing.TestRealm;

class JsonProperties {
  private static final String ROUND_TRIP =
      """
      const same = (a, b) => typeof a !== "object" || a === null ? a === b
          : Array.isArray(a) === Array.isArray(b) && same(String(Object.keys(a)), String(Object.keys(b)))
              && Object.keys(a).every((key) => same(a[key], b[key]));
      (value, indent) => same(value, JSON.parse(JSON.stringify(value, null, indent)))
      """;

  private final TestRealm test = new TestRealm(CompileMode.TIERED);
  private final JsObject survives = (JsObject) test.run(ROUND_TRIP);

  @Provide
  Arbitrary<Object> values() {
    Arbitrary<String> texts =
        Arbitraries.oneOf(
            Arbitraries.of("", "0", "7", "__proto__", "a", "\"\\\n"),
            Arbitraries.integers()
                .between(0, Character.MAX_VALUE)
                .map(Character::toString)
                .list()
                .ofMaxSize(6)
                .map(units -> String.join("", units)));
    Arbitrary<Object> primitives =
        Arbitraries.oneOf(
            texts,
            Arbitraries.integers(),
            Arbitraries.longs().map(Double::longBitsToDouble).filter(Double::isFinite),
            Arbitraries.of(true, false, NULL));
    return Arbitraries.recursive(
        () -> primitives,
        inner ->
            Arbitraries.oneOf(
                primitives, inner.list().ofMaxSize(4), Arbitraries.maps(texts, inner).ofMaxSize(4)),
        3);
  }

  private Object toScript(Object value) {
    if (value instanceof List<?> items) {
      return JsArray.copyOf(test.realm, items.stream().map(this::toScript).toList());
    }
    if (value instanceof Map<?, ?> entries) {
      JsObject object = test.realm.newObject();
      entries.forEach(
          (key, item) ->
              object.createDataProperty(test.realm, Keys.of((String) key), toScript(item)));
      return object;
    }
    return value;
  }

  @Property(tries = 500, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void aValueSurvivesPrintingAndParsing(@ForAll("values") Object value, @ForAll boolean indents) {
    assertThat(survives.call(UNDEFINED, toScript(value), indents ? 2 : 0)).isEqualTo(true);
  }
}
