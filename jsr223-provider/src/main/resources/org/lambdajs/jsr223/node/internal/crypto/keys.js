'use strict';
const { isEqual } = require('primitives:ciphers');
const primitives = require('primitives:keys');
const { Buffer } = require('buffer');
const { asBuffer, input, isBytes } = require('internal/crypto/data');
const der = require('internal/crypto/der');
const formats = require('internal/crypto/key_formats');
const { randomBytes } = require('internal/crypto/random');
const { coded, expect, expectInteger, expectObject, invalidType, invalidValue } = require('internal/errors');
const { addTags, refuseCloning } = require('internal/properties');

const INSIDE = Symbol('inside');
const LABELS = {
  public: { spki: 'PUBLIC KEY', pkcs1: 'RSA PUBLIC KEY', certificate: 'CERTIFICATE' },
  private: {
    pkcs8: 'PRIVATE KEY',
    pkcs1: 'RSA PRIVATE KEY',
    sec1: 'EC PRIVATE KEY',
    encrypted: 'ENCRYPTED PRIVATE KEY',
  },
};
let partsOf;

const passphrases = () => require('internal/crypto/passphrases');
const wrongKind = (key, wanted) =>
  coded(TypeError, 'ERR_CRYPTO_INVALID_KEY_OBJECT_TYPE', `A ${wanted} key is needed, not a ${key.type} one`);
const incompatible = (what) => coded(Error, 'ERR_CRYPTO_INCOMPATIBLE_KEY_OPTIONS', what);
const toBigInt = (bytes) => BigInt(`0x0${bytes.toString('hex')}`);

class KeyObject {
  #parts;

  static {
    partsOf = (key) => key.#parts;
  }

  constructor(mark, parts) {
    if (mark !== INSIDE) throw invalidType('handle', 'made by createSecretKey or one of its siblings', parts);
    this.#parts = parts;
  }

  static from(cryptoKey) {
    return require('internal/crypto/web_key').keyObjectOf(cryptoKey);
  }

  get type() {
    return this.#parts.kty === 'oct' ? 'secret' : this.#parts.d ? 'private' : 'public';
  }
  get symmetricKeySize() {
    return this.#parts.k?.length;
  }
  get asymmetricKeyType() {
    return this.#parts.k ? undefined : formats.kindOf(this.#parts).toLowerCase();
  }

  get asymmetricKeyDetails() {
    const { kty, n, e, curve } = this.#parts;
    if (kty === 'RSA') return { modulusLength: toBigInt(n).toString(2).length, publicExponent: toBigInt(e) };
    return { EC: { namedCurve: curve?.name }, OKP: {} }[kty];
  }

  equals(other) {
    if (!(other instanceof KeyObject)) throw invalidType('otherKeyObject', 'a KeyObject', other);
    const [mine, theirs] = [this, other].map((key) => Buffer.from(JSON.stringify(key.export({ format: 'jwk' }))));
    return isEqual(mine, theirs);
  }

  export(options) {
    const parts = this.#parts;
    if (parts.k) {
      const { format = 'buffer' } = options ?? {};
      if (format !== 'buffer' && format !== 'jwk') throw invalidValue('options.format', 'buffer or jwk', format);
      return format === 'jwk' ? { kty: 'oct', k: parts.k.toString('base64url') } : Buffer.from(parts.k);
    }
    const { format, type, cipher, passphrase } = expectObject(options, 'options');
    const encrypts = this.type === 'private' && (cipher != null || passphrase !== undefined);
    if (encrypts && (format === 'jwk' || (format === 'der' && type !== 'pkcs8')))
      throw incompatible('A key can be encrypted only as pkcs8 or in PEM');
    if (format === 'jwk') return formats.toJwk(parts);
    if (format !== 'pem' && format !== 'der') throw invalidValue('options.format', 'pem, der or jwk', format);
    if (!Object.hasOwn(LABELS[this.type], type) || !formats.writers[type])
      throw invalidValue('options.type', `an encoding of ${this.type} keys`, type);
    if (parts.kty !== ({ pkcs1: 'RSA', sec1: 'EC' }[type] ?? parts.kty))
      throw incompatible(`An ${parts.kty} key has no ${type} encoding`);
    const plain = formats.writers[type](parts);
    if (encrypts && type !== 'pkcs8')
      return passphrases().encryptOldStyle(LABELS.private[type], plain, cipher, passphrase);
    const bytes = encrypts ? passphrases().encrypt(plain, cipher, passphrase) : plain;
    return format === 'der' ? bytes : der.toPem(LABELS[this.type][encrypts ? 'encrypted' : type], bytes);
  }
}
addTags(KeyObject);
refuseCloning(KeyObject);

