'use strict';
// How crypto.subtle names algorithms, and makes, imports and exports their keys.
const { input, isBytes } = require('internal/crypto/data');
const { atPoint, curveNamed, pointOf } = require('internal/crypto/key_formats');
const keys = require('internal/crypto/keys');
const { randomBytes } = require('internal/crypto/random');
const { newCryptoKey, stateOf } = require('internal/crypto/web_key');
const { coded, invalidType, invalidValue } = require('internal/errors');

const HASHES = ['SHA-1', 'SHA-256', 'SHA-384', 'SHA-512'];
const SIGNS = { private: ['sign'], public: ['verify'] };
const DERIVES = ['deriveKey', 'deriveBits'];
const CIPHERS = { secret: ['encrypt', 'decrypt', 'wrapKey', 'unwrapKey'] };

/** For each algorithm, the kind of its keys and what each type of them may do. */
const ALGORITHMS = {
  'RSASSA-PKCS1-v1_5': { kind: 'rsa', ...SIGNS },
  'RSA-PSS': { kind: 'rsa', ...SIGNS },
  'RSA-OAEP': { kind: 'rsa', private: ['decrypt', 'unwrapKey'], public: ['encrypt', 'wrapKey'] },
  ECDSA: { kind: 'ec', ...SIGNS },
  ECDH: { kind: 'ec', private: DERIVES, public: [] },
  Ed25519: { kind: 'ed25519', ...SIGNS },
  Ed448: { kind: 'ed448', ...SIGNS },
  X25519: { kind: 'x25519', private: DERIVES, public: [] },
  X448: { kind: 'x448', private: DERIVES, public: [] },
  'AES-CBC': { kind: 'aes', ...CIPHERS },
  'AES-CTR': { kind: 'aes', ...CIPHERS },
  'AES-GCM': { kind: 'aes', ...CIPHERS },
  'AES-KW': { kind: 'aes', secret: ['wrapKey', 'unwrapKey'] },
  HMAC: { kind: 'hmac', secret: ['sign', 'verify'] },
  HKDF: { kind: 'password', secret: DERIVES },
  PBKDF2: { kind: 'password', secret: DERIVES },
};

const failure = (name, message) => new DOMException(message, name);

function required(algorithm, field) {
  if (algorithm?.[field] === undefined)
    throw coded(TypeError, 'ERR_MISSING_OPTION', `The algorithm needs its ${field}`);
  return algorithm[field];
}

function nameAmong(names, given) {
  const wanted = `${typeof given === 'string' ? given : required(given, 'name')}`;
  const name = names.find((known) => known.toUpperCase() === wanted.toUpperCase());
  if (!name) throw failure('NotSupportedError', `${wanted} is none of ${names.join(', ')}`);
  return name;
}

const hashName = (given) => nameAmong(HASHES, given);
const algorithmName = (given) => nameAmong(Object.keys(ALGORITHMS), given);

function bytes(data, name) {
  if (!isBytes(data)) throw invalidType(name, 'bytes', data);
  return input(data, name);
}

const toArrayBuffer = (data) => new Uint8Array(data).buffer;

/** Runs work whose failures the standard reports under one name. */
function failingAs(name, work) {
  try {
    return work();
  } catch (error) {
    throw error instanceof DOMException || error?.code === 'ERR_MISSING_OPTION' ? error : failure(name, error.message);
  }
}

function describe(name, given, key) {
  const { kind } = ALGORITHMS[name];
  const hash = () => ({ name: hashName(required(given, 'hash')) });
  const length = key.symmetricKeySize * 8;
  switch (kind) {
    case 'rsa':
      return {
        name,
        modulusLength: key.asymmetricKeyDetails.modulusLength,
        publicExponent: new Uint8Array(keys.partsOf(key).e),
        hash: hash(),
      };
    case 'ec':
      if (keys.partsOf(key).curve.crv !== required(given, 'namedCurve'))
        throw failure('DataError', `The key is not on ${given.namedCurve}`);
      return { name, namedCurve: given.namedCurve };
    case 'aes':
      if (![128, 192, 256].includes(length)) throw failure('DataError', 'An AES key has 128, 192 or 256 bits');
      return { name, length };
    case 'hmac':
      if (length === 0 || length !== (given.length ?? length))
        throw failure('DataError', `The key can't have ${length} bits`);
      return { name, hash: hash(), length };
    default:
      return { name };
  }
}

function wrap(name, given, key, extractable, wanted) {
  if (key.type === 'secret' ? !ALGORITHMS[name].secret : key.asymmetricKeyType !== ALGORITHMS[name].kind)
    throw failure('DataError', `The key is not one for ${name}`);
  const usages = [...new Set(wanted)];
  const allowed = ALGORITHMS[name][key.type];
  if (usages.some((usage) => !allowed.includes(usage)) || (usages.length === 0 && key.type !== 'public')) {
    throw failure('SyntaxError', `The usages of a ${key.type} ${name} key are some of: ${allowed.join(', ')}`);
  }
  if (extractable && ALGORITHMS[name].kind === 'password')
    throw failure('SyntaxError', `A key for ${name} can't be extractable`);
  return newCryptoKey({ algorithm: describe(name, given, key), key, extractable: Boolean(extractable), usages });
}

