'use strict';
const { crc32 } = require('primitives:zlib');
const { Buffer, kMaxLength } = require('buffer');
const { bytesOf } = require('internal/buffer/encodings');
const { addRefusals, coded, expect, expectInteger, invalidType, outOfRange, unsupported } = require('internal/errors');
const { addLazily, callableClass } = require('internal/properties');
const { Compressor, Decompressor } = require('internal/zlib/codecs');
const { isAnyArrayBuffer } = require('util/types');

const codes = {
  Z_OK: 0,
  Z_STREAM_END: 1,
  Z_NEED_DICT: 2,
  Z_ERRNO: -1,
  Z_STREAM_ERROR: -2,
  Z_DATA_ERROR: -3,
  Z_MEM_ERROR: -4,
  Z_BUF_ERROR: -5,
  Z_VERSION_ERROR: -6,
};
const constants = Object.freeze({
  ...codes,
  Z_NO_FLUSH: 0,
  Z_PARTIAL_FLUSH: 1,
  Z_SYNC_FLUSH: 2,
  Z_FULL_FLUSH: 3,
  Z_FINISH: 4,
  Z_BLOCK: 5,
  Z_NO_COMPRESSION: 0,
  Z_BEST_SPEED: 1,
  Z_BEST_COMPRESSION: 9,
  Z_DEFAULT_COMPRESSION: -1,
  Z_DEFAULT_STRATEGY: 0,
  Z_FILTERED: 1,
  Z_HUFFMAN_ONLY: 2,
  Z_RLE: 3,
  Z_FIXED: 4,
  Z_MIN_WINDOWBITS: 8,
  Z_MAX_WINDOWBITS: 15,
  Z_DEFAULT_WINDOWBITS: 15,
  Z_MIN_CHUNK: 64,
  Z_MAX_CHUNK: Infinity,
  Z_DEFAULT_CHUNK: 16384,
  Z_MIN_MEMLEVEL: 1,
  Z_MAX_MEMLEVEL: 9,
  Z_DEFAULT_MEMLEVEL: 8,
  Z_MIN_LEVEL: -1,
  Z_MAX_LEVEL: 9,
  Z_DEFAULT_LEVEL: -1,
});

const KINDS = {
  Deflate: [Compressor, 'zlib'],
  DeflateRaw: [Compressor, 'raw'],
  Gzip: [Compressor, 'gzip'],
  Inflate: [Decompressor, 'zlib'],
  InflateRaw: [Decompressor, 'raw'],
  Gunzip: [Decompressor, 'gzip'],
  Unzip: [Decompressor, 'any'],
};

/** The least, the most and the usual value of each option. */
const RANGES = {
  flush: [0, 5, 0],
  finishFlush: [0, 5, 4],
  chunkSize: [64, Infinity, 16384],
  level: [-1, 9, -1],
  memLevel: [1, 9, 8],
  strategy: [0, 4, 0],
  maxOutputLength: [1, 2 ** 32, kMaxLength],
  windowBits: [8, 15, 15],
};

function toBytes(data, name) {
  if (typeof data === 'string') return Buffer.from(data);
  if (!ArrayBuffer.isView(data) && !isAnyArrayBuffer(data)) throw invalidType(name, 'a string or bytes', data);
  return bytesOf(data);
}

function checkOptions(kind, given) {
  const options = {
    dictionary: given?.dictionary === undefined ? undefined : toBytes(given.dictionary, 'options.dictionary'),
  };
  for (const [name, [min, max, usual]] of Object.entries(RANGES)) {
    const value = given?.[name];
    const isUnset =
      value === undefined ||
      Number.isNaN(value) ||
      (name === 'windowBits' && !value && KINDS[kind][0] === Decompressor);
    options[name] = isUnset ? usual : expect(value, 'number', `options.${name}`);
    if (options[name] < min || options[name] > max) throw outOfRange(`options.${name}`, `from ${min} to ${max}`, value);
  }
  return options;
}

const newCodec = (kind, options) => new KINDS[kind][0](KINDS[kind][1], options);
const withNumber = (error) => (error?.code in codes ? Object.assign(error, { errno: codes[error.code] }) : error);

function convert(kind, input, options, wantsInfo) {
  const codec = newCodec(kind, options);
  const pieces = [];
  let size = 0;
  try {
    codec.write(input, options.finishFlush);
    for (let piece; (piece = codec.read()) !== null; pieces.push(piece)) {
      size += piece.length;
      if (size > options.maxOutputLength)
        throw coded(RangeError, 'ERR_BUFFER_TOO_LARGE', `The output has more than ${options.maxOutputLength} bytes`);
    }
  } catch (error) {
    throw withNumber(error);
  } finally {
    codec.close();
  }
  const buffer = Buffer.concat(pieces, size);
  return wantsInfo
    ? { buffer, engine: Object.assign(new exports[kind](), { bytesWritten: input.length - codec.input.length }) }
    : buffer;
}

