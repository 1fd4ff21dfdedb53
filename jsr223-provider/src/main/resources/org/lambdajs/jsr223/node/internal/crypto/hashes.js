'use strict';
const ciphers = require('primitives:ciphers');
const { Buffer } = require('buffer');
const { asBuffer, input, output, secret } = require('internal/crypto/data');
const { makeStreamOnDemand } = require('internal/crypto/streaming');
const { coded, expect, expectInteger, invalidType } = require('internal/errors');

/** The JDK's name and the size in bytes of each hash. */
const HASHES = {
  __proto__: null,
  md5: ['MD5', 16],
  sha1: ['SHA-1', 20],
  sha224: ['SHA-224', 28],
  sha256: ['SHA-256', 32],
  sha384: ['SHA-384', 48],
  sha512: ['SHA-512', 64],
  'sha512-224': ['SHA-512/224', 28],
  'sha512-256': ['SHA-512/256', 32],
  'sha3-224': ['SHA3-224', 28],
  'sha3-256': ['SHA3-256', 32],
  'sha3-384': ['SHA3-384', 48],
  'sha3-512': ['SHA3-512', 64],
};
const MAX_INT32 = 2 ** 31 - 1;

/** `joined` is the name as the JDK writes it inside that of an HMAC or a signature. */
function hashNamed(given, Type = TypeError) {
  const key = expect(given, 'string', 'algorithm')
    .toLowerCase()
    .replace(/^rsa-|withrsaencryption$/, '')
    .replace(/^sha2?-/, 'sha')
    .replace('/', '-');
  if (!HASHES[key])
    throw coded(Type, 'ERR_CRYPTO_INVALID_DIGEST', `There is no hash ${given}, only ${Object.keys(HASHES).join(', ')}`);
  const [name, size] = HASHES[key];
  return { name, size, joined: name.replace('SHA-', 'SHA') };
}

const hmac = (hash, key, data) => asBuffer(ciphers.hmac(`Hmac${hash.joined}`, key, data));
const finalized = () => coded(Error, 'ERR_CRYPTO_HASH_FINALIZED', 'The digest has been taken already');

/** Keeps its input until the end, so that it is plain data, which a checkpoint can copy. */
class Collector {
  #chunks = [];

  update(data, encoding) {
    if (this.#chunks === null) throw finalized();
    if (typeof data !== 'string' && !ArrayBuffer.isView(data))
      throw invalidType('data', 'a string or a view of bytes', data);
    this.#chunks.push(input(data, 'data', encoding));
    return this;
  }

  _transform(chunk, encoding, done) {
    this.update(chunk, encoding);
    done();
  }

  static isOpen(collector) {
    return collector.#chunks !== null;
  }

  static peek(collector) {
    if (collector.#chunks === null) throw finalized();
    return collector.#chunks.length === 1 ? collector.#chunks[0] : Buffer.concat(collector.#chunks);
  }

  static take(collector) {
    const data = Collector.peek(collector);
    collector.#chunks = null;
    return data;
  }
}
makeStreamOnDemand(Collector);

class Hash extends Collector {
  #hash;

  constructor(algorithm) {
    super();
    this.#hash = hashNamed(algorithm, Error);
  }

  copy() {
    return new Hash(this.#hash.name).update(Collector.peek(this));
  }
  digest(encoding) {
    return output(ciphers.digest(this.#hash.name, Collector.take(this)), encoding);
  }
  _flush(done) {
    done(null, this.copy().digest());
  }
}

class Hmac extends Collector {
  #hash;
  #key;

  constructor(algorithm, key, options) {
    super();
    this.#hash = hashNamed(algorithm, Error);
    this.#key = secret(key, 'key', options?.encoding);
  }

  digest(encoding) {
    return output(
      Collector.isOpen(this) ? hmac(this.#hash, this.#key, Collector.take(this)) : Buffer.alloc(0),
      encoding,
    );
  }
  _flush(done) {
    done(null, this.digest());
  }
}

/** The two derivations check their arguments at once, and return the work. */
function pbkdf2(password, salt, iterations, length, digest) {
  const job = [
    input(password, 'password'),
    input(salt, 'salt'),
    expectInteger(iterations, 'iterations', 1, MAX_INT32),
    expectInteger(length, 'keylen', 0, MAX_INT32),
  ];
  const { joined } = hashNamed(digest);
  return () => asBuffer(ciphers.pbkdf2(`Hmac${joined}`, ...job));
}

function hkdf(digest, key, salt, info, length) {
  const hash = hashNamed(digest);
  const extracted = hmac(hash, input(salt, 'salt'), secret(key, 'ikm'));
  const label = input(info, 'info');
  if (expectInteger(length, 'length') > 255 * hash.size)
    throw coded(RangeError, 'ERR_CRYPTO_INVALID_KEYLEN', `HKDF with ${digest} gives at most ${255 * hash.size} bytes`);
  return () => {
    const blocks = [Buffer.alloc(0)];
    while ((blocks.length - 1) * hash.size < length)
      blocks.push(hmac(hash, extracted, Buffer.concat([blocks.at(-1), label, Buffer.of(blocks.length)])));
    return Buffer.concat(blocks, length).buffer;
  };
}

module.exports = { Collector, Hash, Hmac, getHashes: () => Object.keys(HASHES), hashNamed, hkdf, pbkdf2 };
