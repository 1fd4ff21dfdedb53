const querystring = require('node:querystring');
const url = require('node:url');
const { group, join, list, mostly, pick, text } = require('./cases.js');

const query = () => join(9, 'a', 'b', '=', '=', '&', '&', '+', '%20', '%C3%A9', '%ff', '%', ';');
const path = () => join(5, '/', '/', 'a', 'b.c', '/..', '/.', ' ', '%41', "'");
const ending = () => pick('', '', `?${query()}`) + pick('', '', '#x y');
const host = () =>
  pick('', '', 'u:p%40@') +
  pick('example.com', 'Example.COM', 'bücher.de', '[::1]', '127.0.0.1') +
  pick('', ':80', ':8080');
const absolute = () => `${pick('http', 'HTTPS', 'ftp', 'ws', 'app')}://${host()}${pick('', `/${path()}`)}${ending()}`;
const relative = () => pick('a', '../', './', '/', '../../b', '') + pick('', `a${path()}`) + ending();
const any = () =>
  pick(
    absolute,
    absolute,
    relative,
    () => `//${host()}/a`,
    () => pick('mailto:a@b.c', 'file:///a/b', 'javascript:a b', 'data:text/plain,a', ' http://a\\b '),
  )();
const record = () =>
  Object.fromEntries(list(3, () => [text(3), pick(text(), 1, NaN, true, null, 5n, ['a', 2], [], {})]));

group(
  'querystring.parse',
  500,
  () => [mostly(query()), pick(undefined, ';'), pick(undefined, 'a'), pick(undefined, { maxKeys: 2 }, { maxKeys: 0 })],
  querystring.parse,
);
group(
  'querystring.stringify',
  300,
  () =>
    [mostly(record()), pick(undefined, ';'), pick(undefined, ':')].map((v) =>
      typeof v === 'object' && v
        ? JSON.parse(JSON.stringify(v, (k, x) => (typeof x === 'bigint' ? 5 : x)).replaceAll('\\ud800', ''))
        : v,
    ),
  querystring.stringify,
);
group('querystring.escape', 200, () => [text().toWellFormed() + pick('', '', '\ud800')], querystring.escape);
group('querystring.unescape', 200, () => [query() + pick('', 'é')], querystring.unescape);
group('parse', 600, () => [mostly(any()), pick(false, true), pick(false, true)], url.parse);
group(
  'format',
  400,
  () => [
    mostly(
      Object.fromEntries(
        list(6, () =>
          pick(
            ['protocol', pick('http', 'app:', 'file')],
            ['slashes', true],
            ['auth', 'a b:c'],
            ['host', 'h:1'],
            ['hostname', pick('n', '::1')],
            ['port', 8],
            ['pathname', pick('p?', '/q#')],
            ['search', pick('s', '?t#')],
            ['query', { a: [1, ' '] }],
            ['hash', pick('h', '#i')],
          ),
        ),
      ),
    ),
  ],
  url.format,
);
// Node 20's URL leaves some dot segments in, against the standard.
group(
  'format a URL',
  200,
  () => [
    absolute().replace('app:', 'wss:').replaceAll('/.', '/'),
    { [pick('auth', 'fragment', 'search', 'unicode')]: pick(true, false) },
  ],
  (s, options) => url.format(new URL(s), options),
);
// Node drops the host of an unknown scheme, which docs/node.md lists as a difference.
group('resolve', 600, () => [pick(absolute(), `/a${path()}`), pick(relative, relative, absolute)()], url.resolve);
group(
  'files',
  200,
  () => [`/${join(5, '/', 'a', ' ', '%', '#', '?', 'é', '..')}`],
  (file) => [url.pathToFileURL(file).href, url.fileURLToPath(url.pathToFileURL(file))],
);
group(
  'fileURLToPath',
  50,
  () => [mostly(pick('file:///a%20b', 'file://h/a', 'file:///a%2Fb', 'http://a/'))],
  (s) => url.fileURLToPath(s === 'x' ? 1 : s),
);
group(
  'domains',
  50,
  () => [pick('bücher.de', 'xn--bcher-kva.de', 'A.b', 'a b', '日本.jp')],
  (d) => [url.domainToASCII(d), url.domainToUnicode(d)],
);
group(
  'urlToHttpOptions',
  100,
  () => [absolute()],
  (s) => url.urlToHttpOptions(new URL(s)),
);
