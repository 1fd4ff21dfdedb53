'use strict';
const { Buffer } = require('buffer');
const { bytesOf } = require('internal/buffer/encodings');
const { invalidType, missingArguments } = require('internal/errors');
const { INSPECT, addTags, refuseCloning } = require('internal/properties');
const { isAnyArrayBuffer } = require('util/types');

class Blob {
  #bytes;
  #type;

  static {
    exports.contentsOf = (blob) => #bytes in blob && [blob.#bytes, blob.#type, blob.name, blob.lastModified];
  }

  constructor(parts = [], options) {
    if (typeof parts !== 'object' || !parts?.[Symbol.iterator]) throw invalidType('sources', 'a list', parts);
    this.#bytes = Buffer.concat(
      Array.from(parts, (part) => {
        if (part instanceof Blob) return part.#bytes;
        return ArrayBuffer.isView(part) || isAnyArrayBuffer(part) ? bytesOf(part) : Buffer.from(`${part}`);
      }),
    );
    const type = `${options?.type ?? ''}`;
    this.#type = /[^ -~]/.test(type) ? '' : type.toLowerCase();
  }

  get size() {
    return this.#bytes.length;
  }
  get type() {
    return this.#type;
  }
  slice(start, end, type) {
    return new Blob([this.#bytes.subarray(start, end)], { type });
  }
  async bytes() {
    return new Uint8Array(this.#bytes);
  }
  async arrayBuffer() {
    return new Uint8Array(this.#bytes).buffer;
  }
  async text() {
    return new TextDecoder().decode(this.#bytes);
  }
  [INSPECT]() {
    return `${this.constructor.name} { size: ${this.size}, type: '${this.type}' }`;
  }

  stream() {
    const { ReadableStream } = require('stream/web');
    const start = (controller) => {
      if (this.size > 0) controller.enqueue(new Uint8Array(this.#bytes));
      controller.close();
    };
    return new ReadableStream({ type: 'bytes', start });
  }
}

class File extends Blob {
  #name;
  #lastModified;

  constructor(parts, name, options) {
    if (arguments.length < 2) throw missingArguments('the parts and a name');
    super(parts, options);
    this.#name = `${name}`;
    this.#lastModified = Number(options?.lastModified ?? Date.now()) || 0;
  }

  get name() {
    return this.#name;
  }
  get lastModified() {
    return this.#lastModified;
  }
}

addTags(Blob, File);
refuseCloning(Blob);
Object.assign(exports, { Blob, File });
