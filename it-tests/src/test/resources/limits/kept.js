// What the expressions of kept.txt use. Each is evaluated for many values of `i`, and its results are kept.
var a, b, keep, next = 0;
const loop = (body) => { for (let j = 0; j < 50; j++) body(j) };
const fractions = Array.from({ length: 50 }, (_, j) => j + 0.5);
const names = fractions.map((_, j) => 'k' + j);
const record = Object.fromEntries(names.slice(0, 30).map((name) => [name, 1]));
const table = Object.fromEntries(Array.from({ length: 500 }, (_, j) => ['t' + j, 1]));
const long = 'x'.repeat(2000), longSymbol = Symbol(long);
const named = Object.defineProperty(() => {}, 'name', { value: long });
const bytes = new Uint8Array(500), map = new Map(fractions.entries());
const weakMap = new WeakMap(), weakSet = new WeakSet(), registry = new FinalizationRegistry(Object);
const pending = new Promise(Object), waiting = (async function* () { await pending })();
const stack = new DisposableStack(), query = new URLSearchParams();
const deep = (n) => (n ? deep(n - 1) : new Error('e'));
function* generate(x) { const p = x + 0.5, q = x + 1.5, r = x + 2.5; yield p; yield q + r }
class Private { #p = 1; #q = 2; #r() {} }
const [List, Linked, Table, Tree] = ['ArrayList', 'LinkedList', 'HashMap', 'TreeMap'].map((name) => Java.type('java.util.' + name));
const Builder = Java.type('java.lang.StringBuilder'), Objects = Java.type('java.lang.Object[]');
const list = new List(), small = new List(fractions), linked = new Linked(), tree = new Tree(), hashed = new Table(), builder = new Builder();
const day = Java.type('java.time.ZonedDateTime').now();
