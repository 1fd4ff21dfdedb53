'use strict';
// Diffie-Hellman modulo a prime. The JDK's own agreement refuses most sizes of prime.
const primitives = require('primitives:primes');
const { asBuffer, input, isBytes, output } = require('internal/crypto/data');
const { bitsOf, findPrime, isPrime, randomBits, toBytes, toNumber } = require('internal/crypto/primes');
const { crypto: constants } = require('internal/constants');
const { findEncoding } = require('internal/buffer/encodings');
const { coded, expect, expectInteger, invalidType } = require('internal/errors');

const [MIN_BITS, MAX_BITS] = [512, 10000];

/** A bit of `verifyError` that has no name among the constants. */
const MODULUS_TOO_SMALL = 0x80;

/** RFC 2409 and RFC 3526 define each prime by its bits, and by what is added to the digits of pi in it. */
const GROUPS = {
  __proto__: null,
  modp1: [768n, 149686n],
  modp2: [1024n, 129093n],
  modp5: [1536n, 741804n],
  modp14: [2048n, 124476n],
  modp15: [3072n, 1690314n],
  modp16: [4096n, 240904n],
  modp17: [6144n, 929484n],
  modp18: [8192n, 4743158n],
};

/** Pi times a power of two, by Machin's formula. */
function scaledPi(bits) {
  const spare = 64n;
  const arctangentOfInverse = (x) => {
    let sum = 0n;
    for (let term = (1n << (bits + spare)) / x, n = 1n; term !== 0n; term /= -x * x, n += 2n) sum += term / n;
    return sum;
  };
  return (16n * arctangentOfInverse(5n) - 4n * arctangentOfInverse(239n)) >> spare;
}

const power = (...numbers) => toNumber(asBuffer(primitives.power(...numbers.map((number) => toBytes(number)))));
const badGenerator = () => coded(Error, 'ERR_OSSL_DH_BAD_GENERATOR', 'The generator must be 2 or more');
const tooSmall = () => coded(Error, 'ERR_OSSL_DH_MODULUS_TOO_SMALL', `The prime needs at least ${MIN_BITS} bits`);
let keysOf;

class Agreement {
  #prime;
  #generator;
  #keys = { private: undefined, public: undefined };
  #faults;

  static {
    keysOf = (agreement) => agreement.#keys;
  }

  constructor(prime, generator, isKnownSound) {
    this.#prime = prime;
    this.#generator = generator;
    if (isKnownSound) this.#faults = 0;
  }

