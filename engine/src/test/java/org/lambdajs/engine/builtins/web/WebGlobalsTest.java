package org.lambdajs.engine.builtins.web;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class WebGlobalsTest {
  @Test
  void base64RoundTripsAndForgivesSpaces() {
    assertThatScript("[btoa('hi\\xff'), btoa('a'), atob(' YW Jj\\n'), atob('YQ')]")
        .inEveryTier()
        .isEqualTo("aGn/,YQ==,abc,a");
  }

  @Test
  void badBase64IsADomException() {
    assertThatScript("btoa('\\u20ac')")
        .inEveryTier()
        .failsWith("InvalidCharacterError: btoa takes only characters up to U+00FF");
    assertThatScript(
            "['Y', 'YQ=', 'Y*', 'YQ==YQ=='].map(text => { try { atob(text) } catch (e) { return e.code } })")
        .inEveryTier()
        .isEqualTo("5,5,5,5");
    assertThatScript(
            "const e = new DOMException('stop', 'AbortError'); [e, e.code, e instanceof Error]")
        .inEveryTier()
        .isEqualTo("AbortError: stop,20,true");
  }

  @Test
  void microtasksShareTheQueueOfPromises() {
    assertThatScript(
"""
const log = [];
Promise.resolve().then(() => log.push(1));
queueMicrotask(() => log.push(2));
log.push(0);
log""")
        .inEveryTier()
        .isEqualTo("0,1,2");
  }

  @Test
  void theEncoderReplacesLoneSurrogates() {
    assertThatScript("new TextEncoder().encode('a\\xe9\\u{1F600}\\ud800')")
        .inEveryTier()
        .isEqualTo("97,195,169,240,159,152,128,239,191,189");
    assertThatScript(
            "Object.values(new TextEncoder().encodeInto('a\\u20ac\\u20ac', new Uint8Array(6)))")
        .inEveryTier()
        .isEqualTo("2,4");
  }

  @Test
  void theDecoderJoinsCharactersAcrossChunks() {
    assertThatScript(
"""
const decoder = new TextDecoder;
const first = decoder.decode(Uint8Array.of(0xEF, 0xBB, 0xBF, 97, 0xE2), {stream: true});
escape(first + '|' + decoder.decode(Uint8Array.of(0x82, 0xAC).buffer))""")
        .inEveryTier()
        .isEqualTo("a%7C%u20AC");
  }

  @Test
  void theDecoderReplacesOrRefusesBadBytes() {
    assertThatScript(
            "escape(new TextDecoder().decode(Uint8Array.of(0xED, 0xA0, 0x80, 97, 0xF0, 0x9F)))")
        .inEveryTier()
        .isEqualTo("%uFFFD%uFFFD%uFFFDa%uFFFD");
    assertThatScript("new TextDecoder('utf-8', {fatal: true}).decode(Uint8Array.of(0xFF))")
        .inEveryTier()
        .failsWith("TypeError: The bytes are not valid utf-8");
  }

  @Test
  void theDecoderKnowsTheLabelsOfTheWeb() {
    assertThatScript("escape(new TextDecoder('latin1').decode(Uint8Array.of(0x80, 0x81)))")
        .inEveryTier()
        .isEqualTo("%u20AC%81");
    assertThatScript("escape(new TextDecoder('utf-16').decode(Uint16Array.of(0xD800, 97)))")
        .inEveryTier()
        .isEqualTo("%uFFFDa");
    assertThatScript("new TextDecoder('klingon')")
        .inEveryTier()
        .failsWith("RangeError: The encoding \"klingon\" is not supported");
  }

  @Test
  void aCloneKeepsCyclesAndBuiltInKinds() {
    assertThatScript(
"""
const source = {list: [1, , 3], when: new Date(5), error: new RangeError('r')};
source.map = new Map([[source, new Set([/a/g])]]);
const copy = structuredClone(source);
[copy !== source, 1 in copy.list, +copy.when, copy.error, ...copy.map.get(copy)]""")
        .inEveryTier()
        .isEqualTo("true,false,5,RangeError: r,/a/g");
  }

  @Test
  void clonedViewsShareOneNewBuffer() {
    assertThatScript(
"""
const bytes = Uint8Array.of(1, 2);
const [a, b] = structuredClone([bytes, new DataView(bytes.buffer, 1)]);
a[1] = 9;
[b.getUint8(0), bytes[1]]""")
        .inEveryTier()
        .isEqualTo("9,2");
  }

  @Test
  void aTransferDetachesTheOriginal() {
    assertThatScript(
"""
const buffer = new ArrayBuffer(4);
[structuredClone(buffer, {transfer: [buffer]}).byteLength, buffer.byteLength]""")
        .inEveryTier()
        .isEqualTo("4,0");
  }

  @Test
  void functionsCannotBeCloned() {
    assertThatScript("structuredClone({f() {}})")
        .inEveryTier()
        .failsWith("DataCloneError: function f could not be cloned");
  }

  @Test
  void randomValuesStayWithinTheView() {
    assertThatScript(
"""
const all = new Uint32Array(10);
crypto.getRandomValues(all.subarray(1, 9));
[all[0], all.some(Boolean), all[9]]""")
        .inEveryTier()
        .isEqualTo("0,true,0");
    assertThatScript("crypto.getRandomValues(new Uint8Array(65537))")
        .inEveryTier()
        .failsWith("QuotaExceededError");
    assertThatScript("/^[\\da-f]{8}-[\\da-f]{4}-4[\\da-f]{3}-[89ab]/.test(crypto.randomUUID())")
        .inEveryTier()
        .isEqualTo("true");
  }

  @Test
  void theClockNeverGoesBack() {
    assertThatScript("const start = performance.now(); start >= 0 && performance.now() >= start")
        .inEveryTier()
        .isEqualTo("true");
  }
}
