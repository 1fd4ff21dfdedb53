'use strict';
// The methods of a Buffer that convert, copy, compare and search.
const bytes = require('primitives:bytes');
const { expectEncoding, bytesOf } = require('internal/buffer/encodings');
const { coded, expect, expectInteger, invalidType, invalidValue, outOfRange } = require('internal/errors');
const { isUint8Array } = require('util/types');

const { fill, set } = Uint8Array.prototype;
const MAX_LENGTH = 2 ** 32;

const part = (array, start, end) => new Uint8Array(array.buffer, array.byteOffset + start, Math.max(end - start, 0));
const clamp = (index, length) => Math.min(Math.max(Math.trunc(index) || 0, 0), length);

function expectBytes(value, name) {
  if (!isUint8Array(value)) throw invalidType(name, 'a Buffer or a Uint8Array', value);
  return value;
}

function decode(buffer, encoding, start, end) {
  return bytes.decode(start === 0 && end === buffer.length ? buffer : part(buffer, start, end), encoding);
}

/** It writes no half of a character. */
function writeText(buffer, text, offset, room, encoding) {
  const encoded = bytes.encode(expect(text, 'string', 'string'), encoding);
  let size = Math.min(encoded.length, room, buffer.length - offset);
  if (encoding === 'utf16le') size -= size % 2;
  while (encoding === 'utf8' && (encoded[size] & 0xc0) === 0x80) size--;
  set.call(buffer, size < encoded.length ? part(encoded, 0, size) : encoded, offset);
  return size;
}

function search(buffer, value, from, encoding, isForward) {
  if (typeof from === 'string') [from, encoding] = [undefined, from];
  let wanted = value;
  if (typeof value === 'number') wanted = Uint8Array.of(value);
  else if (typeof value === 'string') wanted = bytes.encode(value, expectEncoding(encoding));
  else if (!isUint8Array(value)) throw invalidType('value', 'a number, a string or bytes', value);
  let start = Number.isNaN(+from) ? (isForward ? 0 : buffer.length) : Math.trunc(from);
  if (start < 0) start += buffer.length;
  if (wanted.length === 0) return clamp(start, buffer.length);
  if (start < 0 && !isForward) return -1;
  start = isForward ? clamp(start, buffer.length) : Math.min(start, buffer.length - wanted.length);
  const unit = typeof value !== 'number' && /^(ucs-?2|utf-?16le)$/i.test(encoding) ? 2 : 1;
  return bytes.indexOf(buffer, wanted, start - Math.abs(start % unit), isForward ? unit : -unit);
}

function swap(buffer, size) {
  if (buffer.length % size !== 0)
    throw coded(RangeError, 'ERR_INVALID_BUFFER_SIZE', `The length must be a multiple of ${size}`);
  for (let at = 0; at < buffer.length; at += size) {
    for (let low = at, high = at + size - 1; low < high; low++, high--)
      [buffer[low], buffer[high]] = [buffer[high], buffer[low]];
  }
  return buffer;
}

function copyIndex(value, name, max = Infinity) {
  const index = Number.isInteger(value) || Math.abs(value) <= Number.MAX_SAFE_INTEGER ? Math.floor(value) : 0;
  if (index < 0 || index > max) throw outOfRange(name, `from 0 to ${max}`, index);
  return index;
}

