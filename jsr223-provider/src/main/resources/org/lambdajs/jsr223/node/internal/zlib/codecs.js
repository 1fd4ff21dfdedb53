'use strict';
// A codec takes input with `write`, and gives one piece of output at each `read`, or null when it
// needs more. The JDK has no gzip wrapper that works step by step, so that is here.
const { crc32, deflater, inflater } = require('primitives:zlib');
const { Buffer } = require('buffer');
const { coded } = require('internal/errors');

const NO_FLUSH = 0;
const FULL_FLUSH = 3;
const FINISH = 4;
const MAX_WINDOW_BITS = 15;

/** A step that gives less output has no more to give. */
const STEP_BYTES = 16 * 1024;
const NOTHING = Buffer.alloc(0);
const [HAS_CHECKSUM, HAS_EXTRA, HAS_NAME, HAS_COMMENT, RESERVED_FLAGS] = [2, 4, 8, 16, 0xe0];
const [DEFLATE_METHOD, UNIX] = [8, 3];
const [HEADER_SIZE, TRAILER_SIZE] = [10, 8];

const damaged = (message) => coded(Error, 'Z_DATA_ERROR', message);
const startsGzip = (bytes) => bytes[0] === 0x1f && bytes[1] === 0x8b;

class Codec {
  input = NOTHING;
  flush = NO_FLUSH;
  hasEnded = false;

  /** Made for the first input, so that a stream which is not in use can be in a checkpoint. */
  step;

  /** Of the plain bytes, for gzip's trailer. */
  checksum = 0;
  size = 0;

  constructor(format, options) {
    this.format = format;
    this.options = options;
  }

  write(bytes, flush) {
    this.input = this.input.length > 0 ? Buffer.concat([this.input, bytes]) : bytes;
    this.flush = flush;
  }

  take(count) {
    const taken = this.input.subarray(0, count);
    this.input = this.input.subarray(count);
    return taken;
  }

  count(plain) {
    if (this.format !== 'gzip') return;
    this.checksum = crc32(plain, this.checksum);
    this.size = (this.size + plain.length) >>> 0;
  }

  trailer() {
    const trailer = Buffer.alloc(TRAILER_SIZE);
    trailer.writeUInt32LE(this.checksum, 0);
    trailer.writeUInt32LE(this.size, 4);
    return trailer;
  }

  close() {
    this.step?.();
    this.step = undefined;
  }
}

/** The two bytes are a multiple of 31. */
function declareWindow(header, bits) {
  header[0] = ((bits - 8) << 4) | DEFLATE_METHOD;
  header[1] &= 0xe0;
  header[1] += 31 - ((header[0] * 256 + header[1]) % 31);
}

class Compressor extends Codec {
  #hasOutput = false;
  #isRetuned = false;

  /** The JDK's window is always the largest. For a smaller one, the past is forgotten after so many more bytes. */
  #room;

