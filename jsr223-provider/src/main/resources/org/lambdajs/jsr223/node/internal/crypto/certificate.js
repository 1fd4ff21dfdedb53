'use strict';
const { isSignerOf } = require('primitives:keys');
const { Buffer } = require('buffer');
const names = require('internal/crypto/certificate_names');
const { input } = require('internal/crypto/data');
const der = require('internal/crypto/der');
const { Hash } = require('internal/crypto/hashes');
const { kindOf, pointOf, publicParts, readers, writers } = require('internal/crypto/key_formats');
const { KeyObject, keyOf, partsOf } = require('internal/crypto/keys');
const { coded, expect, expectObject, invalidType, invalidValue } = require('internal/errors');
const { INSPECT, refuseCloning } = require('internal/properties');

const EXTENSIONS = {
  KEY_ID: '2.5.29.14',
  USAGE: '2.5.29.15',
  OTHER_NAMES: '2.5.29.17',
  CONSTRAINTS: '2.5.29.19',
  ISSUER_KEY_ID: '2.5.29.35',
  PURPOSES: '2.5.29.37',
  ACCESS: '1.3.6.1.5.5.7.1.1',
};
const ACCESS_METHODS = { '1.3.6.1.5.5.7.48.1': 'OCSP', '1.3.6.1.5.5.7.48.2': 'CA Issuers' };
const [BOOLEAN, UTC_TIME, KEY_ID_TAG, ISSUER_TAG, SERIAL_TAG, EXTENSIONS_TAG] = [1, 23, 0x80, 0xa1, 0x82, 0xa3];
const SIGNS_CERTIFICATES = 4;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const SHOWN = `subject subjectAltName issuer infoAccess validFrom validTo fingerprint fingerprint256 fingerprint512
  keyUsage serialNumber`.split(/\s+/);

const upperHex = (bytes) => bytes.toString('hex').toUpperCase();

function showTime({ tag, body }) {
  const text = body.toString('latin1');
  const century = tag !== UTC_TIME ? '' : text < '50' ? '20' : '19';
  const [, year, month, day, hour, minute, second = '00'] = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d(?:\.\d+)?)?Z$/.exec(
    century + text,
  );
  return `${MONTHS[month - 1]} ${day.replace(/^0/, ' ')} ${hour}:${minute}:${second} ${Number(year)} GMT`;
}

function showSerial(bytes) {
  const number = BigInt.asIntN(8 * bytes.length, BigInt(`0x${bytes.toString('hex')}`));
  const digits = (number < 0n ? -number : number).toString(16).toUpperCase();
  return (number < 0n ? '-' : '') + (number !== 0n && digits.length % 2 ? '0' : '') + digits;
}

function read(bytes) {
  const pem = der.fromPem(bytes.toString('latin1')).find(({ label }) => /^(X509 |TRUSTED )?CERTIFICATE$/.test(label));
  const [whole] = der.elements(pem?.bytes ?? bytes, 1);
  const [signed, , signature] = der.members(whole);
  der.bodyOf(signature, der.BITS);
  const fields = der.members(signed).filter(({ tag }) => tag !== der.FIRST_OPTION);
  const [serial, , issuer, validity, subject, key, ...optional] = fields;
  const listed = optional.find(({ tag }) => tag === EXTENSIONS_TAG);
  const extensions = (listed ? der.readSequence(listed.body) : []).map(der.members);
  return {
    raw: whole.whole,
    serial: der.bodyOf(serial, der.INTEGER),
    issuer: names.readName(issuer),
    validity: der.members(validity).map(showTime),
    subject: names.readName(subject),
    key: key.whole,
    extensions: new Map(extensions.map((parts) => [names.dotted(parts[0].body), parts.at(-1).body])),
  };
}

function matchingOptions(options = {}) {
  const { subject = 'default' } = expectObject(options, 'options');
  if (!['default', 'always', 'never'].includes(expect(subject, 'string', 'options.subject')))
    throw invalidValue('options.subject', 'default, always or never', subject);
  const flags = { wildcards: true, partialWildcards: true, multiLabelWildcards: false, singleLabelSubdomains: false };
  for (const name of Object.keys(flags))
    if (options[name] !== undefined) flags[name] = expect(options[name], 'boolean', `options.${name}`);
  return { subject, ...flags };
}

