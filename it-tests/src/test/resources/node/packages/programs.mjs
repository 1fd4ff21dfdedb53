// Parsers, compilers, query languages, control flow and test tools.
const source =
  'export const total = (items, { tax = 0.2 } = {}) => items.reduce((sum, i) => sum + i?.price, 0) * (1 + tax);';
const css = '@media (min-width: 1px) { a:hover > b { color: #F00; margin: calc(1px + 2%) } }';
const shop = {
  orders: [
    { id: 1, sum: 30 },
    { id: 2, sum: 12.5 },
  ],
};

export default {
  acorn: (_, m) => m.parse(source, { ecmaVersion: 'latest', sourceType: 'module' }),
  '@babel/parser': (_, m) => m.parse('const a: number = <b c={1} />', { plugins: ['typescript', 'jsx'] }).program,
  esprima: (m) => m.parseScript('for (var a of b) /x/g.test(`${a}`)'),
  typescript: (ts) =>
    ts.transpileModule(`enum E { A } ${source}`, { compilerOptions: { target: 'es2017', module: 'commonjs' } })
      .outputText,
  terser: (_, m) => m.minify(source, { module: true, sourceMap: true }),
  postcss: async (postcss) =>
    (
      await postcss([
        {
          postcssPlugin: 'p',
          Declaration(d) {
            d.value = d.value.toLowerCase();
          },
        },
      ]).process(css, { from: 'a.css', map: true })
    ).css,
  'css-tree': (_, m) => [m.generate(m.parse(css)), m.lexer.matchProperty('color', '1px').error.name],
  prettier: (_, m) => m.format(source, { parser: 'babel' }),
  graphql: (_, m) =>
    m.graphql({
      schema: m.buildSchema('type O { id: ID } type Query { orders: [O] }'),
      source: '{ orders { id } }',
      rootValue: shop,
    }),
  jsonata: (jsonata) => jsonata('{ "total": $sum(orders.sum), "key": $base64encode("a") }').evaluate(shop),
  jmespath: (m) => m.search(shop, 'orders[?sum > `20`].id'),
  'jsonpath-plus': (_, m) => m.JSONPath({ path: '$.orders[?(@.sum < 20)].id', json: shop }),
  'source-map': async (_, m) => {
    const map = new m.SourceMapGenerator();
    map.addMapping({ source: 'a', original: { line: 3, column: 1 }, generated: { line: 1, column: 4 } });
    return m.SourceMapConsumer.with(map.toJSON(), null, (c) => c.originalPositionFor({ line: 1, column: 5 }));
  },
  'magic-string': (Magic) => {
    const s = new Magic(source).overwrite(13, 18, 'sum').prepend('// x\n');
    return [s.toString(), s.generateMap().toUrl()];
  },
  rxjs: (_, m) =>
    m.lastValueFrom(
      m.range(1, 5).pipe(
        m.observeOn(m.asapScheduler),
        m.concatMap(async (n) => n * n),
        m.bufferCount(2),
        m.toArray(),
      ),
    ),
  eventemitter3: (Emitter) => {
    const seen = [];
    const e = new Emitter().once('a', (n) => seen.push(n));
    return [e.emit('a', 1), e.emit('a', 2), seen];
  },
  async: async (m) => [
    await m.mapLimit([1, 2, 3], 2, (n, done) => setImmediate(done, null, n * 2)),
    await m.auto({ a: async () => 1, b: ['a', async ({ a }) => a + 1] }),
  ],
  bluebird: (B) => B.map([1, 2, 3], (n) => B.delay(0, n * 2), { concurrency: 2 }).reduce((a, b) => a + b),
  'p-limit': async (pLimit) => {
    const limit = pLimit(2);
    return Promise.all([1, 2, 3].map((n) => limit(async () => [n, limit.activeCount])));
  },
  'readable-stream': (m) =>
    m.Readable.from(['a', 'b'])
      .pipe(new m.PassThrough({ encoding: 'hex' }))
      .toArray(),
  through2: (m, all) =>
    new Promise((resolve) =>
      (all.transform ?? m)((chunk, encoding, done) => done(null, String(chunk).toUpperCase()))
        .on('data', (d) => resolve(String(d)))
        .end('abc'),
    ),
  redux: (_, m) => {
    const store = m.legacy_createStore(m.combineReducers({ n: (n = 0, action) => n + (action.by ?? 0) }));
    store.dispatch({ type: 'add', by: 2 });
    return store.getState();
  },
  mobx: (_, m) => {
    const seen = [];
    const state = m.observable(structuredClone(shop));
    m.autorun(() => seen.push(state.orders.length));
    m.runInAction(() => state.orders.pop());
    return seen;
  },
  xstate: (_, m) => {
    const actor = m
      .createActor(m.createMachine({ initial: 'off', states: { off: { on: { go: 'on' } }, on: {} } }))
      .start();
    actor.send({ type: 'go' });
    return actor.getSnapshot().value;
  },
  chai: (_, { expect }) => {
    try {
      return expect(shop).to.deep.equal({ orders: [] });
    } catch (error) {
      return error.message;
    }
  },
  'pretty-format': (_, m) => m.format({ shop, set: new Set([1n]), bytes: Buffer.from('a') }),
};