const methods = {
  toString(encoding, start, end) {
    const from = clamp(start, this.length);
    const to = end === undefined ? this.length : clamp(end, this.length);
    return to <= from && (arguments.length > 0 || this.length === 0)
      ? ''
      : decode(this, expectEncoding(encoding), from, to);
  },
  toJSON() {
    return { type: 'Buffer', data: Array.from(this) };
  },
  write(text, offset, length, encoding) {
    if (offset === undefined) [offset, length, encoding] = [0, undefined, undefined];
    else if (typeof offset === 'string' && length === undefined) [offset, encoding] = [0, offset];
    else if (typeof length === 'string') [length, encoding] = [undefined, length];
    expectInteger(offset, 'offset', 0, this.length);
    const room = length === undefined ? this.length : expectInteger(length, 'length', 0, this.length);
    return writeText(this, text, offset, room, expectEncoding(encoding || undefined));
  },
  fill(value, offset, end, encoding) {
    if (typeof value === 'string') {
      if (offset === undefined || typeof offset === 'string') [offset, end, encoding] = [undefined, undefined, offset];
      else if (typeof end === 'string') [end, encoding] = [undefined, end];
      encoding = expectEncoding(expect(encoding ?? '', 'string', 'encoding') || undefined);
    }
    const start = offset === undefined ? 0 : expectInteger(offset, 'offset', 0, MAX_LENGTH);
    const stop = offset === undefined || end === undefined ? this.length : expectInteger(end, 'end', 0, this.length);
    if (start >= stop && offset !== undefined) return this;
    if (value === '' || (typeof value !== 'string' && !ArrayBuffer.isView(value)))
      return fill.call(this, value, start, stop);
    const pattern = typeof value === 'string' ? bytes.encode(value, encoding) : bytesOf(value);
    if (pattern.length === 0 && start < stop) throw invalidValue('value', 'at least one byte', value);
    set.call(this, part(pattern, 0, Math.min(pattern.length, stop - start)), start);
    for (let done = pattern.length; done < stop - start; done *= 2)
      this.copyWithin(start + done, start, Math.min(start + done, stop - done));
    return this;
  },
  copy(target, targetStart = 0, sourceStart = 0, sourceEnd = this.length) {
    if (!ArrayBuffer.isView(target)) throw invalidType('target', 'a Buffer or a Uint8Array', target);
    const to = copyIndex(targetStart, 'targetStart');
    const from = copyIndex(sourceStart, 'sourceStart', this.length);
    const size = Math.min(Math.min(copyIndex(sourceEnd, 'sourceEnd'), this.length) - from, target.byteLength - to);
    if (size <= 0) return 0;
    set.call(isUint8Array(target) ? target : bytesOf(target), part(this, from, from + size), to);
    return size;
  },
  equals(other) {
    return expectBytes(other, 'otherBuffer').length === this.length && bytes.compare(this, other) === 0;
  },
  compare(target, targetStart = 0, targetEnd = target?.length, sourceStart = 0, sourceEnd = this.length) {
    const range = (array, start, end, name) => {
      expectInteger(start, `${name}Start`, 0, MAX_LENGTH);
      return part(array, Math.min(start, array.length), expectInteger(end, `${name}End`, 0, array.length));
    };
    const theirs = range(expectBytes(target, 'target'), targetStart, targetEnd, 'target');
    return bytes.compare(range(this, sourceStart, sourceEnd, 'source'), theirs);
  },
  indexOf(value, from, encoding) {
    return search(this, value, from, encoding, true);
  },
  lastIndexOf(value, from, encoding) {
    return search(this, value, from, encoding, false);
  },
  includes(value, from, encoding) {
    return search(this, value, from, encoding, true) >= 0;
  },
  swap16() {
    return swap(this, 2);
  },
  swap32() {
    return swap(this, 4);
  },
  swap64() {
    return swap(this, 8);
  },
};
methods.toLocaleString = methods.toString;

// Undocumented, but packages call them for speed.
for (const name of ['ascii', 'base64', 'base64url', 'latin1', 'hex', 'ucs2', 'utf8']) {
  const encoding = expectEncoding(name);
  methods[`${name}Slice`] = function (start = 0, end = this.length) {
    return decode(this, encoding, copyIndex(start, 'start', this.length), copyIndex(end, 'end', this.length));
  };
  methods[`${name}Write`] = function (text, offset = 0, length = this.length) {
    return writeText(this, text, copyIndex(offset, 'offset', this.length), copyIndex(length, 'length'), encoding);
  };
}

module.exports = { expectBytes, methods };
