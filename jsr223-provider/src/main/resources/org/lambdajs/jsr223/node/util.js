'use strict';
const {
  addRefusals,
  coded,
  expect,
  expectInteger,
  expectSignal,
  invalidType,
  invalidValue,
  unsupported,
} = require('internal/errors');
const { PROMISIFIED, addLazily } = require('internal/properties');
const types = require('util/types');

const TERMINAL_CODES =
  /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b[()#][\dA-Z]|\x1b[\dA-PR-TZcf-nq-uy=><~]/g;
const warnedCodes = new Set();

// Most packages want only inherits or promisify, so the larger parts load at their first use.
const formatted = (options, values) => require('internal/util/format').format(options, values);

function inherits(Class, Base) {
  if (Class == null) throw invalidType('ctor', 'a function', Class);
  if (Base?.prototype === undefined) throw invalidType('superCtor', 'a constructor', Base);
  Object.defineProperty(Class, 'super_', { value: Base, writable: true, configurable: true });
  Object.setPrototypeOf(Class.prototype, Base.prototype);
}

function promisify(original) {
  expect(original, 'function', 'original');
  function promising(...args) {
    return new Promise((resolve, reject) => {
      original.call(this, ...args, (error, value) => (error ? reject(error) : resolve(value)));
    });
  }
  const result = original[PROMISIFIED] ? expect(original[PROMISIFIED], 'function', 'util.promisify.custom') : promising;
  if (result === promising) {
    Object.setPrototypeOf(promising, Object.getPrototypeOf(original));
    Object.defineProperties(promising, Object.getOwnPropertyDescriptors(original));
  }
  return Object.defineProperty(result, PROMISIFIED, { value: result, configurable: true });
}
promisify.custom = PROMISIFIED;

function callbackify(original) {
  expect(original, 'function', 'original');
  function callingBack(...args) {
    const callback = expect(args.pop(), 'function', 'callback').bind(this);
    const { nextTick } = require('process');
    const falsy = (reason) =>
      Object.assign(coded(Error, 'ERR_FALSY_VALUE_REJECTION', `The promise was rejected with ${reason}`), { reason });
    original.apply(this, args).then(
      (value) => nextTick(callback, null, value),
      (reason) => nextTick(callback, reason || falsy(reason)),
    );
  }
  return Object.defineProperties(callingBack, {
    name: { value: `${original.name}Callbackified` },
    length: { value: original.length + 1 },
  });
}

function deprecate(original, message, code) {
  let hasWarned = false;
  function deprecated(...args) {
    if (!hasWarned && !warnedCodes.has(code)) require('process').emitWarning(message, 'DeprecationWarning', code);
    hasWarned = true;
    if (code !== undefined) warnedCodes.add(code);
    return new.target ? Reflect.construct(original, args, new.target) : original.apply(this, args);
  }
  if (original.prototype) deprecated.prototype = original.prototype;
  return Object.setPrototypeOf(deprecated, original);
}

function debuglog(section) {
  const process = require('process');
  const name = section.toUpperCase();
  const enabled = (process.env.NODE_DEBUG ?? '')
    .toUpperCase()
    .split(',')
    .some((pattern) => new RegExp(`^${pattern.split('*').map(RegExp.escape).join('.*')}$`).test(name));
  const log = (...values) => {
    if (enabled) process.stderr.write(`${name} ${process.pid}: ${formatted(undefined, values)}\n`);
  };
  return Object.assign(log, { enabled });
}

/** The output is never a terminal, so only a caller who waives that test gets colours. */
function styleText(styles, text, { validateStream = true } = {}) {
  expect(text, 'string', 'text');
  return [styles].flat().reduceRight((inner, style) => {
    const codes = exports.inspect.colors[style];
    if (!codes) throw invalidValue('format', 'a key of inspect.colors', style);
    return validateStream ? inner : `\x1b[${codes[0]}m${inner}\x1b[${codes[1]}m`;
  }, text);
}

async function aborted(signal) {
  if (!expectSignal(signal ?? null).aborted) await require('events').once(signal, 'abort');
}

/** A value is in one of three kinds of quotes, which may span lines, or else ends at a comment. */
function parseEnv(content) {
  const assignments = expect(content, 'string', 'content')
    .replaceAll('\r', '')
    .matchAll(/^[ \t]*(?:export +)?([^#=\s][^=\n]*)=[ \t]*(?:(["'`])([^]*?)\2|([^#\n]*)).*/gm);
  const variables = Array.from(assignments, ([, name, quote, quoted, plain]) => [
    name.trim(),
    quote === '"' ? quoted.replaceAll('\\n', '\n') : (quoted ?? plain.trim()),
  ]);
  return Object.fromEntries(variables.sort(([a], [b]) => (a > b) - (a < b)));
}

function log(...values) {
  const [, month, day, , time] = String(new Date()).split(' ');
  require('console').log('%s - %s', `${Number(day)} ${month} ${time}`, formatted(undefined, values));
}

const getSystemErrorMap = () => require('internal/util/system_errors').systemErrors();

function getSystemErrorName(number) {
  expectInteger(number, 'err', Number.MIN_SAFE_INTEGER, -1);
  return getSystemErrorMap().get(number)?.[0] ?? `Unknown system error ${number}`;
}

Object.assign(exports, {
  getSystemErrorMap,
  getSystemErrorName,
  log,
  parseEnv,
  aborted,
  callbackify,
  debug: debuglog,
  debuglog,
  deprecate,
  inherits,
  promisify,
  styleText,
  types,
  TextDecoder,
  TextEncoder,
  format: (...values) => formatted(undefined, values),
  formatWithOptions(options, ...values) {
    if (typeof options !== 'object' || options === null) throw invalidType('inspectOptions', 'an object', options);
    return formatted(options, values);
  },
  isDeepStrictEqual: (a, b) => require('internal/util/equality').isDeepStrictEqual(a, b),
  parseArgs: (config) => require('internal/util/arguments').parseArgs(config),
  stripVTControlCharacters: (text) => expect(text, 'string', 'str').replace(TERMINAL_CODES, ''),
  toUSVString: (text) => `${text}`.toWellFormed(),
  _extend: (target, source) => (typeof source === 'object' ? Object.assign(target, source) : target),
  isArray: Array.isArray,
  isBuffer: (value) => require('buffer').Buffer.isBuffer(value),
  isDate: types.isDate,
  isError: (value) => types.isNativeError(value) || value instanceof Error,
  isNull: (value) => value === null,
  isNullOrUndefined: (value) => value == null,
  isObject: (value) => typeof value === 'object' && value !== null,
  isPrimitive: (value) => Object(value) !== value,
  isRegExp: types.isRegExp,
});
for (const type of ['Boolean', 'Function', 'Number', 'String', 'Symbol', 'Undefined']) {
  exports[`is${type}`] = (value) => typeof value === type.toLowerCase();
}
addLazily(exports, {
  inspect: () => require('internal/inspect').inspect,
  MIMEParams: () => require('internal/util/mime').MIMEParams,
  MIMEType: () => require('internal/util/mime').MIMEType,
});
addRefusals(exports, 'util', 'transferableAbortController transferableAbortSignal', unsupported);
