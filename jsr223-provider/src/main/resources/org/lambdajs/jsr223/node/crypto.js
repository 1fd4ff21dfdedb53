'use strict';
const { isEqual } = require('primitives:ciphers');
const { bytesOf } = require('internal/buffer/encodings');
const { isBytes } = require('internal/crypto/data');
const { Hash, Hmac, getHashes, hkdf, pbkdf2 } = require('internal/crypto/hashes');
const { addRefusals, coded, invalidType, unsupported } = require('internal/errors');
const { callBack } = require('internal/later');
const { PROMISIFIED, addLazily } = require('internal/properties');

// Most scripts only hash, so the other parts load at their first use.
const aes = () => require('internal/crypto/aes');
const asymmetric = () => require('internal/crypto/asymmetric');
const keys = () => require('internal/crypto/keys');
const primes = () => require('internal/crypto/primes');
const scrypt = (...args) => require('internal/crypto/scrypt').scrypt(...args);
const web = () => require('internal/crypto/web').crypto;

function forward(part, functions, classes) {
  for (const name of functions.split(' ')) exports[name] = (...args) => part()[name](...args);
  for (const name of classes) addLazily(exports, { [name]: () => part()[name] });
}

/** For a function that takes a callback after `count` arguments, or else returns its result. */
const perhapsLater =
  (name, count) =>
  (...args) => {
    const work = () => asymmetric()[name](...args);
    return args[count] === undefined ? work() : callBack(args[count], work);
  };

/** For a job whose options, after `count` arguments, may be left out before the callback. */
const withOptions =
  (prepare, count) =>
  (...args) => {
    const at = typeof args[count] === 'function' ? count : count + 1;
    callBack(args[at], prepare(...args.slice(0, at)));
  };

function timingSafeEqual(first, second) {
  for (const given of [first, second]) if (!isBytes(given)) throw invalidType('buf', 'bytes', given);
  if (first.byteLength !== second.byteLength)
    throw coded(RangeError, 'ERR_CRYPTO_TIMING_SAFE_EQUAL_LENGTH', 'The two must have the same length');
  return isEqual(bytesOf(first), bytesOf(second));
}

function generateKeyPair(type, options, callback) {
  if (typeof options === 'function') [options, callback] = [undefined, options];
  if (typeof callback !== 'function') throw invalidType('callback', 'a function', callback);
  callBack(
    (error, pair) => callback(error, pair?.publicKey, pair?.privateKey),
    () => exports.generateKeyPairSync(type, options),
  );
}
generateKeyPair[PROMISIFIED] = async (type, options) => exports.generateKeyPairSync(type, options);

forward(aes, 'getCipherInfo getCiphers', ['Cipheriv', 'Decipheriv']);
forward(asymmetric, 'diffieHellman privateDecrypt privateEncrypt publicDecrypt publicEncrypt', [
  'ECDH',
  'Sign',
  'Verify',
]);
forward(keys, 'createPrivateKey createPublicKey createSecretKey generateKeyPairSync generateKeySync', ['KeyObject']);
addLazily(exports, {
  DiffieHellman: () => require('internal/crypto/diffie_hellman').DiffieHellman,
  DiffieHellmanGroup: () => require('internal/crypto/diffie_hellman').DiffieHellmanGroup,
  X509Certificate: () => require('internal/crypto/certificate').X509Certificate,
});
for (const name of 'Cipheriv Decipheriv DiffieHellman DiffieHellmanGroup ECDH Hash Hmac Sign Verify'.split(' '))
  exports[`create${name}`] = function (...args) {
    return new exports[name](...args);
  };

Object.assign(exports, require('internal/crypto/random'), {
  Hash,
  Hmac,
  generateKeyPair,
  getHashes,
  timingSafeEqual,
  constants: require('internal/constants').crypto,
  hash: (algorithm, data, encoding = 'hex') => new Hash(algorithm).update(data).digest(encoding),
  hkdf: (...args) => callBack(args[5], hkdf(...args)),
  hkdfSync: (...args) => hkdf(...args)(),
  pbkdf2: (...args) => callBack(args[5], pbkdf2(...args)),
  pbkdf2Sync: (...args) => pbkdf2(...args)(),
  scrypt: withOptions(scrypt, 3),
  scryptSync: (...args) => scrypt(...args)(),
  checkPrime: withOptions((...args) => primes().checkPrime(...args), 1),
  checkPrimeSync: (...args) => primes().checkPrime(...args)(),
  generatePrime: withOptions((...args) => primes().generatePrime(...args), 1),
  generatePrimeSync: (...args) => primes().generatePrime(...args)(),
  getDiffieHellman: exports.createDiffieHellmanGroup,
  secureHeapUsed: () => ({ total: 0, used: 0, utilization: NaN, min: 2 }),
  generateKey: (type, options, callback) => callBack(callback, () => exports.generateKeySync(type, options)),
  sign: perhapsLater('sign', 3),
  verify: perhapsLater('verify', 4),
  getCurves: () => require('internal/crypto/key_formats').CURVES.flatMap((curve) => curve.name ?? []),
  getFips: () => 0,
  getRandomValues: (array) => web().getRandomValues(array),
});
exports.pseudoRandomBytes = exports.randomBytes;
addLazily(exports, { webcrypto: web, subtle: () => web().subtle });
addRefusals(
  exports,
  'crypto',
  'Certificate Cipher createCipher createDecipher Decipher setEngine setFips',
  unsupported,
);
for (const name of ['createCipher', 'createDecipher']) Object.defineProperty(exports, name, { enumerable: false });
