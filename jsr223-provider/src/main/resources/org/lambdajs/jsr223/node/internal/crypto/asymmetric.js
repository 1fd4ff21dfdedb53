'use strict';
// Signatures, RSA encryption and key agreement.
const primitives = require('primitives:keys');
const { Buffer } = require('buffer');
const { asBuffer, input, output } = require('internal/crypto/data');
const { finalized, hashNamed, updateBytes } = require('internal/crypto/hashes');
const { atPoint, curveNamed, kindOf, pointOf, withPrivate, writers } = require('internal/crypto/key_formats');
const { generateKeyPairSync, partsOf, privatePartsOf, publicPartsOf, toBigInt } = require('internal/crypto/keys');
const { attempt, keepStreamOptions, makeStreamOnDemand } = require('internal/crypto/streaming');
const { coded, expect, invalidValue, unsupported } = require('internal/errors');
const { crypto: constants } = require('internal/constants');

const RSA_PADDINGS = {
  [constants.RSA_PKCS1_PADDING]: 'PKCS1Padding',
  [constants.RSA_NO_PADDING]: 'NoPadding',
  [constants.RSA_PKCS1_OAEP_PADDING]: 'OAEPPadding',
};

/** The JDK's algorithm, and for PSS its hash and the lengths of salt that the options allow. */
function schemeOf(algorithm, parts, options, isSigning) {
  if (parts.kty === 'OKP') {
    if (algorithm != null)
      throw coded(
        Error,
        'ERR_OSSL_INVALID_DIGEST',
        `${parts.curve.crv} has its own hash, so the algorithm must be null`,
      );
    return { name: parts.curve.crv, salts: [0] };
  }
  const hash = hashNamed(algorithm ?? 'sha256');
  const {
    dsaEncoding = 'der',
    padding = constants.RSA_PKCS1_PADDING,
    saltLength = constants.RSA_PSS_SALTLEN_AUTO,
  } = options;
  if (dsaEncoding !== 'der' && dsaEncoding !== 'ieee-p1363')
    throw invalidValue('options.dsaEncoding', 'der or ieee-p1363', dsaEncoding);
  if (parts.kty === 'EC')
    return { name: `${hash.joined}withECDSA${dsaEncoding === 'der' ? '' : 'inP1363Format'}`, salts: [0] };
  if (padding === constants.RSA_PKCS1_PADDING) return { name: `${hash.joined}withRSA`, salts: [0] };
  if (padding !== constants.RSA_PKCS1_PSS_PADDING)
    throw invalidValue('options.padding', 'that of PKCS #1 or of PSS', padding);
  const longest = Math.ceil((toBigInt(parts.n).toString(2).length - 1) / 8) - hash.size - 2;
  let salts = [saltLength === constants.RSA_PSS_SALTLEN_DIGEST ? hash.size : saltLength];
  // The JDK can't read the length from a signature, so the likeliest ones are tried first.
  if (saltLength === constants.RSA_PSS_SALTLEN_AUTO)
    salts = isSigning ? [longest] : [...new Set([longest, hash.size, ...new Array(longest).keys()])];
  return { name: 'RSASSA-PSS', hash: hash.name, salts };
}

function sign(algorithm, data, key) {
  if (!key) throw coded(Error, 'ERR_CRYPTO_SIGN_KEY_REQUIRED', 'Signing needs a private key');
  const parts = privatePartsOf(key);
  const { name, hash, salts } = schemeOf(algorithm, parts, key, true);
  return asBuffer(primitives.sign(kindOf(parts), writers.pkcs8(parts), name, input(data, 'data'), hash, salts[0]));
}

function verify(algorithm, data, key, signature) {
  const parts = publicPartsOf(key);
  const { name, hash, salts } = schemeOf(algorithm, parts, key, false);
  const [spki, bytes, proof] = [writers.spki(parts), input(data, 'data'), input(signature, 'signature')];
  return salts.some((salt) => primitives.verify(kindOf(parts), spki, name, bytes, hash, salt, proof));
}

let takeInput;

/** Keeps its input, since the JDK wants the key first and the script gives it last. */
class Signing {
  #chunks = [];

