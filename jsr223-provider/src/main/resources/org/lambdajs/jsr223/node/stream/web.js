'use strict';
// The package web-streams-polyfill, with the transforms that other standards add.
const { addTags } = require('internal/properties');
const { invalidValue } = require('internal/errors');

Object.assign(exports, require('packages/web_streams_polyfill/ponyfill.es2018'));
const { TransformStream } = exports;

class Pair {
  #pair;

  constructor(pair) {
    this.#pair = pair;
  }

  get readable() {
    return this.#pair.readable;
  }
  get writable() {
    return this.#pair.writable;
  }
}

/** `convert` gets no chunk at the end, and what it gives is passed on unless that is empty. */
function converting(convert) {
  const pass = (output, controller) => {
    if (output.length > 0) controller.enqueue(output);
  };
  return new TransformStream({
    transform: (chunk, controller) => pass(convert(chunk, false), controller),
    flush: (controller) => pass(convert(undefined, true), controller),
  });
}

class TextEncoderStream extends Pair {
  constructor() {
    let held = '';
    super(
      converting((chunk, isLast) => {
        const text = isLast ? held : held + chunk;
        held = !isLast && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
        return new TextEncoder().encode(text.slice(0, text.length - held.length));
      }),
    );
  }

  get encoding() {
    return 'utf-8';
  }
}

class TextDecoderStream extends Pair {
  #decoder;

  constructor(encoding, options) {
    const decoder = new TextDecoder(encoding, options);
    super(converting((chunk, isLast) => decoder.decode(chunk, { stream: !isLast })));
    this.#decoder = decoder;
  }

  get encoding() {
    return this.#decoder.encoding;
  }
  get fatal() {
    return this.#decoder.fatal;
  }
  get ignoreBOM() {
    return this.#decoder.ignoreBOM;
  }
}

function zlibPair(format, classNames) {
  const place = ['deflate', 'deflate-raw', 'gzip'].indexOf(format);
  if (place < 0) throw invalidValue('format', 'deflate, deflate-raw or gzip', format);
  return require('stream').Duplex.toWeb(new (require('zlib')[classNames[place]])());
}

class CompressionStream extends Pair {
  constructor(format) {
    super(zlibPair(format, ['Deflate', 'DeflateRaw', 'Gzip']));
  }
}

class DecompressionStream extends Pair {
  constructor(format) {
    super(zlibPair(format, ['Inflate', 'InflateRaw', 'Gunzip']));
  }
}

addTags(TextEncoderStream, TextDecoderStream, CompressionStream, DecompressionStream);
Object.assign(exports, { TextEncoderStream, TextDecoderStream, CompressionStream, DecompressionStream });
