const { AsyncLocalStorage, AsyncResource } = require('node:async_hooks');
const EventEmitter = require('node:events');
const { builtinModules, isBuiltin } = require('node:module');
const timers = require('node:timers/promises');
const { below, group, list, mostly, pick } = require('./cases.js');

const WITH_ALL_NAMES =
  `assert async_hooks buffer child_process cluster crypto dgram diagnostics_channel dns dns/promises domain events fs
  fs/promises http http2 https inspector module net os path perf_hooks querystring readline repl stream stream/web string_decoder timers tls
  trace_events tty url util v8 vm wasi worker_threads zlib`.split(/\s+/);

const type = () => pick('a', 'b', 'error', 'newListener', 'removeListener');
const later = () => pick('tick', 'job', 'await', 'immediate');
const tree = (depth) => list(depth && 3, () => [later(), below(3), tree(depth - 1)]);
const defer = {
  tick: process.nextTick,
  job: queueMicrotask,
  await: async (f) => {
    await null;
    f();
  },
  immediate: setImmediate,
};

group(
  'EventEmitter',
  400,
  () => [
    list(9, () => [
      pick(
        'on',
        'on',
        'once',
        'prependListener',
        'prependOnceListener',
        'off',
        'emit',
        'emit',
        'removeAllListeners',
        'listenerCount',
      ),
      type(),
      below(4),
    ]),
  ],
  (steps) => {
    const [emitter, log] = [new EventEmitter(), []];
    const listeners = [0, 1, 2].map((id) => (first) => log.push(`${id}:${first}`));
    for (const [method, name, id] of steps) {
      try {
        const result = emitter[method](name, method === 'emit' ? id : listeners[id]);
        log.push(result === emitter || result);
      } catch (error) {
        log.push(error);
      }
    }
    return [log, emitter.eventNames(), emitter.listeners('a').map((l) => listeners.indexOf(l))];
  },
);
group(
  'setMaxListeners',
  30,
  () => [mostly(pick(0, 3, -1))],
  (n) => new EventEmitter().setMaxListeners(n).getMaxListeners(),
);
group(
  'once and on',
  200,
  () => [pick('once', 'on'), list(4, () => pick('a', 'a', 'b', 'error'))],
  async (way, names) => {
    const [emitter, stop, seen] = [new EventEmitter().on('error', () => {}), new AbortController(), []];
    const waiting = EventEmitter[way](emitter, 'a', { signal: stop.signal });
    names.forEach((name, i) => emitter.emit(name, i + 1));
    stop.abort();
    try {
      for await (const event of way === 'on' ? waiting : [waiting]) seen.push(event);
    } catch (error) {
      seen.push(error);
    }
    return [seen, emitter.listenerCount('a')];
  },
);
group(
  'EventTarget',
  300,
  () => [
    list(8, () => [
      pick('addEventListener', 'addEventListener', 'removeEventListener', 'dispatchEvent'),
      below(3),
      pick(undefined, true, { once: true }),
    ]),
  ],
  (steps) => {
    const [target, log] = [new EventTarget(), []];
    const listeners = [
      (e) => log.push(e.type, e.target === target),
      (e) => e.preventDefault(),
      { handleEvent: (e) => e.stopImmediatePropagation() },
    ];
    for (const [method, id, options] of steps)
      log.push(
        method === 'dispatchEvent'
          ? target[method](new Event('a', { cancelable: id > 0 }))
          : target[method]('a', listeners[id], method[0] === 'r' && options === true ? { capture: true } : options),
      );
    return log;
  },
);
group(
  'order and context',
  200,
  () => [tree(3)],
  (plan) =>
    new Promise((resolve) => {
      const [storage, log] = [new AsyncLocalStorage(), []];
      let open = 1;
      const start = (tasks, name) => {
        log.push(`${name}=${storage.getStore()}`);
        tasks.forEach(([how, store, inner], i) => {
          const go = () => defer[how](() => start(inner, name + i));
          open++;
          if (store) storage.run(name + store, go);
          else go();
        });
        if (--open === 0) resolve(log);
      };
      setImmediate(start, plan, '');
    }),
);
group(
  'AsyncResource',
  20,
  () => [below(5), below(5)],
  (first, second) => {
    const storage = new AsyncLocalStorage();
    const [bound, snapshot] = storage.run(first, () => [
      AsyncResource.bind(() => storage.getStore()),
      AsyncLocalStorage.snapshot(),
    ]);
    return storage.run(second, () => [
      bound(),
      snapshot(() => storage.getStore()),
      storage.exit(() => storage.getStore()),
      storage.getStore(),
    ]);
  },
);
group(
  'timers',
  50,
  () => [list(4, () => pick(true, false))],
  (cleared) =>
    new Promise((resolve) => {
      const log = [];
      cleared
        .map((unused, i) => setTimeout((n) => log.push(n), 0, i))
        .forEach((timer, i) => cleared[i] && clearTimeout(i % 2 ? timer : +timer));
      setTimeout(resolve, 0, log);
    }),
);
group(
  'timers/promises',
  40,
  () => [pick(undefined, { signal: 1 }, { ref: 1 }, 'aborted')],
  (options) => timers.setTimeout(0, 'v', options === 'aborted' ? { signal: AbortSignal.abort() } : options),
);
group(
  'MessageChannel',
  30,
  () => [list(3, () => ({ n: below(9) }))],
  (messages) =>
    new Promise((resolve) => {
      const [{ port1, port2 }, seen] = [new MessageChannel(), []];
      for (const message of [...messages, null]) port1.postMessage(message);
      port2.onmessage = ({ data }) => (data ? seen.push(data) : resolve(seen, port1.close()));
    }),
);
group(
  'export names',
  200,
  () => [pick(...WITH_ALL_NAMES)],
  (name) =>
    Object.keys(require(name))
      .filter((key) => !/^_|^pseudoRandom/.test(key))
      .sort(),
);
group(
  'module',
  40,
  () => [pick('fs', 'node:fs', 'fs/promises', 'node:none', 'lodash', 'path/posix', 1)],
  (name) => [isBuiltin(name), builtinModules.includes(name)],
);
