package org.lambdajs.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.zip.GZIPOutputStream;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.ScriptStoppedException;

class LimitsTest {
  private static final int MEGABYTE = 1 << 20;

  private static String zipBomb() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      for (int i = 0; i < 40; i++) {
        out.write(new byte[MEGABYTE]);
      }
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  private static void assertStopsAndRecovers(ScriptEngine engine, String script, String limit)
      throws ScriptException {
    assertThatThrownBy(() -> engine.eval(script))
        .isInstanceOf(ScriptStoppedException.class)
        .hasMessageContaining(limit);
    assertThat(
            Engines.resultOf(engine, "await new Promise(setImmediate); return Buffer.of(65) + ''"))
        .isEqualTo("A");
  }

  @Test
  void theStateOfAnHmacCountsAsLiveMemory() throws ScriptException {
    ScriptEngine engine = Engines.builder().maxHeap(8 * MEGABYTE).build().getScriptEngine();
    String script =
        "var all = []; for (;;) all.push(require('crypto').createHmac('sha512', 'key'))";

    assertThatThrownBy(() -> engine.eval(script)).hasMessageContaining("lambdajs.maxHeap");
    // Each holds about a kilobyte, and a scope is stopped before it holds twice the limit.
    assertThat((Integer) engine.eval("all.length")).isLessThan(16 * 1024);
  }

  @Test
  void openZlibStreamsCountAsLiveMemoryAndDroppedOnesDoNot() throws ScriptException {
    ScriptEngine engine = Engines.builder().maxHeap(8 * MEGABYTE).build().getScriptEngine();
    String body =
        """
        for (let i = 0; i < 80; i++) {
          const stream = require('zlib').createGzip();
          await new Promise(done => stream.write('a', done));
          kept?.push(stream);
        }
        return 'done'
        """;

    assertThat(Engines.resultOf(engine, "const kept = null;" + body)).isEqualTo("done");
    assertThatThrownBy(() -> Engines.resultOf(engine, "const kept = [];" + body))
        .hasMessageContaining("lambdajs.maxHeap");
  }

  @Test
  void aHashDoesNotKeepItsInput() throws ScriptException {
    ScriptEngine engine = Engines.builder().maxMemory(32 * MEGABYTE).build().getScriptEngine();

    assertThat(
            engine.eval(
                """
                const hash = require('crypto').createHash('md5'), zeros = Buffer.alloc(2 ** 20);
                for (let i = 0; i < 64; i++) hash.update(zeros);
                hash.digest('hex')
                """))
        .isEqualTo("7f614da9329cd3aebf59b91aadc30bf0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "require('zlib').gunzipSync(Buffer.from(bomb, 'base64'))",
        "require('zlib').createGunzip().resume().end(bomb, 'base64')",
        "for (let i = 0; i < 1000; i++) require('zlib').deflateSync('')",
        "Buffer.alloc(1e8)",
        "Buffer.alloc(2e7).toString('hex')",
        "require('crypto').randomBytes(1e8)",
        "require('crypto').pbkdf2Sync('a', 'b', 1, 1e8, 'sha1')",
        "require('crypto').scryptSync('a', 'b', 8, { N: 2 ** 20, maxmem: 2 ** 31 })",
        "for (const all = []; ; ) all.push(require('crypto').createHash('md5'))",
        "const s = require('crypto').createSign('md5'), b = Buffer.alloc(1e6); for (;;) s.update(b)"
      })
  void memoryIsLimited(String script) throws Exception {
    ScriptEngine engine = Engines.builder().maxMemory(32 * MEGABYTE).build().getScriptEngine();
    engine.put("bomb", zipBomb());

    assertStopsAndRecovers(engine, script, "lambdajs.maxMemory");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "require('crypto').pbkdf2Sync('a', 'b', 2e9, 64, 'sha512')",
        "require('crypto').pbkdf2('a', 'b', 2e9, 64, 'sha512', () => {})",
        "require('crypto').generateKeyPairSync('rsa', { modulusLength: 16384 })",
        "require('crypto').scryptSync('a', 'b', 8, { p: 1000 })",
        "require('crypto').generatePrimeSync(8192, { safe: true })",
        "require('crypto').checkPrimeSync(2n ** 11213n - 1n)",
        "require('crypto').createDiffieHellman(4096)",
        "require('path').matchesGlob('a', '{a,b}'.repeat(40))",
        "Buffer.alloc(4e6).indexOf(Buffer.alloc(2e6).fill(1, 2e6 - 1))",
        "(function again() { process.nextTick(again) })()",
        "(function again() { setImmediate(again) })()",
        "(function again() { setTimeout(again) })()"
      })
  void workIsLimited(String script) throws ScriptException {
    ScriptEngine engine = Engines.builder().maxSteps(100_000).build().getScriptEngine();

    assertStopsAndRecovers(engine, script, "lambdajs.maxSteps");
  }
}