const STATE = Symbol('state');

/** The flush mode of each empty chunk that `flush` has written. */
const flushes = new WeakMap();

/** The options that hold after each empty chunk that `params` has written. */
const retunings = new WeakMap();

/** Passes output on until the reader has enough, so that a stream never holds all of it. */
function pump(stream) {
  const state = stream[STATE];
  const { codec, job } = state;
  if (!job) return;
  state.job = undefined;
  try {
    for (let piece; (piece = codec.read()) !== null;) {
      if (piece.length > 0 && !stream.push(Buffer.from(piece.buffer, piece.byteOffset, piece.length))) {
        state.job = job;
        return;
      }
      if (stream.destroyed) return;
    }
  } catch (error) {
    job(withNumber(error));
    return;
  }
  if (codec.hasEnded && codec.input.length > 0) {
    stream.bytesWritten -= codec.take(codec.input.length).length;
    stream.push(null);
  }
  job();
}

function feed(stream, chunk, flush, done) {
  stream[STATE].codec.write(chunk, flush);
  stream.bytesWritten += chunk.length;
  require('process').nextTick(() => {
    stream[STATE].job = done;
    if (!stream.destroyed) pump(stream);
  });
}

function streamClass(kind) {
  const { Transform, finished } = require('stream');
  const Class = callableClass(kind, Transform, function (given) {
    const options = checkOptions(kind, given);
    Transform.call(this, { ...given, flush: undefined, encoding: undefined, objectMode: false });
    this[STATE] = { options, codec: newCodec(kind, options), job: undefined };
    this.bytesWritten = 0;
  });
  Object.assign(Class.prototype, {
    _transform(chunk, encoding, done) {
      const wanted = retunings.get(chunk);
      feed(this, chunk, flushes.get(chunk) ?? this[STATE].options.flush, (error) => {
        if (wanted) this[STATE].codec.retune?.(wanted.level, wanted.strategy);
        done(error);
      });
    },
    _flush(done) {
      feed(this, Buffer.alloc(0), this[STATE].options.finishFlush, done);
    },
    _read(size) {
      if (this[STATE].job) pump(this);
      Transform.prototype._read.call(this, size);
    },
    _destroy(error, done) {
      this[STATE].codec.close();
      done(error);
    },
    flush(mode, callback) {
      if (typeof mode === 'function') [mode, callback] = [undefined, mode];
      if (this.writableEnded) {
        if (callback) finished(this, () => callback());
        return;
      }
      const mark = Buffer.alloc(0);
      flushes.set(mark, mode ?? constants.Z_FULL_FLUSH);
      this.write(mark, callback);
    },
    params(level, strategy, callback) {
      const state = this[STATE];
      const wanted = checkOptions(kind, { level, strategy });
      if (wanted.level === state.options.level && wanted.strategy === state.options.strategy) {
        require('process').nextTick(callback);
        return;
      }
      // The change comes before the next write, which may be waiting already.
      const mark = Buffer.alloc(0);
      flushes.set(mark, constants.Z_SYNC_FLUSH);
      retunings.set(mark, wanted);
      if (!this.writableEnded) this.write(mark, () => callback?.());
      else this.flush(callback);
    },
    reset() {
      this[STATE].codec.close();
      this[STATE].codec = newCodec(kind, this[STATE].options);
    },
    close(callback) {
      if (callback) finished(this, callback);
      this.destroy();
    },
  });
  Object.defineProperty(Class.prototype, 'bytesRead', {
    get() {
      return this.bytesWritten;
    },
  });
  return Class;
}

for (const kind of Object.keys(KINDS)) {
  const name = kind[0].toLowerCase() + kind.slice(1);
  addLazily(exports, { [kind]: () => streamClass(kind) });
  exports[`create${kind}`] = function (options) {
    return new exports[kind](options);
  };
  exports[`${name}Sync`] = (data, options) =>
    convert(kind, toBytes(data, 'buffer'), checkOptions(kind, options), options?.info);
  exports[name] = (data, options, callback) => {
    if (typeof options === 'function') [options, callback] = [undefined, options];
    const job = [kind, toBytes(data, 'buffer'), checkOptions(kind, options), options?.info];
    require('internal/later').callBack(callback, () => convert(...job));
  };
}

for (const [name, number] of Object.entries(codes)) codes[number] = name;
for (const [name, value] of Object.entries(constants)) Object.defineProperty(exports, name, { value });
Object.assign(exports, {
  codes,
  constants,
  crc32: (data, before = 0) => crc32(toBytes(data, 'data'), expectInteger(before, 'value', 0, 2 ** 32 - 1)),
});
addRefusals(
  exports,
  'zlib',
  `BrotliCompress BrotliDecompress brotliCompress brotliCompressSync brotliDecompress
  brotliDecompressSync createBrotliCompress createBrotliDecompress`,
  unsupported,
);
