'use strict';
const { coded, expectObject, invalidType, invalidValue, missingArguments } = require('internal/errors');
const { addLazily } = require('internal/properties');
const { isRegExp } = require('util/types');

const show = (value) => require('internal/inspect').inspect(value, { depth: 8, sorted: true });
const equality = () => require('internal/util/equality');

/** For each operator that compares two values: its test, and what a failure says of them. */
const COMPARISONS = {
  equal: { operator: '==', holds: (a, b) => a == b || Object.is(a, b), wanted: 'to equal' },
  strictEqual: { holds: Object.is, wanted: 'to be' },
  deepEqual: { holds: (a, b) => equality().isDeepEqual(a, b), wanted: 'to be loosely like' },
  deepStrictEqual: { holds: (a, b) => equality().isDeepStrictEqual(a, b), wanted: 'to be exactly like' },
};

const DIFFED = { __proto__: null, strictEqual: 'the same value', deepStrictEqual: 'exactly alike values' };

function generatedMessage({ actual, expected, operator, wanted = COMPARISONS[operator]?.wanted ?? operator }) {
  const diff = DIFFED[operator] && require('internal/assert/diff').diff(actual, expected);
  return diff ? `Expected ${DIFFED[operator]}:\n${diff}` : `Expected ${show(actual)} ${wanted} ${show(expected)}`;
}

class AssertionError extends Error {
  constructor(options) {
    const { message, actual, expected, operator, details, stackStartFn } = expectObject(options, 'options');
    super(message == null ? generatedMessage(options) : String(message));
    Object.defineProperty(this, 'name', { value: 'AssertionError', writable: true, configurable: true });
    Object.assign(this, { generatedMessage: !message, code: 'ERR_ASSERTION', actual, expected, operator });
    details?.forEach((detail, i) => {
      for (const key of ['message', 'actual', 'expected', 'operator']) this[`${key} ${i}`] = detail[key];
      this[`stack trace ${i}`] = detail.stack;
    });
    Error.captureStackTrace(this, stackStartFn ?? failure);
  }

  toString() {
    return `${this.name} [${this.code}]: ${this.message}`;
  }
}

/** The caller's message wins over the `usual` one, and may be the very error to throw. */
function failure(message, details, usual) {
  if (message instanceof Error) return message;
  return Object.assign(new AssertionError({ ...details, message: message ?? usual }), { generatedMessage: !message });
}

function ok(value, message) {
  if (!value)
    throw failure(
      message,
      { actual: value, expected: true, operator: '==' },
      `Expected a truthy value, not ${show(value)}`,
    );
}

function assert(value, message) {
  ok(value, message);
}

for (const [name, { operator, holds, wanted }] of Object.entries(COMPARISONS)) {
  const add = (method, isWanted, details) => {
    assert[method] = function (actual, expected, message) {
      if (arguments.length < 2) throw missingArguments('the actual and the expected value');
      if (holds(actual, expected) !== isWanted) throw failure(message, { actual, expected, ...details });
    };
  };
  const opposite = `not${name[0].toUpperCase()}${name.slice(1)}`;
  add(name, true, { operator: operator ?? name, wanted });
  add(opposite, false, { operator: operator ? '!=' : opposite, wanted: `not ${wanted}` });
}

function matching(operator, isWanted) {
  return (actual, expected, message) => {
    if (!isRegExp(expected)) throw invalidType('regexp', 'a RegExp', expected);
    if (typeof actual !== 'string' || expected.test(actual) !== isWanted) {
      throw failure(message, { actual, expected, operator, wanted: isWanted ? 'to match' : 'not to match' });
    }
  };
}

