'use strict';
// A key's parts are named as in a JWK, and are bytes. A private key has its public parts too.
const primitives = require('primitives:keys');
const { Buffer } = require('buffer');
const { asBuffer } = require('internal/crypto/data');
const der = require('internal/crypto/der');
const { coded, expect, invalidValue } = require('internal/errors');

const RSA_OID = '2a864886f70d010101';
const EC_OID = '2a8648ce3d0201';
const RSA_PARTS = ['n', 'e', 'd', 'p', 'q', 'dp', 'dq', 'qi'];
const CURVES = [
  { kty: 'EC', crv: 'P-256', name: 'prime256v1', jdkName: 'secp256r1', size: 32, oid: '2a8648ce3d030107' },
  { kty: 'EC', crv: 'P-384', name: 'secp384r1', jdkName: 'secp384r1', size: 48, oid: '2b81040022' },
  { kty: 'EC', crv: 'P-521', name: 'secp521r1', jdkName: 'secp521r1', size: 66, oid: '2b81040023' },
  { kty: 'OKP', crv: 'Ed25519', size: 32, oid: '2b6570' },
  { kty: 'OKP', crv: 'Ed448', size: 57, oid: '2b6571' },
  { kty: 'OKP', crv: 'X25519', size: 32, oid: '2b656e' },
  { kty: 'OKP', crv: 'X448', size: 56, oid: '2b656f' },
];
const VERSIONS = [0, 1].map((version) => der.integer(Buffer.of(version)));

function curveWhere(test) {
  const curve = CURVES.find(test);
  if (!curve)
    throw coded(
      TypeError,
      'ERR_CRYPTO_INVALID_CURVE',
      `The only keys are those of RSA and ${CURVES.map(({ crv }) => crv).join(', ')}`,
    );
  return curve;
}

const curveNamed = (given) => curveWhere(({ crv, name }) => given === crv || given === name);

/** The JDK's name for the kind of a key. */
const kindOf = (parts) => (parts.kty === 'OKP' ? parts.curve.crv : parts.kty);
const pointOf = ({ kty, x, y }) => (kty === 'EC' ? Buffer.concat([Buffer.of(4), x, y]) : x);

function padded(bytes, size) {
  if (bytes.length > size) throw der.malformed();
  return Buffer.concat([Buffer.alloc(size - bytes.length), bytes]);
}

function publicParts({ kty, curve, n, e, x, y }) {
  return { kty, curve, n, e, x, y };
}

function algorithmOf({ kty, curve }) {
  if (kty === 'RSA') return der.sequence(der.oid(RSA_OID), der.element(der.NULL));
  return kty === 'EC' ? der.sequence(der.oid(EC_OID), der.oid(curve.oid)) : der.sequence(der.oid(curve.oid));
}

/** Null for RSA. */
function readCurve(algorithm) {
  const [kind, parameter] = der.members(algorithm);
  if (der.readOid(kind) === RSA_OID) return null;
  const wanted = der.readOid(der.readOid(kind) === EC_OID ? parameter : kind);
  return curveWhere(({ oid }) => oid === wanted);
}

function atPoint(curve, point) {
  if (curve.kty === 'OKP') {
    if (point.length !== curve.size) throw der.malformed();
    return { kty: 'OKP', curve, x: point };
  }
  const checked = asBuffer(primitives.publicKeyAt('EC', curve.jdkName, point));
  return { kty: 'EC', curve, x: checked.subarray(-2 * curve.size, -curve.size), y: checked.subarray(-curve.size) };
}

function withPrivate(curve, d) {
  const parts = { kty: curve.kty, curve, d: padded(d, curve.size) };
  return { ...readers.spki(asBuffer(primitives.publicKeyOf(kindOf(parts), writers.pkcs8(parts)))), d: parts.d };
}

function ecPrivateKey(parts, namesCurve) {
  const curve = namesCurve ? [der.element(der.FIRST_OPTION, der.oid(parts.curve.oid))] : [];
  const point = parts.x ? [der.element(der.SECOND_OPTION, der.bits(pointOf(parts)))] : [];
  return der.sequence(VERSIONS[1], der.octets(parts.d), ...curve, ...point);
}

