// Touches much of the engine, hot and cold, with the application's own object `plugin`.
const [List, Decimal, Task, Collectors] = ["util.ArrayList", "math.BigDecimal", "lang.Runnable", "util.stream.Collectors"]
  .map((name) => Java.type("java." + name));
class Counter { #count = 0; next() { return this.#count = plugin.applyAsInt(this.#count) } }
function* upTo(n) { for (let i = 0; i < n; i++) yield i }
const counter = new Counter(), list = new List(), bytes = new Float64Array(8);
let total = Decimal.ZERO;
for (const i of upTo(5000)) {
  list.add(counter.next());
  bytes[i & 7] += /(?<digit>\d)\p{L}?/u.exec(`n${i}`).index;
  total = total.add(Decimal.ONE);
  try { plugin.applyAsInt("text") } catch {}
}
list.stream().map(String).collect(Collectors.joining()).matches("\\d+");
new (Java.extend(Task))({ run() {} }).run();
new (Java.extend(List))({ size: () => 0 }).isEmpty();
plugin.andThen((x) => x).applyAsInt(1);
structuredClone(JSON.parse(JSON.stringify({ at: new Date(0), url: new URL("https://bücher.example/") })));
"É".normalize("NFD").localeCompare((2n ** 99n).toLocaleString("de") + new Date(0).toLocaleString("ja"));
new TextDecoder().decode(crypto.getRandomValues(new Uint8Array(4)));
new WeakMap([[counter, new WeakRef(new Proxy(counter, {}))]]);
(async () => { await Promise.all([eval("1"), Function("return 2")()]) })();
function twice(x) { return 2 * x }
({ count: counter.next(), items: [Symbol.for("s")] })
