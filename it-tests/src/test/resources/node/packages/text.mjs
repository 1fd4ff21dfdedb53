// Templates, markup and strings.
const view = { name: '<Ann>', items: ['tea', 'jam'] };
const markdown =
  '# Title\n\nSome *text* with a [link](http://example.com/é) &copy;\n\n- one\n- two\n\n```js\nlet a\n```\n';
const html =
  '<div class="a"><h1>Hi &amp; bye</h1><p onclick="x()">One <b>two</b><script>x()</script><a href="javascript:x()">3</a></div>';

export default {
  ejs: (ejs) => ejs.render('<%= name %>: <% for (const i of items) { %>[<%- i %>]<% } %>', view),
  nunjucks: (m) => m.renderString('{{ name | upper }}{% for i in items %} {{ loop.index }}.{{ i }}{% endfor %}', view),
  liquidjs: (_, m) =>
    new m.Liquid().parseAndRender('{{ name | escape }} {{ items | join: "+" | upcase }} {{ 0 | date: "%Y" }}', view),
  handlebars: (m) => m.compile('{{name}}{{#each items}} {{@index}}={{this}}{{/each}}')(view),
  mustache: (m) => m.render('{{name}}{{#items}} {{.}}{{/items}}', view),
  pug: (pug) => pug.render('h1= name\nul\n  each i in items\n    li(class=i) #{i}', view),
  eta: (_, m) => new m.Eta().renderString('<%= it.name %> <%= it.items.length %>', view),
  react: (React) => React.Children.map([React.createElement('b', { id: 1 }), 'x'], (child) => child.props ?? child),
  'react-dom': async () => {
    const { createElement: h, use, Suspense } = await import('react');
    const { renderToPipeableStream, renderToString } = await import('react-dom/server');
    const { PassThrough } = await import('node:stream');
    const { text } = await import('node:stream/consumers');
    const later = Promise.resolve('late');
    const page = h(
      Suspense,
      { fallback: '...' },
      h(() => h('i', null, use(later))),
    );
    const sink = new PassThrough();
    const stream = renderToPipeableStream(page, { onAllReady: () => stream.pipe(sink) });
    return [renderToString(h('p', { style: { marginTop: 1 } }, view.name)), await text(sink)];
  },
  vue: async (_, m) =>
    (await import('vue/server-renderer')).renderToString(
      m.createSSRApp({ data: () => view, template: '<p v-for="i in items" :id="i">{{ name }}</p>' }),
    ),
  preact: (_, m) =>
    m.toChildArray([m.cloneElement(m.h('b', { id: 1 }, 'x'), { id: 2 }), null]).map((node) => node.props),
  'preact-render-to-string': async (_, m) => m.render((await import('preact')).h('p', { class: 'a' }, view.name)),
  marked: (_, m) => m.marked(markdown),
  'markdown-it': (Markdown) => new Markdown({ linkify: true, typographer: true }).render(`${markdown}"bücher.de"`),
  showdown: (m) => new m.Converter().makeHtml(markdown),
  micromark: (_, m) => m.micromark(markdown),
  remark: async (_, m) => String(await m.remark().process(markdown)),
  'highlight.js': (m) => m.highlight('SELECT a FROM t WHERE b = 1 -- c', { language: 'sql' }).value,
  prismjs: (m) => m.highlight('const a = `x${1}`; // c', m.languages.javascript, 'javascript'),
  katex: (m) => m.renderToString('\\frac{a^2}{\\sqrt{b}}'),
  turndown: (Turndown) => new Turndown().turndown(html),
  'sanitize-html': (clean) => clean(html),
  xss: (xss) => xss(html),
  he: (he) => [he.encode('© ≠ 𝌆', { useNamedReferences: true }), he.decode('&notin; &#x1F600;')],
  entities: (_, m) => [m.encodeHTML('ü <'), m.decodeHTML('&yuml;&amp')],
  htmlparser2: (_, m) => m.DomUtils.textContent(m.parseDocument(html)),
  parse5: (_, m) => m.serialize(m.parse(html)),
  cheerio: (_, m) => {
    const $ = m.load(html);
    $('b').addClass('x');
    return [$('p').html(), $('h1').text()];
  },
  'node-html-parser': (_, m) => m.parse(html).querySelector('div.a h1').text,
  semver: (m) => [m.maxSatisfying(['1.2.3', '1.9.0', '2.0.0'], '^1.2'), m.inc('1.2.3', 'prerelease', 'rc')],
  minimatch: (_, m) => ['a/b.js', 'a/.c.js', 'b.ts'].filter(m.minimatch.filter('**/*.{js,ts}')),
  picomatch: (m) => ['a/b.js', 'a/b.test.js'].map((file) => m('a/!(*.test).js')(file)),
  'path-to-regexp': (_, m) => [m.match('/users/:id/*rest')('/users/a%20b/x/y'), m.compile('/u/:id')({ id: 'é' })],
  chalk: (chalk, m) => [chalk.red('plain'), new m.Chalk({ level: 3 }).bold.hex('#f80')('loud')],
  debug: (debug) => {
    const lines = [];
    debug.enable('app:*');
    const log = debug('app:x');
    log.log = (line) => lines.push(line.replace(/^\S+ /, ''));
    log('%o', view);
    debug('other')('no');
    return lines;
  },
  diff: (_, m) => [m.createPatch('f', 'a\nb\nc\n', 'a\nB\nc\n'), m.diffWords('one two', 'one three')],
  'fuse.js': (Fuse) => new Fuse(['apple', 'maple', 'orange'], { includeScore: true }).search('aple'),
  slugify: (slugify) => slugify('Größe & Čaj ♥', { lower: true }),
  'change-case': (_, m) => [m.snakeCase('XMLHttpRequest2'), m.pascalCase('größe der datei')],
  i18next: async (m) =>
    (
      await m.init({
        lng: 'pl',
        showSupportNotice: false,
        resources: { pl: { translation: { f_few: '{{count}} pliki', f_many: '{{count}} plików' } } },
      })
    )('f', { count: 22 }),
  'intl-messageformat': (_, m) =>
    new m.IntlMessageFormat('{n, plural, one {# file} other {# files}}, {p, number, ::currency/EUR}', 'en').format({
      n: 1200,
      p: 3.5,
    }),
};
