'use strict';
const { inspect } = require('internal/inspect');
const { numeral } = require('internal/inspect/literals');

function hasOwnText(object) {
  if (object instanceof URL || object instanceof URLSearchParams) return true;
  if (typeof object[Symbol.toPrimitive] === 'function' && !(object instanceof Date)) return true;
  let holder = object;
  while (holder !== null && !Object.hasOwn(holder, 'toString')) holder = Object.getPrototypeOf(holder);
  if (holder === null || holder === object) return holder !== null;
  return !/\[native code\]/.test(Function.prototype.toString.call(holder.toString));
}

function json(value) {
  try {
    return JSON.stringify(value);
  } catch (error) {
    if (error instanceof TypeError && /circular/i.test(error.message)) return '[Circular]';
    throw error;
  }
}

function convert(specifier, value, options) {
  const number = (given) => numeral(given, options?.numericSeparator) + (typeof given === 'bigint' ? 'n' : '');
  const parsed = (parse) => number(typeof value === 'symbol' ? NaN : parse(value));
  switch (specifier) {
    case 's':
      if (typeof value === 'number' || typeof value === 'bigint') return number(value);
      return typeof value !== 'object' || value === null || hasOwnText(value)
        ? String(value)
        : inspect(value, { ...options, depth: 0, colors: false, compact: 3 });
    case 'd':
      return typeof value === 'bigint' ? number(value) : parsed(Number);
    case 'i':
      return typeof value === 'bigint' ? number(value) : parsed(parseInt);
    case 'f':
      return parsed(parseFloat);
    case 'j':
      return json(value);
    case 'o':
      return inspect(value, { ...options, showHidden: true, depth: 4 });
    case 'O':
      return inspect(value, options);
    default:
      return '';
  }
}

exports.format = (options, values) => {
  const rest = [...values];
  const parts = [];
  if (typeof rest[0] === 'string' && rest.length > 1) {
    const substitute = (whole, specifier) => {
      if (specifier === '%') return '%';
      return rest.length > 0 && 'sdifjoOc'.includes(specifier) ? convert(specifier, rest.shift(), options) : whole;
    };
    parts.push(rest.shift().replace(/%(.)/gs, substitute));
  }
  return parts.concat(rest.map((value) => (typeof value === 'string' ? value : inspect(value, options)))).join(' ');
};
