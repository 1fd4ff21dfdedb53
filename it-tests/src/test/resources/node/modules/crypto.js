const crypto = require('node:crypto');
const consumers = require('node:stream/consumers');
const { below, bytes, group, list, mostly, pick, text } = require('./cases.js');

const { subtle } = globalThis.crypto;
const hash = () => pick('md5', 'sha1', 'SHA256', 'sha-384', 'sha512', 'sha512-256', 'sha3-256', 'RSA-SHA224');
const webHash = () => pick('SHA-1', 'SHA-256', 'sha-512');
const data = () => pick(text(), bytes(below(40)));

/** Some of OpenSSL's refusals have no code, or one that names its own internals. */
const refused =
  (work) =>
  async (...args) => {
    try {
      return await work(...args);
    } catch {
      return 'refused';
    }
  };

function primeFrom(start) {
  const power = (base, exponent, modulus) =>
    exponent === 0n
      ? 1n
      : (power((base * base) % modulus, exponent >> 1n, modulus) * (exponent & 1n ? base : 1n)) % modulus;
  let candidate = start | 1n;
  while (
    candidate % 65537n === 1n ||
    [3n, 5n, 7n, 11n, 13n].some((small) => candidate % small === 0n) ||
    power(2n, candidate - 1n, candidate) !== 1n
  )
    candidate += 2n;
  return candidate;
}

/** A key of 1,024 bits that follows from the seed. */
function rsaKey() {
  const inverse = (a, modulus) => (a === 1n ? 1n : (1n + modulus * (a - inverse(modulus % a, a))) / a);
  const [p, q] = [0, 1].map(() => primeFrom(BigInt(`0xf${bytes(64).toString('hex').slice(1)}`)));
  const d = inverse(65537n, (p - 1n) * (q - 1n));
  const numbers = { n: p * q, e: 65537n, d, p, q, dp: d % (p - 1n), dq: d % (q - 1n), qi: inverse(q % p, p) };
  const encode = (number) => Buffer.from(number.toString(16).replace(/^(.(..)*)$/, '0$1'), 'hex').toString('base64url');
  return { kty: 'RSA', ...Object.fromEntries(Object.entries(numbers).map(([name, number]) => [name, encode(number)])) };
}

function ecKey() {
  const [crv, name, size] = pick(['P-256', 'prime256v1', 32], ['P-384', 'secp384r1', 48], ['P-521', 'secp521r1', 66]);
  const d = Buffer.concat([Buffer.of(1), bytes(size - 1)]);
  const point = crypto.createECDH(name).setPrivateKey(d).getPublicKey();
  const [x, y] = [1, 1 + size].map((at) => point.toString('base64url', at, at + size));
  return { kty: 'EC', crv, x, y, d: d.toString('base64url') };
}

const edKey = () =>
  crypto
    .createPrivateKey({
      key: Buffer.concat([Buffer.from('302e020100300506032b657004220420', 'hex'), bytes(32)]),
      format: 'der',
      type: 'pkcs8',
    })
    .export({ format: 'jwk' });
const keyOf = (key) => crypto.createPrivateKey({ key, format: 'jwk' });
const RSA = rsaKey();
const anyKey = () => pick(() => RSA, ecKey, edKey)();

