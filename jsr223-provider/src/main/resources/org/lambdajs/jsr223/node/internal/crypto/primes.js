'use strict';
// The two exported jobs check their arguments at once, and return the work.
const primitives = require('primitives:primes');
const { Buffer } = require('buffer');
const { input, isBytes } = require('internal/crypto/data');
const { randomBytes } = require('internal/crypto/random');
const { coded, expect, expectInteger, expectObject, invalidType, outOfRange } = require('internal/errors');

const MAX_BITS = 16384;

const toNumber = (bytes) => BigInt(`0x0${bytes.toString('hex')}`);
const bitsOf = (number) => (number === 0n ? 0 : number.toString(2).length);
const isPrime = (number, mustBeSafe) => primitives.isPrime(toBytes(number), mustBeSafe);
const randomBits = (bits) => BigInt.asUintN(bits, toNumber(randomBytes(Math.ceil(bits / 8))));
const commonFactor = (a, b) => (b === 0n ? a : commonFactor(b, a % b));

function toBytes(number, size = Math.ceil(bitsOf(number) / 8)) {
  return size === 0 ? Buffer.alloc(0) : Buffer.from(number.toString(16).padStart(2 * size, '0'), 'hex');
}

function unsigned(value, name) {
  if (isBytes(value)) return toNumber(input(value, name));
  if (typeof value !== 'bigint') throw invalidType(name, 'bytes or a bigint', value);
  if (value < 0n) throw outOfRange(name, 'at least 0', value);
  return value;
}

/** A prime of exactly so many bits, which leaves `remainder` when it is divided by `step`. */
function findPrime(bits, mustBeSafe, step, remainder) {
  if (bits > MAX_BITS) throw outOfRange('size', `at most ${MAX_BITS}`, bits);
  if (bits < (mustBeSafe ? 3 : 2)) throw coded(Error, 'ERR_OSSL_BN_BITS_TOO_SMALL', `No such prime has ${bits} bits`);
  if (step !== undefined && commonFactor(step, remainder) !== 1n)
    throw outOfRange('options.rem', 'without a factor in common with options.add', remainder);
  // With the two highest bits set, the product of two primes has twice their bits.
  const top = step === undefined && !(mustBeSafe && bits < 6) ? 3n << BigInt(bits - 2) : 1n << BigInt(bits - 1);
  // The chance of missing a prime that exists in so many draws is negligible.
  for (let draws = 1000 + 100 * bits * bits; draws > 0; draws--) {
    const drawn = randomBits(bits) | top;
    const candidate =
      step === undefined ? drawn | (mustBeSafe && bits > 3 ? 3n : 1n) : drawn - (drawn % step) + remainder;
    if (candidate >> BigInt(bits - 1) === 1n && isPrime(candidate, mustBeSafe)) return candidate;
  }
  throw coded(RangeError, 'ERR_OUT_OF_RANGE', `No prime of ${bits} bits fits the options`);
}

function generatePrime(bits, options = {}) {
  expectInteger(bits, 'size', 1, 2 ** 31 - 1);
  const { safe = false, bigint = false, add, rem } = expectObject(options, 'options');
  expect(safe, 'boolean', 'options.safe');
  expect(bigint, 'boolean', 'options.bigint');
  const step = add === undefined ? undefined : unsigned(add, 'options.add');
  const remainder = rem === undefined ? (safe ? 3n : 1n) : unsigned(rem, 'options.rem');
  if (step !== undefined && (step === 0n || bitsOf(step) > bits))
    throw outOfRange('options.add', 'above 0, and no longer than the prime', step);
  if (rem !== undefined && step <= remainder) throw outOfRange('options.rem', 'less than options.add', remainder);
  return () => {
    const prime = findPrime(bits, safe, step, remainder);
    return bigint ? prime : new Uint8Array(toBytes(prime)).buffer;
  };
}

function checkPrime(candidate, options = {}) {
  const number = unsigned(candidate, 'candidate');
  const { checks = 0 } = expectObject(options, 'options');
  expectInteger(checks, 'options.checks', 0, 2 ** 31 - 1);
  return () => isPrime(number, false);
}

module.exports = { bitsOf, checkPrime, findPrime, generatePrime, isPrime, randomBits, toBytes, toNumber };
