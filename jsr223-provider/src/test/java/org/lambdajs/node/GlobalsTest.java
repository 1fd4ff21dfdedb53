package org.lambdajs.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lambdajs.node.Engines.resultOf;

import java.io.StringWriter;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.Checkpoint;
import org.lambdajs.LambdaJsEngineFactory;

class GlobalsTest {
  private final ScriptEngine engine = Engines.engine();

  @Test
  void onlyTheHostFillsTheEnvironment() throws ScriptException {
    ScriptEngine given =
        Engines.builder().env(Map.of("NODE_ENV", "test")).build().getScriptEngine();
    ScriptEngine listed =
        Engines.builder().set("lambdajs.env", "A=1\\,2, B=").build().getScriptEngine();
    String script = "JSON.stringify(process.env)";

    assertThat(engine.eval(script)).isEqualTo("{\"NODE_ENV\":\"production\"}");
    assertThat(given.eval(script)).isEqualTo("{\"NODE_ENV\":\"test\"}");
    assertThat(listed.eval(script))
        .isEqualTo("{\"NODE_ENV\":\"production\",\"A\":\"1,2\",\"B\":\"\"}");
  }

  @Test
  void aBackslashEscapesACommaOrABackslashInTheEnvironment() throws ScriptException {
    ScriptEngine listed =
        Engines.builder().set("lambdajs.env", "A=x\\,y=2,B=c:\\d\\\\,C=").build().getScriptEngine();

    assertThat(listed.eval("Object.entries(process.env).slice(1).join(' ')"))
        .isEqualTo("A,x,y=2 B,c:\\d\\ C,");
  }

  @Test
  void aFaultyEnvironmentIsRefusedWithoutItsValues() {
    assertThatThrownBy(() -> Engines.builder().set("lambdajs.env", "KEY=secret,secret"))
        .hasMessageContaining("for a comma in a value")
        .hasMessageNotContaining("secret");
  }

  @Test
  void aBindingWinsOverAGlobalAndNoGlobalBecomesABinding() throws ScriptException {
    Bindings bindings = engine.createBindings();
    bindings.put("process", "order");

    assertThat(
            engine.eval(
                "process + require('process').cwd() + (self === global) + Buffer.name", bindings))
        .isEqualTo("order/trueBuffer");
    assertThat(bindings).containsOnlyKeys("process");
  }

  @Test
  void aScriptMayDeclareTheNamesOfGlobals() throws ScriptException {
    String script =
        """
        const { URL } = require('url'), { TextDecoder } = require('util');
        const { performance } = require('perf_hooks'), crypto = require('crypto');
        const process = require('process'), { Buffer } = require('buffer');
        [new URL('a:b'), TextDecoder.name, typeof performance.now(), globalThis.crypto.subtle].join()
        """;

    assertThat(engine.eval(script)).isEqualTo("a:b,TextDecoder,number,[object SubtleCrypto]");
  }

  @Test
  void outputGoesToTheContextsWritersAndObjectsDescribeThemselves() throws ScriptException {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    engine.getContext().setWriter(out);
    engine.getContext().setErrorWriter(err);

    engine.eval(
        "process.stdout.write('a '); console.log([Buffer.of(1)]); process.emitWarning('w')");

    assertThat(out.toString()).isEqualToNormalizingNewlines("a [ <Buffer 01> ]\n");
    assertThat(err).hasToString("Warning: w\n");
  }

  @Test
  void bytesCrossBetweenJavaAndABuffer() throws ScriptException {
    engine.put("payload", new byte[] {104, -61, -87});

    assertThat(engine.eval("Buffer.from(payload).toString()")).isEqualTo("hé");
  }

