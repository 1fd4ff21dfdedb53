package org.lambdajs.engine.builtins.regexp;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class RegExpTest {
  @Test
  void execDescribesTheMatch() {
    assertThatScript(
            "const m = /(?<y>\\d+)-(x)?/.exec('on 2024-'); [m, m.index, m.input, "
                + "m.groups.y].join('|')")
        .inEveryTier()
        .isEqualTo("2024-,2024,|3|on 2024-|2024");
    assertThatScript("Object.keys(/a/d.exec('a'))")
        .inEveryTier()
        .isEqualTo("0,index,input,groups,indices");
    assertThatScript(
            "const m = /b(?<c>c)/d.exec('abc'); m.indices.join('|') + '|' + m.indices.groups.c")
        .inEveryTier()
        .isEqualTo("1,3|2,3|2,3");
  }

  @Test
  void globalAndStickyPatternsResumeAtLastIndex() {
    assertThatScript(
            "const r = /a/g; [r.test('aba'), r.lastIndex, r.test('aba'), r.test('aba'), "
                + "r.lastIndex]")
        .inEveryTier()
        .isEqualTo("true,1,true,false,0");
    assertThatScript("const r = /a/y; r.lastIndex = 1; [r.test('aba'), r.test('aba')]")
        .inEveryTier()
        .isEqualTo("false,true");
    assertThatScript("Object.freeze(/a/g).test('a')").inEveryTier().failsWith("TypeError");
  }

  @Test
  void eachEvaluationOfALiteralIsANewObject() {
    assertThatScript("const f = () => /a/g; f().test('a'); f().lastIndex")
        .inEveryTier()
        .isEqualTo("0");
  }

  @Test
  void aSharedNameTakesTheGroupThatMatched() {
    assertThatScript("/(?<n>a)|(?<n>b)/.exec('b').groups.n").inEveryTier().isEqualTo("b");
  }

  @Test
  void sourceFitsInALiteral() {
    assertThatScript("new RegExp('/[/]\\n', 'yg')").inEveryTier().isEqualTo("/\\/[/]\\n/gy");
    assertThatScript("new RegExp()").inEveryTier().isEqualTo("/(?:)/");
  }

  @Test
  void aBadPatternIsASyntaxError() {
    assertThatScript("new RegExp('a(')")
        .inEveryTier()
        .failsWith("SyntaxError: Invalid regular expression: /a(/: Unterminated group");
  }

  @Test
  void escapeMakesTextMatchItself() {
    assertThatScript("RegExp.escape('a.b c-\\n')")
        .inEveryTier()
        .isEqualTo("\\x61\\.b\\x20c\\x2d\\n");
  }

  @Test
  void replaceExpandsItsTemplate() {
    assertThatScript("'abc'.replace(/(b)(x)?/, \"[$1|$2|$3|$&|$`|$'|$$|$01|$10]\")")
        .inEveryTier()
        .isEqualTo("a[b||$3|b|a|c|$|b|b0]c");
    assertThatScript("'2024-05'.replace(/(?<y>\\d+)-(?<m>\\d+)/, '$<m>/$<y>$<z>')")
        .inEveryTier()
        .isEqualTo("05/2024");
    assertThatScript("'a😀'.replace(/(?:)/gu, '-')").inEveryTier().isEqualTo("-a-😀-");
  }

  @Test
  void replaceFindsEveryMatchBeforeItCallsBack() {
    assertThatScript("'a1b2'.replace(/(\\d)/g, (m, d, at) => d + at + RegExp.$1)")
        .inEveryTier()
        .isEqualTo("a112b232");
  }

  @Test
  void splitKeepsCapturesAndObeysTheLimit() {
    assertThatScript("'a1b2c'.split(/(\\d)/)").inEveryTier().isEqualTo("a,1,b,2,c");
    assertThatScript("'a1b2c'.split(/(\\d)/, 2)").inEveryTier().isEqualTo("a,1");
    assertThatScript("'abc'.split(/(?:)/)").inEveryTier().isEqualTo("a,b,c");
    assertThatScript("''.split(/a*/).length").inEveryTier().isEqualTo("0");
  }

  @Test
  void matchAllWorksOnACopy() {
    assertThatScript(
            "const r = /\\d/g; r.lastIndex = 2; "
                + "[...'1 2 3'.matchAll(r)].map(m => m.index) + '|' + r.lastIndex")
        .inEveryTier()
        .isEqualTo("2,4|2");
  }

  @Test
  void aReplacedExecIsUsedEverywhere() {
    assertThatScript(
            "let n = 0; const exec = RegExp.prototype.exec; "
                + "RegExp.prototype.exec = function (s) { n++; return exec.call(this, s); }; "
                + "[/a/.test('a'), 'aa'.replace(/a/g, 'b'), 'bab'.split(/a/), n]")
        .inEveryTier()
        .isEqualTo("true,bb,b,b,7");
    assertThatScript("const r = /a/; r.exec = () => null; 'a'.search(r)")
        .inEveryTier()
        .isEqualTo("-1");
  }

  @Test
  void staticsDescribeTheLatestSuccessfulMatch() {
    assertThatScript(
            "/(b)(c)/.test('abcd'); /(x)/.test('y'); [RegExp.$1, RegExp.$3, "
                + "RegExp.lastParen, RegExp.leftContext, RegExp.rightContext, RegExp.input]")
        .inEveryTier()
        .isEqualTo("b,,c,a,d,abcd");
    assertThatScript("RegExp.lastMatch + RegExp.$1").inEveryTier().isEqualTo("");
  }

  @Test
  void compileChangesThePatternInPlace() {
    assertThatScript("const r = /a/g; r.test('a'); r.compile('b', 'i'); [r, r.lastIndex]")
        .inEveryTier()
        .isEqualTo("/b/i,0");
  }

  @Test
  void runawayBacktrackingMemoryIsARangeError() {
    assertThatScript("/(){1000000000}/.test('')")
        .inEveryTier()
        .failsWith("RangeError: Regular expression needs more than 64 MB");
  }
}
