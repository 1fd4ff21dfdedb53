'use strict';
const { describe, kindOf, proxyHandler, proxyTarget } = require('primitives:values');
const { expectObject } = require('internal/errors');
const { join, plain, widthOf } = require('internal/inspect/layout');
const { escaped, literal, quoted } = require('internal/inspect/literals');
const { outlineOf } = require('internal/inspect/outline');
const { INSPECT } = require('internal/properties');

const defaults = {
  showHidden: false,
  depth: 2,
  colors: false,
  customInspect: true,
  showProxy: false,
  maxArrayLength: 100,
  maxStringLength: 10000,
  breakLength: 80,
  compact: 3,
  sorted: false,
  getters: false,
  numericSeparator: false,
};

function coloured(text, style) {
  const codes = inspect.colors[inspect.styles[style]];
  return codes ? `\x1b[${codes[0]}m${text}\x1b[${codes[1]}m` : text;
}

/** One call of `inspect`. */
class Inspection {
  indent = 0;

  /** The objects that are being described, outermost first. */
  #open = [];

  /** The objects that turned out to contain themselves, numbered by their place here. */
  #circular = [];
  #levelOfLastObject = 0;

  constructor(options) {
    this.options = options;
  }

  nested(value, indent = 2) {
    this.indent += indent;
    const text = this.describe(value);
    this.indent -= indent;
    return text;
  }

