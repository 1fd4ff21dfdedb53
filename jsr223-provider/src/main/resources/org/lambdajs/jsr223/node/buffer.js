'use strict';
const bytes = require('primitives:bytes');
const { bytesOf, expectEncoding, findEncoding } = require('internal/buffer/encodings');
const { expectBytes, methods } = require('internal/buffer/methods');
const { addRefusals, coded, expect, expectInteger, invalidType, outOfRange, unsupported } = require('internal/errors');
const { INSPECT, addLazily } = require('internal/properties');
const { isAnyArrayBuffer, isTypedArray } = require('util/types');

const MAX_LENGTH = 2 ** 31 - 9;
const MAX_STRING_LENGTH = 2 ** 29 - 24;

/** What `Buffer` makes. That itself can be called without `new`, so it can't be a class. */
class Bytes extends Uint8Array {
  constructor(source, offset, length) {
    super(source, offset, length);
  }
}

function Buffer(value, encodingOrOffset, length) {
  if (typeof value !== 'number') return Buffer.from(value, encodingOrOffset, length);
  if (typeof encodingOrOffset === 'string') throw invalidType('string', 'a string', value);
  return allocate(value);
}

function allocate(size) {
  if (!(expect(size, 'number', 'size') >= 0 && size <= MAX_LENGTH))
    throw outOfRange('size', `from 0 to ${MAX_LENGTH}`, size);
  return new Bytes(size);
}

const fromText = (text, encoding) =>
  new Bytes(
    bytes.encode(text, expectEncoding(typeof encoding === 'string' && encoding !== '' ? encoding : undefined)).buffer,
  );

function fromArrayBuffer(buffer, offset, length) {
  const start = +offset || 0;
  const room = buffer.byteLength - start;
  const size = length === undefined ? room : Math.max(+length || 0, 0);
  if (room < 0 || size > room)
    throw coded(RangeError, 'ERR_BUFFER_OUT_OF_BOUNDS', 'The range lies outside the ArrayBuffer');
  return new Bytes(buffer, start, size);
}

function fromList(list) {
  if (typeof list.length !== 'number' || !(list.length > 0)) return new Bytes(0);
  const buffer = new Bytes(list.length);
  buffer.set(list);
  return buffer;
}

function relative(index, length) {
  const whole = Math.trunc(index) || 0;
  return whole < 0 ? Math.max(whole + length, 0) : Math.min(whole, length);
}

Buffer.prototype = Bytes.prototype;
Object.setPrototypeOf(Buffer, Uint8Array);
Object.defineProperty(Buffer, Symbol.species, { value: Bytes, configurable: true });

// Enumerable, since packages copy them with for-in; and no methods, since some call them with `new`.
Object.assign(Buffer, {
  poolSize: 8192,
  from: function from(value, encodingOrOffset, length) {
    if (typeof value === 'string') return fromText(value, encodingOrOffset);
    if (typeof value === 'object' && value !== null) {
      if (isAnyArrayBuffer(value)) return fromArrayBuffer(value, encodingOrOffset, length);
      const inner = value.valueOf?.();
      if (inner != null && inner !== value && ['string', 'object'].includes(typeof inner))
        return Buffer.from(inner, encodingOrOffset, length);
      if (value.length !== undefined || isAnyArrayBuffer(value.buffer)) return fromList(value);
      if (value.type === 'Buffer' && Array.isArray(value.data)) return fromList(value.data);
      const text = value[Symbol.toPrimitive]?.('string');
      if (typeof text === 'string') return fromText(text, encodingOrOffset);
    }
    throw invalidType('value', 'a string, bytes or a list of numbers', value);
  },
  copyBytesFrom(view, offset = 0, length = view?.length) {
    if (!isTypedArray(view)) throw invalidType('view', 'a typed array', view);
    return fromList(bytesOf(view.subarray(expectInteger(offset, 'offset'), offset + expectInteger(length, 'length'))));
  },
  of: (...items) => fromList(items),
  alloc: function alloc(size, fill, encoding) {
    const buffer = allocate(size);
    return fill === undefined || size === 0 ? buffer : buffer.fill(fill, 0, buffer.length, encoding);
  },
  allocUnsafe: allocate,
  allocUnsafeSlow: allocate,
  isBuffer: (value) => value instanceof Buffer,
  compare: (first, second) => bytes.compare(expectBytes(first, 'buf1'), expectBytes(second, 'buf2')),
  isEncoding: (name) => typeof name === 'string' && findEncoding(name) !== undefined,
  concat(list, length) {
    if (!Array.isArray(list)) throw invalidType('list', 'an array', list);
    if (list.length === 0) return new Bytes(0);
    const size =
      length === undefined ? list.reduce((sum, item) => sum + (item.length || 0), 0) : expectInteger(length, 'length');
    const whole = allocate(size);
    let at = 0;
    for (const item of list) at += methods.copy.call(expectBytes(item, 'list[]'), whole, at);
    return whole;
  },
  byteLength(value, encoding) {
    if (ArrayBuffer.isView(value) || isAnyArrayBuffer(value)) return value.byteLength;
    if (typeof value !== 'string') throw invalidType('string', 'a string or bytes', value);
    switch (findEncoding(encoding)) {
      case 'latin1':
      case 'ascii':
        return value.length;
      case 'utf16le':
        return value.length * 2;
      case 'hex':
        return value.length >>> 1;
      case 'base64':
      case 'base64url':
        return ((value.length - /={0,2}$/.exec(value.slice(-2))[0].length) * 3) >>> 2;
      default:
        return bytes.utf8Length(value);
    }
  },
});

