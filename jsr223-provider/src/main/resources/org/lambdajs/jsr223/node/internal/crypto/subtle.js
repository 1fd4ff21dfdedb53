'use strict';
// The operations of crypto.subtle, in their synchronous form.
const { aes, isEqual } = require('primitives:ciphers');
const { Buffer } = require('buffer');
const crypto = require('crypto');
const { counterMode } = require('internal/crypto/aes');
const {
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
} = require('internal/crypto/subtle_keys');
const { stateOf } = require('internal/crypto/web_key');

const field = (algorithm, name) => bytes(required(algorithm, name), name);

function keyFor(usage, algorithm, cryptoKey) {
  const name = algorithmName(algorithm);
  const { key, algorithm: own, usages } = stateOf(cryptoKey);
  if (own.name !== name || !usages.includes(usage))
    throw failure(
      'InvalidAccessError',
      `The key is for ${own.name}, to ${usages.join(' or ')}; not for ${name}, to ${usage}`,
    );
  return { name, key, hash: own.hash?.name };
}

/** The hash and the key, as `crypto.sign` takes them. */
function signingOptions({ name, key, hash }, algorithm) {
  if (name === 'ECDSA') return [hashName(required(algorithm, 'hash')), { key, dsaEncoding: 'ieee-p1363' }];
  const pss = name === 'RSA-PSS' && {
    padding: crypto.constants.RSA_PKCS1_PSS_PADDING,
    saltLength: required(algorithm, 'saltLength'),
  };
  return [hash, { key, ...pss }];
}

const hmac = ({ key, hash }, data) => crypto.createHmac(hash, key).update(data).digest();

function sign(algorithm, cryptoKey, given) {
  const [use, data] = [keyFor('sign', algorithm, cryptoKey), bytes(given, 'data')];
  if (use.name === 'HMAC') return toArrayBuffer(hmac(use, data));
  const [hash, key] = signingOptions(use, algorithm);
  return toArrayBuffer(failingAs('OperationError', () => crypto.sign(hash, data, key)));
}

function verify(algorithm, cryptoKey, proof, given) {
  const [use, signature, data] = [
    keyFor('verify', algorithm, cryptoKey),
    bytes(proof, 'signature'),
    bytes(given, 'data'),
  ];
  if (use.name === 'HMAC') return isEqual(hmac(use, data), signature);
  const [hash, key] = signingOptions(use, algorithm);
  return failingAs('OperationError', () => crypto.verify(hash, data, key, signature));
}

function blockCipher(encrypts, mode, key, algorithm, data) {
  const tagSize = mode === 'gcm' ? (algorithm.tagLength ?? 128) / 8 : undefined;
  const create = encrypts ? crypto.createCipheriv : crypto.createDecipheriv;
  const cipher = create(`aes-${key.symmetricKeySize * 8}-${mode}`, key, field(algorithm, 'iv'), {
    authTagLength: tagSize,
  });
  const hasTag = mode === 'gcm' && !encrypts;
  if (mode === 'gcm' && algorithm.additionalData !== undefined) cipher.setAAD(field(algorithm, 'additionalData'));
  if (hasTag) cipher.setAuthTag(data.subarray(-tagSize));
  const parts = [cipher.update(hasTag ? data.subarray(0, -tagSize) : data), cipher.final()];
  return Buffer.concat(mode === 'gcm' && encrypts ? [...parts, cipher.getAuthTag()] : parts);
}

function counting(key, algorithm, data) {
  const [counter, bits] = [field(algorithm, 'counter'), required(algorithm, 'length')];
  if (counter.length !== 16 || !(bits >= 1 && bits <= 128) || data.length > 16 * 2 ** bits) {
    throw new Error('The counter has 16 bytes, and its length must be from 1 to 128 bits and enough for the data');
  }
  return counterMode(key.export(), counter, bits, data);
}

function convert(usage, algorithm, cryptoKey, given) {
  const [{ name, key, hash }, data] = [keyFor(usage, algorithm, cryptoKey), bytes(given, 'data')];
  const encrypts = usage === 'encrypt' || usage === 'wrapKey';
  return toArrayBuffer(
    failingAs('OperationError', () => {
      switch (name) {
        case 'RSA-OAEP':
          return (encrypts ? crypto.publicEncrypt : crypto.privateDecrypt)(
            { key, oaepHash: hash, oaepLabel: algorithm.label },
            data,
          );
        case 'AES-KW':
          return aes('KW', encrypts, key.export(), undefined, data);
        case 'AES-CTR':
          return counting(key, algorithm, data);
        default:
          return blockCipher(encrypts, name.slice('AES-'.length).toLowerCase(), key, algorithm, data);
      }
    }),
  );
}

function agreedBits(privateKey, algorithm, length) {
  const { key: publicKey, algorithm: theirs } = stateOf(required(algorithm, 'public'));
  if (publicKey.type !== 'public' || theirs.name !== algorithmName(algorithm))
    throw failure('InvalidAccessError', 'The other key must be a public one of the same algorithm');
  const shared = crypto.diffieHellman({ privateKey, publicKey });
  if (length == null) return shared;
  if (length > shared.length * 8) throw new Error(`The curve gives only ${shared.length * 8} bits`);
  if (length % 8 > 0) shared[length >> 3] &= 0xff00 >> (length % 8);
  return shared.subarray(0, Math.ceil(length / 8));
}

function derive(usage, algorithm, cryptoKey, length) {
  const { name, key } = keyFor(usage, algorithm, cryptoKey);
  return toArrayBuffer(
    failingAs('OperationError', () => {
      if (key.type === 'private') return agreedBits(key, algorithm, length);
      const [hash, salt] = [hashName(required(algorithm, 'hash')), field(algorithm, 'salt')];
      if (length == null || length % 8 !== 0) throw new Error('The length must be a multiple of 8');
      if (name === 'HKDF') return crypto.hkdfSync(hash, key, salt, field(algorithm, 'info'), length / 8);
      return crypto.pbkdf2Sync(key.export(), salt, required(algorithm, 'iterations'), length / 8, hash);
    }),
  );
}

function wrapKey(format, key, wrappingKey, algorithm) {
  let data = exportKey(format, key);
  if (format === 'jwk') {
    const text = JSON.stringify(data);
    // AES-KW takes only whole blocks of eight bytes.
    data = Buffer.from(algorithmName(algorithm) === 'AES-KW' ? text.padEnd(Math.ceil(text.length / 8) * 8) : text);
  }
  return convert('wrapKey', algorithm, wrappingKey, data);
}

function unwrapKey(format, wrapped, unwrappingKey, algorithm, ...description) {
  const data = convert('unwrapKey', algorithm, unwrappingKey, wrapped);
  return importKey(
    format,
    format === 'jwk' ? failingAs('DataError', () => JSON.parse(Buffer.from(data))) : data,
    ...description,
  );
}

module.exports = {
  exportKey,
  generateKey,
  importKey,
  sign,
  unwrapKey,
  verify,
  wrapKey,
  digest: (algorithm, data) => toArrayBuffer(crypto.hash(hashName(algorithm), bytes(data, 'data'), 'buffer')),
  encrypt: (...args) => convert('encrypt', ...args),
  decrypt: (...args) => convert('decrypt', ...args),
  deriveBits: (...args) => derive('deriveBits', ...args),
  deriveKey: (algorithm, key, wanted, ...rest) =>
    importKey('raw', derive('deriveKey', algorithm, key, secretLength(wanted)), wanted, ...rest),
};
