'use strict';
const { coded } = require('internal/errors');

const DEFAULT_MAX_KEYS = 1000;

function escape(value) {
  const text = `${value}`;
  if (!text.isWellFormed()) throw coded(URIError, 'ERR_INVALID_URI', 'The text has a lone surrogate');
  return encodeURIComponent(text);
}

function unescapeBuffer(text, decodesSpaces) {
  const spaced = decodesSpaces ? text.replaceAll('+', ' ') : text;
  return require('buffer').Buffer.from(
    spaced.replace(/%([\da-f]{2})/gi, (all, hex) => String.fromCharCode(parseInt(hex, 16))),
    'latin1',
  );
}

function unescape(text, decodesSpaces) {
  try {
    return decodeURIComponent(text);
  } catch {
    return unescapeBuffer(text, decodesSpaces).toString();
  }
}

function textOf(value) {
  const isPlain = ['string', 'bigint', 'boolean'].includes(typeof value) || Number.isFinite(value);
  return isPlain ? String(value) : '';
}

function stringify(object, separator, equals, options) {
  if (typeof object !== 'object' || object === null) return '';
  const encode = typeof options?.encodeURIComponent === 'function' ? options.encodeURIComponent : exports.escape;
  const pairsOf = ([key, value]) =>
    (Array.isArray(value) ? [...value] : [value]).map((item) => encode(key) + (equals || '=') + encode(textOf(item)));
  return Object.entries(object)
    .flatMap(pairsOf)
    .join(separator || '&');
}

function parse(query, separator, equals, options) {
  const result = Object.create(null);
  if (typeof query !== 'string') return result;
  const custom = typeof options?.decodeURIComponent === 'function' ? options.decodeURIComponent : exports.unescape;
  const maxKeys = typeof options?.maxKeys === 'number' ? options.maxKeys : DEFAULT_MAX_KEYS;
  const mark = String(equals || '=');

  function decode(text) {
    const spaced = text.replaceAll('+', custom === unescape ? ' ' : '%20');
    if (text === '' || (custom === unescape && !/%[\da-f]{2}/i.test(text))) return spaced;
    try {
      return custom(spaced);
    } catch {
      return unescape(spaced, true);
    }
  }

  for (const pair of query.split(String(separator || '&'), maxKeys > 0 && maxKeys < Infinity ? maxKeys : undefined)) {
    if (pair === '') continue;
    const end = pair.includes(mark) ? pair.indexOf(mark) : pair.length;
    const [key, value] = [pair.slice(0, end), pair.slice(end + mark.length)].map(decode);
    if (result[key] === undefined) result[key] = value;
    else if (Array.isArray(result[key])) result[key].push(value);
    else result[key] = [result[key], value];
  }
  return result;
}

Object.assign(exports, { unescapeBuffer, unescape, escape, stringify, encode: stringify, parse, decode: parse });