const keyOf = (parts) => new KeyObject(INSIDE, parts);
const existing = (key) =>
  key?.[Symbol.toStringTag] === 'CryptoKey' ? KeyObject.from(key) : key instanceof KeyObject ? key : undefined;

function secretOf(given, name) {
  const key = existing(given);
  if (!key) throw invalidType(name, 'a string, bytes or a KeyObject', given);
  if (key.type !== 'secret') throw wrongKind(key, 'secret');
  return partsOf(key).k;
}

function readEncoded(type, bytes, passphrase) {
  const isEncrypted = type === 'encrypted' || (type === 'pkcs8' && der.readSequence(bytes)[0]?.tag === der.SEQUENCE);
  return isEncrypted ? formats.readers.pkcs8(passphrases().decrypt(bytes, passphrase)) : formats.readers[type](bytes);
}

function readPem(text, side, passphrase) {
  const blocks = der.fromPem(text);
  for (const [type, label] of [
    ...(side === 'public' ? Object.entries(LABELS.public) : []),
    ...Object.entries(LABELS.private),
  ]) {
    const block = blocks.find((candidate) => candidate.label === label);
    if (block?.encryption) return readEncoded(type, passphrases().decryptOldStyle(block, passphrase));
    if (block) return readEncoded(type, block.bytes, passphrase);
  }
  throw der.malformed(`The text has no ${side} key in PEM`);
}

function readParts(given, side) {
  const options =
    typeof given === 'string' || isBytes(given) || existing(given) ? { key: given } : expectObject(given, 'key');
  const { key, format = 'pem', type, encoding, passphrase } = options;
  const object = existing(key);
  if (object) {
    if (object.type !== side && object.type !== 'private') throw wrongKind(object, side);
    return partsOf(object);
  }
  if (format === 'jwk') return formats.fromJwk(expectObject(key, 'key.key'), side === 'private');
  const bytes = input(key, 'key.key', encoding);
  if (format === 'pem') return readPem(bytes.toString('latin1'), side, passphrase);
  if (format !== 'der') throw invalidValue('options.format', 'pem, der or jwk', format);
  if (!Object.hasOwn(formats.writers, type)) throw invalidValue('options.type', 'pkcs1, pkcs8, sec1 or spki', type);
  return readEncoded(type, bytes, passphrase);
}

const publicPartsOf = (given) => formats.publicParts(readParts(given, 'public'));

function privatePartsOf(given) {
  const parts = readParts(given, 'private');
  if (!parts.d) throw der.malformed('The key is not a private one');
  return parts;
}

function generationArguments(type, options) {
  if (type === 'rsa') {
    const { modulusLength, publicExponent = 0x10001 } = expectObject(options, 'options');
    return [
      'RSA',
      expectInteger(modulusLength, 'options.modulusLength', 0, 2 ** 31 - 1),
      expectInteger(publicExponent, 'options.publicExponent', 0, 2 ** 32 - 1),
    ];
  }
  if (type === 'ec')
    return [
      'EC',
      formats.curveNamed(expect(expectObject(options, 'options').namedCurve, 'string', 'options.namedCurve')).jdkName,
    ];
  const curve = formats.CURVES.find(
    ({ kty, crv }) => kty === 'OKP' && crv.toLowerCase() === expect(type, 'string', 'type'),
  );
  if (!curve) throw invalidValue('type', 'rsa, ec, ed25519, ed448, x25519 or x448', type);
  return [curve.crv];
}

function generateKeyPairSync(type, options) {
  const parts = formats.readers.pkcs8(asBuffer(primitives.generate(...generationArguments(type, options))));
  const encoded = (key, encoding) => (encoding ? key.export(encoding) : key);
  return {
    publicKey: encoded(keyOf(formats.publicParts(parts)), options?.publicKeyEncoding),
    privateKey: encoded(keyOf(parts), options?.privateKeyEncoding),
  };
}

function generateKeySync(type, options) {
  const { length } = expectObject(options, 'options');
  if (type !== 'hmac' && type !== 'aes') throw invalidValue('type', 'hmac or aes', type);
  if (type === 'aes' && ![128, 192, 256].includes(length))
    throw invalidValue('options.length', '128, 192 or 256', length);
  return keyOf({ kty: 'oct', k: randomBytes(expectInteger(length, 'options.length', 8, 2 ** 31 - 1) >> 3) });
}

module.exports = {
  KeyObject,
  generateKeyPairSync,
  generateKeySync,
  keyOf,
  partsOf,
  privatePartsOf,
  publicPartsOf,
  secretOf,
  toBigInt,
  createPrivateKey: (key) => keyOf(privatePartsOf(key)),
  createPublicKey: (key) => keyOf(publicPartsOf(key)),
  createSecretKey: (key, encoding) => keyOf({ kty: 'oct', k: input(key, 'key', encoding) }),
};
