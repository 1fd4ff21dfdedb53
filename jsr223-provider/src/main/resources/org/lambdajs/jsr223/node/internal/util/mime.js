'use strict';
// util.MIMEType and its parameters.
const { coded } = require('internal/errors');

const TOKEN = /^[!#$%&'*+.^`|~\w-]+$/;
const VALUE = /^[\t -~\x80-\xff]*$/;
const PARAMETER = /;[\t\n\r ]*([^;=]*)(?:=(?:"((?:\\.|[^"\\])*\\?)[^;]*|([^;]*)))?/gs;

const trimEnd = (text) => text.replace(/(?<![\t\n\r ])[\t\n\r ]+$/, '');

function checked(given, syntax, what) {
  const text = `${given}`;
  if (!syntax.test(text))
    throw coded(TypeError, 'ERR_INVALID_MIME_SYNTAX', `"${text}" can't be the ${what} of a media type`);
  return text;
}

class MIMEParams {
  #values = new Map();

  get(name) {
    return this.#values.get(name) ?? null;
  }
  has(name) {
    return this.#values.has(name);
  }
  set(name, value) {
    this.#values.set(checked(name, TOKEN, 'name of a parameter'), checked(value, VALUE, 'value of a parameter'));
  }
  delete(name) {
    this.#values.delete(name);
  }
  keys() {
    return this.#values.keys();
  }
  values() {
    return this.#values.values();
  }
  entries() {
    return this.#values.entries();
  }
  [Symbol.iterator]() {
    return this.entries();
  }
  toJSON() {
    return this.toString();
  }

  toString() {
    const written = (value) => (TOKEN.test(value) ? value : `"${value.replace(/["\\]/g, '\\$&')}"`);
    return Array.from(this.#values, ([name, value]) => `${name}=${written(value)}`).join(';');
  }
}

class MIMEType {
  #type;
  #subtype;
  #params = new MIMEParams();

  constructor(text) {
    const [, type, subtype, rest] = /^[\t\n\r ]*([^/]*)\/?([^;]*)(.*)$/s.exec(trimEnd(`${text}`));
    this.type = type;
    this.subtype = trimEnd(subtype);
    for (const [, key, quoted, plain = ''] of rest.matchAll(PARAMETER)) {
      const name = key.toLowerCase();
      const value = quoted?.replace(/\\(.)/gs, '$1') ?? (trimEnd(plain) || undefined);
      if (value !== undefined && TOKEN.test(name) && VALUE.test(value) && !this.#params.has(name))
        this.#params.set(name, value);
    }
  }

  get type() {
    return this.#type;
  }
  set type(text) {
    this.#type = checked(text, TOKEN, 'type').toLowerCase();
  }
  get subtype() {
    return this.#subtype;
  }
  set subtype(text) {
    this.#subtype = checked(text, TOKEN, 'subtype').toLowerCase();
  }
  get essence() {
    return `${this.#type}/${this.#subtype}`;
  }
  get params() {
    return this.#params;
  }
  toJSON() {
    return this.toString();
  }
  toString() {
    return [this.essence, this.#params.toString()].filter(Boolean).join(';');
  }
}

module.exports = { MIMEParams, MIMEType };
