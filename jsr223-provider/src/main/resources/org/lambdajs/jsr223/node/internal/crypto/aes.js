'use strict';
// The JDK does each piece of a message as a whole job. This carries the IV from one to the next.
const { aes, isEqual } = require('primitives:ciphers');
const { Buffer } = require('buffer');
const { asBuffer, input, secret, wholeBytes } = require('internal/crypto/data');
const { attempt, keepStreamOptions, makeStreamOnDemand } = require('internal/crypto/streaming');
const { coded, expect, invalidValue } = require('internal/errors');
const { StringDecoder } = require('string_decoder');

const BLOCK = 16;
const MODES = ['cbc', 'cfb', 'ctr', 'ecb', 'gcm', 'ofb'];
const TAG_SIZES = [4, 8, 12, 13, 14, 15, 16];
const NOTHING = Buffer.alloc(0);

const run = (...args) => asBuffer(aes(...args));
const invalidState = (action) => coded(Error, 'ERR_CRYPTO_INVALID_STATE', `The cipher can't ${action} now`);
const invalidTag = (size) => coded(TypeError, 'ERR_CRYPTO_INVALID_AUTH_TAG', `A tag can't have ${size} bytes here`);

/** Only the lowest `bits` of a counter count, and they wrap around. */
function advanced(counter, blocks, bits) {
  const value = BigInt(`0x${counter.toString('hex')}`);
  const low = BigInt.asUintN(bits, value);
  return Buffer.from(
    (value - low + BigInt.asUintN(bits, low + BigInt(blocks))).toString(16).padStart(2 * BLOCK, '0'),
    'hex',
  );
}

/** The JDK counts with all 128 bits, so the data is cut where a shorter counter wraps. */
function counterMode(key, counter, bits, data) {
  const blocksLeft = 2n ** BigInt(bits) - BigInt.asUintN(bits, BigInt(`0x${counter.toString('hex')}`));
  const cut = Math.min(Number(blocksLeft) * BLOCK, data.length);
  const first = run('CTR', true, key, counter, data.subarray(0, cut));
  return cut === data.length
    ? first
    : Buffer.concat([first, run('CTR', true, key, advanced(counter, blocksLeft, bits), data.subarray(cut))]);
}

function describe(name) {
  const [, wrapBits] = /^(?:id-)?aes(128|192|256)-wrap$/.exec(expect(name, 'string', 'cipher').toLowerCase()) ?? [];
  if (wrapBits)
    return { mode: 'wrap', name: `id-aes${wrapBits}-wrap`, blockSize: 8, ivLength: 8, keyLength: wrapBits / 8 };
  const [, bits, mode = 'cbc'] = /^aes-?(128|192|256)(?:-(\w+))?$/.exec(name.toLowerCase()) ?? [];
  if (!bits || !MODES.includes(mode)) return undefined;
  const ivLength = mode === 'ecb' ? undefined : mode === 'gcm' ? 12 : BLOCK;
  return {
    mode,
    name: `aes-${bits}-${mode}`,
    blockSize: mode === 'cbc' || mode === 'ecb' ? BLOCK : 1,
    ivLength,
    keyLength: bits / 8,
  };
}

class AesStream {
  #encrypts;
  #mode;
  #key;
  #iv;
  #isPadded;
  #isFinished = false;
  #decoder;

  /** The input since the last whole block that was done. */
  #held = NOTHING;

  /** What GCM needs at the end, when the JDK computes the tag over all of the message. */
  #sealing;