function expectName(text, name) {
  if (expect(text, 'string', name).includes('\0')) throw invalidValue(name, 'free of NUL characters', text);
}

function partsOfKey(key, type) {
  if (!(key instanceof KeyObject)) throw invalidType('pkey', 'a KeyObject', key);
  if (key.type !== type) throw invalidValue('pkey', `a ${type} key`, key);
  return partsOf(key);
}

/** A name that occurs more than once has a list of values. */
function gathered(pairs, isAlwaysList) {
  const groups = Object.groupBy(pairs, ([name]) => name);
  for (const [name, group] of Object.entries(groups))
    groups[name] = group.length > 1 || isAlwaysList ? group.map(([, value]) => value) : group[0][1];
  return groups;
}

function legacyKeyFields(parts) {
  if (parts.kty === 'EC') {
    const { crv, name } = parts.curve;
    return { bits: Number(crv.slice(2)), pubkey: pointOf(parts), asn1Curve: name, nistCurve: crv };
  }
  if (parts.kty !== 'RSA') return {};
  const { modulusLength, publicExponent } = keyOf(parts).asymmetricKeyDetails;
  const exponent = `0x${publicExponent.toString(16)}`;
  return { modulus: upperHex(parts.n).replace(/^0/, ''), bits: modulusLength, exponent, pubkey: writers.spki(parts) };
}

class X509Certificate {
  #fields;
  #publicKey;

  constructor(buffer) {
    if (typeof buffer !== 'string' && !ArrayBuffer.isView(buffer))
      throw invalidType('buffer', 'a string or a view of bytes', buffer);
    try {
      this.#fields = read(input(buffer, 'buffer'));
    } catch {
      throw coded(Error, 'ERR_OSSL_PEM_NO_START_LINE', 'The data is no certificate in PEM or DER');
    }
  }

