'use strict';
// What Node does on another thread is done here in a later turn of the same call.
const { addImmediate } = require('primitives:loop');
const tracking = require('internal/async_tracking');
const { expect } = require('internal/errors');

exports.callBack = (callback, work) => {
  expect(callback, 'function', 'callback');
  const finish = () => {
    let result;
    try {
      result = work();
    } catch (error) {
      callback(error);
      return;
    }
    callback(null, result);
  };
  addImmediate(tracking.tracked(finish, 'Immediate'));
};

/** The form of a synchronous function that takes a callback as its last argument. */
exports.withCallback =
  (work) =>
  (...args) =>
    exports.callBack(args.pop(), () => work(...args));
