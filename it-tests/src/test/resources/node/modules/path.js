const path = require('node:path');
const { group, join, list, mostly, pick } = require('./cases.js');

// Node's parse finds an extension in "/..", and in no other path that ends so.
const posix = () => join(6, '/', '/', 'a', 'bc', '.', '..', '.js', 'a.b').replace(/^\/\.\.\/*$/, '..');
const windows = () =>
  pick('', '', 'C:\\', 'c:', 'D:/', '\\', '\\\\host\\share\\') +
  pick('a', 'B', '..', 'x.y') +
  join(5, '\\', '/', 'a', 'B', '.', '..', '.js');

for (const [name, any, root] of [
  ['posix', posix, '/'],
  ['win32', windows, 'C:\\w\\'],
]) {
  const rules = path[name];
  for (const method of ['normalize', 'dirname', 'basename', 'extname', 'isAbsolute', 'parse'])
    group(`${name}.${method}`, 300, () => [mostly(any())], rules[method]);
  group(
    `${name}.basename without a suffix`,
    200,
    () => [`${any()}x.js`, pick('.js', 'js', '.ts', '', 1)],
    rules.basename,
  );
  group(`${name}.join`, 300, () => list(3, () => mostly(any())), rules.join);
  group(`${name}.resolve`, 300, () => [root, ...list(3, () => mostly(any()))], rules.resolve);
  group(`${name}.relative`, 300, () => [rules.resolve(root, any()), rules.resolve(root, any())], rules.relative);
  group(
    `${name}.format`,
    200,
    () => [
      mostly(Object.fromEntries(list(4, () => [pick('root', 'dir', 'base', 'name', 'ext'), pick('', '/', 'a', '.b')]))),
    ],
    rules.format,
  );
  group(`${name}.toNamespacedPath`, 100, () => [rules.resolve(root, any())], rules.toNamespacedPath);
}

const globPiece = () =>
  pick(
    'a',
    'b',
    '.a',
    'ab',
    'a.js',
    '*',
    '*',
    '**',
    '**',
    '?',
    '*.js',
    'a*',
    '.*',
    '[a-c]',
    '[!a]*',
    '[[:alpha:]]b',
    '{a,b}',
    '{a,ab}*',
    '{1..3}',
    '+(a|b)',
    '@(a|*.js)',
    '?(a)b',
    '!(a)',
    '!(a).js',
    '*(a|b)',
    '[',
    '{a}',
  );
const name = () => pick('a', 'a', 'b', 'ab', '.a', 'a.js', 'b.js', '2', 'A', '[');
for (const flavour of ['posix', 'win32']) {
  group(
    `${flavour}.matchesGlob`,
    1000,
    () => {
      const [start, separator] = [pick('', '', '', '/', './'), pick('/', '/', '\\')];
      return [
        mostly(
          pick(start, start, '') +
            name() +
            list(pick(0, 1, 2), () => separator + name()).join('') +
            pick('', '', '', '/'),
        ),
        mostly(
          start + globPiece() + list(pick(0, 1, 2), () => separator + globPiece()).join('') + pick('', '', '', '', '/'),
        ),
      ];
    },
    require('node:path')[flavour].matchesGlob,
  );
}
