const crypto = require('node:crypto');
const { readFileSync } = require('node:fs');
const { inspect } = require('node:util');
const { below, bytes, group, join, mostly, pick } = require('./cases.js');

// A root, two that it signed, and one of the first version that signed itself.
const PEMS = readFileSync(require.resolve('./certificates.pem'), 'latin1').split(/(?=-----BEGIN)/);
const certificate = (index) => new crypto.X509Certificate(PEMS[index]);
const any = () => below(PEMS.length);

const FIELDS = `subject issuer subjectAltName infoAccess issuerCertificate validFrom validTo fingerprint fingerprint256
  fingerprint512 keyUsage serialNumber ca raw`.split(/\s+/);
const options = () =>
  Object.fromEntries(
    [
      ['subject', pick('default', 'always', 'never')],
      ...['wildcards', 'partialWildcards', 'multiLabelWildcards', 'singleLabelSubdomains'].map((name) => [
        name,
        pick(true, false),
      ]),
    ].filter(() => below(3) === 0),
  );

group(
  'fields',
  200,
  () => [any(), pick(...FIELDS)],
  (index, name) => certificate(index)[name],
);
group(
  'forms',
  16,
  () => [any()],
  (index) => {
    const copy = new crypto.X509Certificate(certificate(index).raw);
    return [
      String(copy),
      JSON.stringify(copy),
      inspect(copy),
      copy.toLegacyObject(),
      copy.publicKey.export({ format: 'jwk' }),
    ];
  },
);
group(
  'no certificate',
  30,
  () => [mostly(pick('', 'text', bytes(below(30))))],
  (data) => new crypto.X509Certificate(data),
);
group(
  'checkHost',
  600,
  () => [
    pick(1, 1, any()),
    mostly(
      join(2, 'a.', 'www.', 'W.', '.', '*.', 'a_b.', 'xn--w.') +
        pick('shop.', 'part.', 'plain.', 'COMMON.', '') +
        'example.test',
    ),
    mostly(options()),
  ],
  (index, ...args) => certificate(index).checkHost(...args),
);
group(
  'checkEmail',
  100,
  () => [pick(1, any()), mostly(`${pick('Ada', 'ada', 'own')}@${pick('example', 'EXAMPLE', 'other')}.test`), options()],
  (index, ...args) => certificate(index).checkEmail(...args),
);
group(
  'checkIP',
  60,
  () => [
    pick(1, any()),
    mostly(pick('192.0.2.1', '192.0.2.2', '192.0.2.256', '2001:DB8::1', '2001:db8:0:0:0:0:0:1', '::', '1::2::3')),
  ],
  (index, address) => certificate(index).checkIP(address),
);
group(
  'issuers',
  50,
  () => [any(), any()],
  (own, other) => [
    certificate(own).checkIssued(certificate(other)),
    certificate(own).verify(certificate(other).publicKey),
  ],
);
group(
  'wrong keys',
  30,
  () => [any(), pick('verify', 'checkPrivateKey', 'checkIssued'), pick('publicKey', 'privateKey', 'none')],
  (index, method, side) => certificate(index)[method](crypto.generateKeyPairSync('ed25519')[side] ?? {}),
);
