'use strict';
const { AssertionError } = require('assert');
const { expectInteger, invalidValue } = require('internal/errors');

class CallTracker {
  /** What is known of each function that `calls` has made. */
  #watches = new Map();

  #watchOf(tracked) {
    if (!this.#watches.has(tracked)) throw invalidValue('tracked', 'a function that this tracker made', tracked);
    return this.#watches.get(tracked);
  }

  calls(action = () => {}, expected = 1) {
    if (typeof action === 'number') [action, expected] = [() => {}, action];
    expectInteger(expected, 'expected', 1, 2 ** 32 - 1);
    const watch = { calls: [], expected, operator: action.name || 'calls', stack: new Error() };
    const tracked = new Proxy(action, {
      apply(target, thisArg, args) {
        watch.calls.push(Object.freeze({ thisArg, arguments: Object.freeze([...args]) }));
        return Reflect.apply(target, thisArg, args);
      },
    });
    this.#watches.set(tracked, watch);
    return tracked;
  }

  getCalls(tracked) {
    return Object.freeze([...this.#watchOf(tracked).calls]);
  }

  reset(tracked) {
    for (const watch of tracked === undefined ? this.#watches.values() : [this.#watchOf(tracked)]) watch.calls = [];
  }

  report() {
    return [...this.#watches.values()]
      .filter(({ calls, expected }) => calls.length !== expected)
      .map(({ calls: { length: actual }, expected, operator, stack }) => {
        const message = `Expected ${expected} call(s) of ${operator}, but there were ${actual}`;
        return { message, actual, expected, operator, stack };
      });
  }

  verify() {
    const details = this.report();
    if (details.length > 0)
      throw new AssertionError({ message: details.map(({ message }) => message).join('\n'), details });
  }
}

module.exports = { CallTracker };
