'use strict';
// Hashes and ciphers are streams too, but few scripts use them so, and `stream` is large.

const STATES = ['_readableState', '_writableState'];
const STREAM_MEMBERS =
  `addListener cork destroy emit end off on once pause pipe prependListener push read removeAllListeners
  removeListener resume setEncoding uncork unpipe write readable writable`.split(/\s+/);

/**
 * The first use of a stream's member makes the class a Transform. Each instance becomes one when its
 * own state is first read.
 */
exports.makeStreamOnDemand = (Class) => {
  const standIn = {};
  for (const name of [...STREAM_MEMBERS, Symbol.asyncIterator]) {
    Object.defineProperty(standIn, name, {
      get() {
        Object.setPrototypeOf(Class.prototype, require('stream').Transform.prototype);
        return this[name];
      },
    });
  }
  Object.setPrototypeOf(Class.prototype, standIn);
  for (const name of STATES) {
    Object.defineProperty(Class.prototype, name, {
      get() {
        if (Object.hasOwn(this, 'constructor')) return undefined;
        const { Transform } = require('stream');
        Object.setPrototypeOf(Class.prototype, Transform.prototype);
        for (const state of STATES) Object.defineProperty(this, state, { writable: true });
        Transform.call(this);
        return this[name];
      },
    });
  }
};

/** Runs a step of a Transform, whose result is the output. */
exports.attempt = (done, step) => {
  let result;
  try {
    result = step();
  } catch (error) {
    done(error);
    return;
  }
  done(null, result);
};
