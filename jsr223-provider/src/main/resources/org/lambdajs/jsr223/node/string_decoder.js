'use strict';
const { decode } = require('primitives:bytes');
const { Buffer } = require('buffer');
const { bytesOf, expectEncoding } = require('internal/buffer/encodings');
const { invalidType } = require('internal/errors');

const HELD = Symbol('held');
const NOTHING = Buffer.alloc(0);

const utf8Size = (lead) => (lead >= 0xf8 ? 0 : lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 0);

/** How many of the last bytes may be the start of a character that the next ones finish. */
function unfinished(bytes, encoding) {
  const { length } = bytes;
  if (encoding === 'utf8') {
    let held = 1;
    while (held < 3 && (bytes[length - held] & 0xc0) === 0x80) held++;
    return utf8Size(bytes[length - held]) > held ? held : 0;
  }
  if (encoding === 'utf16le') {
    return length % 2 || ((bytes[length - 1] & 0xfc) === 0xd8 ? 2 : 0);
  }
  return encoding.startsWith('base64') ? length % 3 : 0;
}

// No class, since packages inherit with StringDecoder.call(this).
function StringDecoder(encoding) {
  this.encoding = expectEncoding(encoding || undefined);
  this[HELD] = NOTHING;
}

Object.assign(StringDecoder.prototype, {
  write(chunk) {
    if (typeof chunk === 'string') return chunk;
    if (!ArrayBuffer.isView(chunk)) throw invalidType('buf', 'bytes', chunk);
    const bytes = this[HELD].length > 0 ? Buffer.concat([this[HELD], bytesOf(chunk)]) : bytesOf(chunk);
    const end = bytes.length - unfinished(bytes, this.encoding);
    this[HELD] = end < bytes.length ? Buffer.from(bytes.subarray(end)) : NOTHING;
    return decode(bytes.subarray(0, end), this.encoding);
  },
  end(chunk) {
    const text = (chunk === undefined ? '' : this.write(chunk)) + decode(this[HELD], this.encoding);
    this[HELD] = NOTHING;
    return text;
  },
  text(chunk, offset) {
    this[HELD] = NOTHING;
    return this.write(chunk.slice(offset));
  },
});

function sizeOfUnfinished({ [HELD]: held, encoding }) {
  if (held.length === 0) return 0;
  return encoding === 'utf8' ? utf8Size(held[0]) : encoding === 'utf16le' ? (held.length < 2 ? 2 : 4) : 3;
}

for (const [name, read] of Object.entries({
  lastChar: (decoder) => Buffer.concat([decoder[HELD]], 4),
  lastNeed: (decoder) => sizeOfUnfinished(decoder) - decoder[HELD].length,
  lastTotal: sizeOfUnfinished,
})) {
  Object.defineProperty(StringDecoder.prototype, name, {
    get() {
      return this[HELD] && read(this);
    },
    configurable: true,
  });
}

exports.StringDecoder = StringDecoder;
