'use strict';
// Deep equality, strict and loose.
const { compare } = require('primitives:bytes');
const { kindOf, namedKeys } = require('primitives:values');
const { bytesOf } = require('internal/buffer/encodings');

const isObject = (value) => typeof value === 'object' && value !== null;
const isEnumerable = (object, key) => Object.prototype.propertyIsEnumerable.call(object, key);
const tagOf = (object) => Object.prototype.toString.call(object);

class Comparison {
  #isStrict;

  /** The pairs that are being compared. One that is met again is equal unless something else differs. */
  #open = [];

  constructor(isStrict) {
    this.#isStrict = isStrict;
  }

  equal(a, b) {
    if (!isObject(a) || !isObject(b))
      return Object.is(a, b) || (!this.#isStrict && !isObject(a) && !isObject(b) && a == b);
    if (a === b || this.#open.some((pair) => pair[0] === a && pair[1] === b)) return true;
    if (tagOf(a) !== tagOf(b) || (this.#isStrict && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)))
      return false;
    this.#open.push([a, b]);
    const isEqual = this.#sameContents(a, b) && this.#sameProperties(a, b);
    this.#open.pop();
    return isEqual;
  }

  #sameContents(a, b) {
    const [kind, otherKind] = [a, b].map((object) =>
      Array.isArray(object) ? 'Array' : object instanceof Error ? 'Error' : kindOf(object),
    );
    if (kind !== otherKind) return [kind, otherKind].every((name) => ['Object', 'Proxy', 'Opaque'].includes(name));
    switch (kind) {
      case 'Array':
        return a.length === b.length;
      case 'Date':
        return a.getTime() === b.getTime();
      case 'RegExp':
        return a.source === b.source && a.flags === b.flags && a.lastIndex === b.lastIndex;
      case 'Error':
        return (
          a.message === b.message && a.name === b.name && this.equal(a.cause, b.cause) && this.equal(a.errors, b.errors)
        );
      case 'BigInt':
      case 'Boolean':
      case 'Number':
      case 'String':
      case 'Symbol':
        return Object.is(a.valueOf(), b.valueOf());
      case 'TypedArray':
      case 'DataView':
      case 'ArrayBuffer':
      case 'SharedArrayBuffer':
        if (!this.#isStrict && tagOf(a).includes('Float'))
          return a.length === b.length && a.every((item, i) => item === b[i]);
        return compare(bytesOf(a), bytesOf(b)) === 0;
      case 'Set':
      case 'Map':
        return a.size === b.size && this.#sameEntries(a, b, kind === 'Map');
      // Their state is out of reach, so only their text can tell them apart.
      case 'Opaque':
        return String(a) === String(b);
      default:
        return this.#samePrivateState(a, b);
    }
  }

  #samePrivateState(a, b) {
    const sameBy = ({ contentsOf }) => this.equal(contentsOf(a), contentsOf(b));
    switch (a[Symbol.toStringTag]) {
      case 'KeyObject':
        return a.equals(b);
      case 'CryptoKey':
        return sameBy(require('internal/crypto/web_key'));
      case 'Blob':
      case 'File':
        return sameBy(require('internal/blob'));
      default:
        return !(a instanceof URL || a instanceof URLSearchParams) || String(a) === String(b);
    }
  }

  #sameEntries(a, b, hasValues) {
    const isShared = (key) => a.has(key) && b.has(key) && (!hasValues || this.equal(a.get(key), b.get(key)));
    const shared = new Set([...a.keys()].filter(isShared));
    const unmatched = [...b.entries()].filter(([key]) => !shared.has(key));
    for (const [key, value] of a.entries()) {
      if (shared.has(key)) continue;
      const place = unmatched.findIndex(
        (other) => this.equal(key, other[0]) && (!hasValues || this.equal(value, other[1])),
      );
      if (place < 0) return false;
      unmatched.splice(place, 1);
    }
    return true;
  }

  #sameProperties(a, b) {
    const [keys, otherKeys] = [a, b].map((object) => {
      const all = kindOf(object) === 'TypedArray' ? namedKeys(object) : Reflect.ownKeys(object);
      return all.filter((key) => (this.#isStrict || typeof key === 'string') && isEnumerable(object, key));
    });
    return keys.length === otherKeys.length && keys.every((key) => isEnumerable(b, key) && this.equal(a[key], b[key]));
  }
}

exports.isDeepEqual = (a, b) => new Comparison(false).equal(a, b);
exports.isDeepStrictEqual = (a, b) => new Comparison(true).equal(a, b);
