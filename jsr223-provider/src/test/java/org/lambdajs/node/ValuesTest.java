package org.lambdajs.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.node.Engines.resultOf;

import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

/** Comparing, cloning and showing objects whose state is not in their properties. */
class ValuesTest {
  private final ScriptEngine engine = Engines.engine();

  @Test
  void keysAndBlobsAreComparedByTheirContents() throws ScriptException {
    String body =
        """
        const same = require('util').isDeepStrictEqual, blob = text => new Blob([text]);
        const key = n => crypto.subtle.importKey('raw', Buffer.alloc(16, n), 'AES-GCM', false, ['encrypt']);
        return [same(await key(1), await key(1)), same(await key(1), await key(2)),
          same(blob('a'), blob('a')), same(blob('a'), blob('b'))].join()
        """;

    assertThat(resultOf(engine, body)).isEqualTo("true,false,true,false");
  }

  @Test
  void keysAndBlobsRefuseToBeCloned() throws ScriptException {
    String script =
        """
        [new Blob([]), new File([], 'a'), require('crypto').createSecretKey(Buffer.of(1))]
          .every(value => { try { structuredClone([value]) } catch (e) { return e.name === 'DataCloneError' } })
        """;

    assertThat(engine.eval(script)).isEqualTo(true);
  }

  @Test
  void urlsShowTheirParts() throws ScriptException {
    engine.eval("var { format, inspect } = require('util'), url = new URL('http://a/b?c=1')");

    assertThat(engine.eval("format('%s %s', url, url.searchParams)"))
        .isEqualTo("http://a/b?c=1 c=1");
    assertThat((String) engine.eval("inspect(url)"))
        .startsWith("URL {\n  href: 'http://a/b?c=1',\n")
        .endsWith("  searchParams: URLSearchParams { 'c' => '1' },\n  hash: ''\n}");
  }

  @Test
  void collectionsOfTheSameObjectsAreComparedInLinearTime() throws ScriptException {
    ScriptEngine limited = Engines.builder().maxSteps(2_000_000).build().getScriptEngine();
    String script =
        """
        const same = require('util').isDeepStrictEqual, pairs = Array.from({ length: 3000 }, (_, i) => [{ i }, i]);
        [Set, Map].every(Class => same(new Class(pairs), new Class(pairs.toReversed())))
        """;

    assertThat(limited.eval(script)).isEqualTo(true);
  }
}