  /** The JDK leaves the public part out of a private key, so it has to be derived. */
  @ParameterizedTest
  @CsvSource({"EC, SHA256withECDSA, sha256", "RSA, SHA256withRSA, sha256", "Ed25519, Ed25519,"})
  void aKeyFromJavaSignsWhatJavaAccepts(String kind, String algorithm, String hash)
      throws Exception {
    KeyPair pair = KeyPairGenerator.getInstance(kind).generateKeyPair();
    engine.put("encoded", Base64.getEncoder().encodeToString(pair.getPrivate().getEncoded()));
    engine.put("hash", hash);
    engine.eval(
        """
        const { createPrivateKey, createPublicKey, sign } = require('crypto');
        const key = createPrivateKey({ key: encoded, encoding: 'base64', format: 'der', type: 'pkcs8' });
        var spki = createPublicKey(key).export({ format: 'der', type: 'spki' }).toString('base64');
        var signature = sign(hash, Buffer.of(7), key).toString('base64');
        """);
    Signature check = Signature.getInstance(algorithm);
    check.initVerify(pair.getPublic());
    check.update((byte) 7);

    assertThat(check.verify(Base64.getDecoder().decode((String) engine.get("signature")))).isTrue();
    assertThat(Base64.getDecoder().decode((String) engine.get("spki")))
        .isEqualTo(pair.getPublic().getEncoded());
  }

  @Test
  void aCheckpointHoldsEveryModuleAndItsCopiesAreApart() throws ScriptException {
    Bindings prepared = engine.createBindings();
    engine.eval(
        """
        require('module').builtinModules.forEach(name => require(name));
        const { createCipheriv, createHash } = require('crypto'), zlib = require('zlib');
        const hash = createHash('md5').update('a'), packed = zlib.gzipSync('text');
        const cipher = createCipheriv('aes-128-ecb', Buffer.alloc(16), null);
        const emitter = new (require('events'))().on('a', () => process.env.SEEN += '!');
        process.env.SEEN = '';
        """,
        prepared);
    Checkpoint checkpoint = Checkpoint.of(prepared);

    for (int i = 0; i < 2; i++) {
      Bindings copy = checkpoint.newBindings();
      engine.eval(
          """
          emitter.emit('a');
          var result = [hash.update('b').digest('hex'), cipher.final().length, process.env.SEEN].join();
          zlib.createGunzip().on('data', text => setImmediate(() => result += text)).end(packed)
          """,
          copy);
      assertThat(copy).containsEntry("result", "187ef4436122d1cc2f40dc2b92f0eba0,16,!text");
    }
  }

  @Test
  void aCheckpointCopiesAnHmacThatHasBegun() throws ScriptException {
    Bindings prepared = engine.createBindings();
    engine.eval("var start = () => require('crypto').createHmac('sha256', 'k')", prepared);
    engine.eval("var hmac = start().update('a')", prepared);
    Checkpoint checkpoint = Checkpoint.of(prepared);
    engine.eval("hmac.update('later')", prepared);

    for (int i = 0; i < 2; i++) {
      assertThat(engine.eval("hmac.end('b').read().toString('hex')", checkpoint.newBindings()))
          .isEqualTo(engine.eval("start().update('ab').digest('hex')", prepared));
    }
  }

  @Test
  void aFailedAssertionShowsWhatDiffers() throws ScriptException {
    String script =
        """
        const list = (last) => ({ list: [1, 2, 3, 4, 5, ...last] });
        try { require('assert').deepStrictEqual(list([6, 7]), list([0])) } catch (e) { e.message }
        """;

    assertThat(engine.eval(script))
        .isEqualTo(
            """
            Expected exactly alike values:
            + actual - expected

            ...
                  3,
                  4,
                  5,
            +     6,
            +     7
            -     0
                ]
              }
            """);
  }

  @Test
  void anEnvironmentVariableHoldsOnlyText() throws ScriptException {
    String script =
        """
        Object.assign(process.env, { PORT: 80, DEBUG: undefined });
        Object.create(process.env).CHILD = 1;
        JSON.stringify(process.env)
        """;

    assertThat(Engines.engine().eval(script))
        .isEqualTo("{\"NODE_ENV\":\"production\",\"PORT\":\"80\",\"DEBUG\":\"undefined\"}");
  }

