// Makes inputs from a seed, and prints what each call gives. A group is its name, and a line for
// each case. The wording of an error is each engine's own, so only its name and code are shown.
let state = Number(process.env.SEED ?? 1);

function random() {
  state = (state + 0x6d2b79f5) | 0;
  let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
}

const below = (limit) => Math.floor(random() * limit);
const pick = (...choices) => choices[below(choices.length)];
const list = (max, make) => Array.from({ length: below(max + 1) }, (unused, i) => make(i));
const join = (max, ...pieces) => list(max, () => pick(...pieces)).join('');
const bytes = (size) =>
  Buffer.from(
    Array.from({ length: size }, () => (below(3) ? below(256) : pick(0, 97, 0x80, 0xc3, 0xed, 0xa0, 0xf0, 0xd8))),
  );
const text = (max = 8) => join(max, 'a', 'b', 'Z', '7', ' ', 'é', '€', '😀', '\ud800', '\n', '=', '+', '%', "'", '"');

/** Usually the sound value, and now and then one of the wrong kind. */
const mostly = (value) => (below(12) ? value : pick(undefined, null, -1, 1.5, NaN, 'x', {}, true));

function value(depth = 3) {
  const inner = () => value(depth - 1);
  const entries = () => list(4, () => [pick('a', 'b', 'long key', 'é', '2', 'someLongerName'), inner()]);
  if (depth === 0 || below(4) === 0)
    return pick(0, -0, 1, 1.5, 123456, NaN, 10n, '', '1', 'word', text(), null, undefined, true, Symbol.for('s'));
  return pick(
    () => list(4, inner),
    () => list(30, () => below(1000)),
    () => Object.fromEntries(entries()),
    () => Object.fromEntries(entries()),
    () => new Map(entries()),
    () => new Set(list(3, inner)),
    () => new Date(below(2) * 1e12),
    () => pick(/a/g, /b/),
    () => bytes(below(3)),
    () => new Float64Array(list(9, () => below(3))),
    () => Object(pick(1, 's', true)),
    () => Object.assign(Object.create(null), { a: inner() }),
    () =>
      new (class Point {
        x = inner();
      })(),
    () => Object.assign([1, , , inner()], { extra: 1 }),
    () => pick(Math.max, Map, value),
  )();
}

function show(result) {
  if (result instanceof Error) return `${result.name} ${result.code}`;
  if (typeof result === 'string') return JSON.stringify(result);
  if (Object(result) !== result) return Object.is(result, -0) ? '-0' : String(result);
  if (typeof result === 'function') return 'function';
  if (result instanceof ArrayBuffer) return show(new Uint8Array(result));
  if (result instanceof Uint8Array) return `${result.constructor.name}<${result.join(' ')}>`;
  const entries =
    result instanceof Map || result instanceof Set
      ? [...result]
      : Object.entries(result).map(([key, item]) => (Array.isArray(result) ? item : [key, item]));
  return `[${entries.map(show).join(', ')}]`;
}

let queue = Promise.resolve();

/** Calls `action` with each list of arguments that `make` gives. */
function group(name, count, make, action) {
  queue = queue.then(async () => {
    const lines = [`# ${name}`];
    for (let i = 0; i < count; i++) {
      const inputs = make();
      const shown = show(inputs);
      lines.push(`${shown} -> ${show(await (async () => action(...inputs))().catch((error) => error))}`);
    }
    console.log(lines.join('\n'));
  });
}

module.exports = { below, bytes, group, join, list, mostly, pick, text, value };
