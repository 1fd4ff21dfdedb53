'use strict';
// The forms in which the functions of crypto take and give bytes.
const { Buffer } = require('buffer');
const { bytesOf, findEncoding } = require('internal/buffer/encodings');
const { invalidType, invalidValue } = require('internal/errors');
const { isAnyArrayBuffer } = require('util/types');

const isBytes = (value) => ArrayBuffer.isView(value) || isAnyArrayBuffer(value);
const asBuffer = (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Always a copy, since the caller may change its bytes before they are used. */
function input(data, name, encoding) {
  if (typeof data === 'string') return Buffer.from(data, findEncoding(encoding));
  if (!isBytes(data)) throw invalidType(name, 'a string or bytes', data);
  return Buffer.from(bytesOf(data));
}

/** An `update` would lose the last digit of hex that ends inside a byte. */
function wholeBytes(data, encoding) {
  if (typeof data === 'string' && data.length % 2 !== 0 && findEncoding(encoding) === 'hex')
    throw invalidValue('encoding', `one that fits ${data.length} characters`, encoding);
  return data;
}

const output = (bytes, encoding) => (findEncoding(encoding) ? asBuffer(bytes).toString(encoding) : asBuffer(bytes));

/** The key of a hash or a cipher, which may be a KeyObject. */
function secret(key, name, encoding) {
  if (typeof key === 'string' || isBytes(key)) return input(key, name, encoding);
  return require('internal/crypto/keys').secretOf(key, name);
}

module.exports = { asBuffer, input, isBytes, output, secret, wholeBytes };
