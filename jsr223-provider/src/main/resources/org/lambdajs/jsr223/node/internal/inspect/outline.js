'use strict';
// What stands around the properties of each kind of object, and which entries come before them.
const { decode } = require('primitives:bytes');
const { kindOf, namedKeys, preview, promiseState } = require('primitives:values');
const { literal, more } = require('internal/inspect/literals');

const URL_PARTS = 'href origin protocol username password host hostname port pathname search searchParams hash';

const isEnumerable = (object, key) => Object.prototype.propertyIsEnumerable.call(object, key);

function isInstance(object, Class) {
  try {
    return object instanceof Class;
  } catch {
    return false;
  }
}

/** Null for an object without a prototype. */
function classNameOf(object, inspection) {
  for (let link = object; link !== null; link = Object.getPrototypeOf(link)) {
    const Class = Object.getOwnPropertyDescriptor(link, 'constructor')?.value;
    if (typeof Class === 'function' && Class.name !== '' && isInstance(object, Class)) return String(Class.name);
  }
  const prototype = Object.getPrototypeOf(object);
  if (prototype === null) return null;
  return `Object <${classNameOf(prototype, inspection) ?? inspection.summarize(prototype)}>`;
}

function* arrayEntries(array, inspection) {
  const limit = inspection.options.maxArrayLength;
  let indexes;
  let at = 0;
  for (let shown = 0; at < array.length && shown < limit; shown++) {
    if (Object.hasOwn(array, at)) {
      yield inspection.valueOf(array, at++, 2);
      continue;
    }
    indexes ??= Object.keys(array)
      .filter((key) => /^(0|[1-9]\d*)$/.test(key))
      .map(Number);
    const gap = (indexes.find((index) => index > at) ?? array.length) - at;
    yield inspection.options.stylize(`<${gap} empty item${gap > 1 ? 's' : ''}>`, 'undefined');
    at += gap;
  }
  if (at < array.length) yield more(array.length - at, 'item');
}

function* limited(items, size, inspection, describe) {
  let shown = 0;
  for (const item of items) {
    if (shown >= inspection.options.maxArrayLength) break;
    shown++;
    yield describe(item);
  }
  if (shown < size) yield more(size - shown, 'item');
}

function* bufferEntries(buffer, { options }) {
  if (buffer.detached) {
    yield options.stylize('(detached)', 'special');
    return;
  }
  const shown = new Uint8Array(buffer, 0, Math.min(buffer.byteLength, options.maxArrayLength));
  const rest = buffer.byteLength - shown.length;
  const digits = decode(shown, 'hex').replace(/..(?!$)/g, '$& ');
  yield `${options.stylize('[Uint8Contents]', 'special')}: <${digits}${rest > 0 ? ` ${more(rest, 'byte')}` : ''}>`;
}

function* promiseEntries(promise, inspection) {
  const [state, result] = promiseState(promise);
  const mark = state === 'fulfilled' ? [] : [inspection.options.stylize(`<${state}>`, 'special')];
  yield (state === 'pending' ? mark : [...mark, inspection.nested(result)]).join(' ');
}

function functionHeading(value, kind, name, tag) {
  const tagText = tag && ` [${tag}]`;
  if (kind === 'Class') {
    const parent = name === null ? '[null prototype]' : Object.getPrototypeOf(value).name;
    return `[class ${(Object.hasOwn(value, 'name') && value.name) || '(anonymous)'}${tagText}${parent ? ` extends ${parent}` : ''}]`;
  }
  const title = `[${kind}${name === null ? ' (null prototype)' : ''}${value.name ? `: ${String(value.name)}` : ' (anonymous)'}]`;
  return title + (name === kind || name === null ? '' : ` ${name}`) + tagText;
}

function errorHeading(error, name, keys, inspection) {
  let stack = error.stack ? String(error.stack) : Error.prototype.toString.call(error);
  for (const key of inspection.options.showHidden ? [] : ['name', 'message', 'stack']) {
    if (keys.includes(key) && stack.includes(error[key])) keys.splice(keys.indexOf(key), 1);
  }
  if ('cause' in error && !keys.includes('cause')) keys.push('cause');
  if (Array.isArray(error.errors) && !keys.includes('errors')) keys.push('errors');
  // A subclass that sets no name of its own is shown by its class.
  const given = String(error.name ?? name);
  if (
    name?.endsWith('Error') &&
    given.endsWith('Error') &&
    name !== given &&
    new RegExp(`^.{${given.length}}(:|\n|$)`).test(stack) &&
    stack.startsWith(given)
  ) {
    stack = (name.includes(given) ? name : `${name} [${given}]`) + stack.slice(given.length);
  }
  return (stack.includes('\n    at') ? stack : `[${stack}]`).replaceAll('\n', `\n${' '.repeat(inspection.indent)}`);
}

