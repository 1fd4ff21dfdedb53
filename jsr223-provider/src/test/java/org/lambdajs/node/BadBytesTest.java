package org.lambdajs.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.node.Engines.resultOf;

import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

/** Damaged input is an error that the script can catch, with Node's type or code. */
class BadBytesTest {
  private final ScriptEngine engine = Engines.engine();

  private Object outcome(String body) throws ScriptException {
    return resultOf(
        engine,
        "try {" + body + "} catch (e) { return typeof e.code == 'string' ? e.code : e.name }");
  }

  @Test
  void hexThatEndsInsideAByteIsRefused() throws ScriptException {
    assertThat(outcome("require('crypto').createHash('md5').update('abc', 'hex')"))
        .isEqualTo("ERR_INVALID_ARG_VALUE");
    assertThat(
            outcome(
                "require('crypto').createCipheriv('aes-128-ecb', Buffer.alloc(16), null).update('abc', 'hex')"))
        .isEqualTo("ERR_INVALID_ARG_VALUE");
  }

  @Test
  void theChecksumOfAGzipHeaderIsChecked() throws ScriptException {
    String unzip =
        """
        const zlib = require('zlib'), packed = zlib.gzipSync('abc'), sum = Buffer.alloc(2);
        packed[3] = 2;
        sum.writeUInt16LE((zlib.crc32(packed.subarray(0, 10)) ^ damage) & 0xffff);
        return zlib.gunzipSync(Buffer.concat([packed.subarray(0, 10), sum, packed.subarray(10)])) + ''
        """;

    assertThat(outcome("const damage = 0;" + unzip)).isEqualTo("abc");
    assertThat(outcome("const damage = 1;" + unzip)).isEqualTo("Z_DATA_ERROR");
  }

  @Test
  void aWrappedKeyThatIsTooShortIsRefused() throws ScriptException {
    String body =
        """
        const key = await crypto.subtle.importKey('raw', new Uint8Array(16), 'AES-KW', false, ['unwrapKey']);
        await crypto.subtle.unwrapKey('raw', new Uint8Array(7), key, 'AES-KW', 'AES-GCM', true, ['encrypt']);
        """;

    assertThat(outcome(body)).isEqualTo("OperationError");
  }

  @Test
  void aKeyUnwrapsOnlyWithTheIvThatWrappedIt() throws ScriptException {
    String unwrap =
        """
        const { createCipheriv, createDecipheriv } = require('crypto'), key = Buffer.alloc(16, 1);
        const wrapped = createCipheriv('aes128-wrap', key, Buffer.alloc(8, 1)).update(Buffer.alloc(16));
        return wrapped.toString('hex') + ' ' + createDecipheriv('id-aes128-wrap', key, Buffer.alloc(8, iv)).update(wrapped).length
        """;

    assertThat(outcome("const iv = 1;" + unwrap))
        .isEqualTo("7f47c82d3f270aabeed883ad132bb0bf958f761512936d50 16");
    assertThat(outcome("const iv = 2;" + unwrap)).isEqualTo("ERR_CRYPTO_OPERATION_FAILED");
  }
}
