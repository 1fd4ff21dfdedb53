package org.lambdajs.engine.builtins.json;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class JsonTest {
  @Test
  void numbersParseAsLiteralsDo() {
    assertThatScript("JSON.parse('[0.1, -12.75, 1E3, 123456789012345678, 0.30000000000000004]')")
        .inEveryTier()
        .isEqualTo("0.1,-12.75,1000,123456789012345680,0.30000000000000004");
    assertThatScript("1 / JSON.parse('-0')").inEveryTier().isEqualTo("-Infinity");
  }

  @Test
  void repeatedRecordsKeepTheirOwnValues() {
    assertThatScript(
"""
const record = n => Object.fromEntries(Array.from({length: 40}, (_, i) => ['k' + i, n * i]));
const text = JSON.stringify([1, 2, 3, 4].map(record));
JSON.stringify(JSON.parse(text)) === text""")
        .inEveryTier()
        .isEqualTo("true");
  }

  @Test
  void textOfEveryLengthIsWrittenWhole() {
    assertThatScript(
"""
const wrong = [];
for (let n = 0; n < 600; n++) {
  const x = 'x'.repeat(n);
  const text = JSON.stringify([x, 12.5, x + '\\n', { [x]: '\\u20ac\\ud800' }]);
  if (text !== `["${x}",12.5,"${x}\\\\n",{"${x}":"\\u20ac\\\\ud800"}]`) wrong.push(n);
}
wrong.length""")
        .inEveryTier()
        .isEqualTo("0");
  }

  @Test
  void keysWithTheSameHashAreNotConfused() {
    assertThatScript("JSON.parse('[{\"Aa\":1},{\"Aa\":1},{\"Aa\":1},{\"BB\":1}]').map(Object.keys)")
        .inEveryTier()
        .isEqualTo("Aa,Aa,Aa,BB");
  }

  @Test
  void laterDuplicatesWinAndProtoIsAPlainKey() {
    assertThatScript(
"""
const one = '{"a":1,"__proto__":2,"a":3,"0":4}';
JSON.parse(`[${one},${one},${one}]`).map(Object.entries).join(' ')""")
        .inEveryTier()
        .isEqualTo("0,4,a,3,__proto__,2 0,4,a,3,__proto__,2 0,4,a,3,__proto__,2");
  }

  @Test
  void errorsSayWhereAndWhatWasExpected() {
    assertThatScript("JSON.parse('[1,\\n2 3]')")
        .inEveryTier()
        .failsWith("SyntaxError: Unexpected token '3' in JSON at position 6 (line 2 column 3)");
    assertThatScript("JSON.parse('{\"a\":')")
        .inEveryTier()
        .failsWith("SyntaxError: Unexpected end of JSON input: expected a value");
    assertThatScript("JSON.parse('01')")
        .inEveryTier()
        .failsWith("SyntaxError: Unexpected token '1'");
  }

  @Test
  void nestingIsLimitedByANumberAndNotByTheStack() {
    assertThatScript(
"""
const text = '['.repeat(10000) + ']'.repeat(10000);
JSON.stringify(JSON.parse(text)) === text""")
        .inEveryTier()
        .isEqualTo("true");
    assertThatScript("JSON.parse('['.repeat(10001))")
        .inEveryTier()
        .failsWith("RangeError: JSON is nested too deeply");
    assertThatScript("JSON.stringify({toJSON() { return [this] }})")
        .inEveryTier()
        .failsWith("RangeError: JSON is nested too deeply");
  }

  @Test
  void aReviverSeesTheSourceAndRawJsonWritesItBack() {
    assertThatScript(
"""
const keep = (key, value, {source}) => source ? JSON.rawJSON(source) : value;
JSON.stringify(JSON.parse('[19.90, [12345678901234567890]]', keep))""")
        .inEveryTier()
        .isEqualTo("[19.90,[12345678901234567890]]");
  }

  @Test
  void stringifyIndentsAndOmits() {
    assertThatScript(
            "JSON.stringify({a: [undefined, NaN], b() {}, c: {}, d: new Date(0)}, null, 2)")
        .inEveryTier()
        .isEqualTo(
"""
{
  "a": [
    null,
    null
  ],
  "c": {},
  "d": "1970-01-01T00:00:00.000Z"
}""");
    assertThatScript("JSON.stringify({a: 1, b: 2, 3: 3}, ['b', 3])")
        .inEveryTier()
        .isEqualTo("{\"b\":2,\"3\":3}");
  }

  @Test
  void stringifyEscapesControlsAndLoneSurrogates() {
    assertThatScript("JSON.stringify('\\n\\x01\\ud800/')")
        .inEveryTier()
        .isEqualTo("\"\\n\\u0001\\ud800/\"");
  }

  @Test
  void stringifyReadsWhatAGetterLeft() {
    assertThatScript(
            "JSON.stringify({get a() { delete this.b; this.c = 4; return 1 }, b: 2, c: 3})")
        .inEveryTier()
        .isEqualTo("{\"a\":1,\"c\":4}");
  }

  @Test
  void cyclesAreRefused() {
    assertThatScript("const a = {}; a.self = a; JSON.stringify(a)")
        .inEveryTier()
        .failsWith("TypeError: Converting circular structure to JSON: property 'self'");
  }
}
