const { isAscii, isUtf8, transcode } = require('node:buffer');
const { StringDecoder } = require('node:string_decoder');
const { below, bytes, group, join, list, mostly, pick, text } = require('./cases.js');

const encoding = () =>
  pick('utf8', 'UTF-8', 'utf16le', 'latin1', 'ascii', 'hex', 'base64', 'base64url', undefined, 'none');
const some = () => bytes(below(12));
const index = () => mostly(below(14) - 2);
const integer = () => pick('Int8', 'UInt8', 'Int16LE', 'UInt16BE', 'Int32BE', 'Uint32LE', 'IntLE', 'UIntBE', 'IntBE');
const call = (buffer, method, ...args) => [buffer[method](...args), buffer];

group(
  'from text',
  300,
  () => [text(), pick('utf8', 'ucs2', 'latin1', 'ascii', 'none', undefined)],
  (s, e) => [Buffer.from(s, e), Buffer.byteLength(s, e)],
);
group(
  'from digits',
  300,
  () => [join(9, 'a', 'F', '0', 'Zg', '-', '/', ' ', '\n', '!') + join(2, '='), pick('hex', 'base64', 'base64url')],
  (s, e) => [Buffer.from(s, e), Buffer.byteLength(s, e)],
);
group(
  'from others',
  200,
  () => [
    mostly(
      pick(
        [1, 257, -1, '3'],
        some(),
        new Uint16Array([300]),
        new ArrayBuffer(6),
        { length: 2 },
        some().toJSON(),
        Object('s'),
      ),
    ),
    below(8),
    below(8),
  ],
  Buffer.from,
);
group(
  'alloc',
  200,
  () => [pick(0, 1, 5, 2.5, -1, 'x', NaN), pick(undefined, 7, 'ab', 'é', '', bytes(2)), encoding()],
  Buffer.alloc,
);
group('concat', 200, () => [list(3, some), pick(undefined, below(20), -1, 'x')], Buffer.concat);
group('toString', 500, () => [some(), 'toString', encoding(), index(), index()], call);
group(
  'write',
  400,
  () => [some(), 'write', text(), mostly(below(6)), mostly(below(8)), pick('utf8', 'utf16le', 'latin1')],
  call,
);
group(
  'fill',
  300,
  () => [some(), 'fill', pick(1, 300, 'ab', 'é€', '', bytes(3)), mostly(below(6)), mostly(below(12))],
  call,
);
group(
  'copy',
  300,
  () => [some(), some(), index(), index(), index()],
  (from, to, ...range) => [from.copy(to, ...range), to],
);
group(
  'compare',
  300,
  () => [bytes(below(4)), pick('compare', 'equals'), mostly(bytes(below(4))), ...list(4, () => mostly(below(4)))],
  call,
);
group(
  'search',
  500,
  () => [
    Buffer.from(join(9, 'a', 'b', 'é')),
    pick('indexOf', 'lastIndexOf', 'includes'),
    mostly(pick('a', 'ab', 'é', '', 98, Buffer.from('ba'))),
    index(),
  ],
  call,
);
group('slice', 200, () => [some(), pick('slice', 'subarray', 'swap16', 'swap32', 'toJSON'), index(), index()], call);
group(
  'read',
  500,
  () => [
    some(),
    `read${pick(integer(), integer(), 'FloatLE', 'DoubleBE', 'BigInt64LE', 'BigUInt64BE')}`,
    mostly(below(6)),
    mostly(below(8)),
  ],
  call,
);
group(
  'write integers',
  500,
  () => [
    some(),
    `write${integer()}`,
    pick(0, -1, 127, 128, 1.5, -1.5, 65535, -32769, 2 ** 31, 2 ** 40, '7'),
    mostly(below(6)),
    1 + below(6),
  ],
  call,
);
group(
  'write others',
  200,
  () => [
    bytes(10),
    ...pick(
      ['writeFloatBE', 1.1],
      ['writeDoubleLE', -1e300],
      ['writeBigInt64BE', pick(-5n, 2n ** 63n)],
      ['writeBigUInt64LE', pick(-5n, 2n ** 63n)],
    ),
    mostly(below(6)),
  ],
  call,
);
group(
  'validity',
  200,
  () => [mostly(pick(some(), Buffer.from(text())))],
  (b) => [isUtf8(b), isAscii(b)],
);
group(
  'transcode',
  100,
  () => [Buffer.from(join(4, 'a', 'é', '€')), 'utf8', pick('utf16le', 'latin1', 'ascii', 'hex')],
  transcode,
);
group(
  'StringDecoder',
  500,
  () => [encoding(), list(5, () => bytes(below(5)))],
  (e, chunks) => {
    const d = new StringDecoder(e);
    return chunks.map((c) => d.write(c)).join('') + d.end();
  },
);
group(
  'StringDecoder holds a part',
  300,
  () => [pick('utf8', 'utf16le', 'base64'), join(5, 'a', 'é', '€', '😀'), below(9)],
  (e, s, cut) => {
    const [d, all] = [new StringDecoder(e), Buffer.from(s, e === 'base64' ? 'utf8' : e)];
    return [d.write(all.subarray(0, cut)), d.write(all.subarray(cut)), d.end()];
  },
);
group(
  'what a decoder holds',
  200,
  () => [pick('utf8', 'base64', 'hex'), Buffer.from('aé€😀').subarray(0, below(11))],
  (encoding, start) => {
    const decoder = new (require('node:string_decoder').StringDecoder)(encoding);
    decoder.write(start);
    return [decoder.lastNeed, decoder.lastTotal, decoder.lastChar.subarray(0, decoder.lastTotal - decoder.lastNeed)];
  },
);
