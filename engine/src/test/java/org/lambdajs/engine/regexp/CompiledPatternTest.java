package org.lambdajs.engine.regexp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.regexp.pattern.InvalidPatternException;
import org.lambdajs.engine.regexp.pattern.PatternLimits;
import org.lambdajs.engine.runtime.Progress;

class CompiledPatternTest {
  @Test
  void earlyErrorsQuoteThePatternAndSayWhatIsWrong() {
    assertThatThrownBy(() -> CompiledPattern.validate("a(b", "", Progress.UNWATCHED))
        .hasMessage("Invalid regular expression: /a(b/: Unterminated group");
    assertInvalid("a)", "", "Unmatched ')'");
    assertInvalid("[a", "", "Unterminated character class");
    assertInvalid("a**", "", "Nothing to repeat");
    assertInvalid("(?<=a)*", "", "Nothing to repeat");
    assertInvalid("a{3,2}", "", "out of order");
    assertInvalid("[z-a]", "", "out of order");
    assertInvalid("(?<a>.)\\k<b>", "", "No capture group is named 'b'");
    assertInvalid("(?i-i:a)", "", "Repeated flag");
  }

  @Test
  void unicodePatternsRefuseLooseSyntax() {
    assertInvalid("\\a", "u", "Invalid escape \\a");
    assertInvalid("a{", "u", "Lone '{'");
    assertInvalid("\\1", "u", "Invalid back reference");
    assertInvalid("[\\d-x]", "u", "can't start or end a range");
    assertInvalid("[a&&b--c]", "v", "Invalid set operation");
    assertInvalid("[^\\q{ab}]", "v", "may not contain strings");
  }

  @Test
  void propertyNamesMustBeExact() {
    for (String name : List.of("lu", "Script=greek", "Greek", "sc=Jpan", "Block=ASCII", "gc")) {
      assertInvalid("\\p{" + name + "}", "u", "Invalid property name");
    }
    assertInvalid("\\p{RGI_Emoji}", "u", "v flag");
  }

  @Test
  void flagsAreCheckedAndSorted() {
    assertInvalid("a", "gg", "'g' is given twice");
    assertInvalid("a", "x", "'x' is not one of dgimsuvy");
    assertInvalid("a", "uv", "not both");
    assertThat(CompiledPattern.compile("a", "yig")).hasToString("/a/giy");
  }

  @Test
  void aNameMayRepeatOnlyInAnotherAlternative() {
    CompiledPattern pattern = CompiledPattern.compile("(?<b>.)(?<a>.)|(?<b>.)", "");
    assertThat(pattern.groupNames()).containsExactly("b", "a");
    assertThat(pattern.groupOfName(0, 1)).isEqualTo(3);
    assertInvalid("(?:(?<a>.)|x)(?<a>.)", "", "Duplicate capture group name 'a'");
  }

  @Test
  void limitsAreNamed() {
    int depth = PatternLimits.MAX_NESTING;
    assertThat(CompiledPattern.compile("(a|".repeat(depth) + ")*".repeat(depth), "").groupCount())
        .isEqualTo(depth + 1);
    assertInvalid("(".repeat(depth + 1), "", "limit of 400");
    assertInvalid("[".repeat(depth + 1), "v", "limit of 400");
    assertInvalid("()".repeat(70_000), "", "limit of 65535");
    assertThatThrownBy(() -> CompiledPattern.compile("\\p{L}".repeat(10_000), "u"))
        .hasMessageContaining("limit of 2000000");
  }

  @Test
  void theCacheKeepsWhatIsInUseAndDropsTheRest() {
    PatternCache cache = new PatternCache(20_000);
    CompiledPattern used = cache.get("used", 0, Progress.UNWATCHED);
    CompiledPattern idle = cache.get("idle", 0, Progress.UNWATCHED);
    for (int i = 0; i < 200; i++) {
      assertThat(cache.get("x" + i, 0, Progress.UNWATCHED).source()).isEqualTo("x" + i);
      assertThat(cache.get("used", 0, Progress.UNWATCHED)).isSameAs(used);
    }
    assertThat(cache.get("idle", 0, Progress.UNWATCHED)).isNotSameAs(idle);
  }

  @Test
  void everydayPatternsCompileWithoutIcu() throws Exception {
    URL[] engine = {CompiledPattern.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader withoutIcu = new URLClassLoader(engine, null)) {
      Class<?> type = withoutIcu.loadClass(CompiledPattern.class.getName());
      for (String flags : List.of("", "i", "iu", "iv")) {
        Object pattern =
            type.getMethod("compile", String.class, String.class)
                .invoke(null, "(?<word>\\b[^\\W\\sa-fé]+.\\S)", flags);
        assertThat(type.getMethod("groupCount").invoke(pattern)).isEqualTo(2);
      }
      type.getMethod("validate", String.class, String.class, IntConsumer.class)
          .invoke(null, "\\p{Lu}ω", "iu", Progress.UNWATCHED);
    }
  }

  private static void assertInvalid(String source, String flags, String reason) {
    assertThatThrownBy(() -> CompiledPattern.validate(source, flags, Progress.UNWATCHED))
        .isInstanceOf(InvalidPatternException.class)
        .hasMessageContaining(reason);
    assertThatThrownBy(() -> CompiledPattern.compile(source, flags)).hasMessageContaining(reason);
  }
}
