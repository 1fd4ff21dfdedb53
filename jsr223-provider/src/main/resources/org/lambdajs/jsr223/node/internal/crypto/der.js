'use strict';
// As much of ASN.1's distinguished encoding, and of PEM, as keys and certificates need.
const { Buffer } = require('buffer');
const { coded } = require('internal/errors');

const TAGS = {
  INTEGER: 2,
  BITS: 3,
  OCTETS: 4,
  NULL: 5,
  OID: 6,
  SEQUENCE: 0x30,
  FIRST_OPTION: 0xa0,
  SECOND_OPTION: 0xa1,
};

const malformed = (what = 'The key is not in a form that can be read') => coded(Error, 'ERR_OSSL_UNSUPPORTED', what);

/** The elements that stand one after another in the bytes. */
function elements(bytes, most = Infinity) {
  const found = [];
  for (let at = 0; at < bytes.length && found.length < most;) {
    const sizeBytes = bytes[at + 1] >= 0x80 ? bytes[at + 1] - 0x80 : 0;
    const start = at + 2 + sizeBytes;
    if (sizeBytes > 3 || start > bytes.length) throw malformed();
    const end = start + (sizeBytes > 0 ? bytes.readUIntBE(at + 2, sizeBytes) : bytes[at + 1]);
    if (end > bytes.length) throw malformed();
    found.push({ tag: bytes[at], body: bytes.subarray(start, end), whole: bytes.subarray(at, end) });
    at = end;
  }
  return found;
}

function bodyOf(element, tag) {
  if (element?.tag !== tag) throw malformed();
  return element.body;
}

const members = (element) => elements(bodyOf(element, TAGS.SEQUENCE));
const readSequence = (bytes) => members(elements(bytes)[0]);
const readOid = (element) => bodyOf(element, TAGS.OID).toString('hex');

function withoutLeadingZeros(bytes) {
  const first = bytes.findIndex((byte) => byte !== 0);
  return bytes.subarray(first < 0 ? -1 : first);
}

const readInteger = (element) => withoutLeadingZeros(bodyOf(element, TAGS.INTEGER));

function element(tag, ...parts) {
  const body = Buffer.concat(parts);
  const size = withoutLeadingZeros(Buffer.of(body.length >> 16, body.length >> 8, body.length));
  return Buffer.concat([body.length < 0x80 ? Buffer.of(tag) : Buffer.of(tag, 0x80 + size.length), size, body]);
}

function integer(bytes) {
  const digits = withoutLeadingZeros(bytes);
  return element(TAGS.INTEGER, Buffer.alloc(digits[0] >= 0x80 ? 1 : 0), digits);
}

/** `encryption` is the cipher and the IV of a key that is encrypted in the old style. */
function toPem(label, bytes, encryption) {
  const header = encryption ? `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${encryption}\n\n` : '';
  return `-----BEGIN ${label}-----\n${header}${bytes.toString('base64').replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;
}

/** Each block, with its label. */
const fromPem = (text) =>
  Array.from(
    text.matchAll(/-----BEGIN ([A-Z\d ]+)-----([^-]*(?:-(?!----)[^-]*)*)-----END \1-----/g),
    ([, label, body]) => {
      const [header = '', encryption] = /^\s*Proc-Type: *4,ENCRYPTED\s+DEK-Info: *(\S+)/.exec(body) ?? [];
      return { label, encryption, bytes: Buffer.from(body.slice(header.length), 'base64') };
    },
  );

module.exports = {
  ...TAGS,
  bodyOf,
  element,
  elements,
  fromPem,
  integer,
  malformed,
  members,
  readInteger,
  readOid,
  readSequence,
  toPem,
  bits: (bytes) => element(TAGS.BITS, Buffer.of(0), bytes),
  octets: (bytes) => element(TAGS.OCTETS, bytes),
  oid: (hex) => element(TAGS.OID, Buffer.from(hex, 'hex')),
  sequence: (...parts) => element(TAGS.SEQUENCE, ...parts),
};
