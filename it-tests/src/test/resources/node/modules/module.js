const hooks = require('node:async_hooks');
const Module = require('node:module');
const timers = require('node:timers');
const { below, group, join, list, mostly, pick } = require('./cases.js');

group('_nodeModulePaths', 50, () => [`/${join(4, 'a/', 'node_modules/', 'b', '../')}`], Module._nodeModulePaths);
group(
  '_compile',
  30,
  () => [
    pick('', '#!/bin/node\n') +
      pick(
        'exports.a = [__filename, __dirname, this === exports]',
        'module.exports = require("path").sep',
        'return 1',
        '(',
      ),
  ],
  (text) => {
    const parent = new Module('parent');
    const made = new Module('/lib/made.js', parent);
    made.filename = made.id;
    return [
      made._compile(text, made.id),
      made.exports,
      made.path,
      made.loaded,
      parent.children.length,
      Module.wrap(text),
    ];
  },
);
group(
  'load',
  1,
  () => [],
  () => {
    const made = new Module('cases');
    made.load(require.resolve('./cases.js'));
    const found = Module._resolveFilename('./cases', made);
    return [
      made.loaded,
      Object.keys(made.exports),
      made.exports.pick === pick,
      made.require('./cases').pick === pick,
      found === made.filename,
    ];
  },
);

const segment = () => pick('C', 'E', 'gB') + pick('A') + pick('A', 'C', 'E') + pick('A', 'G', 'D') + pick('', '', 'A');
group(
  'SourceMap',
  200,
  () => [list(3, () => list(3, segment).join(',')).join(';'), below(4), below(20)],
  (mappings, line, column) => {
    const map = new Module.SourceMap({
      version: 3,
      sources: ['a.ts'],
      names: ['n'],
      mappings: `AAAA;${mappings};AAAAA`,
    });
    return [map.findEntry(line, column), map.findOrigin(line, column), map.payload.sources];
  },
);

const STARTS = {
  tick: process.nextTick,
  immediate: setImmediate,
  timeout: setTimeout,
  resource: (callback) => new hooks.AsyncResource('a').runInAsyncScope(callback),
};
group(
  'ids',
  50,
  () => [pick(...Object.keys(STARTS)), pick(...Object.keys(STARTS))],
  (outer, inner) =>
    new Promise((resolve) => {
      STARTS[outer](() => {
        const [id, resource] = [hooks.executionAsyncId(), hooks.executionAsyncResource()];
        STARTS[inner](() =>
          resolve([
            hooks.triggerAsyncId() === id,
            hooks.executionAsyncId() > id,
            hooks.executionAsyncResource() === resource,
          ]),
        );
      });
    }),
);
group(
  'the ids of a resource',
  50,
  () => [mostly(below(9))],
  (triggerAsyncId) => {
    const resource = new hooks.AsyncResource('a', { triggerAsyncId });
    return resource.runInAsyncScope(() => [
      hooks.executionAsyncId() === resource.asyncId(),
      hooks.executionAsyncResource() === resource,
      triggerAsyncId === undefined || [hooks.triggerAsyncId(), resource.triggerAsyncId()],
    ]);
  },
);
group(
  'enroll',
  30,
  () => [mostly(1), pick(true, false)],
  async (delay, cancels) => {
    let calls = 0;
    const item = { _onTimeout: () => calls++ };
    timers.enroll(item, delay);
    timers.active(item);
    if (cancels) timers.unenroll(item);
    for (let i = 0; i < 3; i++) await new Promise((resolve) => setTimeout(resolve, 1));
    return calls;
  },
);