group(
  'hashes',
  200,
  () => [hash(), list(3, () => mostly(data())), pick('hex', 'base64url', undefined)],
  (name, parts, encoding) => parts.reduce((h, part) => h.update(part), crypto.createHash(name)).digest(encoding),
);
group(
  'a hash ends',
  10,
  () => [pick('update', 'digest', 'copy')],
  (method) => {
    const h = crypto.createHash('sha1');
    h.digest();
    return h[method]('hex');
  },
);
group(
  'as streams',
  20,
  () => [data()],
  async (input) =>
    Promise.all(
      [
        crypto.createHash('md5'),
        crypto.createHmac('md5', 'k'),
        crypto.createCipheriv('aes-128-cbc', Buffer.alloc(16), Buffer.alloc(16)),
      ].map((s) => consumers.buffer(s.end(input))),
    ),
);
group(
  'HMAC',
  200,
  () => [hash(), mostly(pick(data(), bytes(200))), data()],
  (name, key, input) => crypto.createHmac(name, key).update(input).digest('hex'),
);
group(
  'PBKDF2',
  100,
  () => [data(), data(), mostly(below(9)), mostly(1 + below(70)), pick(hash(), hash(), 'none')],
  crypto.pbkdf2Sync,
);
group(
  'HKDF',
  100,
  () => [hash(), bytes(1 + below(9)), data(), data(), pick(1 + below(99), 1 + below(99), 20000, -1)],
  crypto.hkdfSync,
);
group('timingSafeEqual', 50, () => [mostly(bytes(below(2))), bytes(below(2))], crypto.timingSafeEqual);
group(
  'random values',
  50,
  () => [pick('randomBytes', 'randomInt'), pick(0, 1, 5, -1, 'x')],
  (name, n) => {
    const v = crypto[name](n);
    return v.length ?? v < n;
  },
);
group(
  'AES',
  400,
  () => [
    pick(16, 24, 32),
    pick('cbc', 'ctr', 'gcm', 'ecb', 'cfb', 'ofb'),
    bytes(32),
    pick(bytes(16), Buffer.alloc(16, 255)),
    list(4, () => bytes(pick(below(40), 16))),
    below(5) > 0,
  ],
  (size, mode, key, iv, parts, pads) => {
    const start = (create) =>
      create(
        `aes-${size * 8}-${mode}`,
        key.subarray(0, size),
        mode === 'ecb' ? null : mode === 'gcm' && pads ? iv.subarray(4) : iv,
      ).setAutoPadding(pads);
    const [cipher, decipher] = [start(crypto.createCipheriv), start(crypto.createDecipheriv)];
    if (mode === 'gcm') for (const side of [cipher, decipher]) side.setAAD(key);
    const sealed = [...parts.map((part) => cipher.update(part)), cipher.final()];
    if (mode === 'gcm') decipher.setAuthTag(cipher.getAuthTag());
    return [
      sealed,
      mode === 'gcm' && cipher.getAuthTag(),
      sealed.filter((part) => part.length > 0).map((part) => decipher.update(part)),
      decipher.final(),
    ];
  },
);
group(
  'AES with wrong input',
  200,
  () => [
    pick('aes-128-cbc', 'aes-128-gcm', 'aes-1-x'),
    bytes(pick(16, 16, 16, 5)),
    bytes(pick(16, 16, 16, 0)),
    bytes(pick(0, 7, 16, 32)),
    bytes(pick(16, 3)),
  ],
  (name, key, iv, sealed, tag) => {
    const decipher = crypto.createDecipheriv(name, key, iv);
    if (name.endsWith('gcm')) decipher.setAuthTag(tag);
    return [decipher.update(sealed), decipher.final()];
  },
);
group(
  'key formats',
  80,
  () => [anyKey(), pick(true, false), pick('pkcs1', 'pkcs8', 'sec1', 'spki'), pick('pem', 'der')],
  (jwk, isPublic, type, format) => {
    const create = isPublic ? crypto.createPublicKey : crypto.createPrivateKey;
    const encoded = (isPublic ? create(keyOf(jwk)) : keyOf(jwk)).export({ type, format });
    const key = create({ key: encoded, type, format });
    return [encoded, key.type, key.asymmetricKeyType, key.asymmetricKeyDetails, key.export({ format: 'jwk' })];
  },
);
group(
  'passphrases',
  6,
  () => [anyKey(), pick('pw', 'other')],
  refused((jwk, passphrase) =>
    crypto
      .createPrivateKey({
        key: keyOf(jwk).export({ type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase: 'pw' }),
        passphrase,
      })
      .equals(keyOf(jwk)),
  ),
);
group(
  'signatures',
  60,
  () => [
    anyKey(),
    pick('sha1', 'sha256', 'sha384'),
    bytes(9),
    pick({}, { dsaEncoding: 'ieee-p1363' }, { padding: 6, saltLength: 0 }),
  ],
  (jwk, name, input, options) => {
    const [algorithm, key] = [
      jwk.kty === 'OKP' ? null : name,
      { key: keyOf(jwk), ...(jwk.kty === 'RSA' || !options.padding ? options : {}) },
    ];
    const signature = crypto.sign(algorithm, input, key);
    return [
      jwk.kty !== 'EC' && signature,
      crypto.verify(algorithm, input, key, signature),
      crypto.verify(algorithm, bytes(9), key, signature),
    ];
  },
);
group(
  'RSA encryption',
  20,
  () => [bytes(pick(5, 5, 120)), pick('sha1', 'sha256')],
  refused((input, oaepHash) => {
    const key = { key: keyOf(RSA), oaepHash };
    return [
      crypto.privateDecrypt(key, crypto.publicEncrypt(key, input)),
      crypto.privateEncrypt(key.key, input),
      crypto.publicDecrypt(key.key, crypto.privateEncrypt(key.key, input)),
    ];
  }),
);
group(
  'ECDH',
  10,
  () => [bytes(31), bytes(31), pick('compressed', 'uncompressed')],
  (own, other, format) => {
    const [first, second] = [own, other].map((key) => crypto.createECDH('prime256v1').setPrivateKey(key));
    return first.computeSecret(second.getPublicKey(null, format));
  },
);
group(
  'subtle.digest',
  30,
  () => [pick(webHash(), 'MD5'), bytes(9)],
  (name, input) => subtle.digest(name, input),
);
group(
  'subtle with secret keys',
  150,
  () => [
    pick('AES-GCM', 'AES-CBC', 'AES-CTR', 'HMAC'),
    bytes(pick(16, 32, 5)),
    bytes(16),
    bytes(below(50)),
    webHash(),
    pick(2, 64),
    below(6) > 0,
  ],
  async (name, raw, iv, input, hashName, length, isRight) => {
    const usages = (name === 'HMAC') === isRight ? ['sign', 'verify'] : ['encrypt', 'decrypt'];
    const key = await subtle.importKey('raw', raw, { name, hash: hashName }, true, usages);
    const algorithm = { name, iv, counter: iv, length, additionalData: raw };
    const output = await subtle[usages[0]](algorithm, key, input);
    return [
      output,
      await subtle[usages[1]](algorithm, key, output, input),
      key.algorithm.length,
      Object.entries(await subtle.exportKey('jwk', key)).sort(),
    ];
  },
);
group(
  'subtle derives and wraps',
  30,
  () => [pick('PBKDF2', 'HKDF'), bytes(9), bytes(9), webHash(), pick(128, 256, 100)],
  async (name, raw, salt, hashName, length) => {
    const base = await subtle.importKey('raw', raw, name, false, ['deriveKey']);
    const key = await subtle.deriveKey(
      { name, salt, info: raw, hash: hashName, iterations: 3 },
      base,
      { name: 'AES-KW', length },
      true,
      ['wrapKey'],
    );
    return subtle.wrapKey('raw', key, key, 'AES-KW');
  },
);
group(
  'subtle with key pairs',
  40,
  () => [anyKey(), pick('RSASSA-PKCS1-v1_5', 'RSA-PSS'), bytes(9), pick(true, true, false)],
  async (jwk, rsaName, input, extractable) => {
    const algorithm = {
      name: { RSA: rsaName, EC: 'ECDSA', OKP: 'Ed25519' }[jwk.kty],
      hash: 'SHA-256',
      namedCurve: jwk.crv,
      saltLength: 0,
    };
    const key = await subtle.importKey('jwk', jwk, algorithm, extractable, ['sign']);
    const other = await subtle.importKey(
      'spki',
      crypto.createPublicKey(keyOf(jwk)).export({ type: 'spki', format: 'der' }),
      algorithm,
      true,
      ['verify'],
    );
    const signature = await subtle.sign(algorithm, key, input);
    return [
      jwk.kty !== 'EC' && signature,
      await subtle.verify(algorithm, other, signature, input),
      key.type,
      await subtle.exportKey('pkcs8', key),
    ];
  },
);
group(
  'scrypt',
  150,
  () => [
    mostly(data()),
    data(),
    mostly(below(70)),
    {
      [pick('N', 'cost')]: pick(2, 16, 64, 256, 1, 3, 2 ** 20, -1, '2'),
      [pick('r', 'blockSize')]: pick(undefined, 1, 2, 3, 0) ?? 8,
      [pick('p', 'parallelization')]: mostly(below(4)),
      ...pick({}, {}, {}, { maxmem: mostly(9000) }, { N: 4 }),
    },
    pick(true, false),
  ],
  (password, salt, length, options, isSync) =>
    (isSync ? crypto.scryptSync : require('node:util').promisify(crypto.scrypt))(password, salt, length, options),
);
group('scrypt as usual', 1, () => [data(), data(), 32], crypto.scryptSync);
group(
  'real streams',
  60,
  () => [below(4), data(), pick(undefined, { highWaterMark: 7 }, { encoding: 'latin1' })],
  async (kind, chunk, options) => {
    const { Transform, Writable } = require('node:stream');
    const key = Buffer.alloc(16);
    const made = [
      () => crypto.createHash('md5', options),
      () => crypto.createHmac('md5', key, options),
      () => crypto.createCipheriv('aes-128-cbc', key, key, options),
      () => crypto.createSign('sha256', options),
    ][kind]();
    const facts = [made instanceof Transform, made instanceof Writable, made.writableHighWaterMark, made.destroyed];
    await new Promise((resolve) => made.end(chunk, resolve));
    if (kind === 3) return [facts, made.sign(keyOf(RSA))];
    const chunks = await made.toArray();
    return [facts, chunks.map((part) => part.toString('latin1')).join(''), made.digest?.('hex')];
  },
);
group(
  'a copy of a hash',
  30,
  () => [hash(), data(), data(), pick(undefined, { outputLength: mostly(32) })],
  (name, first, second, options) => {
    const original = crypto.createHash(name).update(first);
    return [original.copy(options).update(second).digest(), original.digest()];
  },
);
group(
  'keys encrypted in the old style',
  20,
  () => [ecKey(), pick(128, 192, 256), text().toWellFormed() + 'x', bytes(16)],
  (jwk, bits, passphrase, iv) => {
    const [key, cipher] = [keyOf(jwk), `aes-${bits}-cbc`];
    const written = key.export({ format: 'pem', type: 'sec1', cipher, passphrase });
    // Made here step by step, so that Node must accept the very text that the engine does.
    const link = (before) =>
      crypto.createHash('md5').update(before).update(passphrase).update(iv.subarray(0, 8)).digest();
    const aes = crypto.createCipheriv(cipher, Buffer.concat([link(''), link(link(''))], bits / 8), iv);
    const body = Buffer.concat([aes.update(key.export({ format: 'der', type: 'sec1' })), aes.final()]);
    const made = written.replace(
      /,\w{32}\n[^-]*/,
      `,${iv.toString('hex')}\n\n${body.toString('base64').replace(/.{1,64}/g, '$&\n')}`,
    );
    return [made, ...[written, made].map((pem) => crypto.createPrivateKey({ key: pem, passphrase }).equals(key))];
  },
);
