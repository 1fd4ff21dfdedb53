package org.lambdajs.engine.builtins.intl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.engine.testing.IsolatedEngine;

class WithoutIcuTest {
  private static Function<String, String> engine;

  @BeforeAll
  static void hideIcu() throws ReflectiveOperationException {
    engine = new IsolatedEngine(name -> name.startsWith("com.ibm.icu.")).runner();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          const größe = 2, 価格 = 3; größe * 価格 => 6
          'straße ωμέγα'.toUpperCase() + 'ΟΔΟΣ'.toLowerCase() => STRASSE ΩΜΈΓΑοδος
          'ß'.repeat(50000).toLocaleUpperCase().length => 100000
          'é'.normalize('NFD').length + 'ﬁ'.normalize('NFKC') => 2fi
          [/Ω/i.test('ω'), /[а-я]/iu.test('Я'), /ı/iu.test('I'), /(?<é>a)/.exec('a').groups.é] => true,true,false,a
          function unused() { return /\\p{Script=Greek}/u } 1 => 1
          new URL('https://EXAMPLE.com/é').href => https://example.com/%C3%A9
          Temporal.PlainDate.from('2024-02-28').add({days: 2}) => 2024-03-01
          ['a', {}].toLocaleString() => a,[object Object]
          typeof Intl + typeof Intl.NumberFormat => objectfunction
          """)
  void theLanguageWorks(String script, String expected) {
    assertThat(engine.apply(script)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new Intl.NumberFormat('de')",
        "Intl.DateTimeFormat()",
        "Intl.getCanonicalLocales('de')",
        "Intl.supportedValuesOf('unit')",
        "Intl.Collator.supportedLocalesOf('de')",
        "(1).toLocaleString()",
        "1n.toLocaleString()",
        "new Date(0).toLocaleDateString()",
        "Temporal.Now.instant().toLocaleString()",
        "'a'.localeCompare('b')",
        "'i'.toLocaleUpperCase('tr')",
        "/\\p{L}/u.test('a')",
        "new RegExp('\\\\p{Script=Greek}', 'u').test('a')",
        "new URL('https://bücher.example')",
        "new URL('https://example.com').host = 'bücher.example'",
        "new Temporal.PlainDate(2024, 1, 1, 'islamic-umalqura')"
      })
  void whatNeedsItNamesTheDependency(String script) {
    assertThat(engine.apply("try { " + script + " } catch (e) { e.message }"))
        .contains("needs ICU4J; add the dependency com.ibm.icu:icu4j");
  }

  @Test
  void everyFunctionOfIntlFailsWithAScriptError() {
    String script =
        """
        const seen = new Set([Object.prototype, Function.prototype]), outcomes = new Set();
        (function visit(object) {
          if (Object(object) !== object || seen.has(object)) return;
          seen.add(object);
          if (typeof object === 'function') {
            for (const use of [() => object.call({}, 'en'), () => new object('en')]) {
              try { use(); outcomes.add(object.name); } catch (e) { outcomes.add(e.name); }
            }
          }
          for (const key of Reflect.ownKeys(object)) {
            Object.values(Object.getOwnPropertyDescriptor(object, key)).forEach(visit);
          }
        })(Intl);
        [...outcomes] + (seen.size > 80)
        """;
    assertThat(engine.apply(script)).isEqualTo("TypeErrortrue");
  }
}