function subarray(start, end) {
  const from = relative(start, this.length);
  const to = end === undefined ? this.length : relative(end, this.length);
  return new Bytes(this.buffer, this.byteOffset + from, Math.max(to - from, 0));
}

function inspect() {
  const shown = Math.min(this.length, exports.INSPECT_MAX_BYTES);
  const rest = this.length - shown;
  const digits = this.hexSlice(0, shown).replace(/..(?!$)/g, '$& ');
  return `<${this.constructor.name} ${digits}${rest > 0 ? ` ... ${rest} more byte${rest > 1 ? 's' : ''}` : ''}>`;
}

Object.assign(Buffer.prototype, require('internal/buffer/numbers'), methods, {
  constructor: Buffer,
  subarray,
  slice: subarray,
  inspect,
  [INSPECT]: inspect,
});
Object.defineProperties(Buffer.prototype, {
  parent: {
    enumerable: true,
    get() {
      return this instanceof Buffer ? this.buffer : undefined;
    },
  },
  offset: {
    enumerable: true,
    get() {
      return this instanceof Buffer ? this.byteOffset : undefined;
    },
  },
});

function inputBytes(input) {
  if (!isTypedArray(input) && !isAnyArrayBuffer(input)) throw invalidType('input', 'bytes', input);
  return bytesOf(input);
}

function transcode(source, from, to) {
  if (expectBytes(source, 'source').length === 0) return new Bytes(0);
  const [reading, writing] = [from, to].map(findEncoding);
  if (![reading, writing].every((name) => ['utf8', 'utf16le', 'latin1', 'ascii'].includes(name))) {
    throw coded(Error, 'U_ILLEGAL_ARGUMENT_ERROR', `Cannot transcode from ${from} to ${to}`);
  }
  const text = bytes.decode(source, reading);
  const tooHigh = { ascii: /[^\0-\x7f]/gu, latin1: /[^\0-\xff]/gu }[writing];
  return fromText(tooHigh ? text.replace(tooHigh, '?') : text, writing);
}

Object.assign(exports, {
  Buffer,
  SlowBuffer: function SlowBuffer(size) {
    return allocate(size);
  },
  transcode,
  isUtf8: (input) => bytes.compare(inputBytes(input), bytes.encode(bytes.decode(bytesOf(input), 'utf8'), 'utf8')) === 0,
  isAscii: (input) => inputBytes(input).every((byte) => byte < 0x80),
  kMaxLength: MAX_LENGTH,
  kStringMaxLength: MAX_STRING_LENGTH,
  constants: { MAX_LENGTH, MAX_STRING_LENGTH },
  INSPECT_MAX_BYTES: 50,
  atob,
  btoa,
});
addRefusals(exports, 'buffer', 'resolveObjectURL', unsupported);
addLazily(exports, { Blob: () => require('internal/blob').Blob, File: () => require('internal/blob').File });
