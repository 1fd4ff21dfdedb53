'use strict';
// Hashes and ciphers are streams too, but few scripts use them so, and `stream` is large.
const { whenStreamLoads } = require('internal/stream_loading');

const STATES = ['_readableState', '_writableState'];
const STREAM_MEMBERS = `addListener asIndexedPairs closed compose cork destroy destroyed drop emit end errored eventNames every filter find
  flatMap forEach getMaxListeners isPaused iterator listenerCount listeners map off on once pause pipe prependListener
  prependOnceListener push rawListeners read readable readableAborted readableDidRead readableEncoding readableEnded
  readableFlowing readableHighWaterMark readableLength readableObjectMode reduce removeAllListeners removeListener resume
  setDefaultEncoding setEncoding setMaxListeners some take toArray uncork unpipe unshift wrap writable writableCorked
  writableEnded writableFinished writableHighWaterMark writableLength writableNeedDrain writableObjectMode write`;

/** Where an instance keeps its options until it becomes a stream. */
const STREAM_OPTIONS = Symbol('stream options');

/** The prototype of the classes until `stream` is loaded, which the first use of a member does. */
const standIn = {};
for (const name of [...STREAM_MEMBERS.split(/\s+/), Symbol.asyncIterator]) {
  Object.defineProperty(standIn, name, {
    get() {
      require('stream');
      return this === standIn ? undefined : this[name];
    },
    set(value) {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

/** Each instance becomes a stream when its own state is first read. */
exports.makeStreamOnDemand = (Class, base = 'Transform') => {
  Object.setPrototypeOf(Class.prototype, standIn);
  whenStreamLoads((Stream) => Object.setPrototypeOf(Class.prototype, Stream[base].prototype));
  const states = base === 'Writable' ? STATES.slice(1) : STATES;
  for (const name of states) {
    Object.defineProperty(Class.prototype, name, {
      get() {
        if (Object.hasOwn(this, 'constructor')) return undefined;
        for (const state of states) Object.defineProperty(this, state, { writable: true });
        require('stream')[base].call(this, this[STREAM_OPTIONS]);
        return this[name];
      },
    });
  }
};

exports.keepStreamOptions = (instance, options) => {
  if (options) Object.defineProperty(instance, STREAM_OPTIONS, { value: options });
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