function boxHeading(box, kind, name, tag, { options }) {
  const value = { BigInt, Boolean, Number, String, Symbol }[kind].prototype.valueOf.call(box);
  const text = literal(value, 0, { ...options, stylize: (plain) => plain });
  return `[${kind}${name === kind ? '' : ` (${name ?? 'null prototype'})`}: ${text}]${tag && ` [${tag}]`}`;
}

const sizeOf = (Class, collection) => Object.getOwnPropertyDescriptor(Class.prototype, 'size').get.call(collection);

/** `style` marks an object that is only its heading if it has no properties. */
function outlineOf(value, inspection) {
  const kind = kindOf(value);
  const { showHidden, stylize } = inspection.options;
  const name = classNameOf(value, inspection);
  const ownTag = value[Symbol.toStringTag];
  const showsTagAsKey = showHidden ? Object.hasOwn(value, Symbol.toStringTag) : isEnumerable(value, Symbol.toStringTag);
  const tag = typeof ownTag === 'string' && ownTag !== name && !showsTagAsKey ? ownTag : '';
  const title = (fallback, size = '') =>
    (name === null ? `[${fallback}${size}: null prototype]` : name + size) +
    (tag && tag !== (name ?? fallback) ? ` [${tag}]` : '');
  const isList = Array.isArray(value) || kind === 'TypedArray';
  const keys = (isList || kind === 'String' ? namedKeys(value) : Reflect.ownKeys(value)).filter(
    (key) => showHidden || isEnumerable(value, key),
  );
  const outline = (fallback, fields) => ({
    heading: '',
    opening: `${title(fallback)} {`,
    closing: '}',
    keys,
    summary: title(fallback),
    hasPrototype: name !== null,
    isEmpty: !fields?.entries,
    ...fields,
  });
  const headed = (heading, style) => outline(kind, { heading, style, opening: '{' });

  if (isList) {
    const fallback = kind === 'TypedArray' ? ownTag : 'Array';
    const opening = name === 'Array' && !tag ? '[' : `${title(fallback, `(${value.length})`)} [`;
    const entries =
      kind === 'TypedArray'
        ? limited(value, value.length, inspection, (item) => inspection.nested(item))
        : arrayEntries(value, inspection);
    return outline(fallback, { opening, closing: ']', list: value, entries, isEmpty: value.length === 0 });
  }
  if (typeof value === 'function') return headed(functionHeading(value, kind, name, tag), 'special');
  if (kind === 'Error' || value instanceof Error) return headed(errorHeading(value, name, keys, inspection), 'error');
  if (value instanceof URL) keys.unshift(...URL_PARTS.split(' '));
  if (value instanceof URLSearchParams) {
    const describe = (pair) => pair.map((text) => inspection.nested(text)).join(' => ');
    return outline('Object', { entries: limited(value, value.size, inspection, describe), isEmpty: value.size === 0 });
  }
  switch (kind) {
    case 'Set':
    case 'Map': {
      const Class = kind === 'Set' ? Set : Map;
      const size = sizeOf(Class, value);
      const describe = ([key, item]) =>
        (kind === 'Set' ? '' : `${inspection.nested(key)} => `) + inspection.nested(item);
      const entries = limited(Class.prototype.entries.call(value), size, inspection, describe);
      return outline(kind, { opening: `${title(kind, `(${size})`)} {`, entries, isEmpty: size === 0 });
    }
    case 'RegExp':
    case 'Date': {
      const text = kind === 'RegExp' ? String(new RegExp(value)) : (new Date(value).toJSON() ?? 'Invalid Date');
      return headed(title(kind) === kind ? text : `${title(kind)} ${text}`, kind.toLowerCase());
    }
    case 'BigInt':
    case 'Boolean':
    case 'Number':
    case 'String':
    case 'Symbol':
      return headed(boxHeading(value, kind, name, tag, inspection), kind.toLowerCase());
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
      keys.unshift('byteLength');
      return outline(kind, { entries: bufferEntries(value, inspection) });
    case 'DataView':
      keys.unshift('byteLength', 'byteOffset', 'buffer');
      return outline(kind);
    case 'Promise':
      return outline(kind, { entries: promiseEntries(value, inspection) });
    case 'WeakMap':
    case 'WeakSet':
      return outline(kind, { entries: [stylize('<items unknown>', 'special')] });
    case 'Iterator': {
      const [items, arePairs] = preview(value) ?? [];
      if (!items) return outline('Object');
      const describe = (item) => (arePairs ? inspection.pair(item) : inspection.nested(item));
      const entries = limited(items, items.length, inspection, describe);
      return outline('Object', { opening: `[${arePairs ? tag.replace('Iterator', 'Entries') : tag}] {`, entries });
    }
    case 'Arguments':
      return outline('Object', { opening: '[Arguments] {' });
    case 'Module':
      return outline(kind, { entries: [] });
    default:
      return outline('Object', name === 'Object' && !tag ? { opening: '{' } : undefined);
  }
}

module.exports = { outlineOf };
