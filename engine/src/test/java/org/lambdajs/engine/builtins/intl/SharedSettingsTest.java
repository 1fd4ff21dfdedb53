package org.lambdajs.engine.builtins.intl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.builtins.intl.service.IntlObject;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.testing.TestRealm;

class SharedSettingsTest {
  private static Object settingsOf(String script) {
    return ((IntlObject) new TestRealm(CompileMode.NEVER).run(script)).settings();
  }

  @Test
  void realmsShareTheSettingsOfEqualOptionsHoweverTheyAreWritten() {
    assertThat(settingsOf("Intl.NumberFormat('de-DE', {style: 'percent', useGrouping: false})"))
        .isSameAs(
            settingsOf(
                "Intl.NumberFormat(['zxx', 'DE-de'], {useGrouping: 0, get style() { return 'percent' }})"))
        .isNotSameAs(settingsOf("Intl.NumberFormat('de-DE', {style: 'percent'})"));
  }

  @Test
  void aChangeToTheOptionsOrToWhatTheyInheritIsSeen() {
    assertThatScript(
            """
            const options = {minimumFractionDigits: 1}, locales = ['en'], seen = [];
            const look = () => seen.push((1).toLocaleString(locales, options));
            look();
            options.minimumFractionDigits = 2; look();
            locales[0] = 'de'; look();
            Object.setPrototypeOf(options, {signDisplay: 'always'}); look();
            Object.setPrototypeOf(options, Object.prototype); look();
            Object.prototype.minimumIntegerDigits = 2; look();
            seen.join(' ')
            """)
        .inEveryTier()
        .isEqualTo("1.0 1.00 1,00 +1,00 1,00 01,00");
  }

  @Test
  void gettersAndConversionsRunAtEachCall() {
    assertThatScript(
            """
            let reads = 0;
            const all = [{get numeric() { reads++ }}, {usage: {toString: () => (reads++, 'sort')}},
                new Proxy({}, {get(_, key) { if (key === 'usage') reads++ }})];
            for (const options of [...all, ...all]) 'a'.localeCompare('b', 'en', options);
            reads
            """)
        .isEqualTo("6");
  }

  @Test
  void aFormatterOutlivesItsPlaceInTheCache() {
    assertThatScript(
            """
            const all = [];
            for (let i = 0; i < 600; i++) {
              all.push(Intl.NumberFormat('en', {minimumFractionDigits: i % 60, minimumIntegerDigits: 1 + i / 60}));
            }
            all.every((each, i) => each.format(0).replace(/\\D/g, '').length === i % 60 + 1 + Math.floor(i / 60))
            """)
        .isEqualTo("true");
  }

  @Test
  void threadsThatShareSettingsEachGetTheirOwnAnswers() {
    String script =
        """
        let wrong = 0;
        for (let i = 0; i < 2000; i++) {
          const date = new Date(Date.UTC(%d, 0, i, 0, i));
          const text = date.toLocaleString('sv').replace(' ', 'T');
          if (text !== date.toISOString().slice(0, 19) || `ä${i}`.localeCompare(`ä${i}x`) >= 0) wrong++;
        }
        wrong
        """;
    assertThat(
            IntStream.range(2000, 2004)
                .parallel()
                .mapToObj(year -> new TestRealm(CompileMode.NEVER).text(script.formatted(year))))
        .containsOnly("0");
  }
}
