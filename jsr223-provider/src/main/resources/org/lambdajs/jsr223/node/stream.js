'use strict';
// The package readable-stream, with the parts of Node's module that it leaves out.
const Stream = require('packages/readable_stream/lib/stream');

const { Duplex, Readable, Writable, finished } = Stream;

Readable.fromWeb = (source, options) => {
  const reader = source.getReader();
  return new Readable({
    ...options,
    read() {
      reader.read().then(
        ({ done, value }) => this.push(done ? null : value),
        (error) => this.destroy(error),
      );
    },
    destroy(error, done) {
      reader.cancel(error).then(
        () => done(error),
        () => done(error),
      );
    },
  });
};

Readable.toWeb = (source, options) => {
  const { ReadableStream } = require('stream/web');
  const chunks = source[Symbol.asyncIterator]();
  async function pull(controller) {
    const { done, value } = await chunks.next();
    if (done) controller.close();
    else controller.enqueue(value instanceof Uint8Array && !source.readableObjectMode ? new Uint8Array(value) : value);
  }
  return new ReadableStream(
    { pull, cancel: (reason) => void source.on('error', () => {}).destroy(reason) },
    options?.strategy,
  );
};

Writable.fromWeb = (sink, options) => {
  const writer = sink.getWriter();
  return new Writable({
    ...options,
    write(chunk, encoding, done) {
      writer.write(chunk).then(() => done(), done);
    },
    final(done) {
      writer.close().then(() => done(), done);
    },
    destroy(error, done) {
      (this.writableFinished ? Promise.resolve() : writer.abort(error)).then(
        () => done(error),
        () => done(error),
      );
    },
  });
};

Writable.toWeb = (sink) => {
  const { WritableStream } = require('stream/web');
  const settled = (start) => new Promise((resolve, reject) => start((error) => (error ? reject(error) : resolve())));
  return new WritableStream({
    start: (controller) => void finished(sink, { readable: false }, (error) => error && controller.error(error)),
    write: (chunk) => settled((done) => sink.write(chunk, done)),
    close: () => settled((done) => sink.end(done)),
    abort: (reason) => void sink.destroy(reason),
  });
};

Duplex.fromWeb = ({ readable, writable }, options) =>
  Duplex.from({ readable: Readable.fromWeb(readable, options), writable: Writable.fromWeb(writable, options) });
Duplex.toWeb = (duplex) => ({ readable: Readable.toWeb(duplex), writable: Writable.toWeb(duplex) });

Stream.duplexPair = (options) => {
  const waiting = [];
  const sides = [0, 1].map(
    (own) =>
      new Duplex({
        ...options,
        read() {
          const resume = waiting[1 - own];
          waiting[1 - own] = undefined;
          resume?.();
        },
        write(chunk, encoding, done) {
          if (sides[1 - own].push(chunk)) done();
          else waiting[own] = done;
        },
        final(done) {
          sides[1 - own].once('end', done).push(null);
        },
      }),
  );
  return sides;
};

module.exports = Stream;
require('internal/stream_loading').announceStream(Stream);
