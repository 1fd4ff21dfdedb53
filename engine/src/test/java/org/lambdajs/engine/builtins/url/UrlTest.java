package org.lambdajs.engine.builtins.url;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class UrlTest {
  @Test
  void splitsAUrlIntoItsParts() {
    assertThatScript(
            """
            const u = new URL('HTTPS://a b:p@Example.com:8443/x/../y z?q=1#top');
            [u.protocol, u.username, u.password, u.host, u.pathname, u.search, u.hash, u.origin].join(' ')
            """)
        .inEveryTier()
        .isEqualTo("https: a%20b p example.com:8443 /y%20z ?q=1 #top https://example.com:8443");
  }

  @Test
  void resolvesAgainstABase() {
    assertThatScript(
            "['../c', '//h', '?q', ''].map(s => new URL(s, 'http://a/b/c/d?x#y')).join(' ')")
        .isEqualTo("http://a/b/c http://h/ http://a/b/c/d?q http://a/b/c/d?x");
  }

  @Test
  void normalizesHosts() {
    assertThatScript(
            "['0x7f.1', '[0:0::1.2.3.4]', 'Bücher.de'].map(h => new URL('http://' + h).host)")
        .isEqualTo("127.0.0.1,[::102:304],xn--bcher-kva.de");
  }

  @Test
  void refusesWhatIsNoUrl() {
    assertThatScript("new URL('/path')").failsWith("TypeError: Invalid URL");
    assertThatScript("[URL.canParse('http://a:b'), URL.parse('x:y', 'nothing') === null]")
        .isEqualTo("false,true");
    assertThatScript("URL.canParse()").failsWith("TypeError: The argument 'url' is required");
  }

  @Test
  void aSetterIgnoresWhatDoesNotFit() {
    assertThatScript(
            "const u = new URL('http://a:443'); u.port = 1e5; u.protocol = 'x'; u.protocol = 'https'; JSON.stringify(u)")
        .isEqualTo("\"https://a/\"");
  }

  @Test
  void theQueryAndItsParametersFollowEachOther() {
    assertThatScript(
            """
            const u = new URL('http://a/?b=%20~'), p = u.searchParams, seen = [u.search];
            p.append('a', 'é&'); p.sort(); seen.push(u.search);
            p.append('lost', 1); u.search = 'c=1'; seen.push(p.size, p.get('c'));
            p.delete('c'); seen.push(u.href);
            u.href = 'x:?d=2'; seen.push(p.get('d'));
            seen.join(' ')
            """)
        .isEqualTo("?b=%20~ ?a=%C3%A9%26&b=+%7E 1 1 http://a/ 2");
  }

  @Test
  void parametersComeFromQueriesPairsAndObjects() {
    assertThatScript(
            "['?a=1&&b', new Map([[1, 2]]), { c: [3, 4] }].map(i => new URLSearchParams(i)).join(' ')")
        .isEqualTo("a=1&b= 1=2 c=3%2C4");
    assertThatScript("new URLSearchParams([[1]])").failsWith("TypeError: Each pair must be");
  }

  @Test
  void aNameMayHaveSeveralValues() {
    assertThatScript(
            """
            const p = new URLSearchParams('a=1&b=2&a=3&a=4');
            p.delete('a', '4');
            const before = [p.getAll('a').join('|'), p.has('a', '3'), p.has('a', '4')];
            p.set('a', 5);
            [...before, ...p, ...p.keys(), ...p.values()].join(' ')
            """)
        .inEveryTier()
        .isEqualTo("1|3 true false a,5 b,2 a b 5 2");
  }

  @Test
  void brokenTextBecomesReplacementCharacters() {
    assertThatScript("new URLSearchParams('a=%ED%A0%80%z\\ud800').toString()")
        .isEqualTo("a=%EF%BF%BD%EF%BF%BD%EF%BF%BD%25z%EF%BF%BD");
  }
}