  #extension(oid) {
    const bytes = this.#fields.extensions.get(oid);
    return bytes && der.elements(bytes)[0];
  }

  #list(oid) {
    const extension = this.#extension(oid);
    return extension && der.members(extension);
  }

  #otherNames(kind) {
    return (this.#list(EXTENSIONS.OTHER_NAMES) ?? []).filter(({ tag }) => tag === kind).map(({ body }) => body);
  }

  #fingerprint(hash) {
    return upperHex(new Hash(hash).update(this.#fields.raw).digest()).replace(/..(?!$)/g, '$&:');
  }

  get #maySignCertificates() {
    const usage = this.#extension(EXTENSIONS.USAGE);
    return !usage || (usage.body[1] & SIGNS_CERTIFICATES) !== 0;
  }

  get #accessPoints() {
    return this.#list(EXTENSIONS.ACCESS)?.map((entry) => {
      const [method, place] = der.members(entry);
      const oid = names.dotted(method.body);
      return `${ACCESS_METHODS[oid] ?? oid} - ${names.showGeneralName(place)}`;
    });
  }

  get subject() {
    return names.showName(this.#fields.subject);
  }
  get issuer() {
    return names.showName(this.#fields.issuer);
  }
  get subjectAltName() {
    return this.#list(EXTENSIONS.OTHER_NAMES)?.map(names.showGeneralName).join(', ');
  }
  get infoAccess() {
    return this.#accessPoints?.join('\n');
  }
  /** Only a certificate that came over TLS has one. */
  get issuerCertificate() {
    return undefined;
  }
  get validFrom() {
    return this.#fields.validity[0];
  }
  get validTo() {
    return this.#fields.validity[1];
  }
  get fingerprint() {
    return this.#fingerprint('sha1');
  }
  get fingerprint256() {
    return this.#fingerprint('sha256');
  }
  get fingerprint512() {
    return this.#fingerprint('sha512');
  }
  get keyUsage() {
    return this.#list(EXTENSIONS.PURPOSES)?.map(({ body }) => names.dotted(body));
  }
  get serialNumber() {
    return showSerial(this.#fields.serial);
  }
  get raw() {
    return Buffer.from(this.#fields.raw);
  }
  get publicKey() {
    return (this.#publicKey ??= keyOf(readers.spki(this.#fields.key)));
  }
  get ca() {
    const [flag] = this.#list(EXTENSIONS.CONSTRAINTS) ?? [];
    return flag?.tag === BOOLEAN && flag.body[0] !== 0 && this.#maySignCertificates;
  }

  /** The other names of a kind, and those of the subject that the options let count. */
  #candidates(kind, attribute, { subject }) {
    const listed = this.#otherNames(kind).map((bytes) => bytes.toString('latin1'));
    if (subject === 'never' || (subject === 'default' && listed.length > 0)) return listed;
    return listed.concat(this.#fields.subject.flat().flatMap(([name, value]) => (name === attribute ? [value] : [])));
  }

  checkHost(name, given) {
    expectName(name, 'name');
    const options = matchingOptions(given);
    return this.#candidates(names.KINDS.DNS, 'CN', options).find((own) => own && names.matchesHost(own, name, options));
  }

  checkEmail(email, options) {
    expectName(email, 'email');
    const candidates = this.#candidates(names.KINDS.EMAIL, 'emailAddress', matchingOptions(options));
    return candidates.some((own) => own && names.matchesEmail(own, email)) ? email : undefined;
  }

  checkIP(ip, options) {
    const address = names.addressBytes(expect(ip, 'string', 'ip'));
    matchingOptions(options);
    if (!address) throw invalidValue('ip', 'an IP address', ip);
    return this.#otherNames(names.KINDS.IP).some((own) => own.equals(address)) ? ip : undefined;
  }

  /** Compares names and identifiers. It is `verify` that checks the signature. */
  checkIssued(issuer) {
    if (!(issuer instanceof X509Certificate)) throw invalidType('otherCert', 'an X509Certificate', issuer);
    const isSame = (first, second) => names.comparable(first) === names.comparable(second);
    const fits = ({ tag, body }) => {
      if (tag === KEY_ID_TAG) return issuer.#extension(EXTENSIONS.KEY_ID)?.body.equals(body) ?? true;
      if (tag === SERIAL_TAG) return issuer.#fields.serial.equals(body);
      const named = tag === ISSUER_TAG && der.elements(body).find((name) => name.tag === names.KINDS.DIRECTORY);
      return !named || isSame(names.readName(der.elements(named.body)[0]), issuer.#fields.issuer);
    };
    return (
      isSame(this.#fields.issuer, issuer.#fields.subject) &&
      (this.#list(EXTENSIONS.ISSUER_KEY_ID) ?? []).every(fits) &&
      issuer.#maySignCertificates
    );
  }

  checkPrivateKey(key) {
    return keyOf(publicParts(partsOfKey(key, 'private'))).equals(this.publicKey);
  }

  verify(key) {
    const parts = partsOfKey(key, 'public');
    return isSignerOf(kindOf(parts), writers.spki(parts), this.#fields.raw);
  }

  toString() {
    return der.toPem('CERTIFICATE', this.#fields.raw);
  }
  toJSON() {
    return this.toString();
  }

  toLegacyObject() {
    const places = this.#accessPoints?.map((point) => {
      const [, method, place] = /^([^:]*):(.*)$/s.exec(point);
      return [method, place.startsWith('"') ? JSON.parse(place) : place];
    });
    const fields = {
      subject: gathered(this.#fields.subject.flat()),
      issuer: gathered(this.#fields.issuer.flat()),
      subjectaltname: this.subjectAltName,
      infoAccess: places && gathered(places, true),
      ca: this.ca,
      ...legacyKeyFields(partsOf(this.publicKey)),
      valid_from: this.validFrom,
      valid_to: this.validTo,
      fingerprint: this.fingerprint,
      fingerprint256: this.fingerprint256,
      fingerprint512: this.fingerprint512,
      ext_key_usage: this.keyUsage,
      serialNumber: this.serialNumber,
      raw: this.raw,
    };
    return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
  }

  [INSPECT](depth, options, inspect) {
    return `X509Certificate ${inspect(Object.fromEntries(SHOWN.map((name) => [name, this[name]])), options)}`;
  }
}
refuseCloning(X509Certificate);

module.exports = { X509Certificate };
