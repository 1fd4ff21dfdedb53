'use strict';
const ciphers = require('primitives:ciphers');
const { Buffer } = require('buffer');
const { bytesOf } = require('internal/buffer/encodings');
const { asBuffer, input, output, secret, wholeBytes } = require('internal/crypto/data');
const { attempt, keepStreamOptions, makeStreamOnDemand } = require('internal/crypto/streaming');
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

/** What `update` was given, which is not copied. */
function updateBytes(data, encoding) {
  if (typeof data === 'string') return input(wholeBytes(data, encoding), 'data', encoding);
  if (!ArrayBuffer.isView(data)) throw invalidType('data', 'a string or a view of bytes', data);
  return bytesOf(data);
}

let stateOf, isOpen, endStream;

class Digesting {
  /** Takes bytes, or gives the digest of those so far. Null once it has done that. */
  #running;

  /** The digest that ended a stream, which `digest` still gives. */
  #streamed;

  static {
    isOpen = (digesting) => digesting.#running !== null;
    stateOf = (digesting) => {
      if (digesting.#running === null) throw finalized();
      return digesting.#running;
    };
    endStream = (digesting) => Buffer.from((digesting.#streamed = digesting.digest()));
  }

  constructor(running, options) {
    this.#running = running;
    keepStreamOptions(this, options);
  }

  update(data, encoding) {
    stateOf(this)(updateBytes(data, encoding));
    return this;
  }

  digest(encoding) {
    const bytes = this.#streamed ?? stateOf(this)();
    this.#running = this.#streamed = null;
    return output(bytes, encoding);
  }

  _transform(chunk, encoding, done) {
    attempt(done, () => void this.update(chunk, encoding));
  }
}
makeStreamOnDemand(Digesting);

class Hash extends Digesting {
  #hash;

  constructor(algorithm, options) {
    const isCopy = algorithm instanceof Hash;
    const hash = isCopy ? algorithm.#hash : hashNamed(algorithm, Error);
    const length = options?.outputLength;
    if (length !== undefined && expectInteger(length, 'options.outputLength', 0, 2 ** 32 - 1) !== hash.size)
      throw coded(Error, 'ERR_OSSL_EVP_NOT_XOF_OR_INVALID_LENGTH', `${hash.name} always gives ${hash.size} bytes`);
    super(isCopy ? ciphers.copyHash(stateOf(algorithm)) : ciphers.startHash(hash.name), options);
    this.#hash = hash;
  }

  copy(options) {
    return new Hash(this, options);
  }
  _flush(done) {
    attempt(done, () => endStream(this));
  }
}

class Hmac extends Digesting {
  constructor(algorithm, key, options) {
    const { joined } = hashNamed(algorithm, Error);
    super(ciphers.startHmac(`Hmac${joined}`, secret(key, 'key', options?.encoding)), options);
  }

  digest(encoding) {
    return isOpen(this) ? super.digest(encoding) : output(Buffer.alloc(0), encoding);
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

module.exports = { Hash, Hmac, finalized, getHashes: () => Object.keys(HASHES), hashNamed, hkdf, pbkdf2, updateBytes };
