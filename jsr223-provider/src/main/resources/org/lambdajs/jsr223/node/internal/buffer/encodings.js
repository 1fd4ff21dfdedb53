'use strict';
const { coded } = require('internal/errors');

const NAMES = {
  __proto__: null,
  utf8: 'utf8',
  'utf-8': 'utf8',
  utf16le: 'utf16le',
  'utf-16le': 'utf16le',
  ucs2: 'utf16le',
  'ucs-2': 'utf16le',
  latin1: 'latin1',
  binary: 'latin1',
  ascii: 'ascii',
  hex: 'hex',
  base64: 'base64',
  base64url: 'base64url',
};

/** The one name of an encoding that the primitives know; undefined if there is no such encoding. */
exports.findEncoding = (name) => NAMES[name] ?? NAMES[`${name}`.toLowerCase()];

exports.expectEncoding = (name = 'utf8') => {
  const encoding = exports.findEncoding(name);
  if (encoding === undefined) throw coded(TypeError, 'ERR_UNKNOWN_ENCODING', `Unknown encoding: ${name}`);
  return encoding;
};

/** The bytes of any view or buffer, in place. */
exports.bytesOf = (source) =>
  ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