const readers = {
  pkcs1(bytes) {
    const numbers = der.readSequence(bytes).map(der.readInteger);
    if (numbers.length !== 2 && numbers.length !== RSA_PARTS.length + 1) throw der.malformed();
    const values = numbers.length === 2 ? numbers : numbers.slice(1);
    return { kty: 'RSA', ...Object.fromEntries(values.map((value, i) => [RSA_PARTS[i], value])) };
  },
  sec1(bytes, known) {
    const [, d, ...options] = der.readSequence(bytes);
    const option = (tag) => der.elements(options.find((element) => element.tag === tag)?.body ?? Buffer.alloc(0))[0];
    const curve = known ?? curveWhere(({ oid }) => oid === der.readOid(option(der.FIRST_OPTION)));
    const point = option(der.SECOND_OPTION);
    const secret = der.bodyOf(d, der.OCTETS);
    return point
      ? { ...atPoint(curve, der.bodyOf(point, der.BITS).subarray(1)), d: padded(secret, curve.size) }
      : withPrivate(curve, secret);
  },
  pkcs8(bytes) {
    const [, algorithm, key] = der.readSequence(bytes);
    const curve = readCurve(algorithm);
    const inner = der.bodyOf(key, der.OCTETS);
    if (curve === null) return readers.pkcs1(inner);
    return curve.kty === 'EC'
      ? readers.sec1(inner, curve)
      : withPrivate(curve, der.bodyOf(der.elements(inner)[0], der.OCTETS));
  },
  spki(bytes) {
    const [algorithm, key] = der.readSequence(bytes);
    const curve = readCurve(algorithm);
    const inner = der.bodyOf(key, der.BITS).subarray(1);
    return curve === null ? readers.pkcs1(inner) : atPoint(curve, inner);
  },
  certificate(bytes) {
    const fields = der.members(der.readSequence(bytes)[0]).filter(({ tag }) => tag !== der.FIRST_OPTION);
    const [, , , , , subjectKey] = fields;
    return readers.spki(subjectKey?.whole ?? Buffer.alloc(0));
  },
};

const writers = {
  pkcs1: (parts) =>
    der.sequence(
      ...(parts.d ? [VERSIONS[0]] : []),
      ...RSA_PARTS.filter((name) => parts[name]).map((name) => der.integer(parts[name])),
    ),
  sec1: (parts) => ecPrivateKey(parts, true),
  pkcs8(parts) {
    const inner =
      parts.kty === 'RSA'
        ? writers.pkcs1(parts)
        : parts.kty === 'EC'
          ? ecPrivateKey(parts, false)
          : der.octets(parts.d);
    return der.sequence(VERSIONS[0], algorithmOf(parts), der.octets(inner));
  },
  spki: (parts) =>
    der.sequence(
      algorithmOf(parts),
      der.bits(parts.kty === 'RSA' ? writers.pkcs1(publicParts(parts)) : pointOf(parts)),
    ),
};

function fromJwk(jwk, isPrivate) {
  const part = (name) => Buffer.from(expect(jwk[name], 'string', `key.${name}`), 'base64url');
  if (jwk.kty === 'RSA')
    return {
      kty: 'RSA',
      ...Object.fromEntries(RSA_PARTS.slice(0, isPrivate ? undefined : 2).map((name) => [name, part(name)])),
    };
  if (jwk.kty !== 'EC' && jwk.kty !== 'OKP') throw invalidValue('key.kty', 'RSA, EC or OKP', jwk.kty);
  const curve = curveWhere(({ kty, crv }) => kty === jwk.kty && crv === jwk.crv);
  if (isPrivate && jwk.kty === 'OKP') return withPrivate(curve, part('d'));
  const coordinate = (name) => padded(part(name), curve.size);
  const parts = atPoint(
    curve,
    jwk.kty === 'EC' ? pointOf({ kty: 'EC', x: coordinate('x'), y: coordinate('y') }) : part('x'),
  );
  return isPrivate ? { ...parts, d: coordinate('d') } : parts;
}

function toJwk(parts) {
  const names = { RSA: RSA_PARTS, EC: ['x', 'y', 'crv', 'd'], OKP: ['crv', 'd', 'x', 'kty'] }[parts.kty];
  const text = (name) =>
    name === 'crv' ? parts.curve.crv : name === 'kty' ? parts.kty : parts[name]?.toString('base64url');
  return Object.fromEntries(
    [...(parts.kty === 'OKP' ? [] : ['kty']), ...names].map((name) => [name, text(name)]).filter(([, value]) => value),
  );
}

module.exports = {
  CURVES,
  atPoint,
  curveNamed,
  fromJwk,
  kindOf,
  padded,
  pointOf,
  publicParts,
  readers,
  toJwk,
  withPrivate,
  writers,
};