/** The bits of a new secret key; null if the algorithm takes any number. */
function secretLength(given) {
  const { kind } = ALGORITHMS[algorithmName(given)];
  if (kind === 'hmac')
    return given.length ?? (['SHA-1', 'SHA-256'].includes(hashName(required(given, 'hash'))) ? 512 : 1024);
  if (kind === 'aes' && ![128, 192, 256].includes(required(given, 'length')))
    throw failure('OperationError', 'An AES key has 128, 192 or 256 bits');
  return kind === 'aes' ? given.length : null;
}

function generateKey(given, extractable, usages) {
  const name = algorithmName(given);
  const { kind, secret, public: publicUsages } = ALGORITHMS[name];
  if (kind === 'password') throw failure('NotSupportedError', `A key for ${name} can only be imported`);
  if (secret)
    return wrap(name, given, keys.createSecretKey(randomBytes(secretLength(given) >> 3)), extractable, usages);
  const options = {};
  if (kind === 'ec') options.namedCurve = nameAmong(['P-256', 'P-384', 'P-521'], `${required(given, 'namedCurve')}`);
  if (kind === 'rsa')
    Object.assign(options, {
      modulusLength: required(given, 'modulusLength'),
      publicExponent: Number(keys.toBigInt(bytes(required(given, 'publicExponent'), 'publicExponent'))),
    });
  const { publicKey, privateKey } = failingAs('OperationError', () => keys.generateKeyPairSync(kind, options));
  const [forPublic, forPrivate] = [true, false].map((isPublic) =>
    [...usages].filter((usage) => publicUsages.includes(usage) === isPublic),
  );
  return {
    publicKey: wrap(name, given, publicKey, true, forPublic),
    privateKey: wrap(name, given, privateKey, extractable, forPrivate),
  };
}

/** The `alg` of a JWK. */
function jwkAlgorithm({ name, hash, length }) {
  const bits = hash?.name.slice('SHA-'.length);
  if (name.startsWith('AES-')) return `A${length}${name.slice('AES-'.length)}`;
  return {
    HMAC: `HS${bits}`,
    'RSASSA-PKCS1-v1_5': `RS${bits}`,
    'RSA-PSS': `PS${bits}`,
    'RSA-OAEP': bits === '1' ? name : `${name}-${bits}`,
    Ed25519: name,
    Ed448: name,
  }[name];
}

function readKey(format, data, name, given) {
  switch (format) {
    case 'jwk':
      if (data.kty === 'oct') return keys.createSecretKey(data.k, 'base64url');
      return (data.d ? keys.createPrivateKey : keys.createPublicKey)({ key: data, format });
    case 'spki':
      return keys.createPublicKey({ key: data, format: 'der', type: format });
    case 'pkcs8':
      return keys.createPrivateKey({ key: data, format: 'der', type: format });
    default:
      return ALGORITHMS[name].secret
        ? keys.createSecretKey(data)
        : keys.keyOf(atPoint(curveNamed(given.namedCurve ?? name), data));
  }
}

function expectFormat(format) {
  if (!['raw', 'jwk', 'spki', 'pkcs8'].includes(format))
    throw invalidValue('format', 'raw, jwk, spki or pkcs8', format);
}

function importKey(format, data, given, extractable, usages) {
  expectFormat(format);
  const material = format === 'jwk' ? data : bytes(data, 'keyData');
  const name = algorithmName(given);
  const key = wrap(
    name,
    given,
    failingAs('DataError', () => readKey(format, material, name, given)),
    extractable,
    usages,
  );
  if (format === 'jwk') {
    const alg = jwkAlgorithm(key.algorithm);
    const use = key.usages.some((usage) => usage === 'sign' || usage === 'verify') ? 'sig' : 'enc';
    const isForbidden =
      (data.ext === false && extractable) ||
      key.usages.some((usage) => data.key_ops?.includes(usage) === false || (data.use ?? use) !== use);
    if (isForbidden || (alg && (data.alg ?? alg) !== alg && !(data.alg === 'EdDSA' && name.startsWith('Ed')))) {
      throw failure('DataError', "The key's ext, key_ops, use or alg forbids this use");
    }
  }
  return key;
}

function exportKey(format, cryptoKey) {
  expectFormat(format);
  const { key, algorithm, extractable, usages } = stateOf(cryptoKey);
  if (!extractable) throw failure('InvalidAccessException', 'The key is not extractable');
  const alg = jwkAlgorithm(algorithm);
  if (format === 'jwk') return { key_ops: [...usages], ext: true, ...key.export({ format }), ...(alg && { alg }) };
  const parts = keys.partsOf(key);
  if (format === 'raw' && (parts.k || (parts.curve && !parts.d))) return toArrayBuffer(parts.k ?? pointOf(parts));
  if (key.type !== { spki: 'public', pkcs8: 'private' }[format])
    throw failure('InvalidAccessError', `A ${key.type} ${algorithm.name} key has no ${format} form`);
  return toArrayBuffer(key.export({ format: 'der', type: format }));
}

module.exports = {
  algorithmName,
  bytes,
  exportKey,
  failingAs,
  failure,
  generateKey,
  hashName,
  importKey,
  required,
  secretLength,
  toArrayBuffer,
};
