'use strict';
// Errors with Node's codes, and the checks of arguments that throw them.

function coded(Type, code, message) {
  const error = new Type(message);
  error.code = code;
  return error;
}

function show(value) {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? value.slice(0, 40) + '...' : value);
  if (typeof value !== 'object' || value === null) return String(value);
  return `an object (${Object.getPrototypeOf(value)?.constructor?.name ?? 'without a prototype'})`;
}

const invalidType = (name, expected, value) =>
  coded(TypeError, 'ERR_INVALID_ARG_TYPE', `"${name}" must be ${expected}, not ${show(value)}`);
const invalidValue = (name, expected, value) =>
  coded(TypeError, 'ERR_INVALID_ARG_VALUE', `"${name}" must be ${expected}, not ${show(value)}`);
const outOfRange = (name, range, value) =>
  coded(RangeError, 'ERR_OUT_OF_RANGE', `"${name}" must be ${range}, not ${show(value)}`);
const missingArguments = (names) => coded(TypeError, 'ERR_MISSING_ARGS', `The call needs ${names}`);
const unsupported = (what) => coded(Error, 'ERR_FEATURE_UNAVAILABLE_ON_PLATFORM', `LambdaJS does not support ${what}`);
const denied = (what) =>
  coded(
    Error,
    'ERR_ACCESS_DENIED',
    `${what} is not open to scripts; let the host do it, and give the result in a binding`,
  );

function aborted(signal) {
  const error = new Error('The operation was aborted', { cause: signal?.reason });
  return Object.assign(error, { code: 'ABORT_ERR', name: 'AbortError' });
}

function expect(value, type, name) {
  if (typeof value !== type) throw invalidType(name, `a ${type}`, value);
  return value;
}

function expectObject(value, name) {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw invalidType(name, 'an object', value);
  return value;
}

function expectInteger(value, name, min = 0, max = Number.MAX_SAFE_INTEGER) {
  expect(value, 'number', name);
  if (!Number.isInteger(value) || value < min || value > max)
    throw outOfRange(name, `an integer from ${min} to ${max}`, value);
  return value;
}

function expectSignal(signal) {
  if (signal !== undefined && !(typeof signal === 'object' && signal !== null && 'aborted' in signal)) {
    throw invalidType('signal', 'an AbortSignal', signal);
  }
  return signal;
}

/** Gives an object functions that only throw. They can be extended as classes. */
function addRefusals(target, prefix, names, refusal) {
  for (const name of names.trim().split(/\s+/)) {
    const refuse = function () {
      throw refusal(`${prefix}.${name}`);
    };
    target[name] ??= Object.defineProperty(refuse, 'name', { value: name });
  }
  return target;
}

module.exports = {
  aborted,
  addRefusals,
  coded,
  denied,
  expect,
  expectInteger,
  expectObject,
  expectSignal,
  invalidType,
  invalidValue,
  missingArguments,
  outOfRange,
  unsupported,
};
