'use strict';
const { fillRandomly } = require('primitives:ciphers');
const { Buffer } = require('buffer');
const { bytesOf } = require('internal/buffer/encodings');
const { isBytes } = require('internal/crypto/data');
const { expectInteger, invalidType, outOfRange } = require('internal/errors');
const { callBack } = require('internal/later');

const MAX_RANGE = 2 ** 48 - 1;

const nowOrLater = (callback, work) => (callback === undefined ? work() : callBack(callback, work));

function randomFillSync(target, offset = 0, size) {
  if (!isBytes(target)) throw invalidType('buf', 'bytes', target);
  const unit = target.BYTES_PER_ELEMENT ?? 1;
  const length = target.byteLength / unit;
  expectInteger(offset, 'offset', 0, length);
  const end = size === undefined ? length : offset + expectInteger(size, 'size', 0, length - offset);
  fillRandomly(bytesOf(target).subarray(offset * unit, end * unit));
  return target;
}

function randomFill(...args) {
  const callback = args.pop();
  const filled = randomFillSync(...args);
  callBack(callback, () => filled);
}

function randomBytes(size, callback) {
  const bytes = randomFillSync(Buffer.alloc(size));
  return nowOrLater(callback, () => bytes);
}

function randomInt(min, max, callback) {
  if (max === undefined || typeof max === 'function') [min, max, callback] = [0, min, max];
  if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max))
    throw invalidType('min and max', 'safe integers', Number.isSafeInteger(min) ? max : min);
  const range = max - min;
  if (range <= 0 || range > MAX_RANGE) throw outOfRange('max - min', `from 1 to ${MAX_RANGE}`, range);
  // A draw from the last, incomplete round of the range would favour the low numbers.
  let draw;
  do draw = randomBytes(6).readUIntBE(0, 6);
  while (draw >= MAX_RANGE - (MAX_RANGE % range));
  return nowOrLater(callback, () => min + (draw % range));
}

function randomUUID() {
  const bytes = randomBytes(16);
  bytes[6] = (bytes[6] & 0x0f) | 0x40;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

module.exports = { randomBytes, randomFill, randomFillSync, randomInt, randomUUID };
