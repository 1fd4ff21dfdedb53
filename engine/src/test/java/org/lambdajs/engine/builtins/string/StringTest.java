package org.lambdajs.engine.builtins.string;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class StringTest {
  @Test
  void positionsAreClampedOrCountFromTheEnd() {
    assertThatScript("['abc'.at(-1), 'abc'.charAt(3), 'abc'.charCodeAt(1), 'abc'.charCodeAt(-1)]")
        .inEveryTier()
        .isEqualTo("c,,98,NaN");
    assertThatScript("['abcde'.slice(-3, -1), 'abcde'.substring(4, 1), 'abcde'.substr(-2, 1e10)]")
        .inEveryTier()
        .isEqualTo("cd,bcd,de");
  }

  @Test
  void searchingHandlesEmptyAndLongNeedles() {
    assertThatScript("['abab'.indexOf('b', 2), 'abab'.lastIndexOf('a', NaN), 'ab'.indexOf('', 9)]")
        .inEveryTier()
        .isEqualTo("3,2,2");
    assertThatScript(
            "const n = 'a'.repeat(40) + 'b', s = 'aa' + n + n + 'a'.repeat(50); "
                + "[s.indexOf(n), s.lastIndexOf(n), s.includes(n + 'b')]")
        .inEveryTier()
        .isEqualTo("2,43,false");
    assertThatScript("'a'.startsWith(/a/)")
        .inEveryTier()
        .failsWith("TypeError: String.prototype.startsWith takes a string");
  }

  @Test
  void paddingRepeatsAndCutsTheFiller() {
    assertThatScript("['7'.padStart(6, 'abc'), '7'.padEnd(3, '.'), '7'.padEnd(3, '')]")
        .inEveryTier()
        .isEqualTo("abcab7,7..,7");
  }

  @Test
  void aHugeResultIsRefusedBeforeItIsMade() {
    assertThatScript("'ab'.repeat(2 ** 40)")
        .inEveryTier()
        .failsWith("RangeError: Invalid string length");
    assertThatScript("'a'.padEnd(2 ** 31)")
        .inEveryTier()
        .failsWith("RangeError: Invalid string length");
    assertThatScript("''.repeat(2 ** 40).length").inEveryTier().isEqualTo("0");
  }

  @Test
  void splitAndReplaceTakePlainText() {
    assertThatScript("'a.b.'.split('.').length").inEveryTier().isEqualTo("3");
    assertThatScript("'abc'.split('', 2)").inEveryTier().isEqualTo("a,b");
    assertThatScript("'a.b.c'.replace('.', '$&$&')").inEveryTier().isEqualTo("a..b.c");
    assertThatScript("'ab'.replaceAll('', '-')").inEveryTier().isEqualTo("-a-b-");
    assertThatScript("'a'.replaceAll(/a/, '')")
        .inEveryTier()
        .failsWith("TypeError: String.prototype.replaceAll needs a RegExp with the g flag");
  }

  @Test
  void caseFollowsUnicode() {
    assertThatScript(
            "['Straße é'.toUpperCase(), 'ΟΔΟΣ ΣΑ'.toLowerCase(), 'İ'.toLowerCase().length]")
        .inEveryTier()
        .isEqualTo("STRASSE É,οδος σα,2");
  }

  @Test
  void normalizingALongTextNeverSeparatesAMark() {
    assertThatScript("('a' + 'e\\u0301'.repeat(5000)).normalize().length")
        .inEveryTier()
        .isEqualTo("5001");
    assertThatScript("'\\ufb01é'.normalize('NFKD').length").inEveryTier().isEqualTo("4");
  }

  @Test
  void localeCompareSortsAsADictionaryDoes() {
    assertThatScript("['b', 'é', 'A', 'z', 'e'].sort((x, y) => x.localeCompare(y))")
        .inEveryTier()
        .isEqualTo("A,b,e,é,z");
    assertThatScript("'e\\u0301'.localeCompare('é')").inEveryTier().isEqualTo("0");
  }

  @Test
  void iterationAndWellFormednessGoByCodePoint() {
    assertThatScript("[...'a😀\\ud800'].map(c => c.length)").inEveryTier().isEqualTo("1,2,1");
    assertThatScript(
            "['😀'.isWellFormed(), '\\ude00😀\\ud83d'.toWellFormed() === '\\ufffd😀\\ufffd']")
        .inEveryTier()
        .isEqualTo("true,true");
  }

  @Test
  void theConstructorConvertsAndBuilds() {
    assertThatScript("[String(), String(undefined), String(Symbol('s')), new String('ab').length]")
        .inEveryTier()
        .isEqualTo(",undefined,Symbol(s),2");
    assertThatScript("String.fromCharCode(65, 65602) + String.fromCodePoint(0x1F600)")
        .inEveryTier()
        .isEqualTo("AB😀");
    assertThatScript("String.raw`a\\n${1}b`").inEveryTier().isEqualTo("a\\n1b");
  }

  @Test
  void trimmingAndMarkupFollowAnnexB() {
    assertThatScript("'\\ufeff a\\n'.trim() + (''.trimLeft === ''.trimStart)")
        .inEveryTier()
        .isEqualTo("atrue");
    assertThatScript("'x'.link('a\"b')").inEveryTier().isEqualTo("<a href=\"a&quot;b\">x</a>");
  }

  @Test
  void aMissingReceiverIsNamed() {
    assertThatScript("''.trim.call(null)")
        .inEveryTier()
        .failsWith("TypeError: String.prototype.trim called on null");
  }
}