  /** Testing a large prime is slow, so it waits until someone asks. */
  get verifyError() {
    const prime = this.#prime;
    if (this.#faults !== undefined) return this.#faults;
    let faults = this.#generator >= prime - 1n ? constants.DH_NOT_SUITABLE_GENERATOR : 0;
    if (bitsOf(prime) < MIN_BITS) faults |= MODULUS_TOO_SMALL;
    if (!isPrime(prime, false)) faults |= constants.DH_CHECK_P_NOT_PRIME;
    else if (!isPrime(prime >> 1n, false)) faults |= constants.DH_CHECK_P_NOT_SAFE_PRIME;
    return (this.#faults = faults);
  }

  #key(side) {
    if (this.#keys[side] === undefined)
      throw coded(Error, 'ERR_CRYPTO_INVALID_STATE', `There is no ${side} key yet; call generateKeys first`);
    return this.#keys[side];
  }

  #checkedBits() {
    const bits = bitsOf(this.#prime);
    if (bits < MIN_BITS || bits > MAX_BITS || this.#prime % 2n === 0n)
      throw coded(Error, 'ERR_CRYPTO_OPERATION_FAILED', `The prime must be odd, of ${MIN_BITS} to ${MAX_BITS} bits`);
    return bits;
  }

  generateKeys(encoding) {
    const bits = this.#checkedBits();
    this.#keys.private ??= randomBits(bits - 2) | (1n << BigInt(bits - 2));
    this.#keys.public = power(this.#generator, this.#keys.private, this.#prime);
    return output(toBytes(this.#keys.public, Math.ceil(bits / 8)), encoding);
  }

  computeSecret(key, inputEncoding, outputEncoding) {
    const other = toNumber(input(key, 'key', inputEncoding));
    if (other < 2n || other > this.#prime - 2n)
      throw coded(RangeError, 'ERR_CRYPTO_INVALID_KEYLEN', `The other key is too ${other < 2n ? 'small' : 'large'}`);
    const own = this.#key('private');
    const size = Math.ceil(this.#checkedBits() / 8);
    const secret = power(other, own, this.#prime);
    if (secret < 2n || secret === this.#prime - 1n)
      throw coded(RangeError, 'ERR_CRYPTO_INVALID_KEYTYPE', 'The keys give a secret that anyone could guess');
    return output(toBytes(secret, size), outputEncoding);
  }

  getPrime(encoding) {
    return output(toBytes(this.#prime), encoding);
  }
  getGenerator(encoding) {
    return output(toBytes(this.#generator), encoding);
  }
  getPublicKey(encoding) {
    return output(toBytes(this.#key('public')), encoding);
  }
  getPrivateKey(encoding) {
    return output(toBytes(this.#key('private')), encoding);
  }
}

function generatorOf(given, encoding) {
  if (typeof given !== 'number' && typeof given !== 'string' && !isBytes(given))
    throw invalidType('generator', 'a number, a string or bytes', given);
  const generator =
    typeof given === 'number'
      ? BigInt(expectInteger(given, 'generator', -(2 ** 31), 2 ** 31 - 1))
      : toNumber(input(given, 'generator', encoding));
  if (generator < 2n) throw badGenerator();
  return generator;
}

/** The remainders make 2 and 5 squares, so that they generate the subgroup of prime order. */
function newPrime(bits, generator) {
  if (bits < MIN_BITS) throw tooSmall();
  if (bits > MAX_BITS) throw coded(Error, 'ERR_OSSL_DH_MODULUS_TOO_LARGE', `The prime has at most ${MAX_BITS} bits`);
  const step = generator === 2n ? 24n : generator === 5n ? 60n : 12n;
  return findPrime(bits, true, step, step - 1n);
}

class DiffieHellman extends Agreement {
  constructor(prime, encoding, given, generatorEncoding) {
    const isSize = typeof prime === 'number';
    if (isSize) expectInteger(prime, 'sizeOrKey', -(2 ** 31), 2 ** 31 - 1);
    else if (typeof prime !== 'string' && !isBytes(prime))
      throw invalidType('sizeOrKey', 'a number, a string or bytes', prime);
    if (encoding && encoding !== 'buffer' && !(typeof encoding === 'string' && findEncoding(encoding)))
      [encoding, given, generatorEncoding] = [undefined, encoding, given];
    const generator = generatorOf(given || 2, generatorEncoding);
    super(isSize ? newPrime(prime, generator) : toNumber(input(prime, 'sizeOrKey', encoding)), generator, isSize);
  }

  setPublicKey(key, encoding) {
    keysOf(this).public = toNumber(input(key, 'key', encoding));
    return this;
  }
  setPrivateKey(key, encoding) {
    keysOf(this).private = toNumber(input(key, 'key', encoding));
    return this;
  }
}

class DiffieHellmanGroup extends Agreement {
  constructor(name) {
    const [bits, offset] = GROUPS[expect(name, 'string', 'name').toLowerCase()] ?? [];
    if (!bits)
      throw coded(Error, 'ERR_CRYPTO_UNKNOWN_DH_GROUP', `The only groups are ${Object.keys(GROUPS).join(', ')}`);
    super((1n << bits) - (1n << (bits - 64n)) - 1n + ((scaledPi(bits - 130n) + offset) << 64n), 2n, true);
  }
}

module.exports = { DiffieHellman, DiffieHellmanGroup };
