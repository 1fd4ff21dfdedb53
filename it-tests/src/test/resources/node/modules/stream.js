const { Duplex, PassThrough, Readable, Transform, Writable } = require('node:stream');
const consumers = require('node:stream/consumers');
const { pipeline } = require('node:stream/promises');
const { below, bytes, group, join, list, mostly, pick } = require('./cases.js');

const words = () => list(5, () => `w${join(4, 'a', 'é', '😀')}`);

group(
  'pipeline',
  200,
  () => [words(), below(9), 1 + below(8)],
  async (chunks, failAt, highWaterMark) => {
    const seen = [];
    const upper = new Transform({
      highWaterMark,
      transform: (chunk, encoding, done) =>
        done(failAt-- === 0 ? new RangeError('no') : null, String(chunk).toUpperCase()),
    });
    const sink = new Writable({ highWaterMark, write: (chunk, encoding, done) => done(void seen.push(String(chunk))) });
    const outcome = await pipeline(Readable.from(chunks), upper, sink).catch((error) => error);
    return [outcome, outcome ? upper.destroyed : seen, sink.writableFinished];
  },
);
group(
  'read',
  200,
  () => [list(4, () => bytes(below(6))), list(5, () => pick(undefined, below(6)))],
  (chunks, sizes) => {
    const source = new Readable({ read() {} });
    for (const chunk of [...chunks, null]) source.push(chunk);
    return sizes.map((size) => source.read(size));
  },
);
group(
  'write',
  200,
  () => [list(4, () => mostly(pick('abc', bytes(2)))), 1 + below(6)],
  (chunks, highWaterMark) => {
    const sink = new Writable({ highWaterMark, write() {} });
    return [chunks.map((chunk) => sink.write(chunk)), sink.writableLength];
  },
);
group(
  'after the end',
  10,
  () => [pick('end', 'destroy')],
  (how) =>
    new Promise((resolve) =>
      new PassThrough()
        .on('error', () => {})
        [how]()
        .write('x', resolve),
    ),
);
group(
  'operators',
  100,
  () => [list(8, () => below(9)), below(4)],
  (numbers, n) =>
    Readable.from(numbers)
      .filter((x) => x % 2)
      .map(async (x) => x * 2)
      .drop(n)
      .toArray(),
);
group(
  'consumers',
  60,
  () => [pick('text', 'buffer', 'json', 'arrayBuffer'), pick(words(), ['[1,', '2]'])],
  (name, chunks) => consumers[name](Readable.from(chunks)),
);
group(
  'web streams',
  60,
  () => [words(), pick('gzip', 'deflate', 'deflate-raw', 'none')],
  async (chunks, format) => {
    const steps = [
      new TextEncoderStream(),
      new CompressionStream(format),
      new DecompressionStream(format),
      new TextDecoderStream(),
      Duplex.toWeb(new PassThrough()),
    ];
    return consumers.text(
      Readable.fromWeb(steps.reduce((source, step) => source.pipeThrough(step), Readable.toWeb(Readable.from(chunks)))),
    );
  },
);
group(
  'Blob',
  60,
  () => [words(), below(6), below(12)],
  async (parts, from, to) => {
    const blob = new Blob(parts, { type: 'A/b' });
    return [blob.size, blob.type, await consumers.buffer(blob.slice(from, to).stream())];
  },
);