  /** A key and its value, in brackets that don't count as a level. */
  pair(items) {
    const parts = items.map((item) => this.nested(item));
    const outline = { heading: '', opening: '[', closing: ']' };
    return join(outline, parts, this.#levelOfLastObject - this.#open.length, this.indent + 2, this.options);
  }

  summarize(object) {
    return inspect(object, { ...this.options, customInspect: false, depth: -1 });
  }

  describe(given) {
    const { stylize } = this.options;
    if (Object(given) !== given) return literal(given, this.indent, this.options);
    if (this.options.showProxy && proxyTarget(given)) return this.#describeProxy(given);
    let value = given;
    while (kindOf(value) === 'Proxy') value = proxyTarget(value);
    if (value === undefined) return stylize('<Revoked Proxy>', 'special');
    if (kindOf(value) === 'Opaque') return this.#indented(describe(value));
    const method = this.options.customInspect ? value[INSPECT] : undefined;
    if (typeof method === 'function' && method !== inspect && value.constructor?.prototype !== value) {
      const depth = this.options.depth - this.#open.length;
      const own = method.call(given, depth, { ...this.options, depth }, inspect);
      if (own !== given) return typeof own === 'object' ? this.describe(own) : this.#indented(`${own}`);
    }
    if (!this.#open.includes(value)) return this.#describeObject(value);
    if (!this.#circular.includes(value)) this.#circular.push(value);
    return stylize(`[Circular *${this.#circular.indexOf(value) + 1}]`, 'special');
  }

  #describeProxy(proxy) {
    const level = this.#open.length;
    if (level > this.options.depth) return this.options.stylize('Proxy [Array]', 'special');
    this.#open.push(proxy);
    const parts = [proxyTarget(proxy), proxyHandler(proxy)].map((part) => this.nested(part));
    this.#open.pop();
    const outline = { heading: '', opening: 'Proxy [', closing: ']', list: parts };
    return join(outline, parts, this.#levelOfLastObject - level - 1, this.indent, this.options);
  }

  #indented(text) {
    return text.replaceAll('\n', `\n${' '.repeat(this.indent)}`);
  }

  #describeObject(value) {
    const { options } = this;
    const outline = outlineOf(value, this);
    const level = this.#open.length;
    if ((outline.isEmpty && outline.keys.length === 0) || (level > options.depth && outline.style === 'regexp')) {
      return outline.style ? options.stylize(outline.heading, outline.style) : outline.opening + outline.closing;
    }
    if (level > options.depth)
      return options.stylize(outline.hasPrototype ? `[${outline.summary}]` : outline.summary, 'special');
    this.#open.push(value);
    this.#levelOfLastObject = level;
    const items = [...(outline.entries ?? [])];
    const properties = outline.keys.map((key) => this.#property(value, key, outline.list !== undefined));
    this.#open.pop();
    const order = typeof options.sorted === 'function' ? options.sorted : undefined;
    const entries = items.concat(options.sorted ? properties.sort(order) : properties);
    if (options.sorted && !outline.list) entries.sort(order);
    if (this.#circular.includes(value)) {
      const mark = options.stylize(`<ref *${this.#circular.indexOf(value) + 1}>`, 'special');
      if (options.compact === true) outline.opening = `${mark} ${outline.opening}`;
      else outline.heading = outline.heading ? `${mark} ${outline.heading}` : mark;
    }
    return join(outline, entries, this.#levelOfLastObject - level, this.indent, options);
  }

  #property(object, key, isInList) {
    const { compact, breakLength, stylize } = this.options;
    const indent = compact === true && !isInList ? 3 : 2;
    const text = this.valueOf(object, key, indent);
    const wraps = indent === 3 && widthOf(plain(text, this.options)) > breakLength;
    let name;
    if (typeof key === 'symbol') name = `[${stylize(escaped(key.toString()), 'symbol')}]`;
    else if (key === '__proto__') name = "['__proto__']";
    else if (Object.getOwnPropertyDescriptor(object, key)?.enumerable === false) name = `[${escaped(key)}]`;
    else name = /^[a-zA-Z_]\w*$/.test(key) ? stylize(key, 'name') : stylize(quoted(key), 'string');
    return `${name}:${wraps ? `\n${' '.repeat(this.indent + indent)}` : ' '}${text}`;
  }

  valueOf(object, key, indent) {
    const { getters, stylize } = this.options;
    const { value, get, set } = Object.getOwnPropertyDescriptor(object, key) ?? { value: object[key] };
    if (!get) return set ? stylize('[Setter]', 'special') : this.nested(value, indent);
    const label = set ? 'Getter/Setter' : 'Getter';
    if (getters !== true && getters !== (set ? 'set' : 'get')) return stylize(`[${label}]`, 'special');
    try {
      const got = get.call(object);
      return typeof got === 'object' && got !== null
        ? `[${label}] ${this.nested(got)}`
        : `[${label}: ${this.nested(got)}]`;
    } catch (error) {
      return `[${label}: <Inspection threw (${error?.message})>]`;
    }
  }
}

function inspect(value, given, depth, colors) {
  const options = { ...defaults, ...(typeof given === 'boolean' ? { showHidden: given } : undefined) };
  if (depth !== undefined) options.depth = depth;
  if (colors !== undefined) options.colors = colors;
  if (typeof given === 'object') Object.assign(options, given);
  for (const limit of ['depth', 'maxArrayLength', 'maxStringLength']) options[limit] ??= Infinity;
  options.maxArrayLength = Math.max(options.maxArrayLength, 0);
  options.stylize = options.colors ? coloured : (options.stylize ?? ((text) => text));
  return new Inspection(options).describe(value);
}

inspect.custom = INSPECT;
inspect.styles = {
  special: 'cyan',
  number: 'yellow',
  bigint: 'yellow',
  boolean: 'yellow',
  undefined: 'grey',
  null: 'bold',
  string: 'green',
  symbol: 'green',
  date: 'magenta',
  regexp: 'red',
  module: 'underline',
};
inspect.colors = {
  __proto__: null,
  reset: [0, 0],
  bold: [1, 22],
  dim: [2, 22],
  italic: [3, 23],
  underline: [4, 24],
  blink: [5, 25],
  inverse: [7, 27],
  hidden: [8, 28],
  strikethrough: [9, 29],
  doubleunderline: [21, 24],
  framed: [51, 54],
  overlined: [53, 55],
  gray: [90, 39],
  grey: [90, 39],
  bgGray: [100, 49],
};
'Black Red Green Yellow Blue Magenta Cyan White'.split(' ').forEach((name, i) => {
  Object.assign(inspect.colors, {
    [name.toLowerCase()]: [30 + i, 39],
    [`${name.toLowerCase()}Bright`]: [90 + i, 39],
    [`bg${name}`]: [40 + i, 49],
    [`bg${name}Bright`]: [100 + i, 49],
  });
});
Object.defineProperty(inspect, 'defaultOptions', {
  get: () => defaults,
  set(options) {
    Object.assign(defaults, expectObject(options, 'options'));
  },
});

module.exports = { inspect, describeForConsole: (object, depth) => inspect(object, { depth }) };
