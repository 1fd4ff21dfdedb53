'use strict';
const { pbkdf2, scryptMix } = require('primitives:ciphers');
const { asBuffer, input } = require('internal/crypto/data');
const { coded, expectInteger } = require('internal/errors');

const MAX_INT32 = 2 ** 31 - 1;
const BYTES_PER_BLOCK = 128;

/** Each parameter has two names, and zero stands for its usual value. */
function parameter(options, short, long, usual) {
  if (options[short] !== undefined && options[long] !== undefined)
    throw coded(Error, 'ERR_CRYPTO_SCRYPT_INVALID_PARAMETER', `Give ${short} or ${long}, but not both`);
  const name = options[short] === undefined ? long : short;
  return (options[name] !== undefined && expectInteger(options[name], name, 0, 2 ** 32 - 1)) || usual;
}

/** Checks the arguments at once, and returns the work. */
exports.scrypt = (givenPassword, givenSalt, length, given) => {
  const [password, salt] = [input(givenPassword, 'password'), input(givenSalt, 'salt')];
  expectInteger(length, 'keylen', 0, MAX_INT32);
  const options = given || {};
  const cost = parameter(options, 'N', 'cost', 16384);
  const blocks = parameter(options, 'r', 'blockSize', 8);
  const lanes = parameter(options, 'p', 'parallelization', 1);
  const allowed = (options.maxmem !== undefined && expectInteger(options.maxmem, 'maxmem')) || 32 * 2 ** 20;
  const size = BYTES_PER_BLOCK * blocks;
  const invalid = (why) => coded(RangeError, 'ERR_CRYPTO_INVALID_SCRYPT_PARAMS', `Invalid scrypt params: ${why}`);
  if (cost < 2 || (cost & (cost - 1)) !== 0 || cost >= 2 ** (16 * blocks))
    throw invalid('N must be a power of two, above 1 and below 2 ** (16 * r)');
  if (size * lanes > MAX_INT32) throw invalid('p * r is too large');
  const needed = size * (cost + 2 + lanes);
  if (needed > allowed) throw invalid(`they need ${needed} bytes, and maxmem is ${allowed}`);
  return () => {
    const state = pbkdf2('HmacSHA256', password, salt, 1, size * lanes);
    for (let at = 0; at < state.length; at += size) scryptMix(state.subarray(at, at + size), cost);
    return asBuffer(pbkdf2('HmacSHA256', password, state, 1, length));
  };
};
