// Lists a call of every built-in and default Java member, on each receiver that suits it, with each row of arguments.
// The host gives `size`, the number of elements in a value, `brief`, and `java`, which knows the default classes and their members.
const length = size * 8;
const flat = (text) => (text.charCodeAt(0), text);
const times = (text) => text.repeat(Math.ceil(length / text.length));
const list = (make) => Array.from({ length: size }, (_, i) => make(i));
const type = (name) => Java.type('java.' + name);
const make = (name, ...values) => new (type(name))(...values);
const filled = (table) => (list((i) => table.put('k' + i, i)), table);

const constants = {
  none: undefined, zero: 0, one: 1, fraction: 1234.5678, size, length, a: 'a', empty: '', en: 'en',
  text: times('Ab c,'), word: times('a'), wide: times('é\u0101 <"'), padded: flat(` ${times('a')} `), digits: '1'.repeat(size),
  marks: flat('a' + '\u0301\u0323'.repeat(size / 2)), json: JSON.stringify(list((i) => [{}, [], i + 0.5, 'ab'][i % 4])),
  link: flat(`http://u${times('u')}:p${times('p')}@h/${times('a')}?${times('a=b&')}#${times('f')}`),
  tag: flat('en-x' + '-abcdefgh'.repeat(size)), big: 7n ** BigInt(size), symbol: Symbol(times('s')),
  same: (x) => x, half: (x, i) => i + 0.5, yes: () => true, day: '2020-02-03', unit: 'day',
  moment: '2020-02-03T04:05:06.789+01:00[Europe/Paris]', span: 'P1DT2H', time: '04:05',
};
const { text, word, link, tag, big, symbol } = constants;

// A call may change these, so each member gets its own.
const values = {
  numbers: () => list((i) => i + 0.5),
  words: () => list((i) => 'k' + i),
  pairs: () => list((i) => ['k' + i, i + 0.5]),
  record: () => Object.fromEntries(values.pairs()),
  descriptors: () => Object.fromEntries(list((i) => ['k' + i, { value: i }])),
  named: () => ({ [Symbol.toStringTag]: word, name: word, message: word, source: word, flags: word, raw: [word, word], cause: word }),
  bytes: () => new Uint8Array(length).fill(97),
  doubles: () => new Float64Array(size).fill(0.5),
  buffer: () => new ArrayBuffer(length, { maxByteLength: 2 * length }),
  map: () => new Map(values.pairs()),
  set: () => new Set(values.numbers()),
  pattern: () => /(?<n>.)(.*)/dgs,
  letter: () => /./dg,
  fn: () => Object.defineProperty(function () {}, 'name', { value: word }),
  javaList: () => make('util.ArrayList', values.numbers()),
  javaSet: () => make('util.HashSet', values.words()),
  javaMap: () => filled(make('util.HashMap')),
  javaBytes: () => make('lang.String', word).getBytes(),
  javaArray: () => Java.to(values.words(), 'java.lang.Object[]'),
  decimal: () => make('math.BigDecimal', constants.digits),
  scaled: () => type('math.BigDecimal').valueOf(1, -length),
  locale: () => make('util.Locale', 'en', 'US', word),
  toList: () => type('util.stream.Collectors').toList(),
  toSet: () => type('util.stream.Collectors').toSet(),
  javaDay: () => type('time.LocalDate').of(2020, 2, 3),
};

