'use strict';
const { coded, invalidType } = require('internal/errors');
const { addTags, refuseCloning } = require('internal/properties');

const INSIDE = Symbol('inside');

class CryptoKey {
  #state;

  /** What a script reads is a copy, so that changing it can't widen what the key may do. */
  #shown;

  static {
    exports.stateOf = (key) => {
      if (Object(key) !== key || !(#state in key)) throw invalidType('key', 'a CryptoKey', key);
      return key.#state;
    };
    exports.contentsOf = (key) => #state in key && key.#state;
  }

  constructor(mark, state) {
    if (mark !== INSIDE) throw coded(TypeError, 'ERR_ILLEGAL_CONSTRUCTOR', 'A CryptoKey comes from crypto.subtle');
    this.#state = state;
    this.#shown = structuredClone({ algorithm: state.algorithm, usages: state.usages });
  }

  get type() {
    return this.#state.key.type;
  }
  get extractable() {
    return this.#state.extractable;
  }
  get algorithm() {
    return this.#shown.algorithm;
  }
  get usages() {
    return this.#shown.usages;
  }
}
addTags(CryptoKey);
refuseCloning(CryptoKey);

Object.assign(exports, {
  CryptoKey,
  keyObjectOf: (key) => exports.stateOf(key).key,
  newCryptoKey: (state) => new CryptoKey(INSIDE, state),
});
