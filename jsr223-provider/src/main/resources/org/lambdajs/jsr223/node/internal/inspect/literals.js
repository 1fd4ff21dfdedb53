'use strict';
// How primitive values are written.

const ESCAPES = { '\b': '\\b', '\t': '\\t', '\n': '\\n', '\f': '\\f', '\r': '\\r', '\\': '\\\\', "'": "\\'" };
const MIN_SPLIT_LENGTH = 16;

function escape(character) {
  const code = character.charCodeAt(0).toString(16).toUpperCase();
  return ESCAPES[character] ?? (code.length > 2 ? `\\u${code.toLowerCase()}` : `\\x${code.padStart(2, '0')}`);
}

const escaped = (text) => text.replace(/[\0-\x1f\x7f-\x9f\\'\p{Cs}]/gu, escape);

/** It picks the quotes that need no escapes. */
function quoted(text) {
  const quote = ["'", '"', '`'].find((mark) => !text.includes(mark) && !(mark === '`' && text.includes('${')));
  return quote ? quote + text.replace(/[\0-\x1f\x7f-\x9f\\\p{Cs}]/gu, escape) + quote : `'${escaped(text)}'`;
}

const more = (count, what) => `... ${count} more ${what}${count > 1 ? 's' : ''}`;

function numeral(value, separates) {
  const text = Object.is(value, -0) && !separates ? '-0' : String(value);
  if (!separates || /[eIN]/.test(text)) return text;
  const [whole, fraction] = text.split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, '_') + (fraction ? `.${fraction.replace(/\d{3}(?!$)/g, '$&_')}` : '');
}

function string(whole, indent, options) {
  const text = whole.slice(0, options.maxStringLength);
  const isLong = options.compact !== true && text.length > Math.max(MIN_SPLIT_LENGTH, options.breakLength - indent - 4);
  const lines = (isLong ? text.split(/(?<=\n)/) : [text]).map((line) => options.stylize(quoted(line), 'string'));
  return (
    lines.join(` +\n${' '.repeat(indent + 2)}`) +
    (text.length < whole.length ? more(whole.length - text.length, 'character') : '')
  );
}

function literal(value, indent, options) {
  const type = value === null ? 'null' : typeof value;
  if (type === 'string') return string(value, indent, options);
  const isNumeric = type === 'number' || type === 'bigint';
  return options.stylize(
    isNumeric ? numeral(value, options.numericSeparator) + (type === 'bigint' ? 'n' : '') : String(value),
    type,
  );
}

module.exports = { escaped, literal, more, numeral, quoted };