const scriptReceivers = {
  ...Object.fromEntries('numbers pairs words named record bytes doubles buffer map set pattern letter fn'.split(' ').map((name) => [name, values[name]])),
  ...Object.fromEntries('text wide padded marks fraction big symbol'.split(' ').map((name) => [name, () => constants[name]])),
  source: () => RegExp(times('/')),
  error: () => Object.assign(new Error(word), { name: word }),
  domError: () => new DOMException(word, word),
  date: () => new Date(1e12),
  view: () => new DataView(values.buffer()),
  shared: () => new SharedArrayBuffer(length, { maxByteLength: 2 * length }),
  weakMap: () => new WeakMap(),
  weakSet: () => new WeakSet(),
  weakRef: () => new WeakRef(Object),
  registry: () => new FinalizationRegistry(Object),
  promise: () => new Promise(Object),
  stack: () => new DisposableStack(),
  asyncStack: () => new AsyncDisposableStack(),
  iterator: () => values.numbers().values(),
  helper: () => values.numbers().values().map(Number),
  letters: () => text[Symbol.iterator](),
  entries: () => values.map().entries(),
  members: () => values.set().entries(),
  matches: () => text.matchAll(values.pattern()),
  generator: () => (function* () { for (;;) yield 1 })().take(size),
  asyncGenerator: () => (async function* () { await new Promise(Object) })(),
  url: () => new URL(link),
  host: () => new URL(`a://${word}:1`),
  query: () => new URLSearchParams(values.pairs()),
  queryEntries: () => new URLSearchParams(link).entries(),
  encoder: () => new TextEncoder(),
  decoder: () => new TextDecoder(),
  intlLocale: () => new Intl.Locale(tag.slice(0, 202)),
  names: () => new Intl.DisplayNames('en', { type: 'language' }),
  segments: () => new Intl.Segmenter('en', { granularity: 'word' }).segment(word),
  segmentIterator: () => scriptReceivers.segments()[Symbol.iterator](),
  ...Object.fromEntries('Collator DateTimeFormat DurationFormat ListFormat NumberFormat PluralRules RelativeTimeFormat Segmenter'
    .split(' ').map((name) => [name, () => new Intl[name]('en')])),
  ...Object.fromEntries('Instant PlainDate PlainDateTime PlainMonthDay PlainTime PlainYearMonth ZonedDateTime'
    .split(' ').map((name) => [name, () => Temporal[name].from(constants.moment)])),
  Duration: () => Temporal.Duration.from(constants.span),
};

const javaReceivers = {
  ...Object.fromEntries('javaList javaSet javaMap decimal scaled locale javaDay'.split(' ').map((name) => [name, values[name]])),
  ...Object.fromEntries('ArrayDeque LinkedList LinkedHashSet PriorityQueue TreeSet'
    .split(' ').map((name) => [name, () => make('util.' + name, values.javaSet())])),
  ...Object.fromEntries(['LinkedHashMap', 'TreeMap'].map((name) => [name, () => filled(make('util.' + name))])),
  ...Object.fromEntries('Instant LocalDateTime LocalTime MonthDay OffsetDateTime OffsetTime Year YearMonth ZonedDateTime'
    .split(' ').map((name) => ['java' + name, () => type('time.' + name).now()])),
  emptyList: () => make('util.ArrayList'),
  emptySet: () => make('util.HashSet'),
  emptyMap: () => make('util.HashMap'),
  javaText: () => text,
  lines: () => times('a\n'),
  builder: () => make('lang.StringBuilder', constants.wide),
  whole: () => make('math.BigInteger', constants.digits),
  optional: () => type('util.Optional').of(word),
  entry: () => type('util.Map').entry(word, word),
  keys: () => values.javaMap().keySet(),
  javaEntries: () => values.javaMap().entrySet(),
  javaIterator: () => values.javaList().listIterator(),
  stream: () => values.javaList().stream(),
  ints: () => word.chars(),
  comparator: () => type('util.Comparator').naturalOrder(),
  predicate: () => type('util.function.Predicate').isEqual(values.javaList()),
  localeBuilder: () => make('util.Locale.Builder').setLanguageTag(tag),
  range: () => make('util.Locale.LanguageRange', tag),
  format: () => type('time.format.DateTimeFormatter').ISO_DATE,
  formatBuilder: () => make('time.format.DateTimeFormatterBuilder'),
  javaDuration: () => type('time.Duration').ofDays(1),
  period: () => type('time.Period').ofDays(1),
  zone: () => type('time.ZoneId').of('Europe/Paris'),
  id: () => type('util.UUID').randomUUID(),
};

/** A brief sweep leaves out the rows after the bar. */
const rows = (text) => (brief ? text.split('|')[0] : text.replace('|', '')).trim().split(/\s+/).map((row) => row.split(',').filter(Boolean));
const commonRows = rows(`, length wide pairs same text,text | size text word digits marks numbers words record bytes big tag one
  zero,size one,length length,a a,text words,same numbers,half size,same zero,numbers`);
const scriptRows = [...commonRows, ...rows(`named symbol map | padded json link doubles buffer set pattern letter fn half yes empty a en fraction
  day moment span time unit one,unit day,day record,record record,descriptors named,named record,word record,symbol record,word,named fn,none,numbers
  fn,numbers none,numbers pattern,text letter,a letter,same word,word a,link en,named bytes,zero,size numbers,none,text size,big`)];
