// Data formats, cryptography and binary files.
const record = { name: 'Zoë', tags: ['a', 'b'], size: { w: 1.5, h: 2 } };
const xml = '<?xml version="1.0"?><r a="1"><i>x &amp; y</i><i><![CDATA[<z>]]></i></r>';
const csv = 'id,name\n1,"a, ""b"""\n2,é\n';
const prose = 'to be or not to be, '.repeat(40);
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const digest = async (bytes) => hex(await crypto.subtle.digest('SHA-256', bytes));

export default {
  'js-yaml': (_, m) => [m.dump(record), m.load('a: &x [1, 2]\nb: *x\nc: |\n  text\n')],
  yaml: (_, m) => [m.stringify(record), m.parse('a: !!binary aGk=\nb: 0x10')],
  json5: (m) => [m.parse("{a: 0x10, /* c */ b: 'x',}"), m.stringify(record)],
  papaparse: (m) => [
    m.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true }).data,
    m.unparse([record]),
  ],
  'csv-parse': (_, m) => m.parse(csv, { columns: true }).toArray(),
  'csv-stringify': (_, m) =>
    new Promise((resolve) => m.stringify([record], { header: true }, (error, text) => resolve(text))),
  'fast-xml-parser': (_, m) => [
    new m.XMLParser({ ignoreAttributes: false }).parse(xml),
    new m.XMLBuilder().build(record),
  ],
  xml2js: async (m) => [await m.parseStringPromise(xml), new m.Builder().buildObject(record)],
  sax: (sax) => {
    const seen = [];
    sax
      .createStream(true)
      .on('opentag', (tag) => seen.push(tag))
      .on('text', (t) => seen.push(t))
      .end(Buffer.from(xml));
    return seen;
  },
  '@xmldom/xmldom': (_, m) =>
    new m.XMLSerializer().serializeToString(new m.DOMParser().parseFromString(xml, 'text/xml').documentElement),
  ini: (m) => [m.stringify(record), m.parse('[a.b]\nc = 1 ; d\ne[] = x')],
  'smol-toml': (_, m) => [m.stringify(record), m.parse('[[a]]\nb = 1979-05-27T07:32:00Z')],
  qs: (qs) => [qs.stringify(record), qs.parse('a[b][]=1&a[b][]=%C3%A9')],
  'query-string': (m) => [
    m.parseUrl('http://x/?a=1&a=2&b', { parseNumbers: true }),
    m.stringify({ t: record.tags }, { arrayFormat: 'comma' }),
  ],
  cookie: (_, m) => [
    (m.parseCookie ?? m.parse)('a=1; b=%C3%A9'),
    m.stringifySetCookie({ name: 's', value: 'x y', maxAge: 60, httpOnly: true }),
  ],
  'mime-types': (m) => [m.lookup('a/b.svg'), m.contentType('json'), m.extension('audio/mpeg')],
  'content-type': (_, m) => {
    const type = m.parse('text/html; charset="UTF-8"');
    return [type, m.format(type)];
  },
  dotenv: (m) => m.parse(Buffer.from('A=1\n# c\nB="x\\ny"')),
  jsonwebtoken: async (jwt) => {
    const { privateKey, publicKey } = (await import('node:crypto')).generateKeyPairSync('ec', { namedCurve: 'P-256' });
    const token = jwt.sign({ sub: 'a', iat: 1 }, 'secret');
    return [
      token,
      jwt.verify(token, 'secret'),
      jwt.verify(jwt.sign({ iat: 2 }, privateKey, { algorithm: 'ES256' }), publicKey),
    ];
  },
  jose: async (_, m) => {
    const [signing, sealing] = [await m.generateKeyPair('PS256'), await m.generateKeyPair('ECDH-ES+A128KW')];
    const token = await new m.SignJWT({ a: 1 }).setProtectedHeader({ alg: 'PS256' }).sign(signing.privateKey);
    const sealed = await new m.EncryptJWT({ b: 2 })
      .setProtectedHeader({ alg: 'ECDH-ES+A128KW', enc: 'A256GCM' })
      .encrypt(sealing.publicKey);
    return [await m.jwtVerify(token, signing.publicKey), (await m.jwtDecrypt(sealed, sealing.privateKey)).payload];
  },
  bcryptjs: async (m) => [
    m.hashSync('pw', '$2b$04$abcdefghijklmnopqrstuu'),
    await m.compare('pw', await m.hash('pw', 4)),
  ],
  'crypto-js': (m) => [
    m.HmacSHA256('a', 'k').toString(),
    m.AES.decrypt(m.AES.encrypt('é', 'pw').toString(), 'pw').toString(m.enc.Utf8),
  ],
  uuid: (_, m) => [m.v5('example.com', m.v5.DNS), m.v3('x', m.v3.URL), m.version(m.v4()), m.version(m.v7())],
  nanoid: (_, m) => [/^[\w-]{21}$/.test(m.nanoid()), m.customAlphabet('a', 5)()],
  tweetnacl: (m) => [
    hex(m.sign.detached(Buffer.from('m'), m.sign.keyPair.fromSeed(new Uint8Array(32)).secretKey)),
    m.randomBytes(8).length,
  ],
  '@noble/hashes': Object.assign((_, m) => hex(m.keccak_256(Buffer.from(prose))), { entry: '@noble/hashes/sha3.js' }),
  'node-forge': (m) => [
    m.md.sha256.create().update('a').digest().toHex(),
    m.util.bytesToHex(m.pkcs5.pbkdf2('pw', 'salt', 10, 16)),
    m.random.getBytesSync(4).length,
  ],
  'js-sha256': (_, m) => [m.sha256('é'), m.sha256.hmac('k', 'm')],
  md5: (md5) => [md5('é'), md5(Buffer.from(prose))],
  ulid: (_, m) => m.decodeTime(m.ulid(1469918176385)),
  otplib: (_, m) => m.generate({ secret: 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', epoch: 59 }),
  'cookie-signature': (m) => [m.sign('hello', 'k'), m.unsign(m.sign('hello', 'k'), 'k'), m.unsign('hello.x', 'k')],
  pako: (_, m) => [hex(m.deflate(prose)), m.ungzip(m.gzip(prose)).length],
  fflate: (_, m) => m.strFromU8(m.unzipSync(m.zipSync({ 'a.txt': m.strToU8(prose) }))['a.txt']),
  jszip: async (Zip) =>
    (
      await Zip.loadAsync(
        await new Zip().file('a/é.txt', prose).generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' }),
      )
    )
      .file('a/é.txt')
      .async('string'),
  'lz-string': (m) => [m.compressToBase64(prose), m.decompressFromUTF16(m.compressToUTF16('é'))],
  'iconv-lite': (m) => [
    hex(m.encode('日本語', 'Shift_JIS')),
    m.decode(Buffer.from([0xcf, 0xf0, 0xe8]), 'win1251'),
    m.decode(m.encode('é😀', 'utf16'), 'utf16'),
  ],
  'js-base64': (_, m) => [m.encodeURI('é😀?'), m.decode('5bCP6aO85by+')],
  '@msgpack/msgpack': (_, m) => [hex(m.encode(record)), m.decode(m.encode(record))],
  protobufjs: (m) => {
    const T = m
      .parse('syntax = "proto3"; message T { string name = 1; repeated string tags = 2; int64 n = 3; }')
      .root.lookupType('T');
    const bytes = T.encode({ ...record, n: 2 ** 40 }).finish();
    return [hex(bytes), T.decode(bytes)];
  },
  bson: (_, m) => [
    hex(m.serialize(record)),
    m.deserialize(m.serialize({ id: new m.ObjectId('507f1f77bcf86cd799439011') })),
  ],
  'cbor-x': (_, m) => [hex(m.encode(record)), m.decode(m.encode({ prose, n: 2n ** 60n }))],
  xlsx: (m) => {
    const book = m.utils.book_new();
    m.utils.book_append_sheet(
      book,
      m.utils.aoa_to_sheet([
        ['a', 'é'],
        [1, 2.5],
      ]),
      'S',
    );
    return m.utils.sheet_to_json(m.read(m.write(book, { type: 'buffer', bookType: 'xlsx' })).Sheets.S);
  },
  'pdf-lib': async (_, m) => {
    const pdf = await m.PDFDocument.create({ updateMetadata: false });
    pdf.addPage().drawText('Hello');
    return digest(await pdf.save());
  },
  qrcode: async (m) => [await m.toString('hello', { type: 'svg' }), (await m.toDataURL('hello')).slice(0, 60)],
  pngjs: (_, { PNG }) => {
    const image = new PNG({ width: 2, height: 2 });
    image.data.fill(200);
    return hex(PNG.sync.read(PNG.sync.write(image)).data);
  },
};