  @Test
  void whatCannotWorkSaysSo() {
    for (String script :
        List.of(
            "require('module').prototype.require = () => {}",
            "require('module')._load = () => {}",
            "require('zlib').brotliCompressSync('')")) {
      assertThatThrownBy(() -> engine.eval(script)).hasMessageContaining("does not support");
    }
  }

  @Test
  void aCheckpointRefusesAZlibStreamThatHasBegun() throws ScriptException {
    Bindings prepared = engine.createBindings();
    engine.eval("var stream = require('zlib').createGzip(); stream.write('a')", prepared);

    assertThatThrownBy(() -> Checkpoint.of(prepared)).hasMessageContaining("a zlib stream");
  }

  @Test
  void aFailureInsideAModuleIsReportedWhereTheScriptCalledIt() {
    engine.put(ScriptEngine.FILENAME, "rule.js");

    assertThatThrownBy(() -> engine.eval("\nBuffer.from(5)"))
        .hasMessageContaining("not 5 in rule.js at line 2");
  }

  @Test
  void aScriptMayPrepareStackTracesOnlyUnderTheOption() throws ScriptException {
    String script =
        """
        Error.prepareStackTrace = (error, sites) => (new Error(), sites[0].getLineNumber());
        const holder = {};
        Error.captureStackTrace(holder);
        [holder.stack, new RangeError().stack].map(stack => typeof stack === 'number' && stack).join()
        """;

    assertThat(engine.eval(script)).isEqualTo("3,4");
    assertThat(new LambdaJsEngineFactory().getScriptEngine().eval(script)).isEqualTo("false,false");
  }

  @Test
  void theModulesLoadInNashornsDialectToo() throws ScriptException {
    ScriptEngine extended = Engines.builder().nashorn(true).build().getScriptEngine();

    assertThat(
            extended.eval("require('module').builtinModules.filter(name => !require(name)).length"))
        .isEqualTo(0);
  }

  @Test
  void whatTheJdkLacksIsRefusedByName() throws ScriptException {
    assertThat(
            resultOf(
                engine,
                "try { require('crypto').setFips('a', 'b', 8) } catch (e) { return e.message }"))
        .isEqualTo("LambdaJS does not support crypto.setFips");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "var %s = 1", "class %s {}"})
  void theModulesIgnoreAUsersGlobals(String declaration) throws ScriptException {
    String names =
        "URL performance Map Set Promise Object Symbol Error TextDecoder structuredClone console"
            + " DOMException AbortController AbortSignal Blob queueMicrotask globalThis";
    for (String name : names.split(" ", -1)) {
      if (declaration.isEmpty()) {
        engine.put(name, "taken");
      } else {
        engine.eval(declaration.replace("%s", name));
      }
    }
    String body =
        """
        require('module').builtinModules.forEach(name => require(name));
        const { Readable, PassThrough, promises } = require('stream'), copy = new PassThrough();
        await promises.pipeline(Readable.from(['a']).map(x => x + 'b'), copy);
        await require('timers/promises').setTimeout(0);
        await new (require('stream/web').WritableStream)().abort();
        return [copy.read(), require('util').isDeepStrictEqual({}, {}), process.hrtime().length,
          require('fs').statSync('/').isDirectory(), require('os').arch(), typeof require('console').log].join()
        """;

    assertThat(resultOf(engine, body)).isEqualTo("ab,true,2,true,x64,function");
  }

  @Test
  void theModulesExportTheVeryGlobals() throws ScriptException {
    String script =
        """
        require('url').URL === URL && require('buffer').atob === atob && require('console') === console
          && require('perf_hooks').performance === performance
        """;

    assertThat(engine.eval(script)).isEqualTo(true);
  }
}