  static {
    takeInput = (signing) => {
      if (signing.#chunks === null) throw finalized();
      const data = Buffer.concat(signing.#chunks);
      signing.#chunks = null;
      return data;
    };
  }

  constructor(algorithm, options) {
    Object.defineProperty(this, 'algorithm', { value: hashNamed(algorithm).name });
    keepStreamOptions(this, options);
  }

  update(data, encoding) {
    if (this.#chunks === null) throw finalized();
    this.#chunks.push(Buffer.from(updateBytes(data, encoding)));
    return this;
  }

  _write(chunk, encoding, done) {
    attempt(done, () => void this.update(chunk, encoding));
  }
}
makeStreamOnDemand(Signing, 'Writable');

class Sign extends Signing {
  sign(key, encoding) {
    return output(sign(this.algorithm, takeInput(this), key), encoding);
  }
}

class Verify extends Signing {
  verify(key, signature, encoding) {
    return verify(this.algorithm, takeInput(this), key, input(signature, 'signature', encoding));
  }
}

function rsaFunction(isPrivate, encrypts) {
  const hidesData = isPrivate !== encrypts;
  return (key, data) => {
    const parts = (isPrivate ? privatePartsOf : publicPartsOf)(key);
    const {
      padding = hidesData ? constants.RSA_PKCS1_OAEP_PADDING : constants.RSA_PKCS1_PADDING,
      oaepHash = 'sha1',
      oaepLabel = '',
      encoding,
    } = key;
    // Its errors would let whoever can send ciphertexts decrypt those of others.
    if (isPrivate && !encrypts && padding === constants.RSA_PKCS1_PADDING)
      throw unsupported('privateDecrypt with RSA_PKCS1_PADDING');
    if (!RSA_PADDINGS[padding]) throw invalidValue('key.padding', 'a padding for encryption', padding);
    const oaep =
      padding === constants.RSA_PKCS1_OAEP_PADDING
        ? [hashNamed(oaepHash).name, input(oaepLabel, 'key.oaepLabel', encoding)]
        : [];
    const encoded = writers[isPrivate ? 'pkcs8' : 'spki'](parts);
    return asBuffer(
      primitives.rsa(
        'RSA',
        encoded,
        isPrivate,
        encrypts,
        RSA_PADDINGS[padding],
        input(data, 'buffer', encoding),
        ...oaep,
      ),
    );
  };
}

function agree(own, other) {
  if (!own.curve || own.curve !== other.curve)
    throw coded(Error, 'ERR_CRYPTO_INCOMPATIBLE_KEY', 'An agreement needs two keys of the same curve');
  return asBuffer(primitives.agree(kindOf(own), writers.pkcs8(own), writers.spki(other)));
}

function encodePoint(parts, encoding, format = 'uncompressed') {
  if (format !== 'uncompressed' && format !== 'compressed')
    throw coded(TypeError, 'ERR_CRYPTO_ECDH_INVALID_FORMAT', 'A point is compressed or uncompressed');
  return output(
    format === 'compressed' ? Buffer.concat([Buffer.of(2 + (parts.y.at(-1) & 1)), parts.x]) : pointOf(parts),
    encoding,
  );
}

class ECDH {
  #curve;
  #parts;

  constructor(curve) {
    this.#curve = curveNamed(expect(curve, 'string', 'curve'));
  }

  static convertKey(key, curve, inputEncoding, outputEncoding, format) {
    return encodePoint(atPoint(curveNamed(curve), input(key, 'key', inputEncoding)), outputEncoding, format);
  }

  get #key() {
    if (!this.#parts) throw coded(Error, 'ERR_CRYPTO_OPERATION_FAILED', 'Call generateKeys or setPrivateKey first');
    return this.#parts;
  }

  generateKeys(encoding, format) {
    this.#parts = partsOf(generateKeyPairSync('ec', { namedCurve: this.#curve.name }).privateKey);
    return this.getPublicKey(encoding, format);
  }

  getPublicKey(encoding, format) {
    return encodePoint(this.#key, encoding, format);
  }
  getPrivateKey(encoding) {
    return output(Buffer.from(this.#key.d), encoding);
  }
  setPrivateKey(key, encoding) {
    this.#parts = withPrivate(this.#curve, input(key, 'key', encoding));
    return this;
  }
  computeSecret(key, inputEncoding, outputEncoding) {
    return output(agree(this.#key, atPoint(this.#curve, input(key, 'key', inputEncoding))), outputEncoding);
  }
}

module.exports = {
  ECDH,
  Sign,
  Verify,
  sign,
  verify,
  diffieHellman: ({ privateKey, publicKey }) => agree(privatePartsOf(privateKey), publicPartsOf(publicKey)),
  privateDecrypt: rsaFunction(true, false),
  privateEncrypt: rsaFunction(true, true),
  publicDecrypt: rsaFunction(false, false),
  publicEncrypt: rsaFunction(false, true),
};
