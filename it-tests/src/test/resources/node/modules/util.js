const assert = require('node:assert');
const util = require('node:util');
const { below, group, join, list, mostly, pick, value } = require('./cases.js');

/** Two values that are often alike, since random ones hardly ever are. */
function pair() {
  const [a, b] = [value(1), value(1)];
  const wrap = pick(
    (v) => v,
    (v) => [v],
    (v) => ({ v }),
    (v) => new Set([v, {}]),
    (v) => new Map([[{}, v]]),
    (v) => new Map([[v, 1]]),
  );
  return [wrap(a), wrap(pick(a, b, b))];
}

function circular() {
  const object = { inner: value(1), list: [] };
  object.list.push(object);
  return util.inspect(object);
}

const options = () =>
  Object.fromEntries(
    list(2, () =>
      pick(
        ['depth', pick(0, 1, null)],
        ['breakLength', pick(20, Infinity)],
        ['compact', pick(false, true, 1)],
        ['sorted', true],
        ['colors', true],
        ['maxArrayLength', 2],
        ['maxStringLength', 3],
        ['numericSeparator', true],
      ),
    ),
  );
const failing = (kind) => () => {
  if (kind) throw Object.assign(new globalThis[kind]('boom'), { code: 'E' });
};

group(
  'inspect',
  600,
  () => [value()],
  (v) => util.inspect(v),
);
group('inspect with options', 600, () => [value(), options()], util.inspect);
group('inspect a cycle', 50, () => [], circular);
group(
  'inspect by a method',
  50,
  () => [pick('a\nb', { a: 1 }, 5)],
  (v) =>
    util.inspect({
      x: { [util.inspect.custom]: () => v },
      get y() {
        return 1;
      },
      z: Promise.resolve(v),
    }),
);
group(
  'format',
  600,
  () => [
    join(4, '%s', '%d', '%i', '%f', '%j', '%O', '%c', '%%', '%x', 'a ', '%'),
    ...list(3, () => pick(value(0), value(0), { a: [1] }, [1, 2], new Date(0))),
  ],
  util.format,
);
group(
  'types',
  200,
  () => [value(1)],
  (v) =>
    Object.keys(util.types)
      .sort()
      .filter((name) => util.types[name](v)),
);
group('isDeepStrictEqual', 500, pair, util.isDeepStrictEqual);
group(
  'promisify',
  50,
  () => [pick(null, 0, 'bad'), value(0)],
  (error, v) => util.promisify((done) => done(error, v))(),
);
group(
  'callbackify',
  50,
  () => [pick('resolve', 'reject'), value(0)],
  (how, v) => new Promise((resolve) => util.callbackify(() => Promise[how](v))((...args) => resolve(args))),
);
group(
  'wrong arguments',
  50,
  () => [pick('promisify', 'callbackify', 'inherits', 'stripVTControlCharacters'), pick(null, 1)],
  (name, v) => util[name](v),
);
group(
  'stripVTControlCharacters',
  100,
  () => [join(5, 'x', '\x1b[31m', '\x1b[1;4m', '\x1b[2K', ' ')],
  util.stripVTControlCharacters,
);
group(
  'parseArgs',
  400,
  () => [
    list(4, () => pick('-v', '-vf', '-fx', '--file', '--file=a', '--verbose=1', 'a', '--', '-', '--other', '-n')),
    pick(true, false),
  ],
  (args, strict) =>
    util.parseArgs({
      args,
      strict,
      allowPositionals: true,
      tokens: true,
      options: {
        verbose: { type: 'boolean', short: 'v', multiple: true },
        file: { type: 'string', short: 'f', default: 'd' },
      },
    }),
);
group(
  'MIMEType',
  200,
  () => [
    pick('text/HTML', ' a/b+c ', 'a', 'a/', 'é/b') + join(3, ';a=1', '; B=x y', ';c="q;\\"r"', ';d', ';e=""', ';é=1'),
  ],
  (text) => {
    const type = new util.MIMEType(text);
    return [`${type}`, type.essence, [...type.params]];
  },
);
for (const name of [
  'equal',
  'notEqual',
  'strictEqual',
  'notStrictEqual',
  'deepEqual',
  'notDeepEqual',
  'deepStrictEqual',
  'notDeepStrictEqual',
]) {
  group(`assert.${name}`, 200, () => (name.includes('eep') ? pair() : [value(0), value(0)]), assert[name]);
}
group(
  'assert.match',
  50,
  () => [pick('match', 'doesNotMatch'), mostly('abc'), mostly(pick(/b/, /x/))],
  (name, ...args) => assert[name](...args),
);
group(
  'assert.throws',
  300,
  () => [pick('throws', 'doesNotThrow', 'rejects', 'doesNotReject'), pick('', 'TypeError', 'RangeError'), below(7)],
  (name, kind, i) =>
    assert[name](
      /ject/.test(name) ? async () => failing(kind)() : failing(kind),
      [
        undefined,
        TypeError,
        /boom/,
        /other/,
        { code: 'E', message: /b/ },
        { code: 'F' },
        (e) => e.name === 'RangeError',
      ][i],
    ),
);
group(
  'AssertionError',
  50,
  () => [pick('ok', 'equal', 'deepStrictEqual', 'notStrictEqual'), pick(undefined, 'mine')],
  (name, message) => {
    try {
      return assert[name](0, ...(name === 'ok' ? [] : [name[0] === 'n' ? 0 : 1]), message);
    } catch (error) {
      return [{ ...error }, error instanceof assert.AssertionError, message && error.message.slice(0, 4)];
    }
  },
);
group(
  'parseEnv',
  300,
  () => {
    const text = () =>
      pick('', '1', 'two words', 'a=b', 'a # note', '"a # b"', '"a\\nb"', "'a\\nb'", '`a\nb`', '"a" # note', ' a ');
    const line = () =>
      pick('# note', '', ...new Array(5).fill(`${pick('', 'export ')}${pick('A', 'b_1', 'C ')}=${text()}`));
    return [mostly(`Z=1\n${list(4, line).join(pick('\n', '\r\n'))}\n`)];
  },
  util.parseEnv,
);
group('getSystemErrorName', 200, () => [mostly(-below(130))], util.getSystemErrorName);
group('getSystemErrorMap', 1, () => [], util.getSystemErrorMap);
group(
  'inspect an iterator',
  200,
  () => [list(4, () => [value(0), value(1)]), pick('Map', 'Set'), pick('keys', 'values', 'entries'), below(3)],
  (entries, kind, method, taken) => {
    const iterator = new globalThis[kind](entries)[method]();
    for (let i = 0; i < taken; i++) iterator.next();
    return [util.inspect(iterator), [...iterator].length];
  },
);
group(
  'inspect a proxy',
  100,
  () => [Object(value(1) ?? 0), pick({}, { extra: 1 }), below(3)],
  (target, handler, depth) => util.inspect([new Proxy(target, handler)], { showProxy: true, depth }),
);