function fits(error, expected) {
  if (isRegExp(expected)) return expected.test(String(error));
  if (typeof expected === 'function') {
    if (expected.prototype !== undefined && error instanceof expected) return true;
    return expected !== Error && !Error.isPrototypeOf(expected) && expected.call({}, error) === true;
  }
  if (typeof error !== 'object' || error === null) return false;
  const keys = Object.keys(expected).concat(expected instanceof Error ? ['name', 'message'] : []);
  if (keys.length === 0) throw invalidValue('error', 'an object with some property', expected);
  return keys.every(
    (key) =>
      (typeof error[key] === 'string' && isRegExp(expected[key]) && expected[key].test(error[key])) ||
      (key in error && equality().isDeepStrictEqual(error[key], expected[key])),
  );
}

/** `outcome` has the `error` if there was one. */
function expectError(operator, outcome, expected, message) {
  if (typeof expected === 'string') {
    if (message !== undefined) throw invalidType('error', 'an object or a function', expected);
    if (outcome && (outcome.error?.message ?? outcome.error) === expected) {
      throw coded(
        TypeError,
        'ERR_AMBIGUOUS_ARGUMENT',
        'A string is the message of the assertion, but it is also that of the error',
      );
    }
    [expected, message] = [undefined, expected];
  } else if (expected != null && Object(expected) !== expected) {
    throw invalidType('error', 'an object or a function', expected);
  }
  if (!outcome)
    throw failure(message, { actual: undefined, expected, operator }, 'Expected an error, and there was none');
  if (expected && !fits(outcome.error, expected))
    throw failure(message, { actual: outcome.error, expected, operator, wanted: 'to fit' });
}

function expectNoError(operator, outcome, expected, message) {
  if (!outcome) return;
  if (typeof expected === 'string') [expected, message] = [undefined, expected];
  if (expected && typeof expected !== 'function' && !isRegExp(expected))
    throw invalidType('expected', 'a function or a RegExp', expected);
  if (expected && !fits(outcome.error, expected)) throw outcome.error;
  throw failure(
    message,
    { actual: outcome.error, expected, operator },
    `Expected no error, but there was ${show(outcome.error?.message ?? outcome.error)}`,
  );
}

function outcomeOf(action) {
  if (typeof action !== 'function') throw invalidType('fn', 'a function', action);
  try {
    action();
    return undefined;
  } catch (error) {
    return { error };
  }
}

function laterOutcomeOf(action) {
  const promise = typeof action === 'function' ? action() : action;
  if (typeof promise?.then === 'function' && typeof promise.catch === 'function')
    return promise.then(
      () => undefined,
      (error) => ({ error }),
    );
  if (promise === action) throw invalidType('promiseFn', 'a function or a promise', action);
  throw coded(TypeError, 'ERR_INVALID_RETURN_VALUE', 'The function must return a promise');
}

Object.assign(assert, {
  AssertionError,
  ok: assert,
  match: matching('match', true),
  doesNotMatch: matching('doesNotMatch', false),
  throws: (action, ...rest) => expectError('throws', outcomeOf(action), ...rest),
  doesNotThrow: (action, ...rest) => expectNoError('doesNotThrow', outcomeOf(action), ...rest),
  rejects: async (action, ...rest) => expectError('rejects', await laterOutcomeOf(action), ...rest),
  doesNotReject: async (action, ...rest) => expectNoError('doesNotReject', await laterOutcomeOf(action), ...rest),
  fail(actual, expected, message, operator = '!=') {
    throw arguments.length < 2
      ? failure(actual, { operator: 'fail' }, 'Failed')
      : failure(message, { actual, expected, operator });
  },
  ifError(actual) {
    if (actual != null)
      throw failure(`Expected no error, but there was ${show(actual.message ?? actual)}`, {
        actual,
        expected: null,
        operator: 'ifError',
      });
  },
});

assert.strict = Object.assign(
  function strict(value, message) {
    ok(value, message);
  },
  assert,
  {
    equal: assert.strictEqual,
    notEqual: assert.notStrictEqual,
    deepEqual: assert.deepStrictEqual,
    notDeepEqual: assert.notDeepStrictEqual,
  },
);
assert.strict.strict = assert.strict;
for (const form of [assert, assert.strict])
  addLazily(form, { CallTracker: () => require('internal/assert/call_tracker').CallTracker });
module.exports = assert;
