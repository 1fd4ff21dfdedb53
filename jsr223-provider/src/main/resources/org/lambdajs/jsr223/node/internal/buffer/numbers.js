'use strict';
// The methods of a Buffer that read and write numbers.
const { coded, expect, expectInteger, outOfRange } = require('internal/errors');

const MAX_INTEGER_BYTES = 6;
const scratch = new DataView(new ArrayBuffer(8));

function checkOffset(buffer, offset, size) {
  if (typeof offset === 'number' && buffer[offset] !== undefined && buffer[offset + size - 1] !== undefined) return;
  if (Math.floor(expect(offset, 'number', 'offset')) === offset && buffer.length < size) {
    throw coded(RangeError, 'ERR_BUFFER_OUT_OF_BOUNDS', `The buffer has fewer than ${size} bytes`);
  }
  throw outOfRange('offset', `an integer from 0 to ${buffer.length - size}`, offset);
}

function readInteger(buffer, offset, size, isSigned, isLittle) {
  checkOffset(buffer, offset, size);
  const step = isLittle ? -1 : 1;
  let at = isLittle ? offset + size - 1 : offset;
  let value = isSigned ? (buffer[at] << 24) >> 24 : buffer[at];
  for (let i = 1; i < size; i++) value = value * 256 + buffer[(at += step)];
  return value;
}

function writeInteger(buffer, given, offset, size, isSigned, isLittle) {
  const number = +given;
  const limit = 2 ** (8 * size - (isSigned ? 1 : 0));
  if (size === 1) expect(offset, 'number', 'offset');
  if (number > limit - 1 || number < (isSigned ? -limit : 0))
    throw outOfRange('value', `from ${isSigned ? -limit : 0} to ${limit - 1}`, number);
  checkOffset(buffer, offset, size);
  let value = Math.trunc(number);
  for (let i = 0; i < size; i++) {
    buffer[isLittle ? offset + i : offset + size - 1 - i] = value;
    value = Math.floor(value / 256);
  }
  return offset + size;
}

function checkBigInt(value, isSigned) {
  const [min, max] = isSigned ? [-(2n ** 63n), 2n ** 63n - 1n] : [0n, 2n ** 64n - 1n];
  if (value < min || value > max) throw outOfRange('value', `from ${min} to ${max}`, value);
}

function add(name, read, write) {
  for (const spelling of [name, name.replace('UInt', 'Uint')]) {
    exports[`read${spelling}`] = read;
    exports[`write${spelling}`] = write;
  }
}

function addFixed(name, size, isSigned, isLittle) {
  add(
    name,
    function (offset = 0) {
      return readInteger(this, offset, size, isSigned, isLittle);
    },
    function (value, offset = 0) {
      return writeInteger(this, value, offset, size, isSigned, isLittle);
    },
  );
}

function addVariable(name, isSigned, isLittle) {
  const sizeOf = (size) => expectInteger(size, 'byteLength', 1, MAX_INTEGER_BYTES);
  add(
    name,
    function (offset, size) {
      if (offset === undefined) expect(offset, 'number', 'offset');
      return readInteger(this, offset, sizeOf(size), isSigned, isLittle);
    },
    function (value, offset, size) {
      return writeInteger(this, value, offset, sizeOf(size), isSigned, isLittle);
    },
  );
}

function addViewed(name, type, size, isLittle) {
  const [get, set] = [scratch[`get${type}`], scratch[`set${type}`]];
  add(
    name,
    function (offset = 0) {
      checkOffset(this, offset, size);
      for (let i = 0; i < size; i++) scratch.setUint8(i, this[offset + i]);
      return get.call(scratch, 0, isLittle);
    },
    function (value, offset = 0) {
      if (type.startsWith('Big')) checkBigInt(value, type === 'BigInt64');
      checkOffset(this, offset, size);
      set.call(scratch, 0, value, isLittle);
      for (let i = 0; i < size; i++) this[offset + i] = scratch.getUint8(i);
      return offset + size;
    },
  );
}

addFixed('Int8', 1, true, true);
addFixed('UInt8', 1, false, true);
for (const order of ['LE', 'BE']) {
  const isLittle = order === 'LE';
  for (const kind of ['Int', 'UInt']) {
    addFixed(`${kind}16${order}`, 2, kind === 'Int', isLittle);
    addFixed(`${kind}32${order}`, 4, kind === 'Int', isLittle);
    addVariable(kind + order, kind === 'Int', isLittle);
  }
  addViewed(`BigInt64${order}`, 'BigInt64', 8, isLittle);
  addViewed(`BigUInt64${order}`, 'BigUint64', 8, isLittle);
  addViewed(`Float${order}`, 'Float32', 4, isLittle);
  addViewed(`Double${order}`, 'Float64', 8, isLittle);
}
