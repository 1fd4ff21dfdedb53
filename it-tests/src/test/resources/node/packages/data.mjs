// Collections, dates, validation and numbers. A job gets the default export and the namespace.
const orders = [
  { id: 1, city: 'Oslo', sum: 30 },
  { id: 2, city: 'Rome', sum: 12.5 },
  { id: 3, city: 'Oslo', sum: 7 },
];
const instant = '2024-02-29T13:45:10.000Z';
const schema = {
  type: 'object',
  required: ['id'],
  properties: { id: { type: 'integer', minimum: 1 }, tag: { type: 'string', pattern: '^[a-z]+$' } },
};

export default {
  lodash: (_) => [
    _.mapValues(_.groupBy(orders, 'city'), (o) => _.sumBy(o, 'sum')),
    _.template('<%- a %>')({ a: '<' }),
    _.cloneDeep(Buffer.from('ab')),
  ],
  'lodash-es': (_, m) => [m.orderBy(orders, 'sum'), m.camelCase('Total price'), m.isBuffer(Buffer.alloc(1))],
  underscore: (_) => [_.countBy(orders, 'city'), _.chain(orders).pluck('sum').max().value()],
  ramda: (_, R) => R.pipe(R.filter(R.propEq('Oslo', 'city')), R.map(R.prop('sum')), R.sum)(orders),
  immer: (_, m) => {
    m.enablePatches();
    return m.produceWithPatches(orders, (draft) => {
      draft[1].sum++;
    });
  },
  immutable: (_, m) =>
    m
      .fromJS(orders)
      .groupBy((o) => o.get('city'))
      .map((l) => l.size)
      .toJS(),
  deepmerge: (merge) => merge({ a: [1], b: { c: 1 } }, { a: [2], b: { d: 2 } }),
  'fast-deep-equal': (equal) => [equal(orders, structuredClone(orders)), equal([1], [2])],
  rfdc: (rfdc) => rfdc()({ orders, at: new Date(instant), bytes: Buffer.from('x') }),
  klona: (_, m) => m.klona({ orders, at: new Date(instant) }),
  'es-toolkit': (_, m) => [
    m.chunk(orders, 2),
    m.keyBy(orders, (o) => o.id),
    m.isEqual(Buffer.from('a'), Buffer.from('a')),
  ],
  remeda: (_, R) =>
    R.pipe(
      orders,
      R.uniqueBy((o) => o.city),
      R.map(R.pick(['id'])),
    ),
  'object-hash': (hash) => [hash(orders), hash.MD5({ a: new Set([1]) })],
  'dot-prop': (_, m) => [m.getProperty({ orders }, 'orders[1].city'), m.setProperty({}, 'a.b', 1)],
  'lru-cache': (_, m) => {
    const c = new m.LRUCache({ max: 2, ttl: 1e6 });
    c.set('a', 1).set('b', 2).get('a');
    c.set('c', 3);
    return [...c.keys()];
  },
  'date-fns': (_, m) => [
    m.format(m.addMonths(new Date(instant), 12), 'PPPPpp'),
    m.formatDistance(new Date(instant), 0),
  ],
  dayjs: (dayjs) => dayjs(instant).add(1, 'year').endOf('month').format('dddd D MMM YYYY HH:mm'),
  moment: (moment) => [moment.utc(instant).locale('de').format('LLLL'), moment.duration(1e8).humanize()],
  'moment-timezone': (moment) => moment.tz(instant, 'Asia/Kolkata').format('YYYY-MM-DD HH:mm z'),
  luxon: (_, m) =>
    m.DateTime.fromISO(instant, { zone: 'Europe/Paris' })
      .plus({ days: 31 })
      .setLocale('fr')
      .toFormat('cccc d LLLL yyyy HH:mm ZZ'),
  ms: (ms) => [ms('2.5 days'), ms(90000, { long: true })],
  'cron-parser': (_, m) =>
    m.CronExpressionParser.parse('*/20 9 * * MON', { currentDate: instant, tz: 'UTC' })
      .take(4)
      .map((d) => d.toISOString()),
  rrule: (m) => {
    const rule = m.rrulestr('DTSTART:20240101T090000Z\nRRULE:FREQ=MONTHLY;BYDAY=-1FR;COUNT=3');
    return [rule.all(), rule.toText()];
  },
  'pretty-ms': (pretty) => pretty(1337000000, { verbose: true }),
  'chrono-node': (_, m) => m.parseDate('next Friday at 4pm', new Date(instant)),
  zod: (_, { z }) =>
    z.object({ mail: z.email(), age: z.number().min(18) }).safeParse({ mail: 'x', age: 3 }).error.issues,
  yup: (_, m) =>
    m
      .object({ age: m.number().min(18), mail: m.string().email() })
      .validate({ age: '3', mail: 'x' }, { abortEarly: false })
      .catch((e) => e.errors),
  joi: (Joi) =>
    Joi.object({ mail: Joi.string().email(), key: Joi.binary().min(4), site: Joi.string().uri() }).validate(
      { mail: 'a@b.invalid', key: 'abc', site: 'x' },
      { abortEarly: false },
    ).error.message,
  ajv: (Ajv) => {
    const check = new Ajv({ allErrors: true }).compile(schema);
    return [check({ id: 0, tag: 'A' }), check.errors];
  },
  validator: (v) => [
    v.isEmail('a@example.com'),
    v.isIBAN('DE89370400440532013000'),
    v.normalizeEmail('A.B+c@gmail.com'),
    v.isURL('no url'),
  ],
  superstruct: (_, s) => s.validate({ id: 'x' }, s.object({ id: s.number() }))[0].message,
  valibot: (_, v) => v.flatten(v.safeParse(v.object({ mail: v.pipe(v.string(), v.email()) }), { mail: 'x' }).issues),
  jsonschema: (m) =>
    m.validate({ id: 0, tag: 'A' }, { definitions: { s: schema }, $ref: '#/definitions/s' }).errors.map(String),
  'io-ts': (_, t) => [t.type({ id: t.number }).decode({ id: 1 }), t.array(t.string).decode([1])._tag],
  '@sinclair/typebox': async (_, { Type }) => {
    const { Value } = await import('@sinclair/typebox/value');
    const T = Type.Object({ id: Type.Integer({ default: 4 }) });
    return [T, Value.Create(T), Value.Check(T, { id: 'x' })];
  },
  'libphonenumber-js': (parse) => {
    const n = parse('(213) 373-4253', 'US');
    return [n.formatInternational(), n.isValid()];
  },
  'big.js': (Big) => Big('0.1').plus('0.2').div(7).toFixed(18),
  'bignumber.js': (Big) => Big(2).pow(200).sqrt().toFormat(),
  'decimal.js': (Decimal) => Decimal.ln(2).plus(Decimal.sin(1)).toString(),
  mathjs: (_, m) => [
    m.evaluate('det([-1, 2; 3, 1])'),
    m.evaluate('12.7 cm to inch').toString(),
    m.derivative('x^2 + x', 'x').toString(),
  ],
  'currency.js': (currency) =>
    currency('1,234.56')
      .distribute(3)
      .map((c) => c.format()),
  numeral: (numeral) => [numeral(1234567.891).format('$0,0.00'), numeral('3.4MB').value()],
  long: (Long) => Long.fromString('9007199254740993').mul(3).shiftRight(1).toString(),
  'bn.js': (BN) => new BN('dead', 16).pow(new BN(9)).toBuffer('le').toString('hex'),
  'simple-statistics': (_, s) => [
    s.standardDeviation([2, 4, 4, 5, 9]),
    s.linearRegression([
      [0, 1],
      [2, 4],
      [3, 9],
    ]),
    s.ckmeans([1, 2, 9, 10], 2),
  ],
  'd3-scale': (_, d3) => [d3.scaleLinear([0, 97], ['red', 'blue']).nice()(40), d3.scaleLog([1, 1e3], [0, 1]).ticks(3)],
};
