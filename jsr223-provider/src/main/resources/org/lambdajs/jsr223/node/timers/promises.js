'use strict';
const timers = require('timers');
const { aborted, expect, expectObject, expectSignal } = require('internal/errors');

function wait(start, value, options = {}) {
  return new Promise((resolve, reject) => {
    const { signal, ref = true } = expectObject(options, 'options');
    expect(ref, 'boolean', 'options.ref');
    if (expectSignal(signal)?.aborted) throw aborted(signal);
    const cancel = () => {
      timer[Symbol.dispose]();
      reject(aborted(signal));
    };
    const timer = start(() => {
      signal?.removeEventListener('abort', cancel);
      resolve(value);
    });
    if (!ref) timer.unref();
    signal?.addEventListener('abort', cancel, { once: true });
  });
}

exports.setTimeout = (delay, value, options) => wait((done) => timers.setTimeout(done, delay), value, options);
exports.setImmediate = (value, options) => wait(timers.setImmediate, value, options);
exports.setInterval = async function* setInterval(delay, value, options) {
  for (;;) yield await exports.setTimeout(delay, value, options);
};
exports.scheduler = {
  wait: (delay, options) => exports.setTimeout(delay, undefined, options),
  yield: () => exports.setImmediate(),
};
