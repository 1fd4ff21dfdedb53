package org.lambdajs.engine.regexp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PatternMatcherTest {
  @Test
  void alternativesAreTriedInOrder() {
    assertThat(groups("a|ab", "", "abc")).containsExactly("a");
    assertThat(groups("((a)|(ab))((c)|(bc))", "", "abc"))
        .containsExactly("abc", "a", "a", null, "bc", null, "bc");
    assertThat(groups("(?:a|b|)c", "", "xc")).containsExactly("c");
  }

  @Test
  void greedyRunsGiveBackAndLazyRunsTakeMore() {
    assertThat(groups("a[a-z]{2,4}", "", "abcdefghi")).containsExactly("abcde");
    assertThat(groups("a[a-z]{2,4}?", "", "abcdefghi")).containsExactly("abc");
    assertThat(groups("<(.*)>", "", "<a><b>")).containsExactly("<a><b>", "a><b");
    assertThat(groups("<(.*?)>", "", "<a><b>")).containsExactly("<a>", "a");
    assertThat(groups("(\\w+)(\\d)", "", "ab123")).containsExactly("ab123", "ab12", "3");
    assertThat(groups("\\d+x", "", "12 345x")).containsExactly("345x");
    assertThat(groups("\\d{3}", "", "12 34")).isEmpty();
  }

  @Test
  void eachTurnOfALoopForgetsItsCaptures() {
    assertThat(groups("(z)((a+)?(b+)?(c))*", "", "zaacbbbcac"))
        .containsExactly("zaacbbbcac", "z", "ac", "a", null, "c");
    assertThat(groups("(?:(a)|b){2}", "", "ab")).containsExactly("ab", null);
  }

  @Test
  void anOptionalTurnMayNotBeEmpty() {
    assertThat(groups("(a*)*", "", "b")).containsExactly("", null);
    assertThat(groups("(a*)+", "", "b")).containsExactly("", "");
    assertThat(groups("(a?b??)*", "", "ab")).containsExactly("ab", "b");
    assertThat(groups("(?:(?=(a)))?", "", "a")).containsExactly("", null);
    assertThat(groups("(?:|a){2,3}", "", "aaa")).containsExactly("a");
  }

  @Test
  void lookaheadIsAtomic() {
    assertThat(groups("(?=(a+))a*b\\1", "", "baaabac")).containsExactly("aba", "a");
    assertThat(groups("(.*?)a(?!(a+)b\\2c)\\2(.*)", "", "baaabaac"))
        .containsExactly("baaabaac", "ba", null, "abaac");
    assertThat(groups("(?:(?=(a))ab|ac)", "", "ac")).containsExactly("ac", null);
  }

  @Test
  void lookbehindMatchesBackward() {
    assertThat(groups("(?<=(\\d+)(\\d+))$", "", "1053")).containsExactly("", "1", "053");
    assertThat(groups("(?<=\\1(a))b", "", "aab")).containsExactly("b", "a");
    assertThat(groups("(?<!\\$)\\b\\d+", "", "$10 20")).containsExactly("20");
  }

  @Test
  void anchorsFollowTheMultilineFlag() {
    assertThat(groups("^b$", "", "a\nb")).isEmpty();
    assertThat(groups("^b$", "m", "a\nb\nc")).containsExactly("b");
    assertThat(groups("\\.js$", "", "a.js.js")).containsExactly(".js");
    assertThat(groups("a.b", "", "a\nb")).isEmpty();
    assertThat(groups("a.b", "s", "a\nb")).containsExactly("a\nb");
  }

  @Test
  void backReferencesRepeatTheirGroup() {
    assertThat(groups("(a|b)\\1", "", "abba")).containsExactly("bb", "b");
    assertThat(groups("\\1(a\\1)", "", "aa")).containsExactly("a", "a");
    assertThat(groups("(?<x>.)\\k<x>", "i", "aéÉ")).containsExactly("éÉ", "é");
    assertThat(groups("(.)\\1", "i", "σς")).containsExactly("σς", "σ");
  }

  @Test
  void caseVariantsDependOnTheUnicodeFlag() {
    assertThat(groups("k", "i", "\u212a")).isEmpty();
    assertThat(groups("k", "iu", "\u212a")).containsExactly("\u212a");
    assertThat(groups("\\W", "iu", "\u017f")).isEmpty();
    assertThat(groups("[^a-z]", "i", "Q")).isEmpty();
    assertThat(groups("[α-ω]+", "i", "ΑΒΓ")).containsExactly("ΑΒΓ");
    assertThat(groups("\\u{10400}", "iu", "𐐨")).containsExactly("𐐨");
    assertThat(groups("\\P{Lu}", "iu", "A")).containsExactly("A");
  }

  @Test
  void unicodePatternsNeverSplitAPair() {
    assertThat(groups("^.$", "", "😀")).isEmpty();
    assertThat(groups("^.$", "u", "😀")).containsExactly("😀");
    assertThat(groups("\\ude00", "u", "😀")).isEmpty();
    assertThat(groups("(.+)(.)", "u", "😀😁")).containsExactly("😀😁", "😀", "😁");
    assertThat(groups("(?<=(.))x", "u", "😀x")).containsExactly("x", "😀");
  }

  @Test
  void propertiesSelectCharacters() {
    assertThat(groups("\\p{Lu}+", "u", "abÉCd")).containsExactly("ÉC");
    assertThat(groups("\\p{Script=Greek}+", "u", "aβγ")).containsExactly("βγ");
    assertThat(groups("\\P{ASCII}", "u", "aé")).containsExactly("é");
    assertThat(groups("\\p{Any}\\p{Assigned}\\p{space}", "u", "ab ")).containsExactly("ab ");
  }

  @Test
  void setNotationCombinesClassesAndStrings() {
    assertThat(groups("[\\p{L}--[a-z]]+", "v", "abCDé")).containsExactly("CDé");
    assertThat(groups("[\\w&&\\d]+", "v", "a12")).containsExactly("12");
    assertThat(groups("[\\q{ab|abc|}x]", "v", "abcd")).containsExactly("abc");
    assertThat(groups("\\p{RGI_Emoji}", "v", "a🇩🇪")).containsExactly("🇩🇪");
  }

  @Test
  void annexBReadsLooseSyntaxAsText() {
    assertThat(groups("a{,2}]", "", "a{,2}]")).containsExactly("a{,2}]");
    assertThat(groups("\\101\\8", "", "A8")).containsExactly("A8");
    assertThat(groups("\\c1", "", "\\c1")).containsExactly("\\c1");
    assertThat(groups("[\\d-x]+", "", "1-x")).containsExactly("1-x");
    assertThat(groups("\\k<a>\\p{L}", "", "k<a>p{L}")).containsExactly("k<a>p{L}");
  }

  @Test
  void modifiersApplyInsideTheirGroupOnly() {
    assertThat(groups("(?i:a)b", "", "AB Ab")).containsExactly("Ab");
    assertThat(groups("a(?-i:b)", "i", "AB Ab")).containsExactly("Ab");
    assertThat(groups("(?s:.).", "", "a\nb")).containsExactly("\nb");
  }

  @Test
  void aSharedNameRefersToTheGroupThatMatched() {
    assertThat(groups("(?:(?<x>a)|(?<x>b))\\k<x>", "", "abb")).containsExactly("bb", null, "b");
  }

  @Test
  void setNotationFoldsCaseBeforeNegating() {
    assertThat(groups("\\P{Lu}", "iv", "Aa1")).containsExactly("1");
    assertThat(groups("[\\q{AB|cd}--\\q{ab}]", "iv", "abCD")).containsExactly("CD");
  }

  @Test
  void aStickyMatchDoesNotSearch() {
    PatternMatcher matcher = new PatternMatcher(new CountingBudget(Long.MAX_VALUE));
    CompiledPattern pattern = CompiledPattern.compile("b+", "y");
    assertThat(matcher.matchesAt(pattern, "abb", 0)).isFalse();
    assertThat(matcher.matchesAt(pattern, "abb", 1)).isTrue();
    assertThat(matcher.end(0)).isEqualTo(3);
  }

  private static List<String> groups(String source, String flags, String input) {
    CompiledPattern pattern = CompiledPattern.compile(source, flags);
    PatternMatcher matcher = new PatternMatcher(new CountingBudget(Long.MAX_VALUE));
    List<String> groups = new ArrayList<>();
    if (matcher.find(pattern, input, 0)) {
      for (int group = 0; group < pattern.groupCount(); group++) {
        int start = matcher.start(group);
        groups.add(start < 0 ? null : input.substring(start, matcher.end(group)));
      }
    }
    return groups;
  }
}
