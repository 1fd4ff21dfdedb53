'use strict';
// Private keys that are encrypted with AES-CBC, as OpenSSL writes them in PKCS #8 and in the old style of PEM.
const { Buffer } = require('buffer');
const { Cipheriv, Decipheriv, getCipherInfo } = require('internal/crypto/aes');
const { input } = require('internal/crypto/data');
const der = require('internal/crypto/der');
const { Hash, pbkdf2 } = require('internal/crypto/hashes');
const { randomBytes } = require('internal/crypto/random');
const { coded, unsupported } = require('internal/errors');

const PBES2 = '2a864886f70d01050d';
const PBKDF2 = '2a864886f70d01050c';
const CIPHERS = {
  'aes-128-cbc': '608648016503040102',
  'aes-192-cbc': '608648016503040116',
  'aes-256-cbc': '60864801650304012a',
};
const HASHES = {
  sha1: '2a864886f70d0207',
  sha256: '2a864886f70d0209',
  sha384: '2a864886f70d020a',
  sha512: '2a864886f70d020b',
};
const ITERATIONS = 2048;

const otherScheme = () =>
  unsupported('keys that are encrypted with anything but AES-CBC, or in PKCS #8 without PBKDF2');

function parametersOf(algorithm, oid) {
  const [kind, parameters] = der.members(algorithm);
  if (der.readOid(kind) !== oid) throw otherScheme();
  return der.members(parameters);
}

function nameOf(algorithm, table) {
  const name = Object.keys(table).find((key) => table[key] === der.readOid(der.members(algorithm)[0]));
  if (!name) throw otherScheme();
  return name;
}

function convert(Class, cipher, key, iv, data) {
  const stream = new Class(cipher, key, iv);
  return Buffer.concat([stream.update(data), stream.final()]);
}

function expectPassphrase(passphrase) {
  if (passphrase === undefined)
    throw coded(TypeError, 'ERR_MISSING_PASSPHRASE', 'The key is encrypted, and needs its passphrase');
}

/** The old style salts a chain of MD5 hashes with the start of the IV. */
function convertOldStyle(Class, cipherName, iv, bytes, passphrase) {
  const { name, keyLength } = getCipherInfo(cipherName) ?? {};
  if (!CIPHERS[name]) throw otherScheme();
  const link = (before) =>
    new Hash('md5').update(before).update(input(passphrase, 'passphrase')).update(iv.subarray(0, 8)).digest();
  const first = link('');
  return convert(Class, name, Buffer.concat([first, link(first)], keyLength), iv, bytes);
}

exports.decryptOldStyle = ({ encryption, bytes }, passphrase) => {
  expectPassphrase(passphrase);
  const [cipher, iv = ''] = encryption.split(',');
  return convertOldStyle(Decipheriv, cipher, Buffer.from(iv, 'hex'), bytes, passphrase);
};

exports.encryptOldStyle = (label, bytes, cipher, passphrase) => {
  const iv = randomBytes(16);
  const encrypted = convertOldStyle(Cipheriv, cipher, iv, bytes, passphrase);
  return der.toPem(label, encrypted, `${getCipherInfo(cipher).name},${iv.toString('hex')}`.toUpperCase());
};

exports.decrypt = (bytes, passphrase) => {
  expectPassphrase(passphrase);
  const [scheme, data] = der.readSequence(bytes);
  const [derivation, encryption] = parametersOf(scheme, PBES2);
  const [salt, count, ...options] = parametersOf(derivation, PBKDF2);
  const hash = options.at(-1)?.tag === der.SEQUENCE ? nameOf(options.at(-1), HASHES) : 'sha1';
  const cipher = nameOf(encryption, CIPHERS);
  const iterations = parseInt(der.readInteger(count).toString('hex'), 16);
  const key = pbkdf2(
    input(passphrase, 'passphrase'),
    der.bodyOf(salt, der.OCTETS),
    iterations,
    getCipherInfo(cipher).keyLength,
    hash,
  )();
  return convert(
    Decipheriv,
    cipher,
    key,
    der.bodyOf(der.members(encryption)[1], der.OCTETS),
    der.bodyOf(data, der.OCTETS),
  );
};

exports.encrypt = (bytes, cipherName, passphrase) => {
  const { name, keyLength } = getCipherInfo(cipherName) ?? {};
  if (!CIPHERS[name]) throw otherScheme();
  const [salt, iv] = [randomBytes(16), randomBytes(16)];
  const key = pbkdf2(input(passphrase, 'passphrase'), salt, ITERATIONS, keyLength, 'sha256')();
  const hash = der.sequence(der.oid(HASHES.sha256), der.element(der.NULL));
  const derivation = der.sequence(
    der.oid(PBKDF2),
    der.sequence(der.octets(salt), der.integer(Buffer.of(ITERATIONS >> 8, ITERATIONS)), hash),
  );
  const scheme = der.sequence(
    der.oid(PBES2),
    der.sequence(derivation, der.sequence(der.oid(CIPHERS[name]), der.octets(iv))),
  );
  return der.sequence(scheme, der.octets(convert(Cipheriv, name, key, iv, bytes)));
};
