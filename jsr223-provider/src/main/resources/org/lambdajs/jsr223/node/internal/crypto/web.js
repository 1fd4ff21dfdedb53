'use strict';
// The global `crypto`. Many packages want only its random values, so `subtle` loads at its first call.
const { coded } = require('internal/errors');
const { addTags } = require('internal/properties');
const { CryptoKey } = require('internal/crypto/web_key');
const { isTypedArray } = require('util/types');

const MAX_RANDOM_BYTES = 65536;
const OPERATIONS =
  'decrypt deriveBits deriveKey digest encrypt exportKey generateKey importKey sign unwrapKey verify wrapKey'.split(
    ' ',
  );

class SubtleCrypto {
  constructor() {
    throw coded(TypeError, 'ERR_ILLEGAL_CONSTRUCTOR', 'Use crypto.subtle');
  }
}
for (const name of OPERATIONS)
  SubtleCrypto.prototype[name] = async (...args) => require('internal/crypto/subtle')[name](...args);
const subtle = Object.create(SubtleCrypto.prototype);

class Crypto {
  constructor() {
    throw coded(TypeError, 'ERR_ILLEGAL_CONSTRUCTOR', 'Use the global crypto');
  }

  get subtle() {
    return subtle;
  }
  randomUUID() {
    return require('internal/crypto/random').randomUUID();
  }

  getRandomValues(array) {
    if (!isTypedArray(array) || array[Symbol.toStringTag].startsWith('Float'))
      throw new DOMException('getRandomValues fills only typed arrays of integers', 'TypeMismatchError');
    if (array.byteLength > MAX_RANDOM_BYTES)
      throw new DOMException(`getRandomValues fills at most ${MAX_RANDOM_BYTES} bytes at once`, 'QuotaExceededError');
    require('primitives:ciphers').fillRandomly(array);
    return array;
  }
}

addTags(Crypto, SubtleCrypto);
module.exports = { Crypto, CryptoKey, SubtleCrypto, crypto: Object.create(Crypto.prototype) };