  get #windowBits() {
    return Math.max(this.options.windowBits, 9);
  }

  retune(level, strategy) {
    Object.assign(this.options, { level, strategy });
    this.#isRetuned = this.step !== undefined;
  }

  #advance() {
    if (this.#isRetuned) {
      this.#isRetuned = false;
      return [...this.step(NOTHING, NO_FLUSH, this.options.level, this.options.strategy), true];
    }
    if (this.#windowBits === MAX_WINDOW_BITS) return this.step(this.input, this.flush);
    // A dictionary may reach further back than the window.
    this.#room ??= this.options.dictionary ? 0 : 2 ** this.#windowBits;
    const fits = this.input.length <= this.#room;
    const result = this.step(this.input.subarray(0, this.#room), fits ? this.flush : FULL_FLUSH);
    const [output, used] = result;
    this.#room -= used;
    if (!fits && this.#room === 0 && output.length < STEP_BYTES) this.#room = 2 ** this.#windowBits;
    return [...result, !fits];
  }

  read() {
    if (this.hasEnded) return null;
    const isGzip = this.format === 'gzip';
    if (!this.step) {
      const { level, strategy, dictionary } = this.options;
      this.step = deflater(level, strategy, this.format !== 'zlib', isGzip ? undefined : dictionary);
      const effort = level === 9 ? 2 : level === 0 || level === 1 || strategy >= 2 ? 4 : 0;
      if (isGzip) return Uint8Array.of(0x1f, 0x8b, DEFLATE_METHOD, 0, 0, 0, 0, 0, effort, UNIX);
    }
    const [output, used, hasEnded, hasMore] = this.#advance();
    if (output.length > 0 && !this.#hasOutput) {
      this.#hasOutput = true;
      if (this.format === 'zlib') declareWindow(output, this.#windowBits);
    }
    this.count(this.take(used));
    if (!hasEnded) return output.length > 0 || used > 0 || hasMore ? output : null;
    this.hasEnded = true;
    this.close();
    return isGzip ? Buffer.concat([output, this.trailer()]) : output;
  }
}

/** The size of a gzip header, or 0 if the bytes end inside it. */
function headerSize(bytes) {
  if (bytes.length >= 2 && !startsGzip(bytes)) throw damaged('incorrect header check');
  if (bytes.length < 4) return 0;
  const flags = bytes[3];
  if (bytes[2] !== DEFLATE_METHOD || flags & RESERVED_FLAGS)
    throw damaged('the gzip header has an unknown method or flag');
  let size = HEADER_SIZE;
  if (flags & HAS_EXTRA) size += 2 + (bytes[size] | (bytes[size + 1] << 8));
  for (const text of [HAS_NAME, HAS_COMMENT]) if (flags & text) size = bytes.indexOf(0, size) + 1 || bytes.length + 1;
  if (flags & HAS_CHECKSUM) {
    const isComplete = size + 2 <= bytes.length;
    if (isComplete && (crc32(bytes.subarray(0, size), 0) & 0xffff) !== (bytes[size] | (bytes[size + 1] << 8)))
      throw damaged('header crc mismatch');
    size += 2;
  }
  return size <= bytes.length ? size : 0;
}

class Decompressor extends Codec {
  #part = 'header';

  read() {
    if (this.hasEnded) return null;
    const output = this.#readPart();
    if (output === null && this.flush === FINISH && this.#part !== 'gap')
      throw coded(Error, 'Z_BUF_ERROR', 'unexpected end of file');
    return output;
  }

  #readPart() {
    switch (this.#part) {
      case 'header':
        return this.#readHeader();
      case 'body':
        return this.#readBody();
      case 'trailer':
        return this.#readTrailer();
      default:
        return this.#readGap();
    }
  }

  #readHeader() {
    if (this.format === 'any') {
      if (this.input.length < 2) return null;
      this.format = startsGzip(this.input) ? 'gzip' : 'zlib';
    }
    const isGzip = this.format === 'gzip';
    if (isGzip && this.take(headerSize(this.input)).length === 0) return null;
    this.step = inflater(this.format !== 'zlib', isGzip ? undefined : this.options.dictionary);
    this.checksum = this.size = 0;
    this.#part = 'body';
    return NOTHING;
  }

  #readBody() {
    const [output, used, hasEnded] = this.step(this.input, NO_FLUSH);
    this.take(used);
    this.count(output);
    if (!hasEnded) return output.length > 0 || used > 0 ? output : null;
    this.close();
    this.hasEnded = this.format !== 'gzip';
    this.#part = 'trailer';
    return output;
  }

  #readTrailer() {
    const checked = this.input.subarray(0, Math.min(this.input.length - (this.input.length % 4), TRAILER_SIZE));
    if (!this.trailer().subarray(0, checked.length).equals(checked)) throw damaged('incorrect data check');
    if (checked.length < TRAILER_SIZE) return null;
    this.take(TRAILER_SIZE);
    this.#part = 'gap';
    return NOTHING;
  }

  /** Another member may follow, or zeros that pad the file. */
  #readGap() {
    if (this.input.length === 0) return null;
    this.hasEnded = this.input[0] === 0;
    this.#part = 'header';
    return NOTHING;
  }
}

module.exports = { Compressor, Decompressor };