const javaRows = [...commonRows, ...rows(`javaList javaMap javaBytes,length toList | javaSet javaBytes javaArray decimal scaled locale toSet javaDay a empty
  javaList,javaSet javaList,same javaArray,size javaArray,zero,size javaBytes,zero,length a,words a,javaList zero,text
  zero,one,text text,zero,length en,en,word decimal,one same,same one,one,one`)];

/** Each has a name, a maker of its receiver, its rows of arguments, and a way to call it. */
const members = [];

const addBuiltIns = () => {
  const samples = Object.entries(scriptReceivers).map(([name, create]) => [name, create, Object(create())]);
  const seen = new Set();
  const isObject = (value) => Object(value) === value;
  function visit(holder, path) {
    if (!isObject(holder) || seen.has(holder)) return;
    seen.add(holder);
    const heirs = samples.filter(([name, , sample]) =>
      holder === Object.prototype ? name === 'named' || name === 'record' : Object.prototype.isPrototypeOf.call(holder, sample));
    const receivers = heirs.length ? heirs.slice(0, brief ? 2 : Infinity) : [['', () => holder]];
    for (const key of Reflect.ownKeys(holder)) {
      const { value, get, set } = Reflect.getOwnPropertyDescriptor(holder, key);
      const name = `${path}.${String(key)}`;
      if (key === 'constructor' || (holder === globalThis && ['Java', 'java', 'sweep'].includes(key))) continue;
      for (const [receiver, create] of receivers) {
        const add = (prefix, rows, call) => members.push({ name: `${prefix}${name}${receiver && ' on ' + receiver}`, create, rows, call });
        // Intl's `format` and `compare` are getters of functions.
        if (get) add('get ', /format|compare/.test(name) ? scriptRows : [[]], (self, row) => (row.length ? get.call(self)(...row) : get.call(self)));
        if (set && heirs.length) add('set ', scriptRows, (self, row) => set.call(self, row[0]));
        if (typeof value === 'function') add('', scriptRows, (self, row) => Reflect.apply(value, self, row));
        if (typeof value === 'function' && (value.prototype || key === 'Proxy')) add('new ', scriptRows, (_, row) => Reflect.construct(value, row));
      }
      visit(value, name);
    }
    visit(Object.getPrototypeOf(holder), path + '.__proto__');
  }
  visit(globalThis, '');
  for (const [name, , sample] of samples) visit(Object.getPrototypeOf(sample), `(${name})`);
};

const addJavaMembers = (owner, create, signatures) => {
  for (const [name, counts] of Object.entries(signatures)) {
    const fitting = javaRows.filter((row) => counts.contains(row.length));
    const call = name === 'new' ? (self, row) => new self(...row) : (self, row) => self[name](...row);
    members.push({ name: `${owner}.${name}`, create, rows: fitting, call });
  }
};

let member, receiver, row, made, kept;

var sweep = {
  list() {
    addBuiltIns();
    for (const name of java.classNames()) addJavaMembers(name, () => Java.type(name), java.staticsOf(name));
    for (const [name, create] of Object.entries(javaReceivers)) addJavaMembers(`(${name})`, create, java.methodsOf(create()));
    return members.map(({ name }) => name);
  },
  /** Returns its rows. */
  choose(index) {
    member = members[index];
    receiver = member.create();
    return member.rows.map(String);
  },
  /** Makes what the next calls need, anew if `fresh`. */
  prepare(index, fresh) {
    if (fresh || !made) made = {};
    if (fresh || /^\((stream|ints)\)/.test(member.name)) receiver = member.create();
    row = member.rows[index].map((name) => (name in constants ? constants[name] : (made[name] ??= values[name]())));
    kept = undefined;
  },
  /** Keeps each result or error, and says whether the last call returned. */
  call(count) {
    kept = new Array(count);
    let returned;
    for (let i = 0; i < count; i++) {
      try {
        kept[i] = member.call(receiver, row);
        returned = true;
      } catch (error) {
        kept[i] = error;
        returned = false;
      }
    }
    return returned;
  },
  /** Whether the last result is of a kind that can be large. */
  mayBeLarge: () => !(kept[0] instanceof Error || typeof kept[0] === 'number' || typeof kept[0] === 'boolean'),
};
