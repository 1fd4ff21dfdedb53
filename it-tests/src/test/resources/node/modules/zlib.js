const { Readable } = require('node:stream');
const consumers = require('node:stream/consumers');
const { promisify } = require('node:util');
const zlib = require('node:zlib');
const { below, bytes, group, join, list, mostly, pick } = require('./cases.js');

// Two builds of zlib may compress differently, but not when they only store.
const PAIRS = [
  ['deflate', 'inflate'],
  ['deflateRaw', 'inflateRaw'],
  ['gzip', 'gunzip'],
  ['gzip', 'unzip'],
  ['deflate', 'unzip'],
];
const stored = (name, data) => zlib[`${name}Sync`](data, { level: 0 });
const prose = () => join(30, 'to be ', 'or not ', 'é', '\0');
const create = (name, options) => zlib[`create${name[0].toUpperCase()}${name.slice(1)}`](options);
const options = () => ({
  [pick('level', 'strategy', 'memLevel', 'chunkSize', 'maxOutputLength')]: pick(0, 1, 2, 9, 10, 99, -2, 'x'),
});

group('stored', 100, () => [pick('deflate', 'deflateRaw', 'gzip'), mostly(prose())], stored);
group(
  'there and back',
  200,
  () => [...pick(...PAIRS), prose(), pick(1, 1, 900), options()],
  (pack, unpack, data, times, given) =>
    zlib.crc32(
      zlib[`${unpack}Sync`](zlib[`${pack}Sync`](data.repeat(times), given.maxOutputLength ? {} : given), given),
    ),
);
group(
  'callbacks',
  50,
  () => [...pick(...PAIRS), prose()],
  async (pack, unpack, data) => promisify(zlib[unpack])(await promisify(zlib[pack])(data)),
);
group(
  'damaged',
  400,
  () => [...pick(...PAIRS), bytes(6), below(32), pick('cut', 'flip', 'append', 'twice')],
  (pack, unpack, data, at, harm) => {
    const good = stored(pack, data);
    const bad = {
      cut: good.subarray(0, at),
      flip: good.map((byte, i) => (i === at ? byte ^ 0x81 : byte)),
      append: Buffer.concat([good, Buffer.alloc(at, at % 2)]),
      twice: Buffer.concat([good, good]),
    }[harm];
    return zlib[`${unpack}Sync`](bad);
  },
);
group(
  'dictionaries',
  40,
  () => [...pick(...PAIRS.slice(0, 2)), pick('or not to be ', undefined)],
  (pack, unpack, dictionary) =>
    zlib[`${unpack}Sync`](zlib[`${pack}Sync`]('or not to be or not', { dictionary: Buffer.from('or not to be ') }), {
      dictionary: dictionary && Buffer.from(dictionary),
    }),
);
group(
  'streams',
  60,
  () => [...pick(...PAIRS), list(4, prose), pick(1, 1, 2000)],
  async (pack, unpack, chunks, times) =>
    zlib.crc32(
      await consumers.buffer(
        Readable.from(chunks.map((chunk) => chunk.repeat(times)))
          .pipe(create(pack))
          .pipe(create(unpack)),
      ),
    ),
);
group(
  'a byte at a time',
  60,
  () => [...pick(...PAIRS), bytes(5), pick(99, 99, below(9))],
  (pack, unpack, data, end) =>
    consumers.buffer(
      Readable.from([...stored(pack, data).subarray(0, end + 1)].map((byte) => Buffer.of(byte))).pipe(create(unpack)),
    ),
);
group(
  'flush',
  30,
  () => [...pick(...PAIRS), prose()],
  (pack, unpack, data) =>
    new Promise((resolve) => {
      const stream = create(pack);
      stream.write(data);
      stream.flush(() => resolve(zlib[`${unpack}Sync`](stream.read(), { finishFlush: zlib.constants.Z_SYNC_FLUSH })));
    }),
);
group('crc32', 100, () => [mostly(bytes(below(9))), mostly(below(2 ** 32))], zlib.crc32);

const repetitive = (size) => Buffer.alloc(size, bytes(1 + below(1500)));
// Node 20 leaves a Gzip as it is.
group(
  'params',
  60,
  () => [pick('DeflateRaw', 'Deflate'), pick(0, 9), mostly(pick(0, 9)), mostly(pick(0, 1)), pick(true, false)],
  async (kind, first, level, strategy, hasBegun) => {
    const plain = Buffer.alloc(20000, 'abc');
    const stream = zlib[`create${kind}`]({ level: first });
    const packing = require('node:stream/consumers').buffer(stream);
    if (hasBegun) stream.write(plain);
    // Node hands NaN and undefined on to zlib unchecked.
    await new Promise((resolve) =>
      stream.params(Number.isNaN(level) || level === undefined ? 9 : level, strategy || 0, resolve),
    );
    stream.end(plain);
    const packed = await packing;
    return [Math.round(packed.length / plain.length), zlib.crc32(zlib[`${kind.replace('De', 'in')}Sync`](packed))];
  },
);
group(
  'a small window',
  60,
  () => [9 + below(7), below(70000), pick(undefined, 'dictionary')],
  (windowBits, size, word) => {
    const [plain, options] = [repetitive(size), { windowBits, dictionary: word && Buffer.from(word) }];
    const packed = zlib.deflateSync(plain, options);
    return [packed.subarray(0, 2), zlib.inflateSync(packed, options).equals(plain)];
  },
);