  constructor(encrypts, name, key, iv, options) {
    this.#key = secret(key, 'key', options?.encoding);
    this.#iv = iv === null ? NOTHING : input(iv, 'iv');
    const cipher = describe(name);
    if (!cipher)
      throw coded(
        Error,
        'ERR_CRYPTO_UNKNOWN_CIPHER',
        `There is no cipher ${name}, only AES in the modes ${MODES.join(', ')} and wrap`,
      );
    const isGcm = cipher.mode === 'gcm';
    if (isGcm ? this.#iv.length === 0 : this.#iv.length !== (cipher.ivLength ?? 0))
      throw coded(TypeError, 'ERR_CRYPTO_INVALID_IV', `The IV of ${name} has ${cipher.ivLength ?? 0} bytes`);
    if (this.#key.length !== cipher.keyLength)
      throw coded(RangeError, 'ERR_CRYPTO_INVALID_KEYLEN', `The key of ${name} has ${cipher.keyLength} bytes`);
    keepStreamOptions(this, options);
    this.#encrypts = encrypts;
    this.#mode = cipher.mode.toUpperCase();
    this.#isPadded = cipher.blockSize === BLOCK;
    if (isGcm) this.#startGcm(options?.authTagLength);
  }

  #startGcm(tagSize) {
    if (tagSize !== undefined && !TAG_SIZES.includes(tagSize)) throw invalidTag(tagSize);
    this.#sealing = { nonce: this.#iv, tagSize, associated: [], plain: [], tag: undefined };
    // A block of zeros is encrypted to the cipher of the first counter.
    const keyStream = run('GCM', true, this.#key, this.#iv, Buffer.alloc(BLOCK)).subarray(0, BLOCK);
    this.#iv = run('ECB', false, this.#key, NOTHING, keyStream);
  }

  get #hasBlocks() {
    return this.#mode === 'CBC' || this.#mode === 'ECB';
  }

  /** Converts the data, and moves the IV past the whole blocks of it. */
  #convert(data) {
    const counterBits = { CTR: 128, GCM: 32 }[this.#mode];
    const result = counterBits
      ? counterMode(this.#key, this.#iv, counterBits, data)
      : run(this.#mode, this.#encrypts, this.#key, this.#iv, data);
    const end = data.length - (data.length % BLOCK);
    if (end === 0) return result;
    const [from, to] = [data, result].map((bytes) => Buffer.from(bytes.subarray(end - BLOCK, end)));
    if (counterBits) this.#iv = advanced(this.#iv, end / BLOCK, counterBits);
    else if (this.#mode === 'OFB') this.#iv = from.map((byte, i) => byte ^ to[i]);
    else this.#iv = this.#encrypts ? to : from;
    return result;
  }

  /** Each piece is a whole key. */
  #wrap(key) {
    return key.length === 0 ? key : run('KW', this.#encrypts, this.#key, this.#iv, key);
  }

  #encoded(bytes, encoding, isLast) {
    if (!encoding || encoding === 'buffer') return bytes;
    const decoder = new StringDecoder(encoding);
    this.#decoder ??= decoder;
    if (this.#decoder.encoding !== decoder.encoding)
      throw invalidValue('outputEncoding', 'the same in each call', encoding);
    return isLast ? this.#decoder.end(bytes) : this.#decoder.write(bytes);
  }

  update(given, inputEncoding, outputEncoding) {
    if (this.#isFinished) throw invalidState('take data');
    const fresh = input(wholeBytes(given, inputEncoding), 'data', inputEncoding);
    if (this.#mode === 'WRAP') return this.#encoded(this.#wrap(fresh), outputEncoding, false);
    const data = Buffer.concat([this.#held, fresh]);
    // The last block may be the padding.
    const keepsBlock = this.#isPadded && !this.#encrypts && data.length % BLOCK === 0;
    const end = Math.max(data.length - (keepsBlock ? BLOCK : data.length % BLOCK), 0);
    const result = this.#hasBlocks
      ? this.#convert(data.subarray(0, end))
      : this.#convert(data).subarray(this.#held.length);
    this.#held = data.subarray(end);
    this.#sealing?.plain.push(this.#encrypts ? fresh : Buffer.from(result));
    return this.#encoded(result, outputEncoding, false);
  }

  final(encoding) {
    if (this.#isFinished) throw invalidState('finish');
    this.#isFinished = true;
    if (this.#sealing) this.#seal();
    return this.#encoded(this.#hasBlocks ? this.#lastBlock() : Buffer.alloc(0), encoding, true);
  }

  #lastBlock() {
    const room = BLOCK - this.#held.length;
    if (this.#isPadded && this.#encrypts) return this.#convert(Buffer.concat([this.#held, Buffer.alloc(room, room)]));
    if (this.#held.length !== (this.#isPadded ? BLOCK : 0))
      throw coded(Error, 'ERR_OSSL_WRONG_FINAL_BLOCK_LENGTH', 'The data ends inside a block');
    const block = this.#convert(this.#held);
    if (!this.#isPadded) return block;
    const padding = block[BLOCK - 1];
    const isSound =
      padding >= 1 && padding <= BLOCK && isEqual(block.subarray(BLOCK - padding), Buffer.alloc(padding, padding));
    if (!isSound) throw coded(Error, 'ERR_OSSL_BAD_DECRYPT', 'The key is wrong, or the data is damaged');
    return block.subarray(0, BLOCK - padding);
  }

  #seal() {
    const { nonce, tagSize, associated, plain, tag } = this.#sealing;
    const computed = run(
      'GCM',
      true,
      this.#key,
      nonce,
      Buffer.concat(plain.splice(0)),
      Buffer.concat(associated),
    ).subarray(-BLOCK);
    if (this.#encrypts) this.#sealing.tag = computed.subarray(0, tagSize);
    else if (!tag || !isEqual(tag, computed.subarray(0, tag.length)))
      throw new Error('Unable to authenticate the data: the key or the tag is wrong, or the data is damaged');
  }

  setAutoPadding(isPadded) {
    if (this.#isFinished) throw invalidState('change its padding');
    this.#isPadded = this.#hasBlocks && Boolean(isPadded);
    return this;
  }

  setAAD(data, options) {
    if (!this.#sealing || this.#isFinished || this.#sealing.plain.length > 0)
      throw invalidState('take associated data');
    this.#sealing.associated.push(input(data, 'aadbuf', options?.encoding));
    return this;
  }

  getAuthTag() {
    if (!this.#sealing || !this.#encrypts || !this.#isFinished) throw invalidState('give a tag');
    return Buffer.from(this.#sealing.tag);
  }

  setAuthTag(given, encoding) {
    const tag = input(given, 'buffer', encoding);
    if (!this.#sealing || this.#encrypts || this.#isFinished || this.#sealing.tag) throw invalidState('take a tag');
    if (!TAG_SIZES.includes(tag.length) || tag.length !== (this.#sealing.tagSize ?? tag.length))
      throw invalidTag(tag.length);
    this.#sealing.tag = tag;
    return this;
  }

  _transform(chunk, encoding, done) {
    attempt(done, () => this.update(chunk, encoding));
  }
  _flush(done) {
    attempt(done, () => this.final());
  }
}
makeStreamOnDemand(AesStream);

class Cipheriv extends AesStream {
  constructor(...args) {
    super(true, ...args);
  }
}

class Decipheriv extends AesStream {
  constructor(...args) {
    super(false, ...args);
  }
}

const getCiphers = () =>
  [128, 192, 256].flatMap((bits) => [...MODES.map((mode) => `aes-${bits}-${mode}`), `aes${bits}-wrap`]);

module.exports = { Cipheriv, Decipheriv, counterMode, getCipherInfo: describe, getCiphers };
